// After each of a random series of edits, the cache and a watcher answer as a clean build does.
import { expect } from "chai";
import { Workspace } from "../../../transformer/project/workspace.js";
import { answersOf, applyFiles, cleanAnswers, expectSame, freshAnswers, withStub } from "../../support/cached.js";
import { projectOn } from "../../support/cli.js";
import { randomEdits, randomEditsOf } from "../../support/random-edits.js";

const tool = (name: string) => `export type Tool = import("../../src/tools/all.js").${name};`;

/** What lies around the sources, and components. */
const SURROUNDINGS = {
  "tsconfig.json": `{ "extends": "./base.json", "include": ["src"⟨‖, "optional"⟩], "exclude": [⟨‖"src/stray.ts", "src/ambient.d.ts"⟩],
    "compilerOptions": { "target": "ES2022", "lib": ["ES2015"], "module": "Node16", "types": [⟨"*"‖⟩] } }`,
  "base.json": `{ "compilerOptions": { "strict": ⟨true‖false⟩, "paths": { ⟨‖"kit": ["./node_modules/kit/saw.d.ts"]⟩ },
    "plugins": [{ "transform": "beanwire/transformer", "rules": { ⟨‖"unclosed-bean": "error"‖"passed-over": "off"⟩ } }] } }`,
  "node_modules/kit/package.json": `{ "name": "kit", "types": "⟨hammer‖saw‖none⟩.d.ts" }`,
  "node_modules/kit/hammer.d.ts": `⟨${tool("Hammer")}‖${tool("Saw")}‖⟩`,
  "node_modules/kit/saw.d.ts": tool("Saw"),
  "node_modules/late/index.d.ts": `⟨‖${tool("Hammer")}‖${tool("Saw")}⟩`,
  "node_modules/@types/shed/index.d.ts": `⟨‖type Stored = import("../../../src/tools/all.js").Saw;⟩`,
  "optional/stored.d.ts": `⟨type Stored = import("../src/tools/all.js").Hammer;‖⟩`,
  "src/tools/hammer.ts": `import type { Saw } from "./saw.js";
    export class Hammer { hits = 1; constructor(⟨‖saw: Saw‖saw?: Saw, late?: import("late").Tool‖date: Date⟩) {} }`,
  "src/tools/saw.ts": `export class Saw { cuts = 1; } ⟨‖export class Drill { constructor(saw: Saw) {} }‖export const oil = 1;⟩
    export const enum Teeth { Count = ⟨20‖40⟩ }`,
  "src/tools/file.ts": `⟨‖export class Rasp { rasps = 1; }⟩`,
  "src/tools/all.ts": `export * from "./hammer.js"; export * from "./saw.js"; ⟨export * from "./file.js";‖⟩`,
  "src/workshop.ts": `import { Bean, Components, Configuration, createContainer } from "beanwire";
    import * as tools from "./tools/all.js";
    import { Teeth } from "./tools/saw.js";
    @Configuration @Components(tools) class Workshop {
      @Bean bench(kit?: import("kit").Tool, late?: import("late").Tool, stored?: Stored) { return Teeth.Count; }
    }
    export const open = () => createContainer(Workshop);`,
};

/** For a longer search: BEANWIRE_SEED=7 BEANWIRE_EDITS=500 */
const SEED = Number(process.env.BEANWIRE_SEED ?? 1);
const EDITS = Number(process.env.BEANWIRE_EDITS ?? 15);

describe("a cached project under random edits", () => {
  for (const [index, version] of (["6.0", "7.1"] as const).entries()) {
    it(`answers as a clean build does, on TypeScript ${version}`, function () {
      this.timeout(Math.max(this.timeout(), EDITS * 5000));
      const directory = projectOn(version, {}, { type: "commonjs" });
      const main = `${directory}/src/main.ts`;
      const watcher = new Workspace(undefined, { watch: true });
      const seen = new Set<string>();
      try {
        for (const { name, files } of randomEdits(SEED + index, EDITS, SURROUNDINGS)) {
          applyFiles(directory, files);
          const clean = cleanAnswers(main);
          expectSame(freshAnswers(main).answers, clean, `a new process, ${name}`);
          const next = freshAnswers(main);
          expectSame(next.answers, clean, `the next one, ${name}`);
          expect(next.isHit, name).to.be.true;
          // Later on, the files' times vouch for them, and a watcher reuses the most.
          const later = Date.now() + 10_000;
          const followed = withStub(
            Date,
            "now",
            () => later,
            () => {
              watcher.refresh();
              // With a compiler of its own, it follows the edits and leaves the disk alone.
              watcher.open(`${directory}/tsconfig.json`).analysis();
              return answersOf(watcher, main);
            },
          );
          expectSame(followed, clean, `a watcher, ${name}`);
          seen.add(JSON.stringify(clean));
        }
      } finally {
        watcher.close();
      }
      // Otherwise a stale answer would pass for a fresh one.
      expect(seen.size).to.be.above(EDITS / 3);
    });
  }
});

/** Bodies that mostly leave the wiring alone, among some forms that do not. */
const BODIES = {
  "src/main.ts": `import { Bean, Configuration, createContainer } from "beanwire";
    import { choose, Left, Right, Worker } from "./work.js";
    @Configuration export class App {
      @Bean chosen() { return choose(); }
      @Bean worker(left?: Left, right?: Right) { return new Worker(left ?? right); }
    }
    export const app = createContainer(App);`,
  "src/sizes.ts": `export const enum Size { Big = 2 } export const limit = 1; export interface Only { a: 1 }
    export function twice(value: number): number { return ⟨value * 2‖value + value‖\n2 * value‖value * Size.Big⟩; }`,
  "src/work.ts": `import { App, app } from "./main.js";
    import { limit, Only, Size, twice } from "./sizes.js";
    export class Left { left = 1; }
    export class Right { right = 1; }
    export function choose() { return new ⟨Left‖Right⟩(); }
    export class Worker {
      constructor(readonly side?: object) { ⟨‖void side;‖\n\n‖this.side = {};⟩ }
      run(): number { return ⟨twice(1)‖twice(2)‖0‖limit‖Size.Big‖(1⟩; }
      rest() { ⟨‖return;‖return 1;‖const only: Only = { a: 1 };‖for (;;) {}⟩ }
      name() { return ⟨"one"‖"two"‖3⟩; }
      async ask(): Promise<unknown> { return ⟨1‖await 2‖app.get<Worker>()‖new App()‖import("./sizes.js")⟩; }
      get size(): string { return ⟨"a"‖"é"‖\`\${this.side}\`⟩; }
    }`,
  "src/warned.ts": `import { App } from "./main.js";
    export function before(): void { ⟨‖\n⟩ }
    export function after(): unknown { return ⟨0‖new App()⟩; }`,
};

describe("a new process under random edits of bodies", () => {
  for (const [index, version] of (["6.0", "7.1"] as const).entries()) {
    it(`answers as a clean build does, often with no program, on TypeScript ${version}`, function () {
      this.timeout(Math.max(this.timeout(), EDITS * 5000));
      const directory = projectOn(
        version,
        {},
        { type: index ? "commonjs" : "module", compilerOptions: { lib: ["ES2015"] } },
      );
      const main = `${directory}/src/main.ts`;
      const hits = randomEditsOf(BODIES, SEED + index, 2 * EDITS).filter(({ name, files }) => {
        applyFiles(directory, files);
        const { answers, isHit } = freshAnswers(main);
        expectSame(answers, cleanAnswers(main), name);
        return isHit;
      });
      expect(hits.length).to.be.within(EDITS / 5, 1.8 * EDITS);
    });
  }
});
