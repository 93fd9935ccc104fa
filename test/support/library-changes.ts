// Changes between two versions of a library, in which `⟨old‖new⟩` is what differs.
// Each library exports `Kit`, and each container has a bean named `result`.

export interface Change {
  library: string;
  /** A second file, which `@Scan("PARTS")` finds. */
  parts?: string;
  /** What the application imports, if that is not `Kit`. */
  imports?: string;
  /** The members of the application's own configuration. */
  beans?: string;
  /** The result with the old version. */
  gives: string;
  /** The result with the new version, if it is another. */
  thenGives?: string;
  /** The class and the member that the message names, if the new version is refused. */
  refusedAt?: string;
}

/** Every file of the library and of the application can use these. */
export const SHARED_TYPES = `
export class Pool { constructor(readonly url: string) {} toString() { return this.url; } }
export class Cache { readonly size = 0; toString() { return "cache"; } }
export interface Box<Content> { content: Content }
export enum Level { Low, High }`;

const POOLS = `@Bean main() { return new Pool("main"); } @Bean replica() { return new Pool("replica"); }
  @Bean cache() { return new Cache(); }`;

/** Each place that has parameters. Its result is the text of the first two, which are `main` and `replica` at first. */
const TAKERS: Record<string, (parameters: string, names: string) => Omit<Change, "gives">> = {
  "a bean method": (parameters, names) => ({
    library: `@Configuration export class Kit { ${POOLS} @Bean result(${parameters}) { return [${names}].join(); } }`,
    refusedAt: "Kit, result",
  }),
  "a configuration's constructor": (parameters, names) => ({
    library: `@Configuration export class Pools { ${POOLS} }
      @Configuration @Import(Pools) export class Kit {
        text: string;
        constructor(${parameters}) { this.text = [${names}].join(); }
        @Bean result() { return this.text; }
      }`,
    refusedAt: "Kit, constructor",
  }),
  "a component": (parameters, names) => ({
    library: `export class Store { text: string; constructor(${parameters}) { this.text = [${names}].join(); } }
      @Configuration @Components(Store) export class Kit { ${POOLS} @Bean result(store: Store) { return store.text; } }`,
    refusedAt: "Kit, component store",
  }),
  "a scanned class": (parameters, names) => ({
    parts: `export class Store { text: string; constructor(${parameters}) { this.text = [${names}].join(); } }`,
    library: `import type { Store } from "PARTS";
      @Configuration @Scan("PARTS") export class Kit { ${POOLS} @Bean result(store: Store) { return store.text; } }`,
    refusedAt: "Kit, class ",
  }),
  "a class given to autowire": (parameters, names) => ({
    library: `export class Store { text: string; constructor(${parameters}) { this.text = [${names}].join(); } }
      @Configuration export class Kit { ${POOLS}
        @Bean store() { return autowire(Store); }
        @Bean result(store: Store) { return store.text; }
      }`,
    refusedAt: "Kit, store",
  }),
  "an object parameter": (parameters, names) => ({
    library: `@Configuration export class Kit { ${POOLS}
      @Bean result({ ${names} }: { ${parameters} }) { return [${names}].join(); } }`,
    refusedAt: "Kit, result",
  }),
  "an inherited bean method of a copy": (parameters, names) => ({
    library: `@Configuration export class Base { ${POOLS} @Bean text(${parameters}) { return [${names}].join(); } }
      @Configuration export class Kit extends Base {}`,
    imports: `prefixed("eu", Kit)`,
    beans: "@Bean result(euText: string) { return euText; }",
    refusedAt: "Kit, text",
  }),
};

const PARAMETER_CHANGES = {
  "swapped parameters": ["⟨main: Pool, replica: Pool‖replica: Pool, main: Pool⟩", "main, replica"],
  "a renamed parameter": ["main: Pool, ⟨replica‖standby⟩: Pool", "main, ⟨replica‖standby⟩"],
  "a retyped parameter": ["main: Pool, replica: ⟨Pool‖Cache⟩", "main, replica"],
  "a new required parameter": ["main: Pool, replica: Pool⟨‖, cache: Cache⟩", "main, replica⟨‖, cache⟩"],
  "an optional parameter that becomes required": ["main: Pool, replica⟨?‖⟩: Pool", "main, replica"],
};
const NEW_OPTIONAL_PARAMETER = ["main: Pool, replica: Pool⟨‖, date?: Date⟩", "main, replica⟨‖, date⟩"] as const;

const forEachTaker = (title: string, [parameters, names]: readonly string[], more: Partial<Change> = {}) =>
  Object.entries(TAKERS).map(([taker, make]): [string, Change] => [
    `${title} of ${taker}`,
    { ...make(parameters, names), gives: "main,replica", ...more },
  ]);

