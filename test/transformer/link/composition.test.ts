import { describePrograms } from "../../support/programs.js";

const MAIL = `interface Mailer { via: string } @Configuration class Kit { @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; } @Bean use(one: Mailer, all: Mailer[]) { return [this.mailer().via, one.via, all.map(({ via }) => via).join("+")].join(" "); } }`;

describePrograms("defaults", {
  "gives way under conditions, to any name, and to an entry": `${MAIL}
    @Configuration @Import(Kit) class App { @Bean @Profile("prod") smtp(): Mailer { return { via: "smtp" }; } }
    @Configuration @Import(Kit) class Same { @Bean mailer(): Mailer { return { via: "same" }; } }
    for (const profiles of [unknown(), unknown("prod")]) console.log((await createContainer(App, { profiles }).start()).get("use"));
    // prints: default default default
    // prints: smtp smtp smtp
    const same = await createContainer(Same).start();
    console.log(same.get("use"), same.get<Mailer>("mailer").via); // prints: same same same same
    const given: Mailer = { via: "given" };
    console.log(createContainer(Kit, { beans: { given } }).get("use")); // prints: given given given
    console.log(createContainer(Kit, { beans: { mailer: { via: "double" } } }).get("use")); // prints: double double double`,

  "its body never runs, and its parameters need no beans": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean({ default: true }) mailer(host: string): Mailer { throw new Error("ran"); }
      @Bean @Scope("prototype") smtp(port = 25): Mailer { return { via: "smtp" + port }; }
      @Bean use() { return this.mailer(null!).via; }
    }
    console.log((await createContainer(App).start()).get("use")); // prints: smtp25`,

  "calls get what its method promises, whether or not the other bean is async": `
    interface A { n: string } interface B { n: string }
    @Configuration class Kit {
      @Bean first() { return this.a().n; }
      @Bean second() { return this.b().then(({ n }) => n); }
      @Bean({ default: true }) a(): A { return { n: "default" }; }
      @Bean({ default: true }) async b(): Promise<B> { return { n: "default" }; }
    }
    @Configuration @Import(Kit) class App {
      @Bean async slow(): Promise<A> { await new Promise((done) => setTimeout(() => done(0), 1)); return { n: "slow" }; }
      @Bean quick(): B { return { n: "quick" }; }
      @Bean own() { return this.quick().n; }
    }
    const app = await createContainer(App).start();
    console.log(app.get("first"), await app.get("second"), app.get("own")); // prints: slow quick quick`,

  "a call cannot wait for a lazy async bean in its place": `
    interface A { n: string }
    @Configuration class App {
      @Bean first() { return this.a().n; } // error: needs-async
      @Bean({ default: true }) a(): A { return { n: "default" }; }
      @Bean @Lazy async slow(): Promise<A> { return { n: "slow" }; }
    }
    createContainer(App);`,

  "a bean that takes it does not replace it": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; }
      @Bean @Primary retrying(mailer: Mailer): Mailer { return { via: "retrying " + mailer.via }; }
      @Bean copy(): Mailer { return { ...this.mailer() }; }
    }
    console.log(createContainer(App).get<Mailer>("copy").via); // prints: default`,

  "several beans in its place are ambiguous only for a call": `
    interface Mailer { via: string }
    @Configuration class Quiet { @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; } @Bean all(all: Mailer[]) { return all.length; } }
    @Configuration class Calling {
      @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; } // error: ambiguous-bean
      @Bean use() { return this.mailer(); }
    }
    @Configuration class Two { @Bean a(): Mailer { return { via: "a" }; } @Bean b(): Mailer { return { via: "b" }; } }
    createContainer([Quiet, Two]);
    createContainer([Calling, Two]);
    // says: gives way to 2 beans`,

  "a setting gives way only by name, and of two defaults the later stays": `
    interface Clock { n: string }
    @Configuration class First { @Bean({ default: true }) timeout() { return 30; } @Bean({ default: true }) clock(): Clock { return { n: "first" }; } @Bean use() { return this.timeout() + this.clock().n; } }
    @Configuration class Second { @Bean port() { return 80; } @Bean({ default: true }) clock(): Clock { return { n: "second" }; } }
    @Configuration class Third { @Bean timeout() { return 5; } }
    console.log((await createContainer([First, Second]).start()).get("use")); // prints: 30second
    console.log((await createContainer([Second, Third, First]).start()).get("use")); // prints: 5first`,

  "a scanned class replaces it, and a hidden bean does not": `
    import type { Mailer } from "./app/mail.js";
    @Configuration class Kit { @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; } @Bean use() { return this.mailer().via; } }
    @Configuration @Scan("./app") class Scanning {}
    @Configuration @Exports() class Hiding { @Bean smtp(): Mailer { return { via: "hidden" }; } }
    console.log(createContainer([Kit, Scanning]).get("use"), createContainer([Kit, Hiding]).get("use")); // prints: scanned default
    // file: app/mail.ts
    export interface Mailer { via: string }
    export class SmtpMailer implements Mailer { via = "scanned"; }`,

  "a scanned class that has lost its implements is pointed out": `
    import type { Mailer } from "./app/mail.js";
    @Configuration class Kit { @Bean({ default: true }) mailer(): Mailer { return { send() {} }; } }
    @Configuration @Import(Kit) @Scan("./app") class App {}
    createContainer(App);
    // says: add 'implements Mailer' to SmtpMailer
    // file: app/mail.ts
    export interface Mailer { send(): void }
    export class SmtpMailer { send() {} } // warning: passed-over`,

  "a spread default gives way as a whole, or property by property": `
    interface Settings { host: string; port: number }
    @Configuration class Kit { @Bean({ default: true, spread: true }) settings(): Settings { return { host: "a", port: 1 }; } @Bean url(host: string, port: number) { return host + port; } }
    @Configuration class Port { @Bean port() { return 2; } }
    @Configuration class Whole { @Bean mine(): Settings { return { host: "b", port: 3 }; } }
    console.log((await createContainer([Kit, Port]).start()).get("url"), (await createContainer([Kit, Whole]).start()).get("url")); // prints: a2 b3`,

  "one of a type of the platform warns of a bean with another name": `
    @Configuration class App {
      @Bean({ default: true }) seen() { return new Set<string>(); }
      @Bean hosts() { return new Set(["a"]); } // warning: replaced-default
    }
    createContainer(App);`,
});

