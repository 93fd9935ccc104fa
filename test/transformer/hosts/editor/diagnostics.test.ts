import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles } from "../../../support/compile.js";
import { LEFT_DOOR, NO_DOOR, SOURCES } from "../../../support/edit-series.js";
import { serverOf, startServer } from "../../../support/tsserver.js";
import { makeFolder, makeProject, root, writeFiles } from "../../../support/workspace.js";

const EDITOR = { name: "beanwire/editor" };

function settings(entry: object = {}, compilerOptions: object = {}) {
  const plugins = [{ transform: "beanwire/transformer", transformProgram: true, ...entry }, EDITOR];
  return projectFiles({ compilerOptions: { plugins, ...compilerOptions } });
}

describe("beanwire/editor", () => {
  let server: ReturnType<typeof startServer>;
  afterEach(() => server.stop());

  async function open(files: Record<string, unknown>, script = serverOf("6.0")) {
    server = startServer(script, makeProject({ ...settings(), ...SOURCES, ...files }));
    await server.type({ "src/app.ts": SOURCES["src/app.ts"] });
  }

  const rulesOf = async (name: string) =>
    (await server.diagnostics(name)).map(
      ({ category, text }) => `${category} ${/^\[beanwire\/(.*?)]/.exec(text)?.[1] ?? text}`,
    );

  for (const version of ["5.9", "6.0"] as const) {
    it(`shows the build's diagnostics, and follows unsaved edits in another file, on TypeScript ${version}`, async () => {
      await open({}, serverOf(version));
      expect(await rulesOf("src/app.ts")).to.deep.equal([]);

      await server.type(NO_DOOR);
      const shown = [];
      for (const file of Object.keys(SOURCES).sort()) {
        for (const { category, text, start } of await server.diagnostics(file))
          shown.push({ severity: category, message: text, file, line: start.line, column: start.offset });
      }
      const built = await compileProject(makeProject({ ...settings(), ...SOURCES, ...NO_DOOR }), version, {
        emit: false,
      });
      expect(shown).to.deep.equal(built.diagnostics.map(({ rule: _rule, ...rest }) => rest));
      expect(shown.map(({ severity }) => severity)).to.deep.equal(["error", "warning"]);

      await server.type(LEFT_DOOR);
      expect(await rulesOf("src/app.ts")).to.deep.equal([]);
      expect(server.log().match(/beanwire: analysed/g), "one analysis for each program").to.have.length(3);
    });
  }

  it("takes options from the transformer's entry, and shows a bad one on the tsconfig", async () => {
    await open(settings({ rules: { "unmanaged-configuration": "error" }, profile: [] }));
    expect(await rulesOf("src/stray.ts")).to.deep.equal(["error unmanaged-configuration"]);
    const { diagnostics } = server.events.find(({ event }) => event === "configFileDiag")!.body;
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].text).to.match(/^\[beanwire\/invalid-plugin-option\].*'profile'/);
  });

  it("survives a file being typed from its first character", async () => {
    await open({});
    const text = SOURCES["src/app.ts"];
    for (let length = 0; length < text.length; length += 19) {
      await server.type({ "src/app.ts": text.slice(0, length) });
      await server.diagnostics("src/app.ts");
    }
    await server.type({ "src/app.ts": `${text}\nconst wrong: number = "";`, ...NO_DOOR });
    expect(await rulesOf("src/app.ts")).to.deep.equal([
      "error Type 'string' is not assignable to type 'number'.",
      "error missing-bean",
    ]);
    expect(server.log()).to.not.include("beanwire: failed");
  });

  it("shows at the container what a referenced project lacks", async () => {
    const main = `import { createContainer } from "beanwire";
      import { Store } from "../lib/src/store.js";
      createContainer(Store);`;
    await open({
      "lib/tsconfig.json": settings({}, { composite: true })["tsconfig.json"],
      "lib/src/store.ts": `import { Bean, Configuration } from "beanwire";
        @Configuration export class Store { @Bean pool(url: string) { return [url]; } }`,
      "tsconfig.json": { ...settings()["tsconfig.json"], references: [{ path: "lib" }] },
      "src/main.ts": main,
    });
    expect(await rulesOf("src/main.ts")).to.deep.equal(["error missing-bean"]);
  });

  it("shows each diagnostic once in a tsserver that ts-patch has patched", async () => {
    // What `ts-patch install` does, but not to the files on disk.
    const tools = makeFolder();
    writeFiles(tools, {
      "tsserver.js": `const load = require("node:module").createRequire(${JSON.stringify(path.join(root, "package.json"))});
        const patched = load("ts-patch/compiler");
        load.cache[load.resolve("typescript")] = { exports: patched, loaded: true };
        load("typescript/lib/tsserver.js");`,
    });
    await open(NO_DOOR, path.join(tools, "tsserver.js"));
    expect(await rulesOf("src/app.ts")).to.deep.equal(["error missing-bean"]);
    expect(await rulesOf("src/main.ts")).to.deep.equal([]);
  });
});
