import { describePrograms } from "../../support/programs.js";

describePrograms("linking scanned classes", {
  "only what is needed becomes a bean, and so on down": `
    import { Orders, User } from "./app/orders.js";
    class Server { constructor(readonly orders: Orders) {} }
    @Configuration @Scan("./app") @Components(Server) class App {}
    const app = await createContainer(App, { onEvent: ({ name }) => console.log(name) }).start();
    // prints: sqlStore
    // prints: pay
    // prints: orders
    // prints: server
    const { current, steps, bus } = app.get(Server).orders;
    console.log(current, steps.length, bus, app.has("user")); // prints: undefined 1 undefined false
    // file: app/orders.ts
    export interface Store { load(): void }
    export class SqlStore implements Store { load() {} }
    export class User { name = ""; }
    export class Step {} export class Pay extends Step {}
    export class Events extends Set<string> { constructor() { super(); } }
    export class Orders { constructor(store: Store, readonly steps: Step[], readonly current?: User, readonly bus?: Set<string>) {} }`,

  "a mistake in a scanned class stands in that class, and can be ignored there": `
    import type { Root } from "./app/all.js";
    @Configuration @Scan("./app") class App { @Bean use(root: Root) { return root; } }
    createContainer(App);
    // says: No @Scan offers Outside (outside.ts:1)
    // says: No @Scan offers TypeOnly (app/all.ts:3)
    // says: The scan makes a blank PageEvent
    // file: app/all.ts
    import type { Outside } from "../outside.js"; import { Base } from "./base.js";
    export type { TypeOnly };
    class TypeOnly { run() {} }
    export class PageEvent { pageIds!: string[]; } // warning: doubtful-component
    // beanwire-ignore doubtful-component
    export class Accepted { pageIds!: string[]; }
    export class Settings { port = 80; }
    export class Heir extends Base {} // error: missing-bean
    export class Root { constructor(event: PageEvent, accepted: Accepted, settings: Settings, heir: Heir,
      outside: Outside, // error: missing-bean
      typeOnly: TypeOnly, // error: missing-bean
    ) {} }
    // file: app/base.ts
    export abstract class Base { constructor(readonly region: string) {} }
    // file: outside.ts
    export class Outside { run() {} }`,

  "a tie names the bean that is most like the parameter first, and a spare property draws no warning": `
    class Queue { add() {} }
    const queue = () => new Queue();
    @Configuration class App {
      @Bean({ spread: true }) queues() {
        return { aQueue: queue(), bQueue: queue(), cQueue: queue(), dQueue: queue(), eQueue: queue(), fQueue: queue(), emailQueue: queue() };
      }
      @Bean first(aQueue: Queue) { return 1; }
      @Bean send(mailQueue: Queue) { return 2; } // error: ambiguous-bean
    }
    createContainer(App);
    // says: Name the parameter after one, or choose with Named<"emailQueue", Queue>.`,

  "a declared bean comes first, and a scanned class steps in where that is inactive": `
    import type { Mailer } from "./app/mail.js";
    @Configuration @Scan("./app") class App {
      @Bean @Profile("test") fake(): Mailer { return { via: "fake" }; }
      @Bean @Profile("!test") host() { return "smtp"; }
      @Bean use(mailer: Mailer) { return mailer.via; }
    }
    for (const profiles of [unknown("test"), unknown()]) {
      const app = await createContainer(App, { profiles }).start();
      console.log(app.get("use"), app.has("smtpMailer"));
    }
    // prints: fake false
    // prints: smtp true
    // file: app/mail.ts
    export interface Mailer { via: string }
    export class SmtpMailer implements Mailer { via: string; constructor(host: string) { this.via = host; } }`,

  "a class that only an inactive bean needs is neither checked nor made": `
    import { Bucket } from "./app/bucket.js";
    @Configuration @Scan("./app") class App {
      @Bean @Profile("cloud") region() { return "eu"; }
      @Bean @Profile("cloud") upload(bucket: Bucket) { return bucket; }
    }
    await createContainer(App, { profiles: unknown() }).start();
    await createContainer(App).start();
    await createContainer(App, { profiles: unknown("cloud") }).start(); // prints: eu
    // file: app/bucket.ts
    export class Bucket { constructor(region: string) { console.log(region); } }`,

  "several are ambiguous, and a message says who needed a class": `
    import type { Service } from "./app/all.js";
    @Configuration
    @Scan("./app")
    class App { @Bean root(service: Service) { return service; } }
    createContainer(App);
    // says: 'disk' (app/all.ts:2), 'memory' (app/all.ts:3)
    // says: List one in @Components
    // says: The scan has made a bean of Service because the parameter 'service' of App.root needs it.
    // file: app/all.ts
    export interface Store {}
    export class Disk implements Store {}
    export class Memory implements Store {}
    export class Service { constructor(store: Store, url: string) {} } // error: ambiguous-bean // error: missing-bean`,

  "a class that a bean method makes is not taken again": `
    import { type Handler, Ping, Logged } from "./app/all.js";
    @Configuration @Scan("./app") class App {
      @Bean wrapped(): Handler { return new Logged(new Ping()); }
      @Bean all(handlers: Handler[]) { return handlers.map(({ name }) => name).join(); }
    }
    console.log(createContainer(App).get("all")); // prints: logged ping,pong
    // file: app/all.ts
    export interface Handler { name: string }
    export class Ping implements Handler { name = "ping"; }
    export class Pong implements Handler { name = "pong"; }
    export class Logged implements Handler { name: string; constructor(inner: Handler) { this.name = "logged " + inner.name; } }`,

  "a message says why the scan does not give a class": `
    import { Clock, type Store } from "./app/all.js";
    @Configuration @Scan("./app") class App {
      @Bean time() { return new Clock().now; }
      @Bean a(clock: Clock) { return 1; } // error: missing-bean
      @Bean b(store: Store) { return 1; } // error: missing-bean
      @Bean c(stores: Store[]) { return 1; } // warning: passed-over
      @Bean d(names: Set<string>) { return 1; } // error: missing-bean
    }
    createContainer(App);
    // says: The scan leaves Clock out, because App.time (main.ts:4) makes it.
    // says: add 'implements Store' to Disk
    // says: a scan never answers for a type of the platform
    // file: app/all.ts
    export class Clock { now = 1; }
    export interface Store { load(): void }
    export class Disk { load() {} }
    export class Names extends Set<string> { constructor() { super(); } }`,

  "classes of one name do not clash, and each can be doubled": `
    import { Repository as Bills } from "./app/billing.js"; import { Repository as Parcels } from "./app/shipping.js";
    @Configuration @Scan("./app") class App {
      @Bean repository() { return "declared"; }
      @Bean use(bills: Bills, parcels: Parcels) { return bills.bill + parcels.parcel; }
    }
    @Configuration @Scan("./app") class Other { @Bean use(bills: Bills, parcels: Parcels) { return bills.bill + parcels.parcel; } }
    console.log(createContainer(App).get("use"), createContainer(App).get("repository")); // prints: bp declared
    console.log(createContainer(Other, { beans: { repository: { parcel: "!" } } }).get("use")); // prints: b!
    // file: app/billing.ts
    export class Repository { bill = "b"; }
    // file: app/shipping.ts
    export class Repository { parcel = "p"; }`,

  "an override or a double replaces a scanned class, whose own needs then do not count": `
    import { Mailer } from "./app/mail.js";
    @Configuration @Scan("./app") class App { @Bean use(mailer: Mailer) { return mailer.via; } }
    @Configuration class Test { @Bean({ override: true }) mailer() { return { via: "override" }; } }
    console.log((await createContainer([App, Test]).start()).get("use")); // prints: override
    console.log((await createContainer(App, { beans: { mailer: { via: "double" } } }).start()).get("use")); // prints: double
    // file: app/mail.ts
    export class Socket { constructor(host: string) {} }
    export class Mailer { via = "real"; constructor(private socket: Socket) {} }`,

  "the arguments of a prototype are not scanned for": `
    import { User } from "./app/user.js";
    @Configuration @Scan("./app") class App {
      @Bean @Scope("prototype") greeting(user: User) { return "hi " + user.name; }
      @Bean first() { return this.greeting(new User("ann")); }
    }
    console.log((await createContainer(App).start()).get("first")); // prints: hi ann
    // file: app/user.ts
    export class User { constructor(readonly name: string) {} }`,

  "an optional parameter is warned of a class that is a bean for others": `
    import { Cache } from "./app/cache.js";
    @Configuration @Scan("./app") class App {
      @Bean a(cache: Cache) { return 1; }
      @Bean b(cache?: Cache) { return !!cache; } // warning: passed-over
    }
    console.log(createContainer(App).get("b")); // prints: false
    // file: app/cache.ts
    export class Cache {}`,
});

