import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { expect } from "chai";
import { beanwire, BIN, CLOCK, projectOn } from "../support/cli.js";
import { projectFiles } from "../support/compile.js";
import { startWatcher } from "../support/watcher.js";
import { writeFiles } from "../support/workspace.js";

const PATIENCE = 90_000;
const NODE = "declare const process: any, setInterval: any, setTimeout: any;\n";

/** Starts `beanwire run` in a process group of its own, as a shell does. */
function start(directory: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [BIN, "run", ...args], {
    cwd: directory,
    detached: true,
    env: { ...process.env, NODE_OPTIONS: "", ...env },
  });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  let read = 0;
  started.push(() => child.exitCode === null && child.signalCode === null && process.kill(-child.pid!, "SIGKILL"));
  return {
    child,
    /** Waits for more output that matches, and gives all that came since the last wait. */
    async sees(pattern: RegExp) {
      for (const end = Date.now() + PATIENCE; !pattern.test(output.slice(read));) {
        if (Date.now() > end) expect.fail(`It never printed ${pattern}, but:\n${output.slice(read)}`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      return output.slice(read, (read = output.length));
    },
    async ending() {
      const [code, signal] = await closed;
      return { code, signal, rest: output.slice(read) };
    },
  };
}
const started: (() => void)[] = [];

const SERVER = `${NODE}import { Bean, Configuration, createContainer, Import } from "beanwire";
import { ClockConfig } from "./clock.js";
import type { Wanted } from "./types.js";
import { Level } from "./level.js";
// @ts-ignore
import plain from "../lib/plain.js";
@Configuration @Import(ClockConfig) class AppConfig {
  @Bean zone(clock: Wanted) { return clock.zone; }
}
setInterval(() => {}, 1000);
process.once("SIGINT", () => setTimeout(() => process.exit(7), 300));
process.once("SIGTERM", () => setTimeout(() => { console.log("closed"); process.exit(0); }, 300));
console.log("serving", createContainer(AppConfig).get("zone"), Level.High, plain, process.env.COLOUR);
`;
const TYPES = `export type { Clock as Wanted } from "./clock.js";`;

describe("beanwire run", function () {
  this.timeout(300_000);
  afterEach(() => started.splice(0).forEach((stop) => stop()));

  it("passes arguments, Node's options, input and the exit code through", async () => {
    const directory = projectOn("7.1", {
      ".env": "COLOUR=red",
      "src/main.ts": `${NODE}${CLOCK}import { createContainer } from "beanwire";
        let input = "";
        for await (const chunk of process.stdin) input += chunk;
        console.log(createContainer(ClockConfig).get<Clock>("clock").zone, process.env.COLOUR, input, process.argv.slice(2).join());
        process.exitCode = 3;`,
    });
    const run = start(directory, ["--env-file", ".env", "--no-warnings", "src/main.ts", "--watch", "-h", "a b", "-v"]);
    run.child.stdin.end("typed");
    expect(await run.ending()).to.deep.equal({ code: 3, signal: null, rest: "UTC red typed --watch,-h,a b,-v\n" });
  });

  it("takes the tsconfig of -p, and runs nothing after a wiring error", async () => {
    const strict = projectFiles({ plugin: { rules: { "unmanaged-configuration": "error" } } })["tsconfig.json"];
    const source = `${CLOCK}console.log("ran"); export const make = () => new ClockConfig();`;
    const directory = projectOn("7.1", { "strict.json": strict, "src/main.ts": source });
    expect(await beanwire(directory, "run", "src/main.js")).to.include({ status: 0, stdout: "ran\n" });
    const { status, stdout, stderr } = await beanwire(directory, "run", "-p", "strict.json", "src/main.ts");
    expect(stderr).to.include("error TS990104");
    expect([status, stdout]).to.deep.equal([1, ""]);
  });

  it("gives the program each signal once, whether it went to the command or to its group, and ends as it does", async () => {
    const directory = projectOn("7.1", {
      "src/main.ts": `${NODE}for (const signal of ["SIGINT", "SIGHUP", "SIGUSR2"]) process.on(signal, () => console.log(signal));
        setInterval(() => {}, 1000);
        console.log("ready");`,
    });
    const run = start(directory, ["src/main.ts"]);
    await run.sees(/ready/);
    let seen = "";
    for (const [target, signal] of [
      [-1, "SIGINT"],
      [1, "SIGUSR2"],
      [1, "SIGINT"],
      [-1, "SIGHUP"],
      [1, "SIGUSR2"],
    ] as const) {
      process.kill(target * run.child.pid!, signal);
      seen += await run.sees(new RegExp(signal));
    }
    run.child.kill("SIGTERM");
    const { signal, rest } = await run.ending();
    expect(seen + rest).to.equal("SIGINT\nSIGUSR2\nSIGINT\nSIGHUP\nSIGUSR2\n");
    expect(signal).to.equal("SIGTERM");
  });

  for (const [version, env] of [
    ["6.0", {}],
    ["7.1", { BEANWIRE_CACHE: "0" }],
    ["7.1", {}],
  ] as const) {
    it(`--watch follows edits and survives errors on TypeScript ${version} with ${JSON.stringify(env)}`, async () => {
      const directory = projectOn(version, {
        ".env": "COLOUR=red",
        "lib/plain.js": "export default 'a';",
        "src/clock.ts": CLOCK,
        "src/level.ts": "export const enum Level { High = 1 }",
        "src/main.ts": SERVER,
      });
      const run = start(directory, ["--watch", "--env-file=.env", "src/main.ts"], env);
      const after = (files: Record<string, unknown>, pattern: RegExp) => (
        writeFiles(directory, files),
        run.sees(pattern)
      );
      await run.sees(/serving|cannot start|ended/);
      await after({ "src/types.ts": TYPES }, /serving UTC 1 a red/);

      const restart = await after({ "src/clock.ts": CLOCK.replace("UTC", "CET") }, /serving CET/);
      expect(restart).to.equal("beanwire: Restarting after a change.\nclosed\nserving CET 1 a red\n");
      await after({ "src/level.ts": "export const enum Level { High = 2 }" }, /serving CET 2/);
      await after({ "lib/plain.js": "export default 'b';" }, /serving CET 2 b/);
      await after({ ".env": "COLOUR=blue" }, /serving CET 2 b blue/);

      const wrong = await after({ "src/types.ts": "export interface Wanted { zone: 1 }" }, /cannot start/);
      expect(wrong).to.match(/closed\nsrc\/main\.ts\(\d+,\d+\): error TS990008/);
      await after({ "src/types.ts": TYPES }, /serving CET/);

      const config = fs.readFileSync(`${directory}/tsconfig.json`, "utf8");
      await after({ "tsconfig.json": config.slice(0, -1) }, /TS1005[^]*Waiting/);
      await after({ "tsconfig.json": config }, /serving CET/);
      await after({ "src/main.ts": "const = ;" }, /TS1134[^]*Waiting/);
      await after({ "src/main.ts": `${NODE}process.exit(5); export {};` }, /ended with code 5/);
      await after({ "src/main.ts": SERVER }, /serving CET/);

      writeFiles(directory, { "src/app.log": "no input" });
      process.kill(-run.child.pid!, "SIGINT");
      expect(await run.ending()).to.deep.equal({ code: 7, signal: null, rest: "" });
    });
  }

  it("--watch serves a JavaScript entry, whose forked process runs sources and sends only its own messages", async () => {
    const directory = projectOn("7.1", {
      "start.js": `import { fork } from "node:child_process";
        fork("src/worker.ts").on("message", (message) => console.log("got", message));`,
      "src/worker.ts": `${NODE}${CLOCK}process.send(new Clock().zone);`,
    });
    const run = start(directory, ["--watch", "start.js"]);
    expect(await run.sees(/Waiting/)).to.match(/^got UTC\nbeanwire: The program ended with code 0/);
    writeFiles(directory, { "src/worker.ts": `${NODE}process.send("edited"); export {};` });
    await run.sees(/got edited/);
    run.child.kill();
    await run.ending();
  });

  it("--watch and check --watch notice a package that is installed above the project", async () => {
    const directory = projectOn("7.1", { "node_modules/@late/other/index.js": "" });
    const home = `${directory}/packages/app`;
    writeFiles(home, { ...projectFiles(), "src/main.ts": `import { word } from "@late/one"; console.log(word);` });
    const run = start(home, ["--watch", "src/main.ts"]);
    const checker = startWatcher([BIN, "check", "--watch"], home, /Watching for file changes/);
    try {
      await checker.expectBuild({}, (output) => expect(output).to.include("TS2307"));
      await run.sees(/Waiting/);
      // In one move, and without types at first.
      writeFiles(directory, {
        "staged/index.js": `exports.word = "installed";`,
        "staged/package.json": { main: "index.js" },
      });
      fs.renameSync(`${directory}/staged`, `${directory}/node_modules/@late/one`);
      await run.sees(/^installed$/m);
      const types = { "../../node_modules/@late/one/index.d.ts": "export const word: string;" };
      await checker.expectBuild(types, (output) => expect(output).to.include("Found 0 errors"));
    } finally {
      await checker.stop();
    }
    run.child.kill();
    await run.ending();
  });

  it("--watch starts again once a missing script or a package of the project's own is there", async () => {
    const directory = projectOn("7.1", {
      "lib/old.cjs": `require("../made/table");`,
      "src/main.ts": `import "own"; await import("../gen/query.mjs"); await import("../lib/old.cjs"); console.log("complete");`,
    });
    const run = start(directory, ["--watch", "src/main.ts"]);
    writeFiles(directory, { "staged/package.json": { main: "index.js" }, "staged/index.js": "" });
    await run.sees(/Waiting/);
    fs.renameSync(`${directory}/staged`, `${directory}/node_modules/own`);
    await run.sees(/query\.mjs[^]*Waiting/);
    writeFiles(directory, { "gen/query.mjs": "" });
    await run.sees(/made\/table[^]*Waiting/);
    writeFiles(directory, { "made/table.js": "" });
    await run.sees(/^complete$/m);
    run.child.kill();
    await run.ending();
  });

  it("--watch kills a program that does not close, and ends by a signal while none runs", async () => {
    const stubborn = `${NODE}process.on("SIGTERM", () => {}); setInterval(() => {}, 1000); console.log("ready");`;
    const directory = projectOn("7.1", { "src/main.ts": stubborn });
    const run = start(directory, ["-w", "src/main.ts"]);
    await run.sees(/ready/);
    writeFiles(directory, { "src/main.ts": `console.log("second");` });
    expect(await run.sees(/ended with code 0/)).to.match(/so it is killed\.\nsecond\n/);
    run.child.kill("SIGTERM");
    expect(await run.ending()).to.deep.equal({ code: null, signal: "SIGTERM", rest: "" });
  });
});
