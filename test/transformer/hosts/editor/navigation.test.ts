import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles } from "../../../support/compile.js";
import { serverOf, startServer } from "../../../support/tsserver.js";
import { makeProject, readFiles } from "../../../support/workspace.js";

const LIBRARY = {
  ...projectFiles({ compilerOptions: { declaration: true } }),
  "src/index.ts": `import { Bean, Configuration } from "beanwire";
    export class Pool { size = 1 }
    @Configuration export class PoolConfig { @Bean pool(poolSize: number) { return new Pool(); } }`,
};

const SOURCES = {
  "src/types.ts": `export interface Clock { now(): number }
    export interface Mailer { send(): void }
    export interface Plugin { run(): void }
    export interface Cache { clear(): void }`,
  "src/parts.ts": `import { Bean, Configuration, Primary, Profile, Scope } from "beanwire";
    import type { Clock, Mailer, Plugin } from "./types.js";
    @Configuration export class Parts {
      @Bean @Primary utc(): Clock { return { now: () => 0 }; }
      @Bean local(): Clock { return { now: () => 1 }; }
      @Bean @Profile("prod") smtp(): Mailer { return { send() {} }; }
      @Bean @Profile("!prod") fake(): Mailer { return { send() {} }; }
      @Bean("*\`audit\`*") audit(): Plugin { return { run() {} }; }
      @Bean @Scope("prototype") trace(): Plugin { return { run() {} }; }
      @Bean static poolSize() { return 4; }
    }`,
  "src/services.ts": `export interface Ledger { post(): void }
    export class Books implements Ledger { post() {} }
    export abstract class Audited { constructor(protected readonly ledger: Ledger) {} }
    export class Billing extends Audited { bill() { this.ledger.post(); } }`,
  "src/shop.ts": `import { autowire, Bean, Components, Configuration, createContainer } from "beanwire";
    import * as services from "./services.js";
    class Till { constructor(billing: services.Billing, float: number) {} }
    const makeDesk = (till: Till) => ({ till });
    @Configuration @Components(services) class Shop {
      @Bean firstTill() { return autowire(Till, { float: 50 }); }
      @Bean desk() { return autowire(makeDesk); }
    }
    const shop = createContainer(Shop);
    shop.get<services.Ledger>();
    new Map().get(1);`,
  "src/app.ts": `import { Bean, Configuration, type Container, createContainer, Import, type Named, type Provider } from "beanwire";
    import { type Pool, PoolConfig } from "pools";
    import { Parts } from "./parts.js";
    import type { Cache, Clock, Mailer, Plugin } from "./types.js";
    @Configuration @Import(Parts, PoolConfig) export class App {
      constructor(readonly region: string) {}
      /** @param clock Tells the time. */
      @Bean orders(clock: Clock, mailer: Mailer, plugins: Plugin[], cache?: Cache) {
        return { clock, at: clock.now(), place: this.region };
      }
      @Bean report(later: Provider<Clock>, chosen: Named<"local", Clock>, pool: Pool, parts: Parts, app: Container) { return [1]; }
      helper(plain: Clock) {}
    }
    declare const profiles: string[];
    createContainer(App, { profiles, beans: { region: "eu" } });`,
};

