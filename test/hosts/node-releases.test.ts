// What differs between releases of Node. These tests use the Node that runs them, and .ci/run repeats them on several.
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn } from "../support/cli.js";
import { expectSuccess } from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { runNode } from "../support/workspace.js";

const REGISTER = ["--no-warnings", "--import", "beanwire/register"];
const [MAJOR, MINOR] = process.versions.node.split(".").map(Number);
const isAtLeast = (major: number, minor: number) => MAJOR > major || (MAJOR === major && MINOR >= minor);

const FILES = {
  "node_modules/dep/index.js": `exports.cache = typeof require.cache; exports.inner = require("./inner.js");`,
  "node_modules/dep/inner.js": "module.exports = typeof require.extensions;",
  "node_modules/traced/package.json": { type: "module", exports: "./index.js" },
  "node_modules/traced/index.js": `export const state = "plain";`,
  "src/clock.ts": CLOCK,
  "src/main.ts": `import { cache, inner } from "dep"; import { state } from "traced"; console.log(cache, inner, state);
    ${application("./clock.js")}`,
  // As OpenTelemetry's hook does, this passes most modules on, replaces some, and breaks TypeScript 7.
  "trace.mjs": `import { register } from "node:module"; register("./hook.mjs", import.meta.url);`,
  "hook.mjs": `export const resolve = (specifier, context, next) =>
      context.parentURL?.includes("/typescript") ? Promise.reject(new Error("The compiler was traced.")) : next(specifier, context);
    export const load = (url, context, next) => url.endsWith("/traced/index.js")
      ? { format: "module", source: 'export const state = "traced";', shortCircuit: true }
      : next(url, context);`,
  "src/word.ts": `export const word: string = "real";`,
  "src/user.ts": `export { word } from "./word.js";`,
  "src/mocking.ts": `import { mock } from "node:test";
    mock.module("./word.js", { namedExports: { word: "mocked" } });
    console.log((await import("./user.js")).word as string);`,
  "start.cjs": `console.log(require("./src/user.ts").word);`,
  "src/setup.cts": `console.log("setup" as string);`,
  "plain.cjs": `console.log("plain");`,
};

describe(`with release ${process.versions.node} of Node,`, () => {
  let directory: string;
  before(() => (directory = projectOn("7.1", FILES)));
  const printed = async (...args: string[]) => expectSuccess(await runNode(args, directory));

  it("the loader starts TypeScript 7, and leaves a CommonJS dependency its whole require", async () => {
    expect(await printed(...REGISTER, "src/main.ts")).to.equal("object object plain\nIt is UTC\n");
  });

  it("the loader works before and after another hook", async () => {
    const other = ["--import", "./trace.mjs"];
    const expected = "object object traced\nIt is UTC\n";
    for (const flags of [
      [...REGISTER, ...other],
      [...other, ...REGISTER],
    ]) {
      const ran = await runNode([...flags, "src/main.ts"], directory, { BEANWIRE_CACHE: "0" });
      expect(expectSuccess(ran)).to.equal(expected);
    }
  });

  it("mock.module replaces a source", async () => {
    expect(await printed("--experimental-test-module-mocks", ...REGISTER, "src/mocking.ts")).to.equal("mocked\n");
  });

  it("require loads a source that is an ES module, or names a release that can", async () => {
    const { stdout, stderr } = await runNode([...REGISTER, "start.cjs"], directory);
    if (isAtLeast(22, 15)) expect(stdout, stderr).to.equal("real\n");
    else expect(stderr).to.include("user.ts is an ES module").and.include("Node 22.15");
  });

  it("beanwire run preloads a source with -r, once and in order", async () => {
    const ran = await beanwire(directory, "run", "-r", "./src/setup.cts", "--require=./plain.cjs", "src/main.ts");
    expect(expectSuccess(ran)).to.equal("setup\nplain\nobject object plain\nIt is UTC\n");
  });

  it("a worker under run --watch sends only its own messages", async () => {
    const project = projectOn("7.1", {
      "worker.mjs": `import { parentPort } from "node:worker_threads"; parentPort.postMessage("own");`,
      "src/main.ts": `import { Worker } from "node:worker_threads";
        new Worker("./worker.mjs").on("message", (message: unknown) => console.log("got", message));`,
    });
    const watcher = startWatcher([BIN, "run", "--watch", "src/main.ts"], project, /Waiting for a change/);
    try {
      let output = "";
      await watcher.expectBuild({}, (text) => (output = text));
      expect(output.match(/^got .*/gm)).to.deep.equal(["got own"]);
    } finally {
      await watcher.stop();
    }
  });

  // Node 20 reads no source map for its coverage.
  for (const typescript of isAtLeast(22, 12) ? (["6.0", "7.1"] as const) : []) {
    it(`generated code does not count against the test coverage, on TypeScript ${typescript}`, async () => {
      const project = projectOn(typescript, {
        "src/app.ts": `import { Bean, Configuration, Import, Profile } from "beanwire";
          @Configuration class Other {}
          @Configuration @Import(Other) export class App {
            @Bean @Profile("!test") word() {
              return "word";
            }
          }
          @Configuration @Profile("other") @Import(Other) export class Unused {}`,
        "src/app.test.ts": `import { it } from "node:test"; import { createContainer } from "beanwire"; import { App } from "./app.js";
          it("starts", async () => void (await createContainer(App).start()));`,
      });
      const flags = ["--enable-source-maps", "--test", "--experimental-test-coverage", "--test-coverage-include=src/*"];
      const report = expectSuccess(await runNode([...REGISTER, ...flags, "src/app.test.ts"], project));
      expect(report, report).to.match(/ app\.ts +\| +100\.00 \| +100\.00 \| +100\.00 \|/);
    });
  }
});
