import path from "node:path";
import { expect } from "chai";
import { projectFiles } from "../../../support/compile.js";
import { FIX_CASES, OTHER_FILES, PACKAGES } from "../../../support/fix-cases.js";
import { serverOf, startServer } from "../../../support/tsserver.js";
import { makeProject } from "../../../support/workspace.js";

/** Under these options an import in the wrong style is an error. Only imports depend on the version. */
const SETUPS = [
  ["6.0", { verbatimModuleSyntax: true }],
  ["5.9", { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true }],
] as const;

function applied(text, edits) {
  const offsetOf = ({ line, offset }) =>
    text
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, each) => sum + each.length + 1, offset - 1);
  return edits.reduceRight(
    (result, { start, end, newText }) => result.slice(0, offsetOf(start)) + newText + result.slice(offsetOf(end)),
    text,
  );
}

for (const [version, options] of SETUPS) {
  describe(`quick fixes in the editor, on TypeScript ${version}`, () => {
    let directory, server;

    before(async () => {
      const settings = projectFiles({ compilerOptions: { ...options, plugins: [{ name: "beanwire/editor" }] } });
      directory = makeProject({ ...settings, ...PACKAGES, ...OTHER_FILES, "src/main.ts": "" });
      server = startServer(serverOf(version), directory);
      await server.type(OTHER_FILES);
    });

    after(() => server.stop());

    async function problemsOf(files) {
      await server.type(files);
      const problems = [];
      for (const name of Object.keys(files)) {
        const file = path.join(directory, name);
        const found = [
          ...(await server.request("syntacticDiagnosticsSync", { file })),
          ...(await server.diagnostics(name)),
        ];
        problems.push(...found.map((each) => ({ ...each, file })));
      }
      return problems;
    }

    it("has the server list our codes, without which VS Code asks for no fix", async () => {
      expect(await server.request("getSupportedCodeFixes")).to.include.members(["990008", "990107", "2304"]);
    });

    for (const [title, { source, offers, gives }] of Object.entries(FIX_CASES)) {
      if (version !== "6.0" && !title.includes("import")) continue;
      it(title, async () => {
        const files = { ...OTHER_FILES, "src/main.ts": source };
        const problems = await problemsOf(files);
        expect(
          problems.map(({ text }) => text.split("/")[0]),
          JSON.stringify(problems),
        ).to.deep.equal(["[beanwire"]);
        const [{ file, start, end, code, text }] = problems;
        const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
        const fixes = await server.request("getCodeFixes", { file, ...range, errorCodes: [code] });
        expect(server.log().match(/beanwire: failed.*(\n +at .*)*/)?.[0]).to.equal(undefined);
        expect(
          fixes.map(({ description }) => description),
          text,
        ).to.deep.equal(offers);

        for (const { changes } of fixes) {
          const mended = { ...files };
          for (const { fileName, textChanges } of changes) {
            const name = path.relative(directory, fileName);
            mended[name] = applied(files[name], textChanges);
          }
          const whole = Object.values(mended).join("\n");
          if (changes === fixes[0].changes) for (const piece of gives!) expect(whole).to.include(piece);
          expect(await problemsOf(mended), whole).to.deep.equal([]);
        }
      });
    }

    it("keeps the compiler's own fixes", async () => {
      const [{ file, start, code }] = await problemsOf({ "src/main.ts": "export const wall = new Wall();" });
      const range = { startLine: 1, startOffset: start.offset, endLine: 1, endOffset: start.offset + 4 };
      const fixes = await server.request("getCodeFixes", { file, ...range, errorCodes: [code] });
      expect(fixes.map(({ fixName }) => fixName)).to.include("import");
    });
  });
}
