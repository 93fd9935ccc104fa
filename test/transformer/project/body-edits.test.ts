// A new process after an edit of a body: when it loads no program, and that it answers as a clean build does.
import fs from "node:fs";
import { expect } from "chai";
import { applyFiles, cleanAnswers, expectSame, freshAnswers } from "../../support/cached.js";
import { projectOn } from "../../support/cli.js";
import { projectFiles } from "../../support/compile.js";

const SERVICE = `import type { Container } from "beanwire";
import { App } from "./app.js";
import { helper, Level, Shape, unused } from "./parts.js";
export class Fast { fast = 1; }
export class Slow { slow = 1; }
let current: Fast | Slow = new Fast();
export const held = current;
export class Service {
  constructor(readonly app?: Container) {}
  count(shape?: Shape): number { /* annotated */ return helper(); }
  log() { /* void */ }
  describe() { return "inferred"; }
  find(): unknown { return this.app?.get("first"); }
}
export class Plain { constructor() { /* constructor */ } }
export function make() { return new Fast(); }
export const double = (value: number) => { return value * 2; };
console.log("suite", () => { /* callback */ });
`;

const FILES = {
  "src/service.ts": SERVICE,
  "src/parts.ts": `export const helper = (): number => 1;
    export const unused = 1;
    export interface Shape { sides: number }
    export const enum Level { High = 7 }`,
  "src/inlining.ts": `import { Level } from "./parts.js";
    export const level = Level.High;
    export function other(): void { /* beside a const enum */ }`,
  "src/late.d.ts": "export {};",
  "outside/extra.ts": "export const extra = 1;",
  "src/app.ts": `import { Bean, Configuration, createContainer } from "beanwire";
    import { Fast, make, Slow } from "./service.js";
    @Configuration export class App {
      @Bean made() { return make(); }
      @Bean first(): number { /* bean */ return 1; }
      @Bean user(fast?: Fast, slow?: Slow): unknown { return [fast, slow]; }
      @Bean spare(): Date { return new Date(); }
    }
    export const open = (): unknown => createContainer(App);`,
};

type Start = "quick" | "quick before 7" | "slow";

/** The file, what is replaced in it, and by what. */
const EDITS: Record<string, [Start, string, string, string]> = {
  "a method with a return type": [
    "quick",
    "service",
    "/* annotated */",
    "\n\nif (shape) return shape.sides + helper();",
  ],
  "a constructor": ["quick", "service", "/* constructor */", "console.log(`é\n`);"],
  "a method that returns nothing": ["quick", "service", "/* void */", "if (Date.now()) return; throw new Error();"],
  "a callback in a statement": ["quick", "service", "/* callback */", "console.log(1);"],
  "an inferred type that nobody has asked for": ["quick before 7", "service", '"inferred"', "1"],
  "the same in an arrow function": ["quick before 7", "service", "value * 2", "`${value}`"],
  "an inferred type that the wiring depends on": ["slow", "service", "return new Fast()", "return new Slow()"],
  "a new lookup": ["slow", "service", "/* annotated */", "this.app?.get<Date>();"],
  "a body with a lookup": ["slow", "service", '"first"', '"frist"'],
  "a new use of a configuration": ["slow", "service", "/* annotated */", "new App();"],
  "an assignment to a variable outside": ["slow", "service", "/* void */", "current = new Slow();"],
  "a bean method": ["slow", "app", "/* bean */", "this.spare();"],
  "a new import in a body": ["slow", "service", "/* void */", 'void import("../outside/extra.js");'],
  "a first use of an imported value": ["slow", "service", "/* void */", "console.log(unused);"],
  "a use of an imported type as a value": ["slow", "service", "/* void */", "console.log(Shape);"],
  "a use of a const enum": ["slow", "service", "/* void */", "console.log(Level.High);"],
  "a file that inlines a const enum": ["slow", "inlining", "/* beside a const enum */", "console.log(1);"],
  "a syntax error": ["slow", "service", "/* void */", "console.log(1 +);"],
  "a signature": ["slow", "service", "slow = 1", "slow = 1; end() {}"],
};

/** The older compilers differ only in how one file is compiled. */
const VERSIONS = { "6.0": Object.keys(EDITS), "7.1": Object.keys(EDITS), "4.9": ["a method with a return type"] };

describe("a start after an edit", () => {
  for (const [version, names] of Object.entries(VERSIONS)) {
    describe(`on TypeScript ${version}`, () => {
      let directory: string;
      let main: string;
      before(() => {
        const compilerOptions = { lib: ["ES2015"] };
        directory = projectOn(version as "6.0", FILES, { type: "commonjs", compilerOptions });
        main = `${directory}/src/app.ts`;
      });
      function edit(file: string, from: string, to: string) {
        const name = `${directory}/src/${file}.ts`;
        const text = fs.readFileSync(name, "utf8");
        expect(text).to.include(from);
        fs.writeFileSync(
          name,
          text.replace(from, () => to),
        );
      }
      beforeEach(() => {
        applyFiles(directory, FILES);
        expect(freshAnswers(main).answers.findings).to.deep.equal([]);
      });

      for (const name of names) {
        const [start, ...change] = EDITS[name];
        const isQuick = start === "quick" || (start === "quick before 7" && version !== "7.1");
        it(`loads ${isQuick ? "no" : "the"} program after ${name}`, () => {
          edit(...change);
          const { answers, isHit } = freshAnswers(main);
          expectSame(answers, cleanAnswers(main), name);
          expect(isHit).to.equal(isQuick);
        });
      }

      it("notices a file that a later import finds, though the compiler's looks were not recorded meanwhile", () => {
        edit("service", "slow = 1", "slow = 2");
        freshAnswers(main);
        edit("service", "export class Slow", 'export type { Late } from "../outside/late.js";\nexport class Slow');
        freshAnswers(main);
        edit("service", "slow = 2", "slow = 3");
        freshAnswers(main);
        applyFiles(directory, { "outside/late.ts": "export type Late = 1;" });
        expect(freshAnswers(main).answers.inputs).to.include(`${directory}/outside/late.ts`);
      });
    });
  }
});

describe("a cached project with a scan", () => {
  it("notices a file that only the scan looks at", () => {
    const directory = projectOn("7.1", {
      "tsconfig.json": {
        ...projectFiles()["tsconfig.json"],
        include: undefined,
        files: ["src/main.ts", "src/parts/listed.ts"],
      },
      "src/parts/listed.ts": "export class Listed {}",
      "src/main.ts": `import { Configuration, Scan } from "beanwire"; @Configuration @Scan("./parts") export class App {}`,
    });
    const warnings = () => freshAnswers(`${directory}/src/main.ts`).answers.findings.map(({ message }) => message);
    expect(warnings()).to.deep.equal([]);
    applyFiles(directory, { "src/parts/unlisted.ts": "export class Unlisted {}" });
    expect(warnings().join()).to.include("unlisted.ts");
    applyFiles(directory, { "src/parts/unlisted.ts": "export const unlisted = 1;" });
    expect(warnings()).to.deep.equal([]);
  });
});