for (const version of ["5.9", "6.0"] as const) {
  describe(`navigation in the editor, on TypeScript ${version}`, () => {
    let directory, server;

    before(async () => {
      const library = makeProject(LIBRARY);
      await compileProject(library, version);
      directory = makeProject({
        ...projectFiles({ compilerOptions: { plugins: [{ name: "beanwire/editor" }] } }),
        ...SOURCES,
        "node_modules/pools/package.json": { type: "module", types: "index.d.ts" },
        "node_modules/pools/index.d.ts": readFiles(path.join(library, "dist"))["index.d.ts"],
      });
      server = startServer(serverOf(version), directory);
      await server.type(SOURCES);
    });

    after(async () => {
      await server.stop();
      expect(server.log()).to.not.include("beanwire: failed");
    });

    /** The position of the `|` in a piece of a source. */
    function cursor(marked) {
      const piece = marked.replace("|", "");
      const [name, text] = Object.entries(SOURCES).find(([, text]) => text.includes(piece))!;
      const lines = text.slice(0, text.indexOf(piece) + marked.indexOf("|")).split("\n");
      return { file: path.join(directory, name), line: lines.length, offset: lines.at(-1)!.length + 1 };
    }
    const spelt = ({ file, start, end }) => {
      const line = fs.readFileSync(file, "utf8").split("\n")[start.line - 1];
      return `${path.basename(file)} ${line.slice(start.offset - 1, end.offset - 1)}`;
    };
    const definitions = async (marked) =>
      (await server.request("definitionAndBoundSpan", cursor(marked))).definitions.map(spelt);
    const hover = async (marked) => (await server.request("quickinfo", cursor(marked))).documentation;
    const references = async (marked) => (await server.request("references", cursor(marked))).refs.map(spelt);

    it("has a program without mistakes", async () => {
      for (const name of Object.keys(SOURCES)) expect(await server.diagnostics(name)).to.deep.equal([]);
    });

    for (const [marked, expected] of Object.entries({
      "(|clock: Clock": ["app.ts clock", "parts.ts utc"],
      "(clock|: Clock": ["app.ts clock", "parts.ts utc"],
      "at: cl|ock": ["app.ts clock", "parts.ts utc"],
      "|mailer: ": ["app.ts mailer", "parts.ts smtp", "parts.ts fake"],
      "|plugins: ": ["app.ts plugins", "parts.ts audit", "parts.ts trace"],
      "|cache?": ["app.ts cache"],
      "|later: ": ["app.ts later", "parts.ts utc"],
      "|chosen: ": ["app.ts chosen", "parts.ts local"],
      "|pool: ": ["app.ts pool", "index.d.ts pool"],
      "|parts: ": ["app.ts parts", "parts.ts Parts"],
      "readonly |region": ["app.ts region", "app.ts region"],
      "this.|region": ["app.ts region"],
      "|plain: ": ["app.ts plain"],
      "readonly |ledger": ["services.ts ledger", "services.ts Books"],
      "|billing: ": ["shop.ts billing", "services.ts Billing"],
      "|float: number": ["shop.ts float"],
      "(|till: ": ["shop.ts till", "shop.ts firstTill"],
      "shop.|get": ["types.d.ts get", "services.ts Books"],
      "clock: |Clock": ["types.ts Clock"],
    })) {
      it(`goes from ${marked} to ${expected.join(", ")}`, async () => {
        expect(await definitions(marked)).to.deep.equal(expected);
      });
    }

    it("answers an editor that asks for the definition alone", async () => {
      const found = await server.request("definition", cursor("(|clock: Clock"));
      expect(found.map(spelt)).to.deep.equal(["app.ts clock", "parts.ts utc"]);
    });

    it("names the bean on hover, after the parameter's own documentation", async () => {
      const utc =
        "Gets the bean `utc` (`Parts.utc`, `src/parts.ts:4`), because it is @Primary.\n\nNot chosen:\n- `local`, because it is not @Primary";
      expect(await hover("(|clock: Clock")).to.equal(`Tells the time.\n\n${utc}`);
      expect(await hover("{ |clock, at")).to.include(utc);
      expect(await hover("this.|region")).to.include("Gets the bean `region` (an entry of `beans`, `src/app.ts:15`),");
      expect(await hover("|pool: ")).to.equal(
        "Gets the bean `pool` (`PoolConfig.pool`), because it is the only bean of that type.",
      );
      expect(await hover("|cache?")).to.equal("No bean fills it.");
      expect(await hover("|app: ")).to.equal("Gets the container.");
      expect(await hover("|plain: ")).to.equal("");
    });

    it("lists the beans that profiles choose from, and those of a collection", async () => {
      expect((await hover("|mailer: ")).split("\n")).to.deep.equal([
        "Gets one of these beans:",
        "- `smtp` (`Parts.smtp`, profile `prod`, `src/parts.ts:6`)",
        "- `fake` (`Parts.fake`, profile `!prod`, `src/parts.ts:7`)",
      ]);
      expect((await hover("|plugins: ")).split("\n")).to.deep.equal([
        "Gets these beans:",
        "- `` *`audit`* `` (`Parts.audit`, `src/parts.ts:8`)",
        "- `trace` (`Parts.trace`, scope `prototype`, `src/parts.ts:9`)",
      ]);
    });

    it("lists among a bean's references the parameters that it fills", async () => {
      expect(await references("|utc()")).to.deep.equal(["parts.ts utc", "app.ts clock", "app.ts later"]);
      expect(await references("|local()")).to.deep.equal(["parts.ts local", "app.ts chosen"]);
      expect(await references("|smtp()")).to.deep.equal(["parts.ts smtp", "app.ts mailer"]);
      expect(await references("|poolSize()")).to.deep.equal(["parts.ts poolSize", "index.d.ts poolSize"]);
      expect(await references("{ |region: ")).to.deep.equal(["app.ts region", "app.ts region"]);
      expect(await references("|helper(")).to.deep.equal(["app.ts helper"]);
    });

    it("knows components, what autowire makes, and lookups by type", async () => {
      const books =
        "Gets the bean `books` (the component `Books`, `src/services.ts:2`), because it is the only bean of that type.";
      expect(await hover("this.|ledger")).to.equal(books);
      expect(await hover("shop.|get")).to.include(books);
      expect(await hover("Map().|get")).to.not.include("bean");
      expect(await references("class |Books")).to.deep.equal([
        "services.ts Books",
        "services.ts ledger",
        "shop.ts shop.get<services.Ledger>()",
      ]);
      expect(await references("|firstTill(")).to.deep.equal(["shop.ts firstTill", "shop.ts till"]);
    });

    it("renames a bean's method without the parameters that it fills", async () => {
      const { locs } = await server.request("rename", cursor("|utc()"));
      expect(locs.flatMap(({ file, locs }) => locs.map((each) => spelt({ file, ...each })))).to.deep.equal([
        "parts.ts utc",
      ]);
    });

    it("follows a component's class when an edit only moves it", async () => {
      const moved = SOURCES["src/services.ts"].replace("post() {}", "post() {\n}");
      await server.type({ "src/services.ts": moved });
      const { definitions } = await server.request("definitionAndBoundSpan", cursor("|billing: "));
      expect(definitions[1].start.line).to.equal(5);
      const ledger = cursor("readonly |ledger");
      const { documentation } = await server.request("quickinfo", { ...ledger, line: ledger.line + 1 });
      expect(documentation).to.include("`books`");
      await server.type({ "src/services.ts": SOURCES["src/services.ts"] });
    });

    it("follows an unsaved edit in another file", async () => {
      const parts = SOURCES["src/parts.ts"]
        .replace("@Primary utc", "utc")
        .replace("@Bean local", "@Bean @Primary local");
      await server.type({ "src/parts.ts": parts });
      expect(await hover("|later: ")).to.include("`Parts.local`");
      await server.type({ "src/parts.ts": SOURCES["src/parts.ts"] });
      expect(await hover("|later: ")).to.include("`Parts.utc`");
    });
  });
}
