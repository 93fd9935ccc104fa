// The project's own ESLint rules, which the source passes and therefore never exercises.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { importLayers } from "../scripts/import-layers.mjs";
import { noImportCycle } from "../scripts/no-import-cycle.mjs";
import { makeFolder, writeFiles } from "./support/workspace.js";

/** The messages of one rule about the first of some files. */
function lint(rule, options: unknown[], files: Record<string, string>) {
  const cwd = makeFolder();
  writeFiles(cwd, files);
  const file = path.join(cwd, Object.keys(files)[0]);
  const config: Linter.Config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { local: { rules: { rule } } },
    rules: { "local/rule": ["error", ...options] },
  };
  return new Linter({ cwd }).verify(fs.readFileSync(file, "utf8"), config, file).map(({ message }) => message);
}

const formsOfImport = (specifier: string) => [
  `import { x } from "${specifier}";`,
  `import type { X } from "${specifier}";`,
  `export * from "${specifier}";`,
  `export { x } from "${specifier}";`,
  `void import("${specifier}");`,
  `type X = import("${specifier}").X;`,
];

describe("the lint rule no-import-cycle", () => {
  it("names the files of a circle, whatever form its imports have", () => {
    formsOfImport("./b.js").forEach((first, index) => {
      const files = { "a.ts": first, "b.ts": `import "./c.js";`, "c.ts": formsOfImport("./a.js")[index] };
      expect(lint(noImportCycle, [], files), first).to.deep.equal([
        "These files import each other in a circle: a.ts → b.ts → c.ts → a.ts.",
      ]);
    });
  });

  it("reports only the import that leads back", () => {
    const files = {
      "a.ts": `import "./c.js"; import "./b.js";`,
      "b.ts": `import "./c.js"; import "./a.js";`,
      "c.ts": "",
    };
    expect(lint(noImportCycle, [], files)).to.deep.equal([
      "These files import each other in a circle: a.ts → b.ts → a.ts.",
    ]);
  });
});

describe("the lint rule import-layers", () => {
  const options = [{ folder: "src", layers: [["words.ts"], ["rules", "emit"], ["hosts"]] }];
  const messagesFor = (file: string, text: string) => lint(importLayers, options, { [file]: text });

  it("allows imports from the same part, from lower layers and from outside the folder", () => {
    const text = `import "../a.js"; import "../../words.js"; import "../../../runtime/format.js";`;
    expect(messagesFor("src/rules/deep/b.ts", text)).to.deep.equal([]);
  });

  it("refuses imports that go up or sideways", () => {
    for (const part of ["hosts", "emit"]) {
      for (const text of formsOfImport(`../../${part}/a.js`))
        expect(messagesFor("src/rules/deep/b.ts", text).join(), text).to.include(
          `'rules' may not import from '${part}'`,
        );
    }
  });

  it("asks for a layer for a new part", () => {
    expect(messagesFor("src/cache/a.ts", "").join()).to.include("'cache' is in no layer");
  });
});
