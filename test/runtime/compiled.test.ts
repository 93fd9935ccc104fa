// The suites in compiled/ declare their configurations beside their assertions, so beanwire compiles them first.
import { createRequire } from "node:module";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect } from "chai";
import { compileClassic, projectFiles } from "../support/compile.js";
import { expectedMarks, marksOf, printDiagnostics } from "../support/fixtures.js";
import { linkPackage, makeProject, readFiles, writeFiles } from "../support/workspace.js";

const sources = readFiles(path.join(__dirname, "compiled"));
const directory = makeProject({
  ...projectFiles({
    type: "commonjs",
    // The suites look up what is not there, and leave beans open, on purpose.
    plugin: { rules: { "unknown-lookup": "off" } },
    compilerOptions: { lib: ["ES2023", "ESNext.Disposable"], types: ["node"], skipLibCheck: true, sourceMap: true },
  }),
  "globals.d.ts": `
    declare module "chai";
    declare function describe(title: string, body: () => void): void;
    declare function it(title: string, body: () => unknown): void;`,
});
writeFiles(path.join(directory, "src"), sources);
for (const name of ["chai", "@types/node"]) linkPackage(directory, name);
const { diagnostics, typeErrors } = compileClassic(directory, "6.0", true);

describe("runtime", () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  before(() => process.on("unhandledRejection", note));
  after(() => process.off("unhandledRejection", note));
  afterEach(async function () {
    await setImmediate();
    // A hook that throws would skip every later test.
    if (unhandled.length) this.test.error(new Error(`Unhandled rejections: ${unhandled.splice(0).join("; ")}`));
  });

  it("compiles the suites with only the diagnostics that they mark", () => {
    expect(typeErrors).to.deep.equal([]);
    expect(marksOf(diagnostics).sort(), printDiagnostics(diagnostics)).to.deep.equal(expectedMarks(sources).sort());
  });

  for (const name of Object.keys(sources).filter((each) => each.endsWith(".test.ts"))) {
    createRequire(__filename)(path.join(directory, "dist", name.replace(/ts$/, "js")));
  }
});