describePrograms("decorators", {
  "every route gets the wrapper, under the original's name and place, and the original is closed once": `
    interface Mailer { via: string; close(): void }
    const make = (via: string): Mailer => ({ via, close: () => console.log("closes " + via) });
    @Configuration class App {
      @Bean({ decorates: true }) retrying(smtp: Mailer): Mailer { return { ...smtp, via: "R" + smtp.via }; }
      @Bean smtp() { return make("smtp"); }
      @Bean({ destroy: false }) other() { return make("other"); }
      @Bean use(smtp: Mailer, later: Provider<Named<"smtp", Mailer>>, all: Map<string, Mailer>) {
        return [this.smtp().via, smtp.via, later().via, ...[...all].map(([name, { via }]) => name + "=" + via)].join();
      }
    }
    const app = await createContainer(App).start();
    console.log(app.get("use"), app.get<Mailer>("smtp").via, app.get(App, "smtp").via); // prints: Rsmtp,Rsmtp,Rsmtp,smtp=Rsmtp,other=other Rsmtp Rsmtp
    await app.close(); // prints: closes smtp`,

  "conditional ones wrap in order whichever bean is active, or its double": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean("mailer") @Profile("prod") smtp(): Mailer { return { via: "smtp" }; }
      @Bean("mailer") @Profile("!prod") log(): Mailer { return { via: "log" }; }
      @Bean({ decorates: true }) c(inner: Mailer): Mailer { return { via: "c" + inner.via }; }
      @Bean({ decorates: true }) @Order(2) @Profile("b") b(inner: Mailer): Mailer { return { via: "b" + inner.via }; }
      @Bean({ decorates: true }) @Order(1) a(inner: Mailer): Mailer { return { via: "a" + inner.via }; }
      @Bean use(mailer: Mailer) { return mailer.via; }
    }
    for (const profiles of [unknown("prod"), unknown("b")]) console.log((await createContainer(App, { profiles }).start()).get("use"));
    // prints: casmtp
    // prints: cbalog
    console.log((await createContainer(App, { beans: { mailer: { via: "fake" } } }).start()).get("use")); // prints: cafake`,

  "it keeps the scope, the proxy and the arguments of what it wraps": `
    interface User { id: number } interface Job { name: string } interface Report { n: number }
    let context = new ScopeContext(); let count = 0;
    @Configuration class App {
      @Bean @Scope("request", { proxy: true }) user(): User { return { id: ++count }; }
      @Bean({ decorates: true }) shifted(user: User): User { return { id: user.id * 10 }; }
      @Bean holder(user: User) { return () => user.id; }
      @Bean @Scope("prototype") job(name: string): Job { return { name }; }
      @Bean({ decorates: true }) timed(job: Job, mark: string): Job { return { name: job.name + mark }; }
      @Bean mark() { return "!"; }
      @Bean jobs() { return this.job("a").name + this.job("b").name; }
      @Bean @Lazy report(): Report { console.log("report"); return { n: 1 }; }
      @Bean({ decorates: true }) cached(report: Report): Report { return report; }
    }
    const app = await createContainer(App, { scopes: { request: { current: () => context } } }).start();
    const ids = [app.get(App, "holder")(), app.get(App, "holder")()];
    context = new ScopeContext();
    console.log(...ids, app.get(App, "holder")(), app.get("jobs")); // prints: 10 10 20 a!b!`,

  "either may be async, and calls still get what their method promises": `
    interface A { n: string } interface B { n: string } interface C { n: string }
    @Configuration class App {
      @Bean first() { return this.a().n; }
      @Bean second() { return this.b().then(({ n }) => n); }
      @Bean third() { return this.c("c").then(({ n }) => n); }
      @Bean a(): A { return { n: "a" }; }
      @Bean @Lazy async b(): Promise<B> { return { n: "b" }; }
      @Bean @Scope("prototype") async c(n: string): Promise<C> { return { n }; }
      @Bean({ decorates: true }) async wrapA(a: A): Promise<A> { return { n: "A" + a.n }; }
      @Bean({ decorates: true }) wrapB(b: B): B { return { n: "B" + b.n }; }
      @Bean({ decorates: true }) wrapC(c: C): C { return { n: "C" + c.n }; }
    }
    const app = await createContainer(App).start();
    console.log(app.get("first"), await app.get("second"), await app.get("third")); // prints: Aa Bb Cc`,

  "it wraps a default's replacement, a component and a factory's product": `
    interface Mailer { via: string } class Smtp implements Mailer { via = "smtp"; } class Client { n = "client"; }
    @Configuration @Components(Smtp) class App {
      @Bean({ default: true }) mailer(): Mailer { return { via: "default" }; }
      @Bean({ decorates: true }) retrying(inner: Mailer): Mailer { return { via: "R" + inner.via }; }
      @Bean client(): FactoryBean<Client> { return { getObject: () => new Client() }; }
      @Bean({ decorates: true }) traced(inner: Client): Client { return { n: "T" + inner.n }; }
      @Bean use(client: Client) { return [this.mailer().via, client.n, this.client().getObject().n].join(); }
    }
    console.log((await createContainer(App).start()).get("use")); // prints: Rsmtp,Tclient,Tclient`,

  "a wrapper must fit what the original is taken as": `
    interface Mailer { via: string } class Smtp implements Mailer { via = "smtp"; verify() {} }
    @Configuration @Components(Smtp) class App {
      @Bean({ decorates: true }) retrying(inner: Mailer): Mailer { return inner; } // error: incompatible-override
      @Bean check(smtp: Smtp) { return 1; }
    }
    createContainer(App);
    // says: but parameter 'smtp' of App.check asks for Smtp`,

  "what a decorator cannot be": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean({ decorates: true }) none(): Mailer { return { via: "" }; } // error: invalid-bean
      @Bean({ decorates: true }) all(all: Mailer[]): Mailer { return all[0]; } // error: invalid-bean
      @Bean({ decorates: true }) @Scope("prototype") scoped(inner: Mailer) { return inner; } // error: invalid-option
      @Bean({ decorates: true, override: true }) both(inner: Mailer) { return inner; } // error: invalid-option
    }
    @Configuration class Alone { @Bean({ decorates: true }) wrap(inner: Mailer) { return inner; } } // error: missing-bean
    createContainer(Alone);`,

  "an override that asks for its own type is pointed to decorators": `
    interface Cache { name: string }
    @Configuration class Kit { @Bean cache(): Cache { return { name: "memory" }; } }
    @Configuration @Import(Kit) class App { @Bean({ override: true }) cache(inner: Cache): Cache { return inner; } } // error: missing-bean
    createContainer(App);
    // says: @Bean({ decorates: true })`,
});