describePrograms("object parameters", {
  "are built if they are destructured, inline, a Record or mapped": `
    class Db { id = "db"; } class Log { id = "log"; } class Absent {}
    interface Cradle { db: Db; log?: Log; absent?: Absent; orders: Orders }
    class Orders { text: string; constructor({ db, log, absent = "none" }: Cradle) { this.text = db.id + log!.id + absent; } }
    @Configuration @Components(Db, Log, Orders) class App {
      @Bean port() { return 80; }
      @Bean inline(deps: { store: Db; port: number; later: Provider<Log>; all: Log[]; absent?: Absent; inner: { log: Log } }) {
        return [Object.keys(deps), deps.later().id, deps.all.length, deps.inner.log.id].join(" ");
      }
      @Bean record(deps: Record<"port", number>, some: Pick<Cradle, "db">) { return deps.port + some.db.id; }
      @Bean made() { return autowire(Orders).text; }
    }
    const app = await createContainer(App).start();
    console.log(app.get<Orders>().text, app.get("made"), app.get("record")); // prints: dblognone dblognone 80db
    console.log(app.get("inline")); // prints: store,port,later,all,inner log 1 log
    console.log(app.get<{ port: number }>().port); // prints: 80`,

  "a bean that fills the parameter comes first, also under a profile": `
    @Configuration class App {
      @Bean port() { return 80; }
      @Bean @Profile("whole") options() { return { port: 1 }; }
      @Bean use(options: { port: number }) { return options.port; }
    }
    for (const profiles of [unknown("whole"), unknown()]) console.log((await createContainer(App, { profiles }).start()).get("use"));
    // prints: 1
    // prints: 80`,

  "async beans are awaited, and Named counts": `
    class Db { constructor(readonly url: string) {} }
    @Configuration class App {
      @Bean use(deps: { db: Named<"replica", Db> }) { return deps.db.url; }
      @Bean @Scope("prototype") async ticket() { return 7; }
      @Bean async both({ ticket, main }: { ticket: number; main: Db }) { return ticket + main.url; }
      @Bean async main() { return new Db("main"); }
      @Bean async replica() { return new Db("replica"); }
    }
    const app = await createContainer(App).start();
    console.log(app.get("use"), await app.get("both")); // prints: replica 7main`,

  "properties of one type must each be matched by name": `
    class Db {}
    @Configuration class App {
      @Bean write() { return new Db(); }
      @Bean use(dbs: Record<"read" | "write", Db>) { return 1; } // error: missing-bean
    }
    createContainer(App);
    // says: No bean named 'read' of type Db for property 'read' of parameter 'dbs' of App.use.
    // says: each must be matched by name`,

  "a mapped type gets a handler for each event, and a new event fails the build": `
    import type { Handlers, Paid, Refunded, Shipped } from "./app/events.js";
    @Configuration @Scan("./app") class App {
      @Bean bus(handlers: Handlers<Paid | Shipped>) { return handlers.paid.on({ type: "paid" }); }
      @Bean more(handlers: Handlers<Paid | Refunded>) { return 1; } // error: missing-bean
    }
    createContainer(App);
    // says: No bean of type Handler<Refunded> for property 'refunded'
    // file: app/events.ts
    export interface Paid { type: "paid" } export interface Shipped { type: "shipped" } export interface Refunded { type: "refunded" }
    export interface Handler<E> { on(event: E): string }
    export type Handlers<Event extends { type: string }> = { [E in Event as E["type"]]: Handler<E> };
    export class OnPaid implements Handler<Paid> { on() { return "paid"; } }
    export class OnShipped implements Handler<Shipped> { on() { return "shipped"; } }`,

  "for another type the error explains this": `
    class Db {} interface Deps { db: Db } interface Options { verbose?: boolean }
    @Configuration @Components(Db) class App {
      @Bean a(deps: Deps) { return 1; } // error: missing-bean
      @Bean b(options: Readonly<Options>) { return 1; } // error: missing-bean
    }
    createContainer(App);
    // says: An object is built from beans only if the parameter is destructured`,

  "a cycle through a property is an error": `
    class A { constructor({ b }: { b: B }) {} } class B { constructor(a: A) {} }
    @Configuration @Components(A, B) class App {} // error: cycle
    createContainer(App);`,
});

