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
  /** What the message says has changed, if the new version is refused. */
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

/** A change of `Kit` that leaves its `result` alone. */
const besideResult = (refusedAt: string, members: string, decorators = "", before = ""): Change => ({
  library: `${before} @Configuration ${decorators} export class Kit { ${POOLS} ${members}
    @Bean result(main: Pool) { return main.url; } }`,
  gives: "main",
  refusedAt,
});

/** Changes to what a library gives, and new beans that cannot run without wiring. */
const OTHER_BEANS: Record<string, Change> = {
  "a renamed method that keeps its bean's name": besideResult(
    "Kit, url is gone",
    `@Bean("url") ⟨url‖makeUrl⟩(main: Pool) { return main.url; }`,
  ),
  "a renamed configuration that is exported as before": {
    library: `@Configuration class ⟨Kit‖NewKit⟩ { ${POOLS} @Bean result(main: Pool) { return main.url; } }
      export { ⟨Kit‖NewKit as Kit⟩ };`,
    gives: "main",
    refusedAt: "Kit is gone",
  },
  "a renamed component": besideResult(
    "Kit, component store is gone",
    "",
    "@Components(⟨Store‖Shop⟩)",
    "export class ⟨Store‖Shop⟩ { constructor(readonly main: Pool) {} }",
  ),
  "a renamed scanned class that a collection takes": {
    parts: `export interface Job { url: string } export class ⟨Backup‖Copy⟩ implements Job { url = "backup"; }`,
    library: `import type { Job } from "PARTS";
      @Configuration @Scan("PARTS") export class Kit { @Bean result(jobs: Job[]) { return jobs[0].url; } }`,
    gives: "backup",
    refusedAt: "Backup is gone",
  },
  "an import that is gone": besideResult(
    "Extra is gone",
    "",
    "⟨@Import(Extra)‖⟩",
    "@Configuration export class Extra { @Bean extra() { return 1; } }",
  ),
  "two methods that swap their beans' names": besideResult(
    "Kit, a had (gives number as writer) and now has (gives number as reader)",
    `@Bean("⟨writer‖reader⟩") a() { return 1; } @Bean("⟨reader‖writer⟩") b() { return 2; }`,
  ),
  "a bean of another type": besideResult("Kit, a had (gives Date)", "@Bean a() { return ⟨new Date()‖/a/⟩; }"),
  "a bean of another scope": besideResult("in scope prototype", `@Bean ⟨‖@Scope("prototype")⟩ a() { return 1; }`),
  "a bean that becomes primary": besideResult("@Primary", "@Bean ⟨‖@Primary⟩ a() { return 1; }"),
  "a bean that is no default any more": besideResult("Kit, a had", "@Bean({ ⟨default: true‖⟩ }) a() { return 1; }"),
  "a new bean with a parameter": besideResult("Kit, a is new", "⟨‖@Bean a(main: Pool) { return 1; }⟩"),
  "a new async bean": besideResult("Kit, a is new", "⟨‖@Bean async a() { return { close() {} }; }⟩"),
  "a new default": besideResult("Kit, a is new", "⟨‖@Bean({ default: true }) a() { return 1; }⟩"),
  "a new decorator": besideResult("Kit, a is new", "⟨‖@Bean({ decorates: true }) a(inner: Cache) { return inner; }⟩"),
  "a new component with a parameter": besideResult(
    "Kit, component store is new",
    "",
    "⟨‖@Components(Store)⟩",
    "export class Store { constructor(readonly main: Pool) {} }",
  ),
  "a new component with hooks": besideResult(
    "Kit, component worker is new and has (Lifecycle)",
    "",
    "⟨‖@Components(Worker)⟩",
    `import type { Lifecycle } from "beanwire"; export class Worker implements Lifecycle { start() {} stop() {} }`,
  ),
  "a new import whose bean is async": besideResult(
    "Extra, extra is new",
    "",
    "⟨‖@Import(Extra)⟩",
    "@Configuration export class Extra { @Bean async extra() { return 1; } }",
  ),
};

export const REFUSED: Record<string, Change> = {
  ...OTHER_BEANS,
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
      ([title]) => !(title in REFUSED),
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
  "scanned classes that come and go while nothing needs them": {
    parts: `export class ⟨Old‖New⟩ { constructor(readonly needs: { main: Pool }) {} }`,
    library: `@Configuration @Scan("PARTS") export class Kit { @Bean result() { return "same"; } }`,
    gives: "same",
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
      @Bean buffer() { return [new Float32Array(), new Set([1]).values()] as const; }
      @Bean floats() { return new Float32Array(); }
      @Bean *numbers() { yield 1; }
      @Bean result(
        main: Provider<Pool>, second: Named<"replica", Pool>, all: readonly Pool[], byName: Map<string, Pool>,
        level: Level, mode: "b" | "a", flag: boolean, { cache }: { cache: Cache },
        box?: Box<Date | RegExp | undefined>, pair?: [Date, RegExp], callback?: (value: 2 | 1) => void,
        inline?: { b: 1; a?: "y" | "x" }, both?: Date & Box<1>, partial?: Partial<Box<Date>>, bytes?: Uint8Array,
        lines?: Iterable<Date>, stream?: AsyncGenerator<Date>, id?: \`id-\${number}\`,
      ) { return [main(), second, all.length, byName.size, level, mode, flag, cache].join(⟨‖" "⟩); }
    }`,
    gives: "main,replica,2,2,1,b,true,cache",
    thenGives: "main replica 2 2 1 b true cache",
  },
};
