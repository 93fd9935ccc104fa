import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { openProject } from "../../../transformer/project/open-project.js";
import { Workspace } from "../../../transformer/project/workspace.js";
import { answersOf, applyFiles, cacheOf, cleanAnswers, freshAnswers, hasCompiler } from "../../support/cached.js";
import { CLOCK, projectOn } from "../../support/cli.js";
import { projectFiles } from "../../support/compile.js";
import { linkPackage, readFiles, writeFiles } from "../../support/workspace.js";

/** A small library of types makes each program quick to load. */
const LEAN = { lib: ["ES2015"] };

const wants = (type: string, from = "../../src/doors.js") => `export type Wanted = import("${from}").${type};`;

/** Each parameter gets its type by another route, so that a change on that route changes the wiring. */
const DOORS = {
  "tsconfig.json": {
    ...projectFiles({ compilerOptions: { ...LEAN, types: ["*"] } })["tsconfig.json"],
    extends: "./base.json",
  },
  "base.json": {},
  "src/doors.ts": `export class Red { red = 1; }\nexport class Blue { blue = 1; }`,
  "src/deep.ts": wants("Red", "./doors.js"),
  "src/near/index.ts": wants("Red", "../doors.js"),
  "src/level.ts": "export const enum Level { High = 1 }",
  "src/user.ts": `import { Level } from "./level.js"; export const level = () => Level.High;`,
  "node_modules/kit/package.json": { name: "kit", types: "red.d.ts" },
  "node_modules/kit/red.d.ts": wants("Red"),
  "node_modules/kit/blue.d.ts": wants("Blue"),
  "store/one/index.d.ts": `export type Wanted = import("./own").Wanted;`,
  "store/one/own.d.ts": wants("Red"),
  "store/two/own.d.ts": wants("Blue"),
  "src/main.ts": `import { Bean, Configuration, createContainer } from "beanwire";
    import { Blue, Red } from "./doors.js";
    @Configuration class App {
      @Bean red() { return new Red(); }
      @Bean blue() { return new Blue(); }
      @Bean all(
        deep?: import("./deep.js").Wanted,
        near?: import("./near").Wanted,
        kit?: import("kit").Wanted,
        late?: import("late").Wanted,
        linked?: import("linked").Wanted,
        aliased?: import("alias").Wanted,
        global?: Global,
        automatic?: Automatic,
      ) { return 1; }
    }
    createContainer(App);`,
};

const CHANGES: Record<string, Record<string, unknown> | ((directory: string) => void)> = {
  "an edit to a type, of the same length": { "src/deep.ts": wants("Blue", "./doors.js").replace(" = ", "= ") },
  "a constant that is inlined in another file": { "src/level.ts": "export const enum Level { High = 2 }" },
  "a new file that nothing imports": { "src/more/global.d.ts": `type Global = import("../doors.js").Red;` },
  "a deleted file": { "src/more/global.d.ts": undefined },
  "a file that an import finds sooner": { "src/near.ts": wants("Blue", "./doors.js") },
  "an edit to a package": { "node_modules/kit/red.d.ts": `export type Wanted = Date;` },
  "a package's manifest": { "node_modules/kit/package.json": { name: "kit", types: "blue.d.ts" } },
  "a package that was missing": { "node_modules/late/index.d.ts": wants("Red") },
  "a package in a nearer node_modules": { "src/node_modules/late/index.d.ts": wants("Blue", "../../doors.js") },
  "a new @types package": {
    "node_modules/@types/auto/index.d.ts": `type Automatic = import("../../../src/doors.js").Red;`,
  },
  "a link that leads to the same file in another folder": (directory) => {
    fs.linkSync(`${directory}/store/one/index.d.ts`, `${directory}/store/two/index.d.ts`);
    fs.unlinkSync(`${directory}/node_modules/linked`);
    linkPackage(directory, "linked", `${directory}/store/two`);
  },
  "a tsconfig that is extended": { "base.json": { compilerOptions: { paths: { alias: ["./src/deep.ts"] } } } },
  "the project's manifest": { "package.json": { type: "module" } },
};