describePrograms("spread beans", {
  "each property is a bean, from one run of an async body, and is not destroyed": `
    class Pool { close() { console.log("closed"); } }
    class Settings { port = 80; pool = new Pool(); debug?: boolean; private secret = ""; describe() {} }
    @Configuration class App {
      @Bean use(port: number, db: Pool, debug?: boolean) { return [port, db instanceof Pool, debug].join(); }
      @Bean({ spread: true }) async settings() { console.log("read"); return new Settings(); }
    }
    const app = await createContainer(App).start(); // prints: read
    console.log(app.get("use"), app.get("port"), app.has("secret"), app.has("describe")); // prints: 80,true, 80 false false
    await app.close();`,

  "a property or the whole can be doubled or overridden": `
    @Configuration class App {
      @Bean({ spread: true }) settings() { return { host: "a", port: 1 }; }
      @Bean url(host: string, port: number) { return host + port; }
    }
    @Configuration class Other { @Bean({ spread: true, override: true }) settings() { return { host: "o", port: 4 }; } }
    console.log(createContainer(App, { beans: { port: 2 } }).get("url")); // prints: a2
    console.log(createContainer(App, { beans: { settings: { host: "b", port: 3 } } }).get("url")); // prints: b3
    console.log((await createContainer([App, Other]).start()).get("url")); // prints: o4`,

  "properties follow their bean's conditions and scope": `
    let context = new ScopeContext(); let count = 0;
    @Configuration class App {
      @Bean({ spread: true, name: "settings" }) @Profile("prod") prod() { return { host: "prod" }; }
      @Bean({ spread: true, name: "settings" }) @Profile("!prod") dev() { return { host: "dev" }; }
      @Bean({ spread: true }) @Scope("request") request() { return { id: ++count }; }
    }
    const app = await createContainer(App, { profiles: unknown(), scopes: { request: { current: () => context } } }).start();
    const first = [app.get("id"), app.get("id")];
    context = new ScopeContext();
    console.log(app.get("host"), ...first, app.get("id")); // prints: dev 1 1 2`,

  "what cannot be spread, and a name that is taken": `
    @Configuration class App {
      @Bean({ spread: true }) a(): Record<string, string> { return {}; } // error: invalid-option
      @Bean({ spread: true }) b() { return [1]; } // error: invalid-option
      @Bean({ spread: true }) @Scope("prototype") c() { return { x: 1 }; } // error: invalid-option
      @Bean port() { return 1; }
      @Bean({ spread: true }) d() { return { port: 2 }; } // error: duplicate-bean
    }
    createContainer(App);`,
});