const KITS = `class Redis { r = "redis"; } class S3 { s = "s3"; } @Configuration @Exports("cache") class RedisKit { @Bean client() { return new Redis(); } @Bean url() { return "hidden"; } @Bean cache(redis: Redis, url: string) { return redis.r + " " + url; } } @Configuration @Exports("files") class S3Kit { @Bean client() { return new S3(); } @Bean files() { return this.client().s; } }`;

describePrograms("@Exports", {
  "hidden beans come before a primary outside one, and stay out of its collections": `${KITS}
    @Configuration @Import(RedisKit, S3Kit) class App {
      @Bean @Primary client() { return Object.assign(new Redis(), { r: "own" }); }
      @Bean use(all: Redis[], s3?: S3) { return all.map(({ r }) => r).join() + " " + s3; }
    }
    const app = await createContainer(App).start();
    console.log(app.get("cache"), app.get("files"), app.get("use")); // prints: redis hidden s3 own undefined`,

  "asking for one from outside names the configuration": `${KITS}
    @Configuration @Import(RedisKit) class App {
      @Bean byName(url: string) { return 1; } // error: missing-bean
      @Bean @DependsOn("url") after() { return 1; } // error: missing-bean
      @Bean({ override: true }) client() { return new Redis(); } // error: missing-bean
    }
    @Configuration @Import(RedisKit) class Other { @Bean byType(redis: Redis) { return 1; } } // error: missing-bean
    createContainer(App); createContainer(Other);
    // says: but RedisKit hides it. Add "client" to its @Exports`,

  "so does the container": `${KITS}
    const app = createContainer(RedisKit);
    await attempt(() => app.get("url")); // warning: unknown-lookup
    await attempt(() => app.get(Redis)); // warning: unknown-lookup
    await attempt(() => app.get(RedisKit, "url")); // warning: unknown-lookup
    // prints: [beanwire/missing-bean] url: No active bean fits 'url'. RedisKit hides the bean 'url'. Add it to the @Exports there.
    // prints: [beanwire/missing-bean] Redis: No active bean fits 'Redis'. RedisKit hides the bean 'client'. Add it to the @Exports there.
    // prints: [beanwire/missing-bean] url: No active bean fits 'url'. RedisKit hides the bean 'url'. Add it to the @Exports there.`,

  "a test doubles one by its type, by its full name, or unseen": `${KITS}
    const show = (app: Container) => console.log(app.get("cache"), app.get("files"));
    show(createContainer([RedisKit, S3Kit], { beans: { client: { s: "fake" } } })); // prints: redis hidden fake
    show(createContainer([RedisKit, S3Kit], { beans: { "RedisKit.client": { r: "fake" } } })); // prints: fake hidden s3
    show(createContainer([RedisKit, S3Kit], { beans: { url: "unseen" } as Record<string, unknown> })); // prints: redis unseen s3`,

  "an outside value of the same name is no double": `${KITS}
    @Configuration @Import(RedisKit) class App { @Bean use(url: string) { return url; } }
    const app = createContainer(App, { beans: { url: "mine" } });
    console.log(app.get("cache"), app.get("use")); // prints: redis hidden mine`,

  "a map has a hidden bean and an outside one of the same name": `
    interface Check { n: string }
    @Configuration @Exports("names") class Kit {
      @Bean check(): Check { return { n: "own" }; }
      @Bean names(all: Map<string, Check>) { return [...all].map(([name, { n }]) => name + "=" + n).join(); }
    }
    @Configuration @Import(Kit) class App { @Bean check(): Check { return { n: "outside" }; } }
    console.log(createContainer(App).get("names")); // prints: check=own,App.check=outside`,

  "a double that fits two must say which": `
    @Configuration @Exports() class A { @Bean url() { return "a"; } } @Configuration @Exports() class B { @Bean url() { return "b"; } }
    createContainer([A, B], { beans: { url: "" } }); // error: ambiguous-bean
    // says: 'A.url', 'B.url'`,

  "a hidden component is a bean of its own, and a subclass adds exports": `
    let count = 0; class Client { id = ++count; } class Api { constructor(readonly client: Client) {} }
    @Configuration @Exports(Api) @Components(Client, Api) class Kit { @Bean a() { return 1; } }
    @Configuration @Exports("b") class Sub extends Kit { @Bean b() { return 1; } @Bean c() { return 1; } }
    @Configuration @Import(Sub) @Components(Client) class App {}
    const app = await createContainer(App).start();
    console.log(app.get(Api).client.id, app.get(Client).id, ...["a", "b", "c"].map((name) => app.has(name))); // prints: 1 2 false true false`,

  "what it names must be the configuration's own": `
    class Other {}
    @Configuration
    @Exports("mailler") // error: missing-bean
    @Exports(Other) // error: missing-bean
    class Kit { @Bean mailer() { return 1; } }
    // says: Did you mean 'mailer'?`,
});

