// Asks the language server for each quick fix, applies it, and checks that the program is then right.
import { expect } from "chai";
import { TextDocument } from "vscode-languageserver-textdocument";
import { projectOn } from "./cli.js";
import type { Version } from "./compile.js";
import { FIX_CASES, OTHER_FILES, PACKAGES } from "./fix-cases.js";
import { startLanguageServer } from "./lsp-client.js";

export function describeServerFixes(version: Version, isWanted = (_title: string) => true) {
  describe(`quick fixes in the language server, on TypeScript ${version}`, () => {
    let server;

    before(async () => {
      server = await startLanguageServer(projectOn(version, { ...PACKAGES, ...OTHER_FILES, "src/main.ts": "" }));
    });

    after(async () => {
      await server.stop();
      expect(server.log).to.deep.equal([]);
    });

    for (const [title, { source, offers, gives }] of Object.entries(FIX_CASES)) {
      if (!isWanted(title)) continue;
      it(title, async () => {
        const files = { ...OTHER_FILES, "src/main.ts": source };
        await server.type(files);
        expect(await server.settled()).to.have.length(1);
        const [name, [diagnostic]] = [...server.published].find(([, list]) => list.length);
        const context = { diagnostics: [diagnostic] };
        const actions = await server.request("codeAction", name, { range: diagnostic.range, context });
        expect(
          actions.map(({ title }) => title),
          server.log.join() + diagnostic.message,
        ).to.deep.equal(offers);

        for (const action of actions) {
          expect(action).to.deep.include({ kind: "quickfix", diagnostics: [diagnostic] });
          const mended = { ...files };
          for (const [uri, edits] of Object.entries(action.edit.changes)) {
            const name = server.nameOf(uri);
            mended[name] = TextDocument.applyEdits(TextDocument.create("", "", 0, files[name]), edits);
          }
          const whole = Object.values(mended).join("\n");
          if (action === actions[0]) for (const piece of gives!) expect(whole).to.include(piece);
          await server.type(mended);
          expect(await server.settled(), whole).to.deep.equal([]);
        }
      });
    }
  });
}