describePrograms("InjectionPoint", {
  "names the component, the autowired class or the configuration": `
    class Log { constructor(readonly at: string) {} }
    class Orders { constructor(readonly log: Log, readonly later: Provider<Log>) {} }
    class Mailer { constructor({ logger }: { logger: Log }) { console.log(logger.at); } }
    @Configuration @Components(Orders) class App {
      @Bean @Scope("prototype") log(at: InjectionPoint) { return new Log([at.className, at.beanName, at.parameterName].join("/")); }
      @Bean smtp() { return autowire(Mailer); }
      @Bean plain(own: Log) { return own.at; }
    }
    const app = await createContainer(App).start(); // prints: Mailer/smtp/logger
    console.log(app.get(Orders).log.at, app.get(Orders).later().at); // prints: Orders/orders/log Orders/orders/later
    console.log(app.get("plain"), app.get<Log>("log").at); // prints: App/plain/own //`,

  "reaches an async prototype, and one that a decorator wraps": `
    interface Log { at: string }
    @Configuration class App {
      @Bean @Scope("prototype") async log(at: InjectionPoint): Promise<Log> { return { at: at.beanName }; }
      @Bean({ decorates: true }) loud(inner: Log, at?: InjectionPoint): Log { return { at: inner.at + "+" + at?.parameterName }; }
      @Bean async a(x: Log) { return x.at; }
      @Bean async b(y: Log) { return y.at; }
    }
    const app = await createContainer(App, { concurrent: true }).start();
    console.log(await app.get("a"), await app.get("b")); // prints: a+x b+y`,

  "only a prototype can take one": `
    @Configuration class App { @Bean log(at: InjectionPoint) { return 1; } } // error: missing-bean
    createContainer(App);
    // says: Only a prototype is made for each one who asks.`,
});