const DATABASE = `interface DbSettings { url: string } class Pool { constructor(readonly url: string) {} } class Repo { constructor(readonly pool: Pool) {} } @Configuration @Components(Repo) class Database { @Bean @Primary pool(settings: DbSettings) { return new Pool(settings.url); } @Bean @DependsOn("pool") url() { return this.pool(null!).url; } }`;

describePrograms("prefixed", {
  "a copy beside the plain configuration has its own beans, and its @Primary counts only inside": `${DATABASE}
    @Configuration @Import(Database, prefixed("replica", Database)) class App {
      @Bean settings(): DbSettings { return { url: "main" }; }
      @Bean replicaSettings(): DbSettings { return { url: "replica" }; }
      @Bean use(any: Pool, copy: Named<"replicaPool", Pool>, repo: Repo, replicaRepo: Repo) { return [any, copy, repo.pool, replicaRepo.pool].map(({ url }) => url).join(); }
    }
    const app = await createContainer(App).start();
    console.log(app.get("use"), app.get("replicaUrl"), app.get(Database, "url")); // prints: main,replica,main,replica replica main`,

  "the prefixed name beats an outside @Primary, and plain settings serve a copy that has none": `${DATABASE}
    @Configuration class Settings {
      @Bean @Primary shared(): DbSettings { return { url: "shared" }; }
      @Bean aSettings(): DbSettings { return { url: "a" }; }
    }
    const B = prefixed("b", Database);
    const app = await createContainer([Settings, prefixed("a", Database), B]).start();
    console.log(app.get("aUrl"), app.get("bUrl")); // prints: a shared`,

  "a copy never gets a bean with another's prefix": `
    interface DbSettings { url: string }
    @Configuration class Database { @Bean pool(settings: DbSettings) { return 1; } } // error: missing-bean
    @Configuration @Import(prefixed("main", Database), prefixed("replica", Database)) class App { @Bean mainSettings(): DbSettings { return { url: "" }; } }
    createContainer(App);
    // says: of Database.pool in the copy 'replica'
    // says: is meant for another copy`,

  "an import is shared if the container has it, and is otherwise copied": `
    let count = 0;
    @Configuration class Shared { @Bean log() { return ++count; } }
    @Configuration class Own { @Bean id() { return ++count; } }
    @Configuration @Import(Shared, Own) class Kit { constructor(private own: Own) {} @Bean text(log: number) { return log + ":" + this.own.id(); } }
    const app = await createContainer([Shared, prefixed("a", Kit), prefixed("b", Kit)]).start();
    console.log(app.get("aText"), app.get("bText"), app.has("aLog"), app.has("id")); // prints: 1:2 1:3 false false`,

  "copies nest, and inside one a map has the names that its code knows": `
    interface Check { n: string }
    @Configuration class Db { @Bean check(url: string): Check { return { n: url }; } }
    @Configuration @Import(prefixed("main", Db)) class Region { @Bean own(): Check { return { n: "own" }; } @Bean names(all: Map<string, Check>, mainCheck: Check) { return [...all.keys(), mainCheck.n].join(); } }
    @Configuration @Import(prefixed("eu", Region), prefixed("us", Region)) class App {
      @Bean euMainUrl() { return "eu"; } @Bean url() { return "any"; } @Bean outer(): Check { return { n: "" }; }
    }
    const app = await createContainer(App).start();
    console.log(app.get("euNames"), app.get("usNames"), app.has("euMainCheck")); // prints: mainCheck,own,outer,eu mainCheck,own,outer,any true`,

  "defaults, decorators, hidden beans and doubles stay with their copy": `
    interface DbSettings { url: string } interface Pool { url: string }
    @Configuration @Exports("pool", "settings") class Database {
      @Bean({ default: true }) settings(): DbSettings { return { url: "default" }; }
      @Bean mark() { return "."; }
      @Bean pool(mark: string): Pool { return { url: this.settings().url + mark }; }
    }
    @Configuration @Import(Database, prefixed("a", Database), prefixed("b", Database), prefixed("c", Database)) class App {
      @Bean aSettings(): DbSettings { return { url: "a" }; }
      @Bean({ decorates: true }) traced(bPool: Pool): Pool { return { url: "T" + bPool.url }; }
      @Bean all(pools: Pool[]) { return pools.map(({ url }) => url).join(" "); }
    }
    console.log((await createContainer(App, { beans: { cMark: "!" } }).start()).get("all")); // prints: default. a. Tdefault. default!`,

  "an unseen entry with the prefix serves the copy": `
    @Configuration class Db { @Bean pool(url: string) { return url; } }
    const beans: Record<string, unknown> = { url: "plain", aUrl: "a" };
    const app = await createContainer([prefixed("a", Db), prefixed("b", Db)], { beans }).start();
    console.log(app.get("aPool"), app.get("bPool")); // prints: a plain`,

  "a prefix must be a constant, and copies must end": `
    @Configuration class Db {}
    export const boot = (name: string) => createContainer(prefixed(name, Db)); // error: invalid-option
    import { Inner } from "./inner.js";
    @Configuration @Import(prefixed("inner", Inner)) export class Endless {}
    createContainer(Endless);
    // file: inner.ts
    import { Endless } from "./main.js";
    @Configuration @Import(prefixed("again", Endless)) export class Inner {} // error: not-a-configuration`,

  "duplicate-bean offers it": `
    @Configuration class A { @Bean client() { return 1; } }
    @Configuration class B { @Bean client() { return ""; } } // error: duplicate-bean
    createContainer([A, B]);
    // says: list prefixed("other", B), which renames its beans, or hide one with @Exports`,
});

