// A configuration with a scan rests on the whole program, and so do the imports of those that lead to it.
import { expect } from "chai";
import { projectFiles } from "../../support/compile.js";
import { applyEdit, nativeWatcherOf, outcomeOf } from "../../support/sessions.js";
import { makeProject } from "../../support/workspace.js";

const LIBRARY = `export declare class Library {
  protected static readonly "@beanwire": unknown | ['{"format":2,"name":"Library","options":{},"beans":[],"members":[]}'];
}`;

const app = (heritage: string, value: string) => `import { Configuration, createContainer, Import } from "beanwire";
  import { Library } from "./library.js";
  import { Parts } from "./parts.js";
  export function before(): unknown { return ${value}; }
  @Configuration @Import(Parts) class App ${heritage} {}
  createContainer(App);`;

const part = (value: string) => `export class Part { size(): number { return ${value}; } }`;

describe("a watcher on TypeScript 7, in a program with a scan", () => {
  for (const heritage of ["", "extends Library"]) {
    it(`keeps its graph through edits of bodies, for class App ${heritage}`, () => {
      const directory = makeProject({
        ...projectFiles(),
        "src/library.d.ts": LIBRARY,
        "src/parts.ts": `import { Configuration, Scan } from "beanwire";
          @Configuration @Scan("./part") export class Parts {}`,
        "src/part.ts": part("1"),
        "src/app.ts": app(heritage, "1"),
      });
      const driver = nativeWatcherOf(directory);
      try {
        for (const files of [
          {},
          { "src/app.ts": app(heritage, "[1, 2, 3]") },
          { "src/part.ts": part("1 + 1") },
          { "src/app.ts": app(heritage, "0"), "src/part.ts": part("3") },
        ]) {
          applyEdit(directory, files);
          const { kept, clean } = driver.next();
          const outcome = outcomeOf(kept, directory);
          expect(outcome.diagnostics).to.deep.equal([]);
          expect(outcome).to.deep.equal(outcomeOf(clean(), directory));
        }
      } finally {
        driver.close?.();
      }
    });
  }
});
