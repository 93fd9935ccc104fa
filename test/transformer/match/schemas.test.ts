import { expect } from "chai";
import { compile } from "../../support/compile.js";
import { printDiagnostics } from "../../support/fixtures.js";
import { repeat } from "../../support/large-programs.js";
import { IMPORTS } from "../../support/marks.js";
import { setupFor, VERSIONS } from "../../support/versions.js";
import { runNode } from "../../support/workspace.js";
import { analyseSource } from "./support.js";

// A schema keeps the declarations of its properties, as zod's does. A table loses them, as Drizzle's does.
const LIBRARY = `
  type Flat<T> = { [K in keyof T]: T[K] } & {};
  export interface Schema<In, Out> { _input: In; _output: Out }
  export declare function schema<S>(shape: S): Schema<Flat<{ [K in keyof S]?: S[K] }>, Flat<{ -readonly [K in keyof S]: S[K] }>>;
  export declare function list<In, Out>(of: Schema<In, Out>): Schema<In[], Out[]>;
  export declare function either<A, B, C, D>(a: Schema<A, B>, b: Schema<C, D>): Schema<A | C, B | D>;
  export type Input<S> = S extends { _input: infer T } ? T : never;
  export type Output<S> = S extends { _output: infer T } ? T : never;
  type Columns<C, Name, Mode> = Flat<{ [K in keyof C & string as \`\${K}\`]: Name | Mode extends never ? never : C[K] }>;
  export interface Table<Name, C> { name: Name; columns: C; $inferSelect: Columns<C, Name, 1>; $inferInsert: Columns<C, Name, 2> }
  export declare function table<Name extends string, C>(name: Name, columns: C): Table<Name, C>;
  export type Select<T extends Table<any, any>> = Columns<T["columns"], T["name"], 3>;`;
const FILES = {
  "library.d.ts": LIBRARY,
  "package.d.ts": `import type { Input, Output, schema } from "./library.js";
    declare const shape: { id: string };
    export declare const sale: ReturnType<typeof schema<typeof shape>>;
    export type SaleInput = Input<typeof sale>; export type Sale = Output<typeof sale>;`,
};
const DECLARATIONS = `
  import type * as lib from "./library.js"; import type { Sale, SaleInput } from "./package.js";
  declare const { schema, table, list, either }: typeof lib;
  function define() {
    const cat = schema({ name: "" }), dog = schema({ name: "" });
    const tables = { users: table("users", { id: 1 }), teams: table("teams", { id: 1 }) };
    const pet = either(schema({ wings: 2 }), schema({ fins: 2 }));
    return { cat, dog, tables, pet, ants: list(schema({ legs: 6 })), endpoint: { request: schema({ id: "" }), response: schema({ id: "" }) } };
  }
  declare const { cat, dog, tables, pet, ants, endpoint }: ReturnType<typeof define>;
  type Cat = lib.Output<typeof cat>; type CatInput = lib.Input<typeof cat>; type DogInput = lib.Input<typeof dog>;
  type CatSchema = typeof cat; type Users = typeof tables.users;
  type RequestOf<E extends typeof endpoint> = E["request"]["_output"]; type ResponseOf<E extends typeof endpoint> = E["response"]["_output"];
  interface Source<T> { get?: () => T } interface Sink<T> { put?: (value: T) => void } type Reader<T> = { read?: () => T };`;

/** The type of a bean, the type of a parameter, and whether the one fills the other. */
const CASES: [string, string, boolean][] = [
  ["Source<Cat>", "Source<CatInput>", true],
  ["Sink<CatInput>", "Sink<Cat>", true],
  ["Source<Map<string, Cat[]>>", "Source<Map<string, lib.Input<CatSchema>[]>>", true],
  ["Reader<Cat>", "Reader<CatInput>", true],
  ["Cat", "CatInput", true],
  ["Source<Sale>", "Source<SaleInput>", true],
  ["Source<lib.Output<typeof ants>>", "Source<lib.Input<typeof ants>>", true],
  ["Source<lib.Output<typeof pet>>", "Source<lib.Input<typeof pet>>", true],
  ["Source<typeof tables.users.$inferSelect>", "Source<lib.Select<typeof tables.users>>", true],
  ['Source<Users["$inferSelect"]>', 'Source<Users["$inferInsert"]>', true],
  ["Source<CatInput>", "Source<Cat>", false],
  ["Source<Cat>", "Source<DogInput>", false],
  ["Cat", "DogInput", false],
  ["Source<typeof tables.users.$inferSelect>", "Source<typeof tables.teams.$inferSelect>", false],
  ["Source<lib.Select<typeof tables.users>>", "Source<lib.Select<typeof tables.teams>>", false],
  ["Source<RequestOf<typeof endpoint>>", "Source<ResponseOf<typeof endpoint>>", false],
];

