// The command and the loader when something around them fails.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn } from "../support/cli.js";
import { compilerFolder } from "../support/compile.js";
import { repeat } from "../support/large-programs.js";
import { expectSuccess } from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { run, runNode, writeFiles } from "../support/workspace.js";

const SOURCES = { "src/clock.ts": CLOCK, "src/main.ts": application("./clock.js") };

/** Preloaded, it writes the id of each compiler process to compiler.pid. */
const NOTE_COMPILER = `const { ChildProcess } = require("node:child_process");
const { spawn } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (options) {
  const result = spawn.call(this, options);
  require("node:fs").writeFileSync("compiler.pid", String(this.pid));
  return result;
};`;

/** Preloaded, it runs `action` while the compiler waits to hear about src/clock.ts. */
const whileLoading = (action: string) => `const fs = require("node:fs");
const { readFileSync } = fs;
fs.readFileSync = (name, ...rest) => {
  if (String(name).endsWith("/src/clock.ts")) { ${action} }
  return readFileSync(name, ...rest);
};`;

describe("the command on TypeScript 7", () => {
  it("goes on watching after the compiler's process has died", async () => {
    const directory = projectOn("7.1", { ...SOURCES, "spy.cjs": NOTE_COMPILER });
    const watcher = startWatcher(["-r", "./spy.cjs", BIN, "build", "--watch"], directory, /Watching for file changes/);
    try {
      await watcher.expectBuild({}, (output) => expect(output).to.include("Found 0 errors"));
      process.kill(Number(fs.readFileSync(`${directory}/compiler.pid`, "utf8")), "SIGKILL");
      const edit = { "src/clock.ts": CLOCK.replace("@Bean ", "") };
      await watcher.expectBuild(edit, (output) => expect(output).to.include("missing-bean"));
    } finally {
      await watcher.stop();
    }
  });

  it("says so in one line if the compiler dies again and again", async () => {
    const kill = `process.kill(Number(readFileSync("compiler.pid", "utf8")), "SIGKILL");`;
    const directory = projectOn("7.1", { ...SOURCES, "spy.cjs": NOTE_COMPILER + whileLoading(kill) });
    const { status, stderr } = await runNode(["-r", "./spy.cjs", BIN, "build"], directory);
    expect(stderr).to.match(/^beanwire: The process of TypeScript 7\.\S+ has ended unexpectedly.*\n$/);
    expect(status).to.equal(1);
  });

  it("prints nothing when it is interrupted while the compiler loads the project", async () => {
    const directory = projectOn("7.1", { ...SOURCES, "spy.cjs": whileLoading(`process.kill(process.pid, "SIGINT");`) });
    const child = spawn(process.execPath, ["-r", "./spy.cjs", BIN, "build"], { cwd: directory });
    let output = "";
    child.stderr.on("data", (text) => (output += text));
    const [, signal] = await once(child, "close");
    expect({ signal, output }).to.deep.equal({ signal: "SIGINT", output: "" });
  });

  it("tells how to get a compiler that is missing for this platform", async () => {
    const directory = projectOn("7.1", SOURCES);
    fs.unlinkSync(`${directory}/node_modules/typescript`);
    execFileSync("cp", ["-r", `${compilerFolder("7.1")}/.`, `${directory}/node_modules/typescript`]);
    fs.rmSync(`${directory}/node_modules/typescript/node_modules`, { recursive: true, force: true });
    const { stderr } = await beanwire(directory, "build");
    expect(stderr).to.match(/^beanwire: TypeScript 7\.\S+ is installed without its compiler .* --omit=optional\.\n$/);
  });

  it("tells that Deno cannot be its host", async () => {
    const pretend = `Object.defineProperty(process.versions, "deno", { value: "2.9.0" });`;
    const directory = projectOn("7.1", { ...SOURCES, "deno.cjs": pretend });
    const { stderr } = await runNode(["-r", "./deno.cjs", BIN, "build"], directory);
    expect(stderr).to.match(/^beanwire: With TypeScript 7, beanwire cannot run in Deno.*\n$/);
  });
});