describePrograms("a library's own intentions", {
  "a default stays beside a bean of its configuration that it takes, and beside a second default of its class": `
    interface Client { via: string }
    @Configuration @Exports("client") class Kit {
      @Bean({ default: true }) client(raw: Named<"raw", Client>): Client { return { via: "safe " + raw.via }; }
      @Bean raw(): Client { return { via: "raw" }; }
    }
    interface Store { kind: string }
    @Configuration class Stores {
      @Bean({ default: true }) store(): Store { return { kind: "store" }; }
      @Bean({ default: true }) cache(): Store { return { kind: "cache" }; }
      @Bean both(store: Store, cache: Store) { return store.kind + " " + cache.kind; }
    }
    const app = createContainer([Kit, Stores]);
    console.log(app.get<Client>().via, app.get("both")); // prints: safe raw store cache`,

  "a use without a prefix keeps to its own beans beside a copy": `
    interface Settings { url: string }
    class Pool { constructor(readonly url: string) {} }
    @Configuration class Db {
      @Bean pool(given: Settings, readTimeout?: number) { return new Pool(given.url + readTimeout); }
      @Bean repo(connection: Pool, all: Pool[]) { return connection.url + all.length; }
    }
    @Configuration @Import(Db, prefixed("read", Db)) class App {
      @Bean settings(): Settings { return { url: "main" }; }
      @Bean readGiven(): Settings { return { url: "replica" }; }
      @Bean readTimeout() { return 5; }
    }
    const app = createContainer(App);
    console.log(app.get("repo"), app.get("readRepo")); // prints: main51 replica52`,

  "it does not take the settings that are meant for the copy": `
    interface Settings { url: string }
    @Configuration class Db { @Bean pool(settings: Settings) { return settings.url; } } // error: missing-bean
    @Configuration @Import(Db, prefixed("replica", Db)) class App { @Bean replicaSettings(): Settings { return { url: "r" }; } }
    createContainer(App);
    // says: its prefix shows that it is meant for another copy`,

  "a lookup in a copy that gets an outside bean draws a warning": `
    class Pool { url = ""; }
    @Configuration class Db {
      @Bean pool() { return new Pool(); }
      @Bean byName(container: Container) { return () => container.get<Pool>("pool"); } // warning: passed-over
      @Bean byType(container: Container) { return () => container.get(Pool); } // warning: passed-over
      @Bean outside(container: Container) { return () => container.get<string>("region"); }
    }
    @Configuration @Import(prefixed("replica", Db)) class App {
      @Bean @Primary pool() { return new Pool(); }
      @Bean region() { return "eu"; }
    }
    createContainer(App);
    // says: A lookup in Db.byType in the copy 'replica' gets 'pool' (main.ts:10), and not its own 'replicaPool'`,

  "a default that cannot give way, and a double of one that has, are explained": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean({ spread: true }) settings(): { port?: number } { return {}; }
      @Bean({ default: true }) port() { return 80; } // error: duplicate-bean
    }
    createContainer(App);
    @Configuration class Mail {
      @Bean({ default: true }) mailer(): Mailer { return { via: "console" }; }
      @Bean smtp(): Mailer { return { via: "smtp" }; }
      @Bean use(any: Mailer) { return any.via; } // error: ambiguous-bean
    }
    createContainer(Mail, { beans: { mailer: { via: "fake" } } });
    // says: its type is number and the other's is number | undefined
    // says: name the entry 'smtp'`,
});

