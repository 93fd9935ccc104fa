// After an edit of a body that the wiring cannot depend on, each tool runs the new code and nothing is analysed.
import fs from "node:fs";
import { expect } from "chai";
import { application, BIN, CLOCK, projectOn } from "../support/cli.js";
import { makeRecipeProject, readRecipe } from "../support/recipes.js";
import { expectMissingBean, expectSuccess, sampleApp, sampleTest, wantedIs } from "../support/sample-app.js";
import { root, runNode, writeFiles } from "../support/workspace.js";

const greeting = (word: string) => ({
  "src/greeting.ts": `export class Greeter { greet(): string { return "${word}"; } }`,
});
const GREET = `import { Greeter } from "../src/greeting.js"; console.log(new Greeter().greet());`;

const TOOLS = [
  ["Node", "6.0", "module", ""],
  ["node --test", "7.1", "module", `import { it } from "node:test";`],
  ["Vitest", "7.1", "module", `import { it } from "vitest";`],
  ["Jest", "7.1", "commonjs", ""],
  ["esbuild", "7.1", "module", ""],
  ["Rollup", "6.0", "module", ""],
  ["webpack", "7.1", "module", ""],
] as const;

describe("a run after an edit of a body", () => {
  for (const [recipe, typescript, type, imports] of TOOLS) {
    it(`needs no analysis under ${recipe}, on TypeScript ${typescript}`, async () => {
      const app = sampleApp({ type });
      const files = {
        ...app,
        ...sampleTest(imports + GREET),
        ...greeting("first"),
        "src/main.ts": GREET + app["src/main.ts"],
      };
      const { directory, shell } = makeRecipeProject(recipe, files, { typescript });
      // A new folder beside the tsconfig would cost an analysis.
      fs.mkdirSync(`${directory}/dist`);
      const spy = `export NODE_OPTIONS='--require "${root}/bench/compiler-spy.cjs"'`;
      const commands = [spy, ...readRecipe(recipe).commands, "if [ -f dist/main.js ]; then node dist/main.js; fi"];
      async function runAfter(edits: Record<string, string>) {
        writeFiles(directory, { ...edits, "spy.log": "" });
        const ran = await shell(commands.join("\n"));
        return { ran, isAnalysed: fs.readFileSync(`${directory}/spy.log`, "utf8").includes("analysis") };
      }
      expect(await runAfter({})).to.include({ isAnalysed: true });
      const { ran, isAnalysed } = await runAfter(greeting("second"));
      expect(expectSuccess(ran)).to.include("second").and.include("shared utc glad");
      expect(isAnalysed).to.be.false;
      expectMissingBean((await runAfter({ ...greeting("third"), ...wantedIs("Calendar") })).ran);
    });
  }
});

describe("a first analysis that takes long", () => {
  // Each look at the clock finds it a tenth of a second later.
  const SLOW = "const { now } = Date; let looks = 0; Date.now = () => now() + 100 * looks++;";
  const TERMINAL = `require("node:tty").isatty = (fd) => fd === 2;`;
  async function errorsOfTwoStarts(preload: string) {
    const directory = projectOn("7.1", {
      "src/clock.ts": CLOCK,
      "src/main.ts": application("./clock.js"),
      "slow.cjs": preload,
    });
    const start = async () => (await runNode(["-r", "./slow.cjs", BIN, "check"], directory)).stderr;
    return [await start(), await start()];
  }

  it("says so once on a terminal", async () => {
    const notice = "beanwire: Reading the types of tsconfig.json. This takes a moment.\n";
    expect(await errorsOfTwoStarts(SLOW + TERMINAL)).to.deep.equal([notice, ""]);
  });

  it("says nothing elsewhere", async () => {
    expect(await errorsOfTwoStarts(SLOW)).to.deep.equal(["", ""]);
  });
});