describe("the loader", () => {
  it("does not wait for a worker that was ended during its analysis", async () => {
    const directory = projectOn("7.1", {
      ...SOURCES,
      "stall.cjs": whileLoading(`require("node:worker_threads").parentPort.postMessage("loading"); for (;;);`),
      "worker.cjs": `require("./stall.cjs"); require("beanwire/register"); require("./src/first.cts");`,
      "src/first.cts": "export {};",
      // The lock is given up after a minute in any case, so the child must be quicker than that.
      "start.cjs": `const worker = new (require("node:worker_threads").Worker)("./worker.cjs");
        worker.once("message", () => worker.terminate().then(() => {
          console.log(require("node:fs").readdirSync("node_modules/.cache/beanwire").some((name) => name.endsWith(".lock")));
          const args = ["--import", "beanwire/register", "src/main.ts"];
          require("node:child_process").execFileSync(process.execPath, args, { stdio: "inherit", timeout: 45000 });
        }));`,
    });
    expect(expectSuccess(await runNode(["start.cjs"], directory))).to.equal("true\nIt is UTC\n");
  });

  for (const typescript of ["6.0", "7.1"] as const) {
    it(`gives the right line in a stack for a source with CR line ends, on TypeScript ${typescript}`, async () => {
      const source = `${CLOCK}\nthrow new Error("here");`;
      const directory = projectOn(typescript, { "src/main.ts": source.replaceAll("\n", "\r") });
      const { stderr } = await runNode(["--import", "beanwire/register", "src/main.ts"], directory);
      expect(stderr).to.include(`src/main.ts:${source.split("\n").length}:7`);
    });
  }

  it("prints a long list of errors in full to a reader that is slow", async () => {
    const beans = repeat(600, (index) => `@Bean bean${index}(missing: Missing${index}) { return ${index}; }`);
    const directory = projectOn("7.1", {
      "src/main.ts": `import { Bean, Configuration, createContainer } from "beanwire";
        ${repeat(600, (index) => `class Missing${index} { own${index} = 1; }`)}
        @Configuration class App { ${beans} }
        createContainer(App);`,
      // Node makes a pipe non-blocking once a program has touched the stream.
      "touch.cjs": "process.stderr.write('');",
    });
    const loader = `"${process.execPath}" -r ./touch.cjs --import beanwire/register src/main.ts`;
    const slowReader = `(IFS= read -r first; echo "$first"; sleep 1; cat)`;
    // The second start comes from the cache. A compiler that shares the pipe would make it blocking again.
    const { stdout } = await run("sh", ["-c", `${loader} 2>/dev/null; ${loader} 2>&1 | ${slowReader}`], directory);
    expect(stdout.length).to.be.above(70_000);
    expect(stdout.match(/beanwire\/missing-bean/g)).to.have.length(600);
  });
});

describe("an incremental build on TypeScript 6", () => {
  it("reports the users of a file behind a barrel once that is deleted, and no longer once it is back", async () => {
    const part = { "src/part.ts": "export const part = 1;" };
    const files = {
      ...part,
      "src/barrel.ts": `export * from "./part.js";`,
      "src/main.ts": `import { part } from "./barrel.js"; console.log(part);`,
    };
    const directory = projectOn("6.0", files, { compilerOptions: { incremental: true } });
    expectSuccess(await beanwire(directory, "check"));
    // The builder compares a file's declarations only from its second change on.
    writeFiles(directory, { "src/barrel.ts": `${files["src/barrel.ts"]}\n` });
    expectSuccess(await beanwire(directory, "check"));
    fs.rmSync(`${directory}/src/part.ts`);
    expect((await beanwire(directory, "check")).stdout).to.match(/barrel\.ts.*TS2307[^]*main\.ts.*TS2305/);
    writeFiles(directory, part);
    expectSuccess(await beanwire(directory, "check"));
  });
});