describePrograms("copies, defaults and decorators beside other beans", {
  "a copy's default with settings of its own does not give way in silence, and not to another default": `
    class Pool { constructor(readonly url: string) {} }
    @Configuration class Db { @Bean({ default: true }) pool(url: string): Pool { return new Pool(url); } @Bean repo(db: Pool) { return db.url; } }
    @Configuration class Jobs { @Bean({ default: true }) jobPool(): Pool { return new Pool("jobs"); } }
    @Configuration @Import(prefixed("main", Db)) class App { @Bean mainUrl() { return "main"; } }
    @Configuration class Reports { @Bean analytics(): Pool { return new Pool("analytics"); } } // warning: replaced-default
    createContainer([App, Reports]);
    const app = createContainer([App, Jobs]);
    console.log(app.get("mainRepo"), app.get<Pool>("jobPool").url); // prints: main jobs
    // says: so it does not use 'mainUrl'`,

  "a call to a default gives the primary bean, if that takes another bean by name": `
    interface Mailer { via: string }
    @Configuration class Kit { @Bean({ default: true }) mailer(): Mailer { return { via: "console" }; } @Bean notifier() { return this.mailer().via; } }
    @Configuration @Import(Kit) class App {
      @Bean smtp(): Mailer { return { via: "smtp" }; }
      @Bean @Primary queued(smtp: Mailer): Mailer { return { via: "queued " + smtp.via }; }
    }
    console.log(createContainer(App).get("notifier")); // prints: queued smtp`,

  "a default with an inferred type is told to declare the interface": `
    interface Mailer { send(): void }
    class ConsoleMailer implements Mailer { send() {} }
    @Configuration class Kit { @Bean({ default: true }) mailer() { return new ConsoleMailer(); } @Bean use(mailer: Mailer) { return 1; } }
    @Configuration @Import(Kit) class App { @Bean smtp(): Mailer { return { send() {} }; } } // warning: passed-over
    createContainer(App);
    // says: Declare its return type as Mailer`,

  "a class whose name starts with a prefix by chance reaches every copy": `
    class UserStore { kind = "store"; }
    @Configuration class Db { @Bean pool(store?: UserStore) { return store?.kind; } }
    @Configuration @Components(UserStore) @Import(prefixed("user", Db), prefixed("order", Db)) class App {}
    console.log(createContainer(App).get("orderPool")); // prints: store`,

  "a double cannot have the name of a decorator": `
    interface Mailer { via: string }
    @Configuration class App {
      @Bean mailer(): Mailer { return { via: "smtp" }; }
      @Bean({ decorates: true }) retry(inner: Mailer): Mailer { return inner; }
    }
    createContainer(App, { beans: { retry: { via: "fake" } } }); // error: incompatible-override
    // says: Name it like the bean that is wrapped, 'mailer'.`,

  "a copy's bean does not take a scanned class's place in silence": `
    import { Pages, Storage } from "./app/all.js";
    @Configuration class Files { @Bean storage(path: string) { return new Storage(path); } }
    @Configuration @Scan("./app") @Import(prefixed("backup", Files)) class App {
      @Bean path() { return "/main"; }
      @Bean backupPath() { return "/backup"; }
      @Bean show(pages: Pages, backupStorage: Storage) { return pages.storage.path + backupStorage.path; }
    }
    createContainer(App);
    @Configuration @Components(Storage) @Import(App) class Mended {}
    console.log(createContainer(Mended).get("show")); // prints: /main/backup
    // file: app/all.ts
    export class Storage { constructor(readonly path: string) {} }
    export class Pages { constructor(readonly storage: Storage) {} } // warning: passed-over`,
});

describePrograms("advice that can be followed", {
  "a tie between copies is settled by name, and a copy that nothing takes is no mistake": `
    class Pool { query() {} }
    @Configuration class Db { @Bean pool() { return new Pool(); } }
    @Configuration @Import(prefixed("main", Db), prefixed("replica", Db)) class Copies {}
    @Configuration class Reads { @Bean reports(replicaPool: Pool) { return 1; } }
    @Configuration class Unsure { @Bean use(db: Pool) { return 1; } } // error: ambiguous-bean
    createContainer([Copies, Reads]);
    createContainer([Copies, Unsure]);
    // never says: @Primary`,

  "a bean that may be empty does not fill a required parameter": `
    class Chat { say() {} }
    @Configuration class App {
      @Bean chat(): Chat | undefined { return undefined; }
      @Bean alerts(chat: Chat) { return 1; } // error: missing-bean
    }
    createContainer(App);
    // says: Give the parameter that type too`,
});