describePrograms("the option only", {
  "keeps the named beans, what they need and the post-processors": `
    class Db {} class Orders { constructor(db: Db, later: Provider<Clock>, container: Container) { container.get<Tax>(); } } class Clock {} class Tax {}
    class Worker implements Lifecycle { constructor(queueUrl: string) {} start() { console.log("works"); } stop() {} }
    @Configuration @Components(Db, Orders, Worker, Clock, Tax) class App {
      @Bean static tracer(): BeanPostProcessor { return { postProcessAfterInitialization: (_, name) => void made.push(name) }; }
      @Bean mailer() { return this.template(); }
      @Bean template() { return "text"; }
      @Bean other(missing: string) { return 1; }
    }
    const made: string[] = [];
    const app = await createContainer(App, { only: [Orders, "mailer"] }).start();
    console.log(made.sort().join(), app.has("worker")); // prints: clock,db,mailer,orders,tax,template false
    await attempt(() => app.get("other")); // warning: unknown-lookup
    // prints: [beanwire/missing-bean] other: The option 'only' has left it out. Add it there.
    // says: The option 'only' leaves out the bean 'other'`,

  "a double cuts the slice, and conditions decide the rest at the start": `
    interface Store { n: string }
    @Configuration class App {
      @Bean @Profile("sql") sql(): Store { return { n: this.url() }; }
      @Bean @Profile("!sql") memory(): Store { return { n: "memory" }; }
      @Bean url() { console.log("url is made"); return "sql"; }
      @Bean mailer(host: string) { return host; }
      @Bean orders(store: Store, mailer: string) { return store.n + mailer; }
    }
    for (const profiles of [unknown(), unknown("sql")])
      console.log((await createContainer(App, { profiles, only: ["orders"], beans: { mailer: "!" } }).start()).get("orders"));
    // prints: memory!
    // prints: url is made
    // prints: sql!`,

  "a bean that is left out is not replaced by one that it would beat": `
    interface Db { n: string }
    @Configuration class App { @Bean @Primary main(): Db { return { n: "main" }; } @Bean replica(): Db { return { n: "replica" }; } }
    const app = createContainer(App, { only: ["replica"] });
    await attempt(() => app.get<Db>()); // warning: unknown-lookup
    // prints: [beanwire/missing-bean] main: The option 'only' has left it out. Add it there.`,

  "a configuration stands for its beans": `
    @Configuration class Mail { @Bean a() { console.log("a"); return 1; } }
    @Configuration @Import(Mail) class App { @Bean b() { console.log("b"); return 1; } }
    const only = [Mail];
    await createContainer(App, { only }).start(); // prints: a`,

  "what it names must be there, and in sight": `
    class Absent {}
    @Configuration class App { @Bean mailer() { return 1; } }
    createContainer(App, { only: ["mailler"] }); // error: missing-bean
    createContainer(App, { only: [Absent] }); // error: missing-bean
    export const boot = (name: string) => createContainer(App, { only: [name] }); // error: invalid-option
    // says: Did you mean 'mailer'?`,

  "one that the compiler could not see is refused": `
    import type { ContainerOptions } from "beanwire";
    @Configuration class App { @Bean mailer() { return 1; } }
    const boot = (options: ContainerOptions) => createContainer(App, options);
    console.log(boot({}).has("mailer")); // prints: true
    await attempt(() => boot({ only: ["mailer"] }));
    // prints: The compiler has not seen the option 'only'. Write its array in the createContainer call.`,
});

