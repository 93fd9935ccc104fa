// Scanned classes, spread properties, object parameters, defaults, decorators, hidden beans and copies in the editor.
import { expect } from "chai";
import { projectOn } from "../../../support/cli.js";
import { COMPOSED } from "../../../support/composed-app.js";
import { startLanguageServer } from "../../../support/lsp-client.js";
import { writeFiles } from "../../../support/workspace.js";

for (const version of ["6.0", "7.1"] as const) {
  describe(`the kinds of bean in the editor, on TypeScript ${version}`, () => {
    let directory, server;
    const ask = (method, marked) => {
      const [name] = Object.entries(COMPOSED).find(([, text]) => text.includes(marked.replace("|", "")))!;
      return server.at(method, name, marked);
    };
    const names = async (method, marked) => server.spell(await ask(method, marked)).map((each) => each.split(" ")[1]);

    before(async () => {
      server = await startLanguageServer((directory = projectOn(version, COMPOSED)));
      expect(await server.settled()).to.deep.equal([]);
    });

    after(async () => {
      await server.stop();
      expect(server.log).to.deep.equal([]);
    });

    for (const [marked, beans, hover] of [
      ["(|orders: ", ["OrderService"], "the scanned class `OrderService`, `src/domain/orders.ts:2`"],
      ["readonly |store", ["OrderStore"], "because it is the only scanned class of that type."],
      ["{ |port, time }", ["settings"], "Gets the bean `port` (a property of `App.settings`"],
      ["; |time: Clock", ["testClock"], "Gets the bean `testClock`"],
      [
        "|pools: ",
        ["pool"],
        "Is built from beans:\n- `pools.mainPool` gets `mainPool`\n- `pools.replicaPool` gets `replicaPool`",
      ],
      ["|clock: Clock, r", ["testClock"], "Gets the bean `testClock`"],
      ["|mailer: ", ["retrying", "tracing"], "- `tracing` (`App.tracing`, profile `dev`"],
      ["(|inner: ", ["smtp"], "Gets the bean `smtp`"],
      ["(|traced: ", ["retrying"], "because it wraps 'smtp'"],
      ["(|wire: ", ["transport"], "(`MailKit.transport`, not exported,"],
      ["|replicaPool: ", ["pool"], "- `mainPool`, because it is not named like the parameter"],
      ["(|url: ", ["settings"], "\n- `replicaUrl` (a property of `App.settings`, `src/main.ts:6`), because it"],
      ["(|at: ", [], "Is told who asks for the bean."],
    ]) {
      it(`explains ${marked}`, async () => {
        expect(await names("definition", marked)).to.deep.equal(beans);
        expect((await ask("hover", marked)).contents.value).to.include(hover);
      });
    }

    it("finds what each fills", async () => {
      expect(await names("references", "class |OrderStore")).to.deep.equal(["store"]);
      expect(await names("references", "|settings()")).to.have.members(["url", "port", "port"]);
      expect(await names("references", "|smtp(")).to.deep.equal(["inner"]);
      expect(await names("references", "|systemClock(")).to.deep.equal([]);
      expect(await names("references", "|pool(")).to.have.members(["replicaPool", "pools"]);
    });

    it("follows a scanned file that is new, and then its unsaved text", async () => {
      const twin = `import { OrderStore } from "./orders.js";\nexport class Needy { constructor(since: Date) {} }`;
      writeFiles(directory, { "src/domain/needy.ts": twin });
      const main = COMPOSED["src/main.ts"].replace("(orders: ", `(needy: import("./domain/needy.js").Needy, orders: `);
      await server.type({ "src/main.ts": main });
      expect((await server.settled()).join()).to.include("missing-bean");
      await server.type({ "src/domain/needy.ts": twin.replace("Date", "OrderStore") });
      await server.expectShown([]);
    });
  });
}
