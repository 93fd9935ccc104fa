import { expect } from "chai";
import { TextDocument } from "vscode-languageserver-textdocument";
import { projectOn } from "../../../support/cli.js";
import { startLanguageServer } from "../../../support/lsp-client.js";
import { describeServerFixes } from "../../../support/lsp-fixes.js";

// The plugin's tests run the same cases on TypeScript 6, where they also check the types of the mended program.
describeServerFixes("7.1");

describe("what a quick fix writes", () => {
  const API = `import { Bean, Configuration, createContainer } from 'beanwire'`;
  const FILES = {
    "src/types/clock.ts": `export interface Clock { now(): number }\nexport enum Unit { Day, Week }\nexport class Timer {}`,
    "src/types/repo.ts": `export interface Repo<T> { find(): T }`,
    "src/types/only.ts": `export type { Timer } from './clock'`,
    "src/needs.ts": `${API}
      import type { Clock, Unit } from '@types-of/clock'
      import type { Repo } from './types/repo'
      @Configuration export class NeedsClock { @Bean timer(wanted: Clock) { return 1 } }
      @Configuration export class NeedsRepo { @Bean list(wanted: Repo<[Clock[], Unit.Day, { id: string }]>) { return 1 } }
      @Configuration export class Base { @Bean limit() { return 1 } }`,
    "src/wall.ts": `/** A wall. */\nexport class Wall { now() { return 1 } }`,
    "src/main.ts": "",
  };
  const app = (head, members, other = "") =>
    `${API}\n${head}\n@Configuration export class App { ${members} }\ncreateContainer([App, ${other}])`;
  let server;

  before(async () => {
    const compilerOptions = { module: "Preserve", paths: { "@types-of/*": ["./src/types/*"] } };
    server = await startLanguageServer(projectOn("7.1", FILES, { compilerOptions }));
  });

  after(() => server.stop());

  /** The text of the file that the first fix changes. */
  async function mended(main) {
    await server.type({ "src/main.ts": main });
    expect(await server.settled()).to.have.length(1);
    const [name, [{ range }]] = [...server.published].find(([, list]) => list.length);
    const [action] = await server.request("codeAction", name, { range, context: { diagnostics: [] } });
    if (!action) return undefined;
    const [[uri, edits]] = Object.entries(action.edit.changes);
    return TextDocument.applyEdits(TextDocument.create("", "", 0, server.textOf(server.nameOf(uri))), edits);
  }

  it("uses the project's path alias, its quotes and its extensions, and spells a nested type", async () => {
    const head = `import { NeedsRepo } from './needs' // the needs`;
    const text = await mended(app(head, "@Bean repo() { return { find: () => null as never } }", "NeedsRepo"));
    expect(text).to.include(`${head}\nimport type { Repo } from './types/repo'\n`);
    expect(text).to.include(
      "import type { Clock } from '@types-of/clock'\nimport type { Unit } from '@types-of/clock'\n",
    );
    expect(text).to.include("repo(): Repo<[Clock[], Unit.Day, { id: string; }]> {");
  });

  it("adds to an import that the file has", async () => {
    const head = `import { NeedsClock } from './needs'\nimport { Unit } from './types/clock'`;
    const text = await mended(app(head, "@Bean time() { return { now: () => 1 } }", "NeedsClock"));
    expect(text).to.include("import { type Clock, Unit } from './types/clock'");
  });

  it("keeps a doc comment with its class in a file that has no import", async () => {
    const head = `import { NeedsClock } from './needs'\nimport { Wall } from './wall'`;
    expect(await mended(app(head, "@Bean wall() { return new Wall() }", "NeedsClock"))).to.include(
      `import type { Clock } from "@types-of/clock";\n/** A wall. */\nexport class Wall implements Clock {`,
    );
  });

  it("lists no class that reaches the file only as a type", async () => {
    expect(await mended(app(`import { Timer } from './types/only'`, "@Bean job(timer: Timer) { return 1 }"))).to.equal(
      undefined,
    );
  });

  it("sets the bean's name where renaming its method would lose an override", async () => {
    const main = app(`import { Base } from './needs'`, "@Bean({ override: true }) limt() { return 2 }", "Base");
    const text = await mended(`${main}\nabstract class Later extends App { limt() { return 3 } }`);
    expect(text).to.include("@Bean({ override: true, name: 'limit' }) limt()");
  });

  it("does not mark a spread bean @Primary for the sake of one property", async () => {
    const members =
      "@Bean({ spread: true }) dates() { return { a: new Date(), b: new Date() } }\n@Bean job(at: Date) { return 1 }";
    expect(await mended(app("", members))).to.equal(undefined);
  });
});