describePrograms("what a slice and a spread bean reach", {
  "a slice keeps what its beans look up by a literal name": `
    @Configuration class App {
      @Bean service(container: Container) { return () => container.get<string>("late"); }
      @Bean @Profile("dev") dev(container: Container) { return () => container.get<string>("tool"); }
      @Bean late() { return "late"; }
      @Bean tool() { return "tool"; }
    }
    for (const profiles of [unknown(), unknown("dev")]) {
      const app = await createContainer(App, { only: ["service", "dev"], profiles }).start();
      console.log(app.get<() => string>("service")(), app.has("tool"));
    }
    // prints: late false
    // prints: late true`,

  "a property that only some members of a spread union have is not passed over in silence": `
    type Storage = { kind: "s3"; bucket: string } | { kind: "disk"; folder: string };
    @Configuration class App {
      @Bean({ spread: true }) storage(): Storage { return { kind: "s3", bucket: "b" }; }
      @Bean upload(kind: string, bucket?: string) { return kind + bucket; } // warning: passed-over
      @Bean save(folder: string) { return folder; } // error: missing-bean
    }
    createContainer(App);
    // says: The property 'bucket' of 'storage' (main.ts:4) is no bean
    // says: The property 'folder' of 'storage' (main.ts:4) is no bean`,
});

describePrograms("objects that are built or spread", {
  "a table may have several handlers for each event": `
    type Event = { type: "paid" } | { type: "sent" };
    interface Handler<E> { handle(event: E): string }
    class OnPaid implements Handler<{ type: "paid" }> { handle(event: { type: "paid" }) { return "paid"; } }
    class OnSent implements Handler<{ type: "sent" }> { handle(event: { type: "sent" }) { return "sent"; } }
    class Bus { constructor(readonly handlers: { [E in Event as E["type"]]: Handler<E>[] }) {} }
    @Configuration @Components(OnPaid, OnSent, Bus) class App {}
    const { paid, sent } = createContainer(App).get(Bus).handlers;
    console.log(paid.length, sent[0].handle({ type: "sent" })); // prints: 1 sent`,

  "an unused bean that fits a built object whole is pointed out, but no service that has the same property": `
    class Server { port = 1; listen() {} }
    @Configuration class App {
      @Bean port() { return 8080; }
      @Bean server() { return new Server(); }
      @Bean redisOptions() { return { port: 6379, host: "r" }; }
      @Bean cache(options: { port: number; host?: string }) { return options.port; } // warning: passed-over
    }
    createContainer(App);
    // says: name the parameter 'redisOptions'
    // never says: 'server'`,

  "the properties have the order of their bean, and a method that needs its object is no bean": `
    class Step { constructor(readonly name: string) {} }
    @Configuration class App {
      @Bean last() { return new Step("last"); }
      @Bean({ spread: true }) @Order(1) early() { return { first: new Step("first"), count() { return this.first.name.length; } }; }
    }
    const app = createContainer(App);
    console.log(app.get<Step[]>().map(({ name }) => name).join(), app.has("count")); // prints: first,last false`,
});