describe("a cached project", () => {
  for (const version of ["6.0", "7.1"] as const) {
    it(`notices each kind of change, in a new process and in a watcher, on TypeScript ${version}`, () => {
      const directory = projectOn(version, DOORS, { type: "commonjs" });
      linkPackage(directory, "linked", `${directory}/store/one`);
      const main = `${directory}/src/main.ts`;
      let before = freshAnswers(main).answers;
      const watcher = new Workspace();
      try {
        expect(answersOf(watcher, main)).to.deep.equal(before);
        expect([watcher.refresh(), hasCompiler(watcher)]).to.deep.equal([false, false]);
        for (const [name, change] of Object.entries(CHANGES)) {
          if (typeof change === "function") change(directory);
          else applyFiles(directory, change);
          const { answers, isHit } = freshAnswers(main);
          expect(isHit, name).to.be.false;
          expect(answers.files, name).to.not.deep.equal(before.files);
          expect(freshAnswers(main), name).to.deep.equal({ answers, isHit: true });
          // A watcher that has its own compiler must come to the same.
          expect(watcher.refresh(), name).to.be.true;
          watcher.find(main)!.analysis();
          expect(answersOf(watcher, main), name).to.deep.equal(answers);
          before = answers;
        }
        expect(cleanAnswers(main)).to.deep.equal(before);
      } finally {
        watcher.close();
      }
    });
  }

  for (const version of ["6.0", "7.1"] as const) {
    const clockProject = (files = {}) =>
      projectOn(version, { "src/clock.ts": CLOCK, ...files }, { compilerOptions: LEAN });

    it(`keeps nothing that was worked out while a file was edited, on TypeScript ${version}`, () => {
      const directory = clockProject();
      const file = `${directory}/src/clock.ts`;
      const codeWhile = (edit = () => {}) => {
        const project = openProject(directory);
        try {
          return project.remember("code", (compiler) => {
            const { code } = compiler.compile(file, "module");
            edit();
            return code;
          });
        } finally {
          project.close();
        }
      };
      expect(codeWhile(() => fs.writeFileSync(file, CLOCK.replace("UTC", "CET")))).to.include("UTC");
      expect(codeWhile()).to.include("CET");
    });

    it(`does not mix stored answers with those about a later disk, on TypeScript ${version}`, () => {
      const directory = clockProject();
      const file = `${directory}/src/clock.ts`;
      freshAnswers(file);
      const [late, watcher] = [openProject(directory), openProject(directory)];
      for (const project of [late, watcher]) expect(project.edited(file)!.code).to.include("UTC");
      fs.writeFileSync(file, CLOCK.replace("UTC", "CET"));
      for (const project of [late, watcher]) expect(project.compile(file, "module").code).to.include("CET");
      expect(watcher.refresh()).to.be.true;
      expect(watcher.edited(file)!.code).to.include("CET");
      for (const project of [late, watcher]) project.close();

      fs.writeFileSync(file, CLOCK);
      const next = openProject(directory);
      expect(next.compile(file, "module").code).to.include("UTC");
      next.close();
    });

    it(`notices the name of the package, which lookups by type rest on, on TypeScript ${version}`, () => {
      const files = {
        "package.json": { name: "shop" },
        "src/package.json": {},
        "src/clock.ts": `${CLOCK}export const ask = (beans: import("beanwire").Container) => beans.get<Clock>();`,
      };
      const directory = projectOn(version, files, { compilerOptions: { ...LEAN, module: "Preserve" } });
      const file = `${directory}/src/clock.ts`;
      const watcher = new Workspace();
      try {
        const before = answersOf(watcher, file);
        writeFiles(directory, { "package.json": { name: "store" } });
        const { answers } = freshAnswers(file);
        expect(answers).to.not.deep.equal(before);
        expect(watcher.refresh()).to.be.true;
        watcher.find(file)!.analysis();
        expect(answersOf(watcher, file)).to.deep.equal(answers);
      } finally {
        watcher.close();
      }
    });

    it(`is still used after files were touched or other files came, on TypeScript ${version}`, () => {
      const directory = clockProject();
      const file = `${directory}/src/clock.ts`;
      freshAnswers(file);
      writeFiles(directory, { "src/clock.ts": CLOCK, "src/notes.md": "", "out.log": "" });
      expect(freshAnswers(file).isHit).to.be.true;
    });

    it(`takes a folder for a change only once it has a source, from the cache too, on TypeScript ${version}`, () => {
      const directory = clockProject();
      const file = `${directory}/src/clock.ts`;
      const [cold, warm, late] = [new Workspace(), new Workspace(), new Workspace()];
      try {
        for (const watcher of [cold, warm, late]) {
          answersOf(watcher, file);
          watcher.folders();
        }
        expect([cold, warm, late].map(hasCompiler)).to.deep.equal([true, false, false]);
        const refresh = () => [cold.refresh(), warm.refresh()];
        writeFiles(directory, { "src/uploads/1/meta.json": {}, "src/uploads/2/photo.png": "" });
        expect(refresh()).to.deep.equal([false, false]);
        for (const watcher of [cold, warm]) expect(watcher.folders()).to.include(`${directory}/src/uploads/2`);
        applyFiles(directory, { "src/uploads/1": undefined });
        expect(refresh()).to.deep.equal([false, false]);
        writeFiles(directory, { "src/uploads/2/more.ts": "export {};" });
        expect([...refresh(), late.refresh()]).to.deep.equal([true, true, true]);
        for (const watcher of [warm, late]) expect(answersOf(watcher, file)).to.deep.equal(answersOf(cold, file));
      } finally {
        for (const watcher of [cold, warm, late]) watcher.close();
      }
    });

    it(`reports a syntax error in the tsconfig, also from the cache, on TypeScript ${version}`, () => {
      const directory = clockProject({
        "tsconfig.json": `{ "compilerOptions": { "lib": ["ES2015"] "outDir": "dist" } }`,
      });
      for (let run = 0; run < 2; run++) {
        const project = openProject(directory);
        const printed = project.remember("check", (compiler) => compiler.check().map((each) => each.print(false)));
        expect(printed.join()).to.match(/tsconfig\.json\(1,42\): error TS1005/);
        expect(() => project.compile(`${directory}/src/clock.ts`, "module")).to.throw("TS1005");
        project.close();
      }
    });
  }

  it("answers anew for other declarations of the projects that it references", () => {
    const directory = projectOn("7.1", { "src/clock.ts": CLOCK });
    const answer = (text: string, work: string) => {
      const built = new Map<string, string>();
      const project = openProject(directory, { built });
      project.references();
      built.set(path.join(directory, "lib/index.d.ts"), text);
      project.refresh();
      const answered = project.remember("question", () => work);
      project.close();
      return answered;
    };
    expect([answer("a", "first"), answer("a", "second"), answer("b", "third")]).to.deep.equal([
      "first",
      "first",
      "third",
    ]);
  });

  it("neither reads nor writes under BEANWIRE_CACHE=0", () => {
    const directory = projectOn("7.1", { "src/clock.ts": CLOCK });
    cleanAnswers(`${directory}/src/clock.ts`);
    expect(fs.existsSync(cacheOf(directory))).to.be.false;
    freshAnswers(`${directory}/src/clock.ts`);
    process.env.BEANWIRE_CACHE = "0";
    try {
      expect(freshAnswers(`${directory}/src/clock.ts`).isHit).to.be.false;
    } finally {
      delete process.env.BEANWIRE_CACHE;
    }
  });

  it("works, and mends the cache, after any damage to it", () => {
    const directory = projectOn("7.1", { "src/clock.ts": CLOCK });
    const file = `${directory}/src/clock.ts`;
    const { answers } = freshAnswers(file);
    const damages = [(text: string) => text.slice(0, 999), (text: string) => text.replaceAll("UTC", "CET"), () => ""];
    for (const damage of damages) {
      const entries = Object.entries(readFiles(cacheOf(directory)));
      writeFiles(cacheOf(directory), Object.fromEntries(entries.map(([name, text]) => [name, damage(text)])));
      expect(freshAnswers(file)).to.deep.equal({ answers, isHit: false });
      expect(freshAnswers(file)).to.deep.equal({ answers, isHit: true });
    }
    applyFiles(directory, { "node_modules/.cache": undefined });
    writeFiles(directory, { "node_modules/.cache": "a file in place of the folder" });
    expect(freshAnswers(file)).to.deep.equal({ answers, isHit: false });
  });
});