for (const version of VERSIONS) {
  describe(`types that are inferred from one schema, on TypeScript ${version}`, () => {
    async function run(source: string) {
      const setup = { ...setupFor(version), plugin: { rules: { "passed-over": "off" } } };
      const files = { ...FILES, "main.ts": IMPORTS + DECLARATIONS + source };
      const { directory, diagnostics, typeErrors } = await compile(files, setup);
      expect(typeErrors).to.deep.equal([]);
      expect(printDiagnostics(diagnostics)).to.equal("");
      const { stdout, stderr } = await runNode(["dist/main.js"], directory);
      expect(stderr).to.equal("");
      return JSON.parse(stdout);
    }

    it("match where TypeScript allows it, and those of two schemas never do", async () => {
      const configurations = CASES.map(
        ([offered, wanted], index) => `@Configuration class App${index} {
          @Bean offer(): ${offered} { return {} as never; }
          @Bean isFilled(given?: ${wanted}) { return !!given; }
        }
        results.push(createContainer(App${index}).get("isFilled"));`,
      );
      const results = await run(
        `const results: unknown[] = []; ${configurations.join("\n")} console.log(JSON.stringify(results));`,
      );
      expect(CASES.map(([offered, wanted], index) => [offered, wanted, results[index]])).to.deep.equal(CASES);
    });

    it("lose to a bean of the very type", async () => {
      const label = await run(`@Configuration class App {
        @Bean outputs(): Source<Cat> { return { label: "output" } as {}; }
        @Bean inputs(): Source<CatInput> { return { label: "input" } as {}; }
        @Bean taken(source: Source<CatInput>) { return source; }
      }
      console.log(JSON.stringify(createContainer(App).get("taken")));`);
      expect(label).to.deep.equal({ label: "input" });
    });

    it("join a collection only if it has no other candidate", async () => {
      const sizes = await run(`@Configuration class App {
        @Bean outputs(): Source<Cat> { return {}; }
        @Bean inputs(): Source<CatInput> { return {}; }
        @Bean readers(): Reader<Cat> { return {}; }
        @Bean sizes(sources: Source<CatInput>[], all: Reader<CatInput>[]) { return [sources.length, all.length]; }
      }
      console.log(JSON.stringify(createContainer(App).get("sizes")));`);
      expect(sizes).to.deep.equal([1, 1]);
    });
  });
}

describe("matching the types of many tables", () => {
  it("asks the compiler questions in step with their number, and marks each match as a sibling", () => {
    const program = (count: number) => `import { type Select, table } from "./library.js";
      interface Repo<T> { find(): T }
      ${repeat(count, (i) => `const t${i} = table("t${i}", { id: 1 }); type Row${i} = typeof t${i}.$inferSelect; type Model${i} = Select<typeof t${i}>;`)}
      @Configuration class App {
        ${repeat(count, (i) => `@Bean repo${i}(): Repo<Row${i}> { return null!; } @Bean use${i}(given: Repo<Model${i}>): number { return 1; }`)}
      }
      createContainer(App);`;
    const [small, large] = [50, 200].map((count) => analyseSource(program(count), { "src/library.d.ts": LIBRARY }));
    expect(large.diagnostics.slice(0, 1).map(({ message }) => message)).to.deep.equal([]);
    expect(large.questions / small.questions).to.be.below(4.5);

    const beans = small.containers[0].graph.nodes.map(({ bean }) => bean).filter(({ type }) => type);
    const { wanted } = beans.find(({ name }) => name === "use7")!.parameters[0];
    const matches = small.types.index(beans, ({ type }) => type!.provided).matching(wanted);
    expect(matches.map(({ offer, ...flags }) => ({ name: offer.name, ...flags }))).to.deep.equal([
      { name: "repo7", isExact: false, isIndirect: true, isEnum: false, isSibling: true },
    ]);
  });
});
