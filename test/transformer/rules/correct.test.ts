import { expectMarks } from "../../support/marks.js";

describe("a correct program gets no diagnostic", () => {
  it("generic classes, interfaces and bases", () =>
    expectMarks(`
      interface User { id: string }
      interface Invoice { id: string }
      interface Repo<T> { find(id: string): T | undefined }
      class SqlRepo<T> implements Repo<T> { find(_: string): T | undefined { return undefined; } }
      class UserRepo extends SqlRepo<User> {}
      class Batch<T> implements Repo<T[]> { find(_: string): T[] { return []; } }
      @Configuration abstract class Crud<T> {
        @Bean service(repo: Repo<T>) { return { repo }; }
      }
      @Configuration class App extends Crud<Invoice> {
        @Bean users() { return new UserRepo(); }
        @Bean invoices() { return new SqlRepo<Invoice>(); }
        @Bean batches() { return new Batch<User>(); }
        @Bean report(a: Repo<User>, b: SqlRepo<Invoice>, c: Repo<User[]>, all: Repo<unknown>[]) { return [a, b, c, all]; }
      }
      createContainer(App);`));

  it("overloads and generic methods", () =>
    expectMarks(`
      class Pool { connect(): void; connect(done: () => void): void; connect() {} }
      @Configuration class App {
        @Bean({ init: "connect" }) pool() { return new Pool(); }
        label(): string;
        label(prefix: string): string;
        @Bean @Scope("prototype") label(prefix = "") { return prefix; }
        @Bean @Scope("prototype") box<T>(value: T) { return { value }; }
        @Bean page() { return [this.label(), this.label("a"), this.box(1)]; }
      }
      createContainer(App);`));

  it("an overloaded singleton, whose implementation says what is injected", () =>
    expectMarks(`
      class Pool { size = 1 }
      @Configuration class App {
        @Bean pool() { return new Pool(); }
        dao(pool: Pool): object;
        dao(): object;
        @Bean dao(pool?: Pool) { return { pool }; }
      }
      createContainer(App);`));

  it("unions, intersections and aliases", () =>
    expectMarks(`
      interface Reader { read(): string }
      interface Writer { write(text: string): void }
      class Disk implements Reader, Writer { read() { return ""; } write() {} }
      class Tape { wind() {} }
      type Medium = Disk | Tape;
      type Source = Reader;
      type Settings = { url: string };
      type Handler = (event: string) => void;
      type Replica = Named<"disk", Reader>;
      enum Level { Low, High }
      @Configuration class App {
        @Bean disk() { return new Disk(); }
        @Bean config(): Settings { return { url: "" }; }
        @Bean onEvent(): Handler { return () => {}; }
        @Bean level() { return Level.Low; }
        @Bean mode(): "dev" | "prod" { return "dev"; }
        @Bean use(a: Reader & Writer, b: Medium, c: Source, d: Settings, e: Handler, f: Replica, g: Reader | null) {
          return [a, b, c, d, e, f, g];
        }
        @Bean byName(level: Level, mode: string, config: Readonly<Settings>, disk: Pick<Disk, "read">, { url }: Settings) {
          return [level, mode, config, disk, url];
        }
      }
      createContainer(App);`));

  it("types that are inferred from a schema or a function", () =>
    expectMarks(`
      interface Schema<Output> { _output: Output; parse(input: unknown): Output }
      type Infer<S extends Schema<unknown>> = S["_output"];
      type Flatten<T> = { [K in keyof T]: T[K] };
      declare function object<Shape extends Record<string, Schema<unknown>>>(shape: Shape):
        Schema<Flatten<{ [K in keyof Shape]: Infer<Shape[K]> }>>;
      declare const text: Schema<string>;
      const envSchema = object({ url: text });
      const mailSchema = object({ url: text });
      type Env = Infer<typeof envSchema>;
      type Mail = Infer<typeof mailSchema>;
      const makeLogger = () => ({ info(_: string) {} });
      type Logger = ReturnType<typeof makeLogger>;
      const connect = async () => ({ query: () => 1 });
      const defaults = { retries: 1 };
      @Configuration class App {
        @Bean environment() { return envSchema.parse({}); }
        @Bean mail(): Mail { return mailSchema.parse({}); }
        @Bean log() { return makeLogger(); }
        @Bean database() { return connect(); }
        @Bean tuning() { return defaults; }
        @Bean use(a: Env, b: Mail, c: Logger, d: Awaited<ReturnType<typeof connect>>, e: typeof defaults) {
          return [a, b, c, d, e];
        }
      }
      createContainer(App);`));

  it("mixins", () =>
    expectMarks(`
      type Constructor = new (...args: any[]) => object;
      class Clock { now = 1 }
      class Job { run() {} }
      function Timed<Base extends Constructor>(base: Base) { return class extends base { started = 0 }; }
      function WithClock<Base extends Constructor>(base: Base) {
        @Configuration class ClockConfig extends base { @Bean clock() { return new Clock(); } }
        return ClockConfig;
      }
      class TimedJob extends Timed(Job) {}
      @Configuration class Core { @Bean job() { return new TimedJob(); } }
      @Configuration class App extends WithClock(Core) {
        @Bean use(job: Job, time: Clock) { return [job, time, this.clock()]; }
      }
      createContainer(App);`));

  it("abstract bases, and a subclass that breaks its base's cycle", () =>
    expectMarks(`
      interface Dao { find(): void }
      @Configuration abstract class Base {
        abstract dao(): Dao;
        @Bean service(): object { return [this.dao(), this.audit()]; }
        @Bean audit(): object { return [this.service()]; }
      }
      @Configuration class App extends Base {
        @Bean dao(): Dao { return { find() {} }; }
        override audit() { return {}; }
      }
      createContainer(App);`));

  it("a subclass that says 'override: true' as it redeclares its base's method", () =>
    expectMarks(`
      @Configuration class Base { @Bean port() { return 80; } }
      @Configuration class App extends Base { @Bean({ override: true }) override port() { return 8080; } }
      createContainer(App);`));

  it("options that come from spreads, helpers and parameters", () =>
    expectMarks(`
      declare const request: BeanScope;
      declare const isTest: boolean;
      @Configuration class App {
        @Bean @Scope("request") user(url: string, port: number) { return { url, port }; }
      }
      const scopes = { request };
      const common = { scopes, beans: { url: "" } };
      const values = () => ({ url: "", port: 1 });
      const options = (): ContainerOptions => ({});
      declare const entries: [string, unknown][];
      createContainer(App, { ...common, beans: { ...common.beans, port: 1 } });
      createContainer(App, { scopes, beans: values() });
      createContainer(App, options());
      createContainer(App, { ...options(), profiles: ["default"] });
      createContainer(App, { scopes, beans: Object.fromEntries(entries) });
      createContainer(App, { scopes, beans: { url: "", ...(isTest ? { port: 1 } : {}) } }); // warning: optional-entry
      createContainer(App, { scopes, beans: { url: "", ...(isTest && { port: 1 }) } }); // warning: optional-entry
      createContainer(App, isTest ? { scopes, beans: values() } : options());
      createContainer(App, { scopes, beans: values() } satisfies ContainerOptions);
      createContainer(App, Object.assign({}, common, { beans: values() }));
      export const a = (given?: ContainerOptions) => createContainer(App, given);
      export const b = (beans: Record<string, unknown>) => createContainer(App, { scopes, beans });
      export const c = (beans: object) => createContainer(App, { scopes, beans: { ...beans } });
      export const d = <T extends ContainerOptions>(given: T) => createContainer(App, given);
      export const e = (given: Partial<ReturnType<typeof values>>) => createContainer(App, { scopes, beans: { ...values(), ...given } });`));

  it("test doubles that are written in place", () =>
    expectMarks(`
      interface Settings { mode: "dev" | "prod"; range: [number, number]; debug?: true; tags: string[] }
      interface Mailer { send(to: string): Promise<void> }
      interface Store { kind(): "sql" | "memory" }
      class Dao { private secret = 1; find() { return this.secret; } }
      @Configuration class App {
        @Bean settings(): Settings { return null!; }
        @Bean mode(): "dev" | "prod" { return "dev"; }
        @Bean async mailer(): Promise<Mailer> { return null!; }
        @Bean store(): Store { return null!; }
        @Bean dao() { return new Dao(); }
      }
      createContainer(App, { beans: { mode: "prod" } });
      createContainer(App, { beans: { settings: { mode: "dev", range: [1, 2], debug: true, tags: [] } } });
      createContainer(App, { beans: { mailer: { sent: [], async send() {} } } });
      createContainer(App, { beans: { dao: {} as any } });
      createContainer(App, { beans: { dao: {} as unknown as Dao } });`));

  it("non-strict mode", () =>
    expectMarks(
      `
      class Cache { size = 1 }
      class Dao { id = 1 }
      @Configuration class App {
        @Bean nothing() { return null; }
        @Bean dao() { return Math.random() ? new Dao() : null; }
        @Bean use(a: Cache | undefined, b: Provider<Cache | undefined>, c: Dao, dao, d?: Cache) { return [a, b, c, d, dao]; }
        @Bean caller() { return this.use(null, null, null, null); }
      }
      createContainer(App, { beans: { nothing: undefined }, scopes: undefined });`,
      { compilerOptions: { strict: false } },
    ));

  it("prototypes whose every use passes arguments", () =>
    expectMarks(`
      declare const request: BeanScope;
      class Tx { id = 1 }
      class Parent { name = "" }
      class Child { age = 1 }
      @Configuration class App {
        @Bean @Scope("request") async tx() { return new Tx(); }
        @Bean @Scope("prototype") repo(tx: Tx) { return { tx }; }
        @Bean @Scope("request") async handler() { return this.repo(await this.tx()); }
        @Bean @Scope("prototype") parent(child: Child) { return new Parent(); }
        @Bean @Scope("prototype") child(parent: Parent) { return new Child(); }
        @Bean family() { return this.child(this.parent(new Child())); }
      }
      @Configuration class OnlyByGet {
        @Bean @Scope("prototype") child(age: number) { return new Child(); }
        @Bean @Scope("prototype") parent(child: Child, name: string) { return new Parent(); }
      }
      createContainer(App, { scopes: { request } });
      createContainer(OnlyByGet);`));

  it("classes under different profiles that share a name and call their own method", () =>
    expectMarks(`
      interface Dao { find(): void }
      class MemoryDao implements Dao { find() {} seed() {} }
      class SqlDao implements Dao { find() {} migrate() {} }
      @Configuration @Profile("dev") class Dev {
        @Bean dao() { return new MemoryDao(); }
        @Bean seeded() { this.dao().seed(); return true; }
      }
      @Configuration class Prod {
        @Bean @Profile("prod") dao() { return new SqlDao(); }
        @Bean @Profile("prod") migrated() { this.dao().migrate(); return true; }
      }
      declare const profiles: string[];
      createContainer([Dev, Prod], { profiles });
      createContainer([Dev, Prod], { profiles: ["dev"] });`));

  it("an override of an alias that an earlier override has taken on", () =>
    expectMarks(`
      class Dao { id = 1 }
      @Configuration class Base { @Bean({ aliases: ["store"] }) dao() { return new Dao(); } }
      @Configuration class First { @Bean({ override: true }) dao() { return new Dao(); } }
      @Configuration class Second {
        @Bean({ override: true }) store() { return new Dao(); }
        @Bean use(any: Dao) { return [any]; }
      }
      createContainer([Base, First, Second]);`));

  it("closures that run later", () =>
    expectMarks(`
      declare function on(event: string, listener: () => unknown): void;
      declare const stream: { map(step: () => unknown): object };
      @Configuration class App {
        later = () => this.a();
        constructor() { on("start", () => this.a()); }
        @Bean a(): object { return [this.b()]; }
        @Bean b(): object {
          on("event", () => this.a());
          setTimeout(() => this.a());
          Promise.resolve().then(() => this.a());
          const self = this;
          const lookUp = () => this.a();
          function* all() { yield self.a(); }
          return [
            lookUp, all, this.later, this.a.bind(this), stream.map(() => this.a()), [1].map(() => () => this.a()),
            { get a() { return self.a(); }, find() { return self.a(); } }, class { a = self.a(); }, new Array(() => this.a()),
          ];
        }
      }
      createContainer(App);`));

  it("closures that a built-in collection only stores", () =>
    expectMarks(`
      @Configuration class App {
        @Bean a(): object { return [this.b()]; }
        @Bean b(): object {
          const list: (() => object)[] = [];
          list.push(() => this.a());
          return [list, list.concat(() => this.a()), Array.of(() => this.a()), Object.freeze(() => this.a()),
            new Map().set("a", () => this.a()), new Set().add(() => this.a())];
        }
      }
      createContainer(App);`));

  it("names that only look like bean calls", () =>
    expectMarks(`
      class Other { a() { return {}; } }
      @Configuration class App {
        @Bean other() { return new Other(); }
        @Bean a(other: Other): object {
          const self = this;
          return [other.a(), this.other().a(), { a() { return {}; }, b() { return this.a(); } }.b(),
            [new Other()].map((self) => self.a()), self.other()];
        }
      }
      createContainer(App);`));

  it("configurations of one name in several files", () =>
    expectMarks({
      "a.ts": `@Configuration export class Config { @Bean x() { return 1; } }`,
      "b.ts": `import { Config as A } from "./a.js";
        @Configuration export class Config { @Bean("y") x(a: A) { return a.x(); } }`,
      "main.ts": `import { Config } from "./b.js"; import * as a from "./a.js";
        createContainer([a.Config, Config]);`,
    }));

  it("life cycle methods of many kinds", () =>
    expectMarks(`
      class Base { protected open() {} stop = () => {}; end?(): void; legacy: Function = () => {} }
      class Server extends Base { async listen() {} }
      class Maker implements FactoryBean<string> { getObject() { return ""; } prepare() {} }
      declare const loose: Record<string, () => void>;
      @Configuration class App {
        @Bean({ init: "open", destroy: "stop" }) a() { return new Server(); }
        @Bean({ destroy: "end" }) b(): Server | undefined { return undefined; }
        @Bean({ init: "listen" }) async c() { return new Server(); }
        @Bean({ init: "prepare" }) d() { return new Maker(); }
        @Bean({ destroy: "anything" }) e(): any { return {}; }
        @Bean({ destroy: "legacy" }) f() { return new Server(); }
        @Bean({ destroy: "quit" }) g() { return loose; }
        @Bean({ destroy: "listen" }) h() { return new Server(); }
      }
      createContainer(App);`));

  it("roots and options in constants", () =>
    expectMarks(`
      enum Names { Dao = "dao" }
      const KEYS = { cache: "cache" } as const;
      const PREFIX = "app";
      class Phases { static readonly FIRST = 1 }
      @Configuration class A {
        @Bean(Names.Dao) a() { return 1; }
        @Bean(KEYS.cache) @Order(Phases.FIRST + 1) b() { return 1; }
        @Bean(\`\${PREFIX}.c\`) @DependsOn(Names.Dao, KEYS.cache) c() { return 1; }
      }
      @Configuration class B {}
      const shared = [A];
      const modules = { B };
      const frozen = [A, B] as const;
      @Configuration @Import(...shared, modules.B) class App {}
      createContainer([...shared, B, App]);
      createContainer(frozen);`));
});
