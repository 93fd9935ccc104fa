import { expect } from "chai";
import { compile, type Version } from "../../support/compile.js";
import { expectedMarks, marksOf, printDiagnostics } from "../../support/fixtures.js";
import { expectMarks, IMPORTS } from "../../support/marks.js";
import { setupFor, VERSIONS } from "../../support/versions.js";
import { runNode } from "../../support/workspace.js";

const DECLARATIONS = `
  class Db { private secret = 1; constructor(readonly url: string) {} }
  type Replica = Named<"replica", Db>;
  type Dbs = { [K in "main" | "replica"]: Named<K, Db> };
  type Renamed = { [K in "main" | "replica" as \`db\${Capitalize<K>}\`]: Named<K, Db> };
  type Kinds = { kind: "main" } | { kind: "replica" };
  type ByKind = { [E in Kinds as E["kind"]]: Named<E["kind"], Db> };
  type Suffixed<K extends string> = Named<\`\${K}ica\`, Db>;
  type DbFor<M> = M extends "read" ? Replica : Named<"main", Db>;
  type Whole<M> = [M] extends ["read"] ? Replica : Db;
  type ByMode = { [M in "read" | "write"]: DbFor<M> };
  type Defined<T> = T extends null | undefined ? never : T;
  type Mutable<T> = { -readonly [K in keyof T]: T[K] };
  type Choose<T, K extends keyof T> = { [P in K]: T[P] };
  type Frozen<T> = T extends (...args: any[]) => unknown ? T : T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T;
  type Unwrapped<T> = T extends Promise<infer U> ? U : T;
  type DbOf<T> = T extends { db: infer D } ? D : never;
  type First<T> = T extends [infer Head, ...unknown[]] ? Head : never;
  type Preset<T = Replica> = T;
  interface Needs { db: Replica; plain: Db }
  interface Holder<T> { db: T }
  interface Heir extends Holder<Replica> {}
  class Reader { constructor(readonly db: Replica) {} }
  declare function wrap(db: Replica): Db;
  declare function pick(): Replica;
  declare const sample: Replica;
  @Configuration class Databases {
    @Bean @Primary main() { return new Db("main"); }
    @Bean replica() { return new Db("replica"); }
  }`.replaceAll("\n", "");

/** The types of a parameter, by the bean that it must get with no diagnostic. */
const FORMS = {
  replica: [
    "Readonly<Replica>",
    'Pick<Replica, "url">',
    'Omit<Replica, "other">',
    "Required<Partial<Replica>>",
    "NonNullable<Replica | undefined>",
    "Exclude<Replica | string, string>",
    "Awaited<Promise<Replica>>",
    "Replica & { url: string }",
    'Dbs["replica"]',
    'Readonly<Dbs>["replica"]',
    'Renamed["dbReplica"]',
    'ByKind["replica"]',
    'Suffixed<"repl">',
    'DbFor<"read">',
    'Whole<"read">',
    'ByMode["read"]',
    "Defined<Replica | null>",
    "Mutable<Replica>",
    'Choose<Replica, "url">',
    "Frozen<Replica>",
    "Unwrapped<Promise<Replica>>",
    "DbOf<Needs>",
    "Preset",
    'Mutable<Needs>["db"]',
    'Holder<Replica>["db"]',
    'Heir["db"]',
    'Record<"a", Replica>["a"]',
    '(Needs & { other: 1 })["db"]',
    "[Db, Replica][1]",
    'Reader["db"]',
    "ConstructorParameters<typeof Reader>[0]",
    "Parameters<typeof wrap>[0]",
    "ReturnType<typeof pick>",
    "typeof sample",
  ],
  main: [
    "Readonly<Db>",
    'Needs["plain"]',
    'Named<"other", Needs>["plain"]',
    'ByKind["main"]',
    'DbFor<"write">',
    'Whole<"read" | "write">',
    'ByMode["write"]',
    'Named<"main", Replica>',
    "Preset<Db>",
    "ReturnType<typeof wrap>",
    "First<[Db, Db]>",
    'First<[Db, Named<"port", number>]>',
    'Exclude<Db | Named<"port", number>, number>',
  ],
};

