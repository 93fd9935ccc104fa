// Whatever an earlier build or another tool has left behind, the command gives what a clean build gives.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn, tsc, workspaceOn } from "../support/cli.js";
import { projectFiles } from "../support/compile.js";
import { makeFolder, readFiles, runNode, writeFiles } from "../support/workspace.js";

/** Prints whether the command loaded a compiler, and which sources the classic one was asked to emit. */
const SPY = `const Module = require("node:module");
const load = Module._load;
Module._load = function (name, ...rest) {
  const loaded = load.call(this, name, ...rest);
  if (!/typescript(-[\\d.]+)?(\\/sync|\\/lib\\/typescript\\.js)?$/.test(name)) return loaded;
  console.error("compiler");
  if (!loaded.createProgram) return loaded;
  return { ...loaded, createProgram(...args) {
    const program = loaded.createProgram(...args);
    const { emit } = program;
    program.emit = (file, ...rest) => (rest[3] && console.error(file?.fileName.split("/").pop()), emit(file, ...rest));
    return program;
  } };
};`;

async function spied(directory: string, ...args: string[]) {
  const spy = path.join(makeFolder("spy"), "spy.cjs");
  fs.writeFileSync(spy, SPY);
  const { stderr, ...rest } = await runNode(["--require", spy, BIN, ...args], directory, { BEANWIRE_CACHE: undefined });
  return { ...rest, work: [...new Set(stderr.split("\n").filter(Boolean))].sort() };
}

const timesOf = (folder: string) =>
  Object.fromEntries(Object.keys(readFiles(folder)).map((name) => [name, fs.statSync(`${folder}/${name}`).mtimeMs]));

const OPTIONS = { incremental: true, declaration: true, sourceMap: true, noImplicitAny: false };
const SOURCES = {
  "src/clock.ts": CLOCK,
  "src/main.ts": application("./clock.js"),
  "src/level.ts": "export const enum Level { High = 1 }",
  "src/passed.ts": `export { Level } from "./level.js";`,
  "src/user.ts": `import { Level } from "./passed.js";\nexport const level = Level.High + shared;`,
  "src/shared.d.ts": "declare const shared: 1;",
  "src/apart.ts": `import * as untyped from "untyped";\nexport function apart(): number { return untyped.one; }`,
  "node_modules/untyped/index.js": "exports.one = 1;",
  "node_modules/untyped/package.json": { name: "untyped", main: "index.js" },
};

/** Files to write, or with `null` to delete, and the errors that then stand. */
const STEPS: [name: string, edits: Record<string, unknown>, errors?: RegExp][] = [
  ["the start", {}],
  ["a bean is renamed, which changes another file's wiring", { "src/clock.ts": CLOCK.replace("clock()", "watch()") }],
  ["a const enum two imports away changes", { "src/level.ts": "export const enum Level { High = 2 }" }],
  ["a package without types goes", { "node_modules/untyped": null }, /TS2307/],
  ["a script becomes a module", { "src/shared.d.ts": "export declare const shared: 1;" }, /TS2304/],
  ["another file changes while errors stand", { "src/clock.ts": CLOCK.replace("@Bean ", "") }, /TS2307[^]*TS990008/],
  ["all is as at the start", SOURCES],
];

describe("beanwire build with incremental or composite", function () {
  this.timeout(300_000);

  for (const version of ["4.9", "6.0", "7.1"] as const) {
    it(`equals a clean build after each edit, on TypeScript ${version}`, async () => {
      const [directory, clean] = [true, false].map((incremental) =>
        projectOn(version, SOURCES, { compilerOptions: { ...OPTIONS, incremental } }),
      );
      for (const [index, [name, edits, errors]] of STEPS.entries()) {
        for (const folder of [directory, clean]) {
          for (const [file, text] of Object.entries(edits)) {
            if (text === null) fs.rmSync(`${folder}/${file}`, { recursive: true });
            else writeFiles(folder, { [file]: text });
          }
        }
        const expected = await runNode([BIN, "build"], clean, { BEANWIRE_CACHE: "0" });
        expect(expected.stdout, name).to.match(errors ?? /^$/);
        // A check takes note of the edit, and the build after it must still emit.
        if (index === 2) expect(await beanwire(directory, "check"), name).to.deep.equal(expected);
        expect(await beanwire(directory, "build"), name).to.deep.equal(expected);
        expect(readFiles(`${directory}/dist`), name).to.deep.equal(readFiles(`${clean}/dist`));
      }
    });
  }

  for (const version of ["6.0", "7.1"] as const) {
    it(`does only the work that is needed, on TypeScript ${version}`, async () => {
      const directory = projectOn(version, SOURCES, { compilerOptions: OPTIONS });
      const dist = `${directory}/dist`;
      await beanwire(directory, "build");
      const [files, times] = [readFiles(dist), timesOf(dist)];
      expect(await spied(directory, "build")).to.deep.equal({ status: 0, stdout: "", work: [] });
      expect(timesOf(dist)).to.deep.equal(times);

      fs.rmSync(`${dist}/clock.js`);
      await beanwire(directory, "build");
      expect(readFiles(dist)).to.deep.equal(files);

      await tsc(directory);
      expect(readFiles(dist)["clock.js"]).to.not.equal(files["clock.js"]);
      await beanwire(directory, "build");
      expect(readFiles(dist)).to.deep.equal(files);

      const before = timesOf(dist);
      writeFiles(directory, { "src/apart.ts": SOURCES["src/apart.ts"].replace(".one", ".two") });
      const { work } = await spied(directory, "build");
      expect(work).to.deep.equal(version === "7.1" ? ["compiler"] : ["apart.ts", "compiler"]);
      expect(Object.keys(before).filter((name) => timesOf(dist)[name] !== before[name])).to.deep.equal(["apart.js"]);
    });

    it(`repeats a check of referenced projects without a compiler, on TypeScript ${version}`, async () => {
      const directory = workspaceOn(version);
      writeFiles(directory, { "app/src/main.ts": application("lib", "") });
      const first = await spied(directory, "check", "--pretty");
      expect(first.stdout).to.include("missing-bean");
      expect(await spied(directory, "check", "--pretty")).to.deep.equal({ ...first, work: [] });
      expect((await beanwire(directory, "check")).stdout).to.match(/^app\/src\/main\.ts\(4,18\): error TS990008/);

      writeFiles(directory, { "lib/src/clock.ts": CLOCK.replace("zone", "place") });
      expect((await beanwire(directory, "check")).stdout).to.match(/^app\/src\/main\.ts.*TS2339/m);
    });
  }

  it("marks every output as written when the project is not incremental", async () => {
    const directory = projectOn("7.1", { ...projectFiles(), "src/clock.ts": CLOCK, "dist/notes.txt": "" });
    await beanwire(directory, "build");
    fs.utimesSync(`${directory}/dist/clock.js`, 1000, 1000);
    expect((await spied(directory, "build")).work).to.deep.equal([]);
    expect(timesOf(`${directory}/dist`)["clock.js"]).to.be.above(1_000_000);
  });
});
