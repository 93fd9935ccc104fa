import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { toolPath } from "../support/packed.js";
import { makeRecipeProject, QUIET, readRecipe } from "../support/recipes.js";
import {
  expectSampleRan,
  expectSuccess,
  expectToFollowFarSteps,
  FAR_STEPS,
  farApp,
  sampleTest,
  THROW,
} from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { readFiles, writeFiles } from "../support/workspace.js";

const BABEL = ["@babel/preset-typescript", "@babel/plugin-transform-modules-commonjs"];

const TRANSFORMERS = [
  { transformer: "@swc/jest", typescript: "7.1", options: {} },
  { transformer: "babel-jest", typescript: "7.1", options: { presets: [BABEL[0]], plugins: [BABEL[1]] } },
  { transformer: "ts-jest", typescript: "6.0", options: {} },
];

/** The recipe's configuration, with the cache inside the project. Without `settings`, also the recipe's transformer. */
function makeApp(typescript: string, settings?: object, files: object = {}, config: object = {}) {
  const app = farApp({ type: "commonjs", compilerOptions: { isolatedModules: true } });
  const tools = ["babel-jest", "ts-jest", ...BABEL];
  const project = makeRecipeProject("Jest", { ...app, ...sampleTest(""), ...files }, { typescript, tools });
  const transform = settings && { transform: { "\\.ts$": ["beanwire/jest", settings] } };
  const overrides = JSON.stringify({ cacheDirectory: "<rootDir>/.jest", watchman: false, ...transform, ...config });
  const recipe = readRecipe("Jest").files["jest.config.cjs"];
  writeFiles(project.directory, { "jest.config.cjs": `${recipe}Object.assign(module.exports, ${overrides});` });
  return project;
}

/** It has beans, so the `jest.mock` below its imports stands in an edited text. */
const MOCKING = {
  "src/greeting.ts": `export const greeting = () => "real";`,
  "src/unused.ts": `import { Bean, Configuration, Profile } from "beanwire";
@Configuration
export class Unused {
  @Bean @Profile("a & !b") one() {
    return 1;
  }
}`,
  "test/app.test.ts": `#!/usr/bin/env node
import { Bean, Configuration, createContainer } from "beanwire";
import { greeting } from "../src/greeting.js";
import "../src/main.js";

jest.mock("../src/greeting.js", () => ({ greeting: () => "mocked" }));
const early = greeting();

@Configuration
class Own { @Bean text() { return early; } }

it("gets the mock", () => expect(createContainer(Own).get("text")).toBe("mocked"));`,
};

describe("beanwire/jest", function () {
  this.timeout(600_000);

  it("follows a far type with Jest's cache on, by the recipe", async () => {
    const { directory, follow } = makeApp("7.1");
    const cached = (name: string) =>
      Object.keys(readFiles(path.join(directory, ".jest"))).filter((file) => new RegExp(`/${name}_\\w+$`).test(file));
    await expectToFollowFarSteps(directory, follow);
    expect(cached("service"), "one for all runs").to.have.length(1);
    expect(cached("app"), "one for each wiring").to.have.length(2);
  });

  for (const { typescript, ...settings } of TRANSFORMERS) {
    it(`with ${settings.transformer} hoists mocks, and has the user's lines in stacks and coverage`, async () => {
      const { directory, shell } = makeApp(typescript, settings, MOCKING);
      expectSampleRan(await shell("jest --coverage --coverageReporters json --collectCoverageFrom 'src/*.ts'"));
      const coverage = JSON.parse(fs.readFileSync(path.join(directory, "coverage/coverage-final.json"), "utf8"));
      const functionsIn = (name: string) => {
        const { fnMap, f } = coverage[path.join(directory, "src", name)];
        return Object.keys(fnMap).map((key) => [fnMap[key].loc.start.line, f[key] > 0]);
      };
      expect(functionsIn("app.ts")).to.deep.include([THROW.line, true]);
      expect(functionsIn("local.ts")).to.deep.equal([[6, false]]);
      expect(functionsIn("unused.ts")).to.deep.equal([[4, false]]);
    });
  }

  it("runs ES modules, in several workers, and prints a warning from a warm cache", async () => {
    const { shell } = makeApp(
      "6.0",
      undefined,
      {
        "package.json": { type: "module" },
        "test/other.test.ts": `import { AppConfig } from "../src/app.js";
          it("is a module", () => expect([import.meta.url, new AppConfig()][0]).toContain("other.test.ts"));`,
      },
      { extensionsToTreatAsEsm: [".ts"] },
    );
    for (let round = 0; round < 2; round++) {
      const output = expectSuccess(await shell("NODE_OPTIONS=--experimental-vm-modules jest --maxWorkers 2"));
      expect(output).to.include("2 passed, 2 total").and.include("[beanwire/unmanaged-configuration]");
    }
  });

  // In one process Jest keeps files in memory, and asks for no cache key.
  for (const flags of [["--watchAll"], ["--watchAll", "--runInBand"]]) {
    it(`follows a far type under ${flags.join(" ")}`, async () => {
      const { directory } = makeApp("7.1");
      const watcher = startWatcher(
        [toolPath("jest", "bin/jest.js"), ...flags],
        directory,
        /Ran all test suites/,
        QUIET,
      );
      try {
        for (const [files, expected] of FAR_STEPS)
          await watcher.expectBuild(files, (output) => expect(output).to.include(expected));
      } finally {
        await watcher.stop();
      }
    });
  }

  const { compilerOptions } = farApp()["tsconfig.json"] as { compilerOptions: object };
  const mistakes: [settings: object, message: string][] = [
    [{ transfomer: "@swc/jest" }, "no option 'transfomer'. Did you mean 'transformer'?"],
    [{ transformer: "./none.js" }, "The transformer './none.js' is not found"],
    [{ transformer: "<rootDir>/package.json" }, "is no synchronous Jest transformer"],
    [{ transformer: "@swc/jest", tsconfig: "<rootDir>/none.json" }, "There is no file"],
    [{ transformer: "ts-jest", options: { tsconfig: "checked.json" } }, "Set 'isolatedModules'"],
  ];
  for (const [settings, message] of mistakes) {
    it(`explains ${JSON.stringify(settings)}`, async () => {
      const { status, stderr } = await makeApp("6.0", settings, { "checked.json": { compilerOptions } }).follow();
      expect(stderr).to.include(message);
      expect(status).to.equal(1);
    });
  }
});
