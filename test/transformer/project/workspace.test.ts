import fs from "node:fs";
import { expect } from "chai";
import { Workspace } from "../../../transformer/project/workspace.js";
import { freshAnswers } from "../../support/cached.js";
import { application, CLOCK, projectOn } from "../../support/cli.js";
import { compilerFolder, projectFiles } from "../../support/compile.js";
import { linkPackage, makeProject, root, runNode, writeFiles } from "../../support/workspace.js";

const GOOD = application("../src/clock.js");
const UNWIRED = application("../src/clock.js", "");
const errorsIn = ({ answers }: ReturnType<typeof freshAnswers>) => answers.findings.map(({ text }) => text).join();

describe("a workspace", () => {
  it("adopts tests together, and notices an edit to one and a new one", () => {
    const directory = projectOn("7.1", {
      "src/clock.ts": CLOCK,
      "test/a.test.ts": GOOD,
      "test/deep/b.test.ts": GOOD.replace("..", "../.."),
      "test/sample/package.json": {},
      "test/sample/test/c.test.ts": "",
      "test/data.ts": "",
    });
    const namesFor = (test: string) => {
      const { answers, isHit } = freshAnswers(`${directory}/test/${test}`);
      return [isHit, ...answers.files.map(({ name }) => name.split("/").pop())].join(" ");
    };
    expect(namesFor("a.test.ts")).to.equal("false clock.ts a.test.ts b.test.ts");
    expect(namesFor("deep/b.test.ts")).to.equal("true clock.ts a.test.ts b.test.ts");
    writeFiles(directory, { "test/d.test.ts": "" });
    expect(namesFor("a.test.ts")).to.equal("false clock.ts a.test.ts d.test.ts b.test.ts");
    writeFiles(directory, { "test/a.test.ts": UNWIRED });
    expect(errorsIn(freshAnswers(`${directory}/test/a.test.ts`))).to.include("missing-bean");
  });

  it("lets no test's mistake stop another test, nor hide that one's mistake", () => {
    const directory = projectOn("7.1", {
      "src/clock.ts": CLOCK,
      "test/good.test.ts": GOOD,
      "test/unwired.test.ts": UNWIRED,
    });
    expect(errorsIn(freshAnswers(`${directory}/test/good.test.ts`))).to.equal("");
    writeFiles(directory, { "test/broken.test.ts": "const = ;" });
    expect(errorsIn(freshAnswers(`${directory}/test/good.test.ts`))).to.equal("");
    expect(errorsIn(freshAnswers(`${directory}/test/unwired.test.ts`))).to.include("missing-bean");
  });

  it("keeps tests together at an error that is the application's", () => {
    const files = { "src/clock.ts": CLOCK, "src/main.ts": UNWIRED, "test/a.test.ts": GOOD, "test/b.test.ts": GOOD };
    const directory = projectOn("7.1", files);
    expect(errorsIn(freshAnswers(`${directory}/test/a.test.ts`))).to.include("missing-bean");
    expect(freshAnswers(`${directory}/test/b.test.ts`).isHit).to.be.true;
  });

  it("reports the syntax error of a file that hides a wiring error", () => {
    const directory = projectOn("7.1", { "src/clock.ts": CLOCK, "src/main.ts": UNWIRED, "src/draft.ts": "const = ;" });
    expect(errorsIn(freshAnswers(`${directory}/src/main.ts`))).to.match(/draft\.ts\(1,\d+\): error TS1/);
  });

  for (const version of ["6.0", "7.1"] as const) {
    for (const hasConfig of [true, false]) {
      it(`gives a linked library ${hasConfig ? "with" : "without"} a tsconfig its user's TypeScript ${version}`, () => {
        const setup = projectFiles({ compilerOptions: { lib: ["ES2015"] } });
        const directory = makeProject({
          "app/package.json": setup["package.json"],
          "app/tsconfig.json": setup["tsconfig.json"],
          "app/src/main.ts": application("lib"),
          "lib/package.json": { name: "lib", type: "module", exports: "./src/index.ts" },
          ...(hasConfig && { "lib/tsconfig.json": setup["tsconfig.json"] }),
          "lib/src/index.ts": `export * from "./clock.js";`,
          "lib/src/clock.ts": CLOCK,
        });
        linkPackage(`${directory}/app`, "typescript", compilerFolder(version));
        linkPackage(`${directory}/app`, "lib", `${directory}/lib`);
        // From here, no other TypeScript is in reach.
        process.chdir(directory);
        const workspace = new Workspace();
        try {
          expect(workspace.find(`${directory}/app/src/main.ts`)!.findings()).to.deep.equal([]);
          const [index, clock] = ["index", "clock"].map((name) => `${directory}/lib/src/${name}.ts`);
          const project = workspace.find(index) ?? workspace.adopt(index);
          expect(workspace.find(clock)).to.equal(project);
          expect(project.compile(clock, "module").code)
            .to.include("class ClockConfig")
            .and.not.match(/@Bean |[dD]ecorate/);
        } finally {
          workspace.close();
          process.chdir(root);
        }
      });
    }
  }

  it("takes any spelling of a name where the file system ignores case, and only there", async () => {
    const directory = projectOn("7.1", {
      "src/clock.ts": CLOCK,
      // The file system is judged by whether it finds one of our own files under another spelling.
      "ask.cjs": `const fs = require("node:fs");
        const { existsSync } = fs;
        fs.existsSync = (name) => (/FILE-NAMES/.test(name) ? process.argv[2] === "ignores" : existsSync(name));
        const { Workspace } = require(${JSON.stringify(`${root}/dist/transformer/project/workspace.js`)});
        const workspace = new Workspace();
        const file = __dirname + "/SRC/Clock.ts";
        const project = workspace.find(file);
        console.log(!!project, !!project?.edited(file), !!project?.compile(file, "module").code.includes("UTC"));
        workspace.close();`,
    });
    if (!fs.existsSync(`${directory}/SRC`))
      expect(await runNode(["ask.cjs"], directory)).to.include({ stdout: "false false false\n", stderr: "" });
    fs.rmSync(`${directory}/node_modules/.cache`, { recursive: true, force: true });
    expect(await runNode(["ask.cjs", "ignores"], directory)).to.include({ stdout: "true true true\n", stderr: "" });
  });
});
