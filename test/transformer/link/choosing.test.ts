import { describePrograms } from "../../support/programs.js";

describePrograms("choosing a bean", {
  "an override under a profile keeps its own @Order and @Primary": `
    interface Step { n: string }
    @Configuration class Base {
      @Bean @Order(1) a(): Step { return { n: "a" }; }
      @Bean @Order(2) b(): Step { return { n: "b" }; }
      @Bean plan(steps: Step[], b: Step) { return steps.map((step) => step.n).join() + " " + b.n; }
    }
    @Configuration @Import(Base) class App {
      @Bean({ override: true }) @Order(9) @Primary @Profile("prod") a(): Step { return { n: "A" }; }
    }
    for (const profiles of [unknown("prod"), unknown()]) console.log(createContainer(App, { profiles }).get("plan"));
    // prints: b,A A
    // prints: a,b b`,

  "an override has the best match of itself and of what it replaces": `
    interface Reply {} interface Tagged extends Reply { a: 1 }
    interface Handler<R extends Reply> { name: string; run?(): R }
    @Configuration class Base {
      @Bean @Primary a(): Handler<Tagged> { return { name: "a" }; }
      @Bean b(): Handler<Reply> { return { name: "b" }; }
      @Bean use(h: Handler<Reply>) { return h.name; }
    }
    @Configuration @Import(Base) class App {
      @Bean({ override: true }) @Primary @Profile("on") b(): Handler<Tagged> { return { name: "B" }; }
    }
    console.log((await createContainer(App, { profiles: ["on"] }).start()).get("use")); // prints: B`,

  "an inactive later override lends nothing to an active earlier one": `
    interface Db { n: string }
    @Configuration class Base { @Bean a(): Db { return { n: "a" }; } @Bean b(): Db { return { n: "b" }; } @Bean use(b: Db) { return b.n; } }
    @Configuration class First { @Bean({ override: true }) @Profile("one") a(): Db { return { n: "one" }; } }
    @Configuration class Second { @Bean({ override: true }) @Primary @Profile("two") a(): Db { return { n: "two" }; } }
    for (const profiles of [unknown("one"), unknown("two")]) console.log(createContainer([Base, First, Second], { profiles }).get("use"));
    // prints: b
    // prints: two`,

  "an optional entry that holds undefined leaves the declared bean": `
    class Log { constructor(readonly to: string) {} }
    @Configuration class App { @Bean log() { return new Log("default"); } @Bean use(log: Log) { return log.to; } }
    const boot = (beans: { log?: Log }) => createContainer(App, { beans }).get("use");
    console.log(boot({ log: undefined }), boot({}), boot({ log: new Log("given") })); // prints: default default given`,

  "a required entry that holds undefined still replaces its bean": `
    @Configuration class App { @Bean url(): string | undefined { return "declared"; } }
    console.log(createContainer(App, { beans: { url: undefined } }).get("url")); // prints: undefined`,

  "an optional entry that would make a parameter ambiguous draws a warning": `
    interface Bus { send(): void }
    @Configuration class App {
      @Bean @Profile("local") localBus(): Bus { return { send() {} }; }
      @Bean @Profile("cloud") cloudBus(): Bus { return { send() {} }; }
      @Bean shop(bus: Bus) { return "open"; }
    }
    const boot = (beans: { localBus?: Bus }) => createContainer(App, { profiles: ["cloud"], beans }); // warning: optional-entry
    // says: if the optional entry 'localBus' of 'beans' is passed
    // says: 2 beans of type Bus fit
    console.log(boot({}).get("shop")); // prints: open`,

  "a bean that may be empty joins a collection when it has a value": `
    interface Health { name: string }
    @Configuration class App {
      @Bean redis(): Health | undefined { return { name: "redis" }; }
      @Bean mail(): Health | undefined { return undefined; }
      @Bean async queue(): Promise<Health | null> { return null; }
      @Bean db(): Health { return { name: "db" }; }
      @Bean status(all: Health[], byName: Map<string, Health>, kept: (Health | undefined)[]) {
        return [all.map(({ name }) => name), [...byName.keys()], kept.length].join(" ");
      }
    }
    console.log((await createContainer(App).start()).get("status")); // prints: redis,db redis,db 3`,

  "it does not join where that would make a cycle, and an optional collection stays unset": `
    interface Health { name: string }
    class Registry { constructor(readonly all?: Health[]) {} }
    @Configuration @Components(Registry) class App {
      @Bean off(): Health | undefined { return undefined; }
      @Bean first(registry: Registry): Health | undefined { return registry.all?.[0] ?? { name: "none" }; }
    }
    console.log((await createContainer(App).start()).get<Health>("first").name); // prints: none`,

  "a bean of exactly the wanted class beats its subclasses, but not a name or @Primary": `
    class Users { who = "user"; }
    class Admins extends Users { override who = "admin"; }
    @Configuration @Components(Users, Admins) class App {
      @Bean use(service: Users, admins: Users) { return service.who + " " + admins.who; }
    }
    const app = createContainer(App);
    console.log(app.get("use"), app.get(Users).who); // prints: user admin user`,

  "a double for a component need only fit its takers, whatever is private": `
    interface Mailer { send(): string }
    class Transport { private url = "smtp"; open() { return this.url; } }
    class SmtpMailer implements Mailer { constructor(private readonly transport: Transport) {} send() { return "real"; } }
    class Broadcast { constructor(readonly all: Mailer[], readonly transport: Transport) {} }
    @Configuration @Components(Transport, SmtpMailer, Broadcast) class App {}
    const app = createContainer(App, { beans: { smtpMailer: { send: () => "fake" }, transport: { open: () => "none" } } });
    console.log(app.get(Broadcast).all.map((each) => each.send()).join(), app.get(Broadcast).transport.open()); // prints: fake none`,

  "a double that one taker cannot use is an error that names the taker": `
    interface Mailer { send(): string }
    class SmtpMailer implements Mailer { send() { return "real"; } verify() {} }
    class Check { constructor(readonly smtp: SmtpMailer, readonly mailer: Mailer) {} }
    @Configuration @Components(SmtpMailer, Check) class App {}
    createContainer(App, { beans: { smtpMailer: { send: () => "fake" } } }); // error: incompatible-override
    // says: The parameter 'smtp' of the constructor of Check asks for that type.
    // never says: return type`,

  "an unused double is pointed to the component that it fits": `
    interface Mailer { send(): string }
    class Transport {}
    class SmtpMailer implements Mailer { constructor(private readonly transport: Transport) {} send() { return "real"; } }
    class Signup { constructor(readonly sender: Mailer) {} }
    @Configuration @Components(Transport, SmtpMailer, Signup) class App {}
    createContainer(App, { beans: { mailer: { send: () => "fake" } } }); // warning: unused-entry
    // says: 'smtpMailer'
    // never says: 'transport'`,

  "a class in a variable finds a bean of any scope, or its double": `
    class Cart {} class Job {} class Report {} class Mailer { via = "smtp"; } class Off {}
    const context = new ScopeContext();
    @Configuration class App {
      @Bean @Scope("request") cart() { return autowire(Cart); }
      @Bean @Scope("prototype") job(): object { return new Job(); }
      @Bean @Lazy report() { return new Report(); }
      @Bean mailer() { return new Mailer(); }
      @Bean @Profile("never") off() { return new Off(); }
    }
    const app = createContainer(App, { scopes: { request: { current: () => context } }, beans: { mailer: { via: "fake" } } });
    const get = (type: new () => object): any => app.get(type);
    console.log([Cart, Job, Report].every((type) => get(type) instanceof type), get(Job) === get(Job), get(Mailer).via); // prints: true false fake
    await attempt(() => get(Off));
    // prints: [beanwire/missing-bean] Off: No active bean fits 'Off'. The conditions of off do not hold. No profile is active. Change the profiles, or pass it in the option 'beans'.`,

  "profile names are trimmed, and empty ones dropped": `
    @Configuration class App {
      @Bean @Profile("prod") smtp() { return 1; }
      @Bean @Profile("default") fallback() { return 1; }
    }
    for (const variable of ["eu, prod", ""]) {
      const app = createContainer(App, { profiles: variable.split(",") });
      console.log(app.has("smtp"), app.has("fallback"));
    }
    // prints: true false
    // prints: false true`,

  "a bean that only a condition turns off is not blamed on the profiles": `
    class Redis {}
    @Configuration class App { @Bean @Conditional(() => false) redis() { return new Redis(); } @Bean sessions(redis: Redis) { return 1; } }
    await attempt(() => createContainer(App).start());
    // prints: [beanwire/missing-bean] sessions: No active bean fits 'redis'. The conditions of redis do not hold. See what @Conditional tests, or pass it in the option 'beans'.`,

  "two components of one name are told apart by their files": `
    import * as billing from "./billing.js"; import * as shipping from "./shipping.js";
    @Configuration @Components(billing, shipping) class App {} // error: duplicate-bean
    createContainer(App);
    // says: the component Repository (billing.ts:1) and the component Repository (shipping.ts:1)
    // never says: @Profile
    // file: billing.ts
    export class Repository {}
    // file: shipping.ts
    export class Repository {}`,

  "@Primary is not advised where it would rewire those who choose by name": `
    interface Queue { n: string }
    @Configuration class App {
      @Bean mail(): Queue { return { n: "mail" }; } @Bean ai(): Queue { return { n: "ai" }; }
      @Bean sender(mail: Queue, ai: Queue) { return 1; }
      @Bean worker(queue: Queue) { return 1; } // error: ambiguous-bean
    }
    createContainer(App);
    // never says: @Primary`,
});