async function run(source: string, version: Version, files: Record<string, string> = {}) {
  const sources = { ...files, "main.ts": IMPORTS + DECLARATIONS + source };
  const { directory, diagnostics, typeErrors } = await compile(sources, setupFor(version));
  expect(typeErrors).to.deep.equal([]);
  expect(marksOf(diagnostics), printDiagnostics(diagnostics)).to.deep.equal(expectedMarks(sources));
  const { stdout, stderr } = await runNode(["dist/main.js"], directory);
  expect(stderr).to.equal("");
  return JSON.parse(stdout);
}

for (const version of VERSIONS) {
  describe(`Named on TypeScript ${version}`, () => {
    it("survives the types that are derived from it, and reaches no other", async () => {
      const rows = Object.entries(FORMS).flatMap(([bean, forms]) => forms.map((form) => [form, bean]));
      const urls = await run(
        `@Configuration @Import(Databases) class App {
          ${rows.map(([form], index) => `@Bean b${index}(given: ${form}) { return given.url; }`).join("\n")}
        }
        const app = createContainer(App);
        console.log(JSON.stringify([${rows.map((_, index) => `app.get("b${index}")`)}]));`,
        version,
      );
      expect(rows.map(([form], index) => [form, urls[index]])).to.deep.equal(rows);
    });

    it("survives a type argument of a class or function, a promise and a provider", async () => {
      const urls = await run(
        `class Dao<D extends Db> { constructor(readonly db: D) {} }
        class Reports extends Dao<Replica> {}
        class Plain extends Dao<Db> {}
        class Middle<M, E extends Db> extends Dao<E> { mode?: M }
        class Deep extends Middle<Db, Replica> {}
        class ByName<N extends string> { constructor(readonly db: Named<N, Db>) {} }
        class Archive extends ByName<"replica"> {}
        class Moded<M> { constructor(readonly db: DbFor<M>) {} }
        class Reading extends Moded<"read"> {}
        function daoFor<D extends Db>() { return class { constructor(readonly db: D) {} }; }
        class Mixed extends daoFor<Replica>() {}
        const ReplicaDao = Dao<Replica>;
        const urlOf = <D extends Db>(db: D) => db.url;
        @Configuration abstract class Base<D extends Db> {
          constructor(readonly own: D) {}
          @Bean inherited(db: D) { return [db.url, this.own.url]; }
        }
        @Configuration @Import(Databases) @Components(Reports, Plain, Deep, Archive, Reading, Mixed)
        class App extends Base<Replica> {
          @Bean inline() { return [autowire(Dao<Replica>).db.url, autowire(ReplicaDao).db.url, autowire(urlOf<Replica>)]; }
          @Bean provided(db: Provider<Readonly<Replica>>) { return db().url; }
          @Bean async late() { return new Db("replica"); }
          @Bean async promised(db: Promise<Named<"late", Db>>) { return (await db).url; }
        }
        const app = await createContainer(App).start();
        const daos = [app.get(Plain), app.get(Reports), app.get(Deep), app.get(Archive), app.get(Reading), app.get(Mixed)];
        const others = [app.get("inherited"), app.get("inline"), app.get("provided"), await app.get("promised")];
        const lookup = app.get<Dbs["replica"]>().url;
        console.log(JSON.stringify([daos.map(({ db }) => db.url), others, lookup].flat(2)));`,
        version,
      );
      expect(urls).to.deep.equal(["main", ...Array(13).fill("replica")]);
    });

    it("survives a type argument in a list of components", async () => {
      const urls = await run(
        `class Dao<D extends Db> { constructor(readonly db: D) {} }
        class Plain extends Dao<Db> {}
        class Index<D extends Db> { constructor(readonly db: D) {} }
        const INNER = [Index<Replica>] as const, LIST = [Plain, ...INNER] as const;
        @Configuration @Import(Databases) @Components(LIST) class App {}
        const app = createContainer(App);
        console.log(JSON.stringify([app.get(Plain).db.url, app.get<Index<Db>>().db.url]));`,
        version,
      );
      expect(urls).to.deep.equal(["main", "replica"]);
    });

    it("is read for the properties of an object parameter", async () => {
      const urls = await run(
        `@Configuration @Import(Databases) class App {
          @Bean urls(a: { db: Readonly<Replica> }, { dbReplica }: Renamed, { db }: Holder<Replica>, heir: Mutable<Heir>) {
            return [a.db.url, dbReplica.url, db.url, heir.db.url];
          }
        }
        console.log(JSON.stringify(createContainer(App).get("urls")));`,
        version,
      );
      expect(urls).to.deep.equal(Array(4).fill("replica"));
    });

    it("warns where it has no effect, and keeps the bean that the type gives", async () => {
      const urls = await run(
        `class Odd<D> { constructor(readonly db: D) {} }
        const Retyped: new <D>(
          db: D, // warning: lost-name
        ) => Odd<D> = Odd;
        class Hidden extends Retyped<Replica> {}
        @Configuration @Import(Databases) @Components(Hidden) class App {
          @Bean head(db: First<[Replica, Db]>) { return db.url; } // warning: lost-name
          @Bean either(db: DbFor<"read" | "write">) { return db.url; } // warning: lost-name
          @Bean vague(db: Readonly<Named<string, Db>>) { return db.url; } // warning: lost-name
          @Bean union(db: Named<"main", Db> | Replica) { return db.url; } // warning: lost-name
          @Bean list(dbs: readonly Replica[]) { return dbs.length; } // warning: lost-name
          @Bean map(dbs: Map<string, Replica>) { return dbs.size; } // warning: lost-name
          @Bean all(dbs: Dbs[keyof Dbs][]) { return dbs.length; }
        }
        const app = createContainer(App);
        const names = ["head", "either", "vague", "union", "list", "map", "all"];
        console.log(JSON.stringify([app.get(Hidden).db.url, ...names.map((name) => app.get(name))]));`,
        version,
      );
      expect(urls).to.deep.equal(["main", "main", "main", "main", "main", 2, 2, 2]);
    });
  });
}