export const REFUSED: Record<string, Change> = {
  ...Object.fromEntries(Object.entries(PARAMETER_CHANGES).flatMap(([title, change]) => forEachTaker(title, change))),
  "a parameter that becomes a collection": {
    library: `@Configuration export class Kit { ${POOLS} @Bean result(cache: Cache⟨‖[]⟩) { return String(cache); } }`,
    gives: "cache",
    refusedAt: "Kit, result",
  },
  "a parameter with another type argument": {
    library: `@Configuration export class Kit {
      @Bean pools(): Box<Pool> { return { content: new Pool("main") }; }
      @Bean caches(): Box<Cache> { return { content: new Cache() }; }
      @Bean result(box: Box<⟨Pool‖Cache⟩>) { return String(box.content); }
    }`,
    gives: "main",
    refusedAt: "Kit, result",
  },
  // The compiled body counts the beans that it gets for `autowire`.
  "a new optional last parameter of a class given to autowire": {
    ...TAKERS["a class given to autowire"](...NEW_OPTIONAL_PARAMETER),
    gives: "main,replica",
  },
  "a bean that becomes async": {
    library: `@Configuration export class Kit { @Bean ⟨‖async⟩ pool() { return new Pool("main"); } }`,
    beans: "@Bean result(pool: Pool) { return pool.url; }",
    gives: "main",
    refusedAt: "Kit, pool",
  },
  "a spread property that is gone": {
    library: `@Configuration export class Kit { @Bean({ spread: true }) settings() { return { port: 80, ⟨host: "here"‖⟩ }; } }`,
    beans: "@Bean result(host: string) { return host; }",
    gives: "here",
    refusedAt: "Kit, property settings.host is gone",
  },
};

const NEW_CLIENT = `⟨‖@Bean client() { return "the library's"; }⟩`;
const OWN_CLIENT = `@Bean client() { return "own"; } @Bean result(client: string, pool: Pool) { return client + " " + pool; }`;
const POOL = `@Bean pool() { return new Pool("main"); }`;

export const ACCEPTED: Record<string, Change> = {
  ...Object.fromEntries(
    forEachTaker("a new optional last parameter", NEW_OPTIONAL_PARAMETER, { thenGives: "main,replica," }).filter(
      ([title]) => !(title in REFUSED) && !title.endsWith("an object parameter"),
    ),
  ),
  "a new last parameter with a default value": {
    library: `@Configuration export class Kit { ${POOLS}
      @Bean result(main: Pool⟨‖, mark = "!"⟩) { return main.url⟨‖ + mark⟩; } }`,
    gives: "main",
    thenGives: "main!",
  },
  "a changed body": {
    library: `@Configuration export class Kit { ${POOLS}
      @Bean result(main: Pool) { return ⟨main.url‖[main, this.replica()].join()⟩; } }`,
    gives: "main",
    thenGives: "main,replica",
  },
  "a new bean": {
    library: `@Configuration export class Kit { ${NEW_CLIENT} @Bean result() { return ⟨"none"‖this.client()⟩; } }`,
    gives: "none",
    thenGives: "the library's",
  },
  "a new bean in a configuration that has two copies": {
    library: `@Configuration export class Kit { ${NEW_CLIENT} @Bean pool() { return new Pool(⟨"none"‖this.client()⟩); } }`,
    imports: `prefixed("eu", Kit), prefixed("us", Kit)`,
    beans: `@Bean client() { return "own"; }
      @Bean result(client: string, euPool: Pool, usPool: Pool) { return [client, euPool, usPool].join(); }`,
    gives: "own,none,none",
    thenGives: "own,the library's,the library's",
  },
  "a new bean in a configuration with @Exports": {
    library: `@Configuration @Exports("pool") export class Kit { ${NEW_CLIENT}
      @Bean pool() { return new Pool(⟨"none"‖this.client()⟩); } }`,
    beans: OWN_CLIENT,
    gives: "own none",
    thenGives: "own the library's",
  },
  "a new component in a configuration with @Exports": {
    library: `export class Client {}
      @Configuration @Exports("pool") @Components(Cache⟨‖, Client⟩) export class Kit { ${POOL} }`,
    beans: OWN_CLIENT,
    gives: "own main",
  },
  "a new import": {
    library: `@Configuration export class Extra { @Bean extra() { return 1; } }
      @Configuration ⟨‖@Import(Extra)⟩ export class Kit { ${POOL} }`,
    beans: OWN_CLIENT,
    gives: "own main",
  },
  "a new import in a configuration that has two copies": {
    library: `@Configuration export class Extra { @Bean extra() { return 1; } }
      @Configuration ⟨‖@Import(Extra)⟩ export class Kit { ${POOL} }`,
    imports: `prefixed("eu", Kit), prefixed("us", Kit)`,
    beans: "@Bean result(pools: Pool[]) { return pools.join(); }",
    gives: "main,main",
  },
  "a new spread property": {
    library: `@Configuration export class Kit { @Bean({ spread: true }) settings() { return { ⟨‖port: 80,⟩ host: "here" }; } }`,
    beans: "@Bean result(host: string) { return host; }",
    gives: "here",
  },
  // Compilers differ most in how they print these types.
  "a new body beside parameters of many kinds": {
    library: `@Configuration export class Kit { ${POOLS}
      @Bean({ spread: true }) settings() { return { level: Level.High, mode: "b" as "b" | "a", flag: Date.now() > 0, limit: 1 as number | null }; }
      @Bean result(
        main: Provider<Pool>, second: Named<"replica", Pool>, all: readonly Pool[], byName: Map<string, Pool>,
        level: Level, mode: "b" | "a", flag: boolean, { cache }: { cache: Cache },
        box?: Box<Date | RegExp | undefined>, pair?: [Date, RegExp], callback?: (value: 2 | 1) => void,
        inline?: { b: 1; a?: "y" | "x" }, both?: Date & Box<1>, partial?: Partial<Box<Date>>,
        id?: \`id-\${number}\`,
      ) { return [main(), second, all.length, byName.size, level, mode, flag, cache].join(⟨‖" "⟩); }
    }`,
    gives: "main,replica,2,2,1,b,true,cache",
    thenGives: "main replica 2 2 1 b true cache",
  },
};