describePrograms("beans that lose by chance", {
  "a renamed optional string or number": `
    class BotCheck { constructor(readonly checkURL?: string, readonly retries = 0, readonly proxyHost?: string) {} }
    @Configuration
    @Components(BotCheck) // warning: passed-over // warning: passed-over
    class App {
      @Bean checkUrl(): string { return "url"; }
      @Bean maxRetries(): number { return 3; }
      @Bean databaseHost(): string { return "db"; }
    }
    createContainer(App);
    // says: nothing takes the bean 'checkUrl'
    // says: nothing takes the bean 'maxRetries'
    // never says: databaseHost`,

  "a renamed optional function, whatever its name": `
    @Configuration class App {
      @Bean captcha() { return (token: string) => token.length > 0; }
      @Bean other() { return () => true; }
      @Bean form(verify?: (token: string) => boolean) { return { verify }; } // warning: passed-over
    }
    createContainer(App);
    // says: nothing takes the bean 'captcha'`,

  "a hand-made map or array beside a collection": `
    interface Listener { on(): void } interface Migration { id: string }
    @Configuration class App {
      @Bean onPaid(): Listener { return { on() {} }; }
      @Bean routes(paid: Listener): Map<string, Listener> { return new Map([["PAID", paid]]); }
      @Bean router(routes: Map<string, Listener>) { return [...routes.keys()].join(); } // warning: passed-over
      @Bean orderMigrations(): Migration[] { return [{ id: "1" }]; }
      @Bean migrator(migrations: Migration[]) { return migrations.length; } // warning: passed-over
      @Bean chosen(routes: Named<"routes", Map<string, Listener>>) { return routes.size; }
    }
    console.log(createContainer(App).get("router")); // prints: onPaid
    // says: write Named<"routes", Map<string, Listener>>`,

  "a bean that is made of a collection is no candidate for it": `
    interface Step { n: number }
    @Configuration class App {
      @Bean one(): Step { return { n: 1 }; }
      @Bean sorted(all: Step[]): Step[] { return all; }
      @Bean count(all: Step[]) { return all.length; }
    }
    createContainer(App);`,

  "a bean that nothing takes, because another has the parameter's name or class": `
    interface Mailer { via: string }
    class SmtpMailer implements Mailer { via = "smtp"; }
    class Users {} class CachedUsers extends Users {} class AuditedUsers extends Users {}
    @Configuration class Starter {
      @Bean mailer(): Mailer { return { via: "console" }; }
      @Bean notifier(mailer: Mailer, service: Users) { return mailer.via; }
      @Bean retrying(mailer: Mailer): Mailer { return mailer; } // warning: passed-over
    }
    @Configuration @Import(Starter) @Components(Users, AuditedUsers)
    @Components(SmtpMailer) // warning: passed-over
    @Components(CachedUsers) // warning: passed-over
    class App {}
    createContainer(App).get(AuditedUsers);
    // says: only because that is named like the parameter
    // says: only because that is of exactly the wanted class
    // says: @Bean({ default: true })
    // says: @Bean({ decorates: true })`,

  "a spare bean among several that are each chosen by name": `
    class Queue {}
    @Configuration class App {
      @Bean mailQueue() { return new Queue(); } @Bean searchQueue() { return new Queue(); } @Bean auditQueue() { return new Queue(); }
      @Bean use(mailQueue: Queue, searchQueue: Queue) { return 1; }
    }
    createContainer(App);`,

  "a bean with the parameter's name that has lost its implements": `
    interface Mailer { send(): void } class Smtp { send() {} }
    @Configuration @Components(Smtp) class App {
      @Bean log(): Mailer { return { send() {} }; }
      @Bean use(smtp: Mailer) { return 1; } // warning: passed-over
    }
    createContainer(App);
    // says: add 'implements Mailer' to Smtp`,

  "a bean with the parameter's name that loses to @Primary": `
    class Pool { constructor(readonly url: string) {} } interface Mailer { via: string }
    @Configuration class App {
      @Bean @Primary main() { return new Pool("main"); }
      @Bean replicaPool() { return new Pool("replica"); }
      @Bean pool() { return new Pool("plain"); }
      @Bean reports(replicaPool: Pool) { return replicaPool.url; } // warning: passed-over
      @Bean repeatsTheType(pool: Pool) { return pool.url; }
      @Bean smtp(): Mailer { return { via: "smtp" }; }
      @Bean @Primary retrying(smtp: Mailer): Mailer { return smtp; }
      @Bean wrapped(smtp: Mailer) { return smtp.via; }
    }
    console.log(createContainer(App).get("reports")); // prints: main`,

  "a default value that a bean of a type of the platform replaces": `
    class Crawler { constructor(readonly seen = new Set<string>()) {} }
    class Filter { constructor(readonly allowedHosts = new Set<string>(), readonly port = 1) {} }
    @Configuration @Components(Filter)
    @Components(Crawler) // warning: replaced-default
    class App {
      @Bean allowedHosts() { return new Set(["good"]); }
      @Bean port() { return 80; }
      @Bean kept() { return autowire(Crawler, { seen: undefined }).seen.size; }
    }
    console.log(createContainer(App).get("kept")); // prints: 0
    // says: autowire(Crawler, { seen: undefined })`,
});

describePrograms("what a new rule must leave alone", {
  "an entry that does not fit a class does not take its alias": `
    class SMSGateway { constructor(readonly smsGateway: string) {} }
    @Configuration @Components(SMSGateway) class App {}
    console.log(createContainer(App, { beans: { smsGateway: "url" } }).get(SMSGateway).smsGateway); // prints: url`,

  "a bean that may be empty and picks from a collection does not join it": `
    class Listener { hear() {} }
    @Configuration class App {
      @Bean first() { return new Listener(); }
      @Bean current(all: Listener[]): Listener | undefined { return all[0]; }
      @Bean count(all: Listener[]) { return all.length; }
    }
    console.log(createContainer(App).get("count")); // prints: 1`,
});
