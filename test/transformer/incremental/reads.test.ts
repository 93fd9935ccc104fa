// Whichever way a reader takes into a body, also one that no reader takes today, that body counts as read.
import { expect } from "chai";
import type ts from "typescript";
import type { Analysis } from "../../../transformer/analyse.js";
import type { Compiler } from "../../../transformer/compiler/compiler.js";
import { walk, walkAround } from "../../../transformer/compiler/syntax.js";
import { notingReads } from "../../../transformer/incremental/reads.js";
import { findInstallation } from "../../../transformer/project/installation.js";
import type { Project } from "../../../transformer/project/project.js";
import { projectOn } from "../../support/cli.js";

const NO_RESULT = { diagnostics: [], edits: () => new Map() } as unknown as Analysis;

type Reader = (first: ts.FunctionDeclaration, file: ts.SourceFile, compiler: Compiler) => unknown;

/** With the bodies that each leaves unread. */
const READERS: Record<string, [Reader, number[] | undefined]> = {
  "a signature": [(first, _, compiler) => [first.name!.getText(), first.getStart(), compiler.typeAt(first)], [0, 1]],
  "a body's statements": [(first) => first.body!.statements, [1]],
  "a walk": [(first) => walk(first, true, () => true), [1]],
  "a declaration's text": [(first) => first.getText(), [1]],
  "a body's full text": [(first) => first.body!.getFullText(), [1]],
  "a search": [(_, file) => walkAround(file, [/needle/], () => true), [0]],
  "the file's text": [(_, file) => file.text, undefined],
  "a line's number": [(_, file) => file.getLineAndCharacterOfPosition(0), undefined],
  "the compiler's own errors": [(_, __, compiler) => compiler.hasTypeErrors(), undefined],
};

for (const version of ["6.0", "7.1"] as const) {
  describe(`the record of reads on TypeScript ${version}`, () => {
    let project: Project;
    before(() => {
      const source = `export function first(): number { return 1; }\nexport function second(): string { return "needle"; }`;
      const config = `${projectOn(version, { "src/main.ts": source }, { compilerOptions: { lib: ["ES5"] } })}/tsconfig.json`;
      project = findInstallation(config).open(config, {}, undefined);
    });
    after(() => project.close());

    for (const [name, [read, unread]] of Object.entries(READERS)) {
      it(`follows a reader of ${name}`, () => {
        const { compiler } = project.view();
        const file = compiler.files().find(({ fileName }) => fileName.endsWith("/main.ts"))!;
        const first = file.statements[0] as ts.FunctionDeclaration;
        const { reads } = notingReads(compiler, (watched) => (read(first, file, watched), NO_RESULT));
        expect(reads?.files[file.fileName]?.unread).to.deep.equal(unread);
      });
    }
  });
}
