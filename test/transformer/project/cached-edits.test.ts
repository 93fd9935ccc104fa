// After each of a random series of edits, the cache and a watcher answer as a clean build does.
import { expect } from "chai";
import { Workspace } from "../../../transformer/project/workspace.js";
import { answersOf, applyFiles, cleanAnswers, freshAnswers, withStub } from "../../support/cached.js";
import { projectOn } from "../../support/cli.js";
import { randomEdits } from "../../support/random-edits.js";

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

type Answers = ReturnType<typeof answersOf>;

/** File by file, since the whole is too long for a difference to be shown. */
function expectSame({ files, ...rest }: Answers, { files: cleanFiles, ...cleanRest }: Answers, message: string) {
  expect({ ...rest, count: files.length }, message).to.deep.equal({ ...cleanRest, count: cleanFiles.length });
  for (const [index, file] of files.entries()) expect(file, message).to.deep.equal(cleanFiles[index]);
}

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
          // That a file does not parse is not stored.
          expect(next.isHit, name).to.equal(clean.files.every(({ compiled }) => typeof compiled !== "string"));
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