describe("the reader of annotations", () => {
  it("names the lost name and the fix", async () => {
    const messages = await expectMarks(`${DECLARATIONS} @Configuration @Import(Databases) class App {
      @Bean head(db: First<[Replica, Db]>) { return 1; } // warning: lost-name
    }`);
    expect(messages).to.include(`Named<"replica", …> is inside a type that beanwire cannot follow`);
    expect(messages).to.include(`Write Named<"replica", …> around the parameter's whole type.`);
  });

  it("does not make a parameter optional for an `undefined` that its type removes", async () => {
    await expectMarks(`${DECLARATIONS} class Absent { id = 1 } @Configuration class App {
      @Bean a(given: NonNullable<Absent | undefined>) { return 1; } // error: missing-bean
      @Bean b(given: Defined<Absent | null>) { return 1; } // error: missing-bean
    } createContainer(App);`);
  });

  it("gives no name to a mapped type that is no form of the named one", async () => {
    await expectMarks(`${DECLARATIONS} type Flags<T> = { [K in keyof T]: boolean };
    @Configuration @Import(Databases) class App {
      @Bean flags(): Flags<Db> { return { url: true }; }
      @Bean use(given: Flags<Replica>) { return 1; }
    } createContainer(App);`);
  });

  it("ends on a type that unfolds for ever", async () => {
    await expectMarks(`${DECLARATIONS} type Grow<T> = T extends [[[infer U]]] ? Db : Grow<[T]>;
    @Configuration @Import(Databases) class App { @Bean use(given: Grow<1>) { return 1; } } createContainer(App);`);
  });
});
