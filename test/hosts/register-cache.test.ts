// The loop of editing and running: second starts, test processes and `node --watch`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { expect } from "chai";
import { application, CLOCK, projectOn } from "../support/cli.js";
import { compilerFolder } from "../support/compile.js";
import { makePackedProject } from "../support/packed.js";
import { nodeOf } from "../support/recipes.js";
import { expectSampleRan, expectSuccess, GENERATIONS, sampleApp } from "../support/sample-app.js";
import { linkPackage, root, runNode, writeFiles } from "../support/workspace.js";

const REGISTER = ["--import", "beanwire/register"];

async function spyOn(directory: string, args: string[]) {
  writeFiles(directory, { "spy.log": "" });
  const ran = await runNode(["--require", `${root}/bench/compiler-spy.cjs`, ...REGISTER, ...args], directory);
  const lines = fs.readFileSync(`${directory}/spy.log`, "utf8").split("\n");
  const count = (kind: string) => lines.filter((line) => line === kind).length;
  return { ...ran, compilers: count("compiler"), analyses: count("analysis") };
}

describe("beanwire/register with its cache", () => {
  for (const [index, typescript] of GENERATIONS.entries()) {
    const type = index ? "commonjs" : "module";

    it(`starts again with no compiler and with the warnings, on TypeScript ${typescript}`, async () => {
      const main = `${application("./clock.js")}new AppConfig();`;
      const directory = projectOn(typescript, { "src/clock.ts": CLOCK, "src/main.ts": main }, { type });
      const first = await spyOn(directory, ["src/main.ts"]);
      expect(first).to.include({ status: 0, stdout: "It is UTC\n", compilers: 1, analyses: 1 });
      expect(first.stderr).to.include("unmanaged-configuration");
      expect(await spyOn(directory, ["src/main.ts"])).to.deep.equal({ ...first, compilers: 0, analyses: 0 });
    });

    it(`analyses once for test processes that start together after an edit, on TypeScript ${typescript}`, async () => {
      const names = ["a", "b", "c", "d"].map((name) => `test/${name}.test.ts`);
      const tests = Object.fromEntries(names.map((name) => [name, application("../src/clock.js")]));
      const directory = projectOn(typescript, { "src/clock.ts": CLOCK, ...tests }, { type });
      const args = ["--test", "--test-concurrency=3", ...names];
      expectSuccess(await spyOn(directory, args));
      writeFiles(directory, { "src/clock.ts": CLOCK.replace("UTC", "CET") });
      const ran = await spyOn(directory, args);
      expect(expectSuccess(ran).match(/It is CET/g)).to.have.length(4);
      expect(ran.analyses).to.equal(1);
    });
  }

  it("does not take the answers of another build of beanwire, or of another TypeScript", async () => {
    const directory = makePackedProject(sampleApp(), { typescript: "7.1" });
    const analyses = async () => {
      const ran = await spyOn(directory, ["src/main.ts"]);
      expectSampleRan(ran);
      return ran.analyses;
    };
    expect([await analyses(), await analyses()]).to.deep.equal([1, 0]);
    fs.appendFileSync(`${directory}/node_modules/beanwire/dist/transformer/emit/plan.js`, "// Another build.\n");
    expect(await analyses()).to.equal(1);
    fs.unlinkSync(`${directory}/node_modules/typescript`);
    linkPackage(directory, "typescript", compilerFolder("6.0"));
    expect(await analyses()).to.equal(1);
  });

  const watchers = [
    [20, "module"],
    [20, "commonjs"],
    [24, "module"],
  ] as const;
  for (const [node, type] of watchers) {
    it(`lets node --watch recover from errors and follow types, for a ${type} project on Node ${node}`, async () => {
      const wanted = (from: string) => ({ "src/wanted.ts": `export type { Clock } from "./${from}.js";` });
      const main = application("./clock.js").replace(
        "{ Clock, ClockConfig }",
        `type { Clock } from "./wanted.js";\nimport { ClockConfig }`,
      );
      const files = {
        "src/clock.ts": CLOCK,
        "src/either/index.ts": "export class Clock { other = 1; }",
        "src/main.ts": main,
      };
      const compilerOptions = { module: "Preserve" };
      const directory = projectOn("7.1", { ...files, ...wanted("either/index") }, { type, compilerOptions });
      const child = spawn(nodeOf(node), ["--watch", ...REGISTER, "src/main.ts"], {
        cwd: directory,
        env: { ...process.env, NODE_OPTIONS: "" },
      });
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
      async function expectRun(edits: Record<string, string>, printed: RegExp) {
        output = "";
        writeFiles(directory, edits);
        const hasEnded = () => printed.test(output) && /(Failed|Completed) running/.test(output.split(printed).pop()!);
        for (let waited = 0; !hasEnded(); waited += 50) {
          expect(waited, output).to.be.below(60_000);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
      }
      try {
        await expectRun({}, /missing-bean/);
        await expectRun(wanted("clock"), /It is UTC/);
        await expectRun({ "src/wanted.ts": `export type Clock = import("./either").Clock;` }, /missing-bean/);
        await expectRun({ "src/either.ts": wanted("clock")["src/wanted.ts"] }, /It is UTC/);
      } finally {
        child.kill();
        await once(child, "close");
      }
    });
  }
});
