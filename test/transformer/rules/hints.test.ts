import { expect } from "chai";
import type { Place } from "../../../transformer/diagnostics.js";
import { expectMarks } from "../../support/marks.js";
import { analyseSource } from "../match/support.js";

const TYPES = `
  interface Clock { now(): number }
  class SystemClock { now() { return 1; } }
  interface Timer { now(): number; stop(): void }
  interface User { id: string } interface Order { id: string } interface Admin extends User { level: number }
  class Cache<T> { get(): T | undefined { return undefined; } }
  interface DbSettings { url: string } interface RedisSettings { url: string }
  class Mailer { send() {} } abstract class Sender { abstract post(): void }
  interface Client<Extra> { use: (extra: Extra) => Extra }
  declare function connect<Extra extends string = never>(): Client<Extra>;
  const cat = { name: "" }, fish = { name: "" }; type Cat = typeof cat; type Fish = typeof fish;
  class Rows<T extends { row: unknown }> extends Cache<T["row"]> {}
  declare function cacheOf<T>(sample: T): Cache<T>;
  interface Pet { name: string } interface Stray { name?: string }
  class Single { host = "" } class Sharded { hosts = [""] } class SmtpSender extends Sender { post() {} host = "" }
  interface Deps { mailer: Mailer } class Signup { constructor(readonly mailer: Mailer) {} }
  class Crawler { url = ""; run() {} }
  namespace billing { export class Repository { a = 1 } }
  namespace shipping { export class Repository { b = 1 } }
  class Queue<Data = any, Result = any, Job = Data extends string ? 1 : 2, Echo = Data> { parts?: [Data, Result, Job, Echo] }
  @Configuration class Other {}`;
const LIBRARY = `
  interface Internals<Output> { output: Output }
  interface ObjectInternals<Shape> { shape: Shape; output: Shape }
  interface Schema<Output, Inner extends Internals<Output> = Internals<Output>> { inner: Inner; output: Inner["output"] }
  interface ObjectSchema<Shape> extends Schema<any, ObjectInternals<Shape>> {}`;
const GENERAL = "Declare one with @Bean";

/** The class's members, the lines that follow the first, and the fixes. */
const CASES: Record<string, [members: string, hints: string[], fixes?: string[]]> = {
  "an object literal gets a return type": [
    "@Bean async time() { return { now: () => 1 }; } @Bean use(clock?: Clock) { return 1; }",
    ["Give it the return type Promise<Clock>.", "beanwire-ignore"],
    ["return-type time Clock"],
  ],
  "a class keeps its type, and gets 'implements'": [
    "@Bean time() { return new SystemClock(); } @Bean use(clock: Clock) { return 1; }",
    ["add 'implements Clock' to SystemClock."],
    ["implements SystemClock Clock"],
  ],
  "a bean of a wider interface is taken by name": [
    "@Bean timer(): Timer { return null!; } @Bean use(clock: Clock) { return 1; }",
    [GENERAL, 'If it is the one you mean, take it as Named<"timer", Clock>.'],
  ],
  "other data of the same shape is not recommended": [
    "@Bean db(): DbSettings { return null!; } @Bean use(redis: RedisSettings) { return 1; }",
    [GENERAL, "has the type DbSettings, which only has the shape of RedisSettings."],
  ],
  "nor is a literal that is taken as something else": [
    '@Bean db() { return { url: "" }; } @Bean use(db: DbSettings, redis: RedisSettings) { return 1; }',
    [GENERAL, "is taken as DbSettings, which only has the shape of RedisSettings."],
  ],
  "a bean for another type argument is named, and not recommended": [
    "@Bean users() { return new Cache<User>(); } @Bean use(orders: Cache<Order>) { return 1; }",
    [GENERAL, "has the type Cache too, but for User and not for Order."],
  ],
  "nor is one for a base type": [
    "@Bean users(): Cache<User> { return new Cache(); } @Bean use(admins: Cache<Admin>) { return 1; }",
    [GENERAL, "has the type Cache too, but for User and not for Admin."],
  ],
  "inferred types go by their aliases": [
    "@Bean cats() { return new Cache<Cat[]>(); } @Bean use(pond: Cache<Fish[]>) { return 1; }",
    [GENERAL, "has the type Cache too, but for Cat[] and not for Fish[]."],
  ],
  "a client whose inferred arguments differ gets the parameter's type as written": [
    "@Bean client() { return connect(); } @Bean use(cache: ReturnType<typeof connect>) { return 1; }",
    ["Give it the return type ReturnType<typeof connect>, or give the parameter the bean's type."],
  ],
  "a schema that has the wanted type only in a member gets a return type": [
    "@Bean users() { return null! as ObjectSchema<User>; } @Bean use(schema: Schema<User>) { return 1; }",
    ["Give it the return type Schema<User>."],
    ["return-type users Schema<User>"],
  ],
  "a schema of another type does not": [
    "@Bean users() { return null! as ObjectSchema<User>; } @Bean use(schema: Schema<Order>) { return 1; }",
    [GENERAL, "has the type Schema too, but for User and not for Order."],
  ],
  "an argument that a base computes is named": [
    "@Bean users() { return new Rows<{ row: User }>(); } @Bean use(orders: Cache<Order>) { return 1; }",
    [GENERAL, "has the type Cache too, but for User and not for Order."],
  ],
  "an alias that the bean does not write still keeps it from another shape": [
    "@Bean cats() { return cacheOf(cat); } @Bean use(strays: Cache<Stray>) { return 1; }",
    [GENERAL, "has the type Cache too, but for Cat and not for Stray."],
  ],
  "one that it writes keeps it from the same shape": [
    "@Bean cats() { return cacheOf<Cat>(cat); } @Bean use(pets: Cache<Pet>) { return 1; }",
    [GENERAL, "has the type Cache too, but for Cat and not for Pet."],
  ],
  "a private bean that would still not match is left alone": [
    "@Bean private users() { return new Cache<User>(); } @Bean use(orders: Cache<Order>) { return 1; }",
    [GENERAL],
  ],
  "a constructor is told of its own bean": [
    "constructor(sender: Mailer) {} @Bean mailer() { return new Mailer(); }",
    ["Make it static, or take a Provider<Mailer>."],
  ],
  "null does not hide a bean of the name": [
    '@Bean port() { return "80"; } @Bean use(port: number | null) { return 1; }',
    ["has that name, but its type string is not assignable to number | null."],
  ],
  "a concrete class is listed": [
    "@Bean use(mailer: Mailer) { return 1; }",
    ["List the class in @Components"],
    ["list-component App Mailer"],
  ],
  "an abstract class is not": ["@Bean use(sender: Sender) { return 1; }", [GENERAL]],
  "a configuration is imported": ["@Bean use(other: Other) { return 1; }", ["Add Other to @Import."]],
  "the closest names come first": [
    "@Bean ttl() { return 1; } @Bean port() { return 1; } @Bean maxSize() { return 1; } @Bean maxSignInAttempts() { return 1; } @Bean use(maxFailedAttempts: number) { return 1; }",
    [GENERAL, "'maxSignInAttempts'", "'maxSize'", "'ttl'"],
  ],
  "a bean whose union holds the wanted type is named, and no second one is advised": [
    "@Bean store(): Single | Sharded { return null!; } @Bean use(client: Single) { return 1; }",
    ["so it is not always of the type Single. Give the parameter the bean's type, or make it always return Single."],
  ],
  "so is one that hides the wanted class behind a wider type": [
    "@Bean sender(): Sender { return new SmtpSender(); } @Bean use(smtp: SmtpSender) { return 1; }",
    ["returns an instance of SmtpSender, but has the type Sender. Give it the return type SmtpSender, or"],
    ["return-type sender SmtpSender"],
  ],
  "two classes of one name are told apart by their places": [
    "@Bean invoices() { return new billing.Repository(); } @Bean use(parcels: shipping.Repository) { return 1; }",
    ["List the class", "uses the Repository that is declared at src/main.ts:"],
    ["list-component App Repository"],
  ],
  "also as type arguments": [
    "@Bean invoices() { return new Cache<billing.Repository[]>(); } @Bean use(parcels: Cache<shipping.Repository[]>) { return 1; }",
    [GENERAL, "but the wanted Repository is declared at src/main.ts:"],
  ],
  "a class that holds the same beans is not taken for an object of dependencies": [
    "@Bean mailer() { return new Mailer(); } @Bean signup(mailer: Mailer) { return new Signup(mailer); } @Bean use(deps: Deps) { return 1; }",
    [GENERAL, "An object is built from beans only if the parameter is destructured"],
  ],
  "a service is not told to implement plain data": [
    "@Bean crawler() { return new Crawler(); } @Bean use(settings: DbSettings) { return 1; }",
    [GENERAL, "has the type Crawler, which only has the shape of DbSettings."],
  ],
  "a parameter is respelt": [
    '@Bean baseUrl() { return ""; } @Bean use(baseUri: string) { return 1; }',
    ["Did you mean 'baseUrl'?"],
    ["respell baseUri: string baseUri baseUrl"],
  ],
  "so is a name in a decorator": [
    '@Bean schema() { return 1; } @Bean @DependsOn("shema") use() { return 1; }',
    ["Did you mean 'schema'?"],
    ['respell @DependsOn("shema") shema schema'],
  ],
  "each of several beans can be made primary": [
    "@Bean a() { return new Mailer(); } @Bean b() { return new Mailer(); } @Bean use(mailer: Mailer) { return 1; }",
    ["Mark one @Primary"],
    ["primary a", "primary b"],
  ],
};

describe("hints and fixes", () => {
  const cases = Object.entries(CASES);
  let analysis: ReturnType<typeof analyseSource>;
  before(() => {
    const containers = cases.map(
      ([, [members]]) => `{ @Configuration class App { ${members} } createContainer(App); }`,
    );
    analysis = analyseSource(`${containers.join("\n")}\n${TYPES}`, { "src/library.d.ts": LIBRARY });
  });
  const textOf = (value: unknown) => {
    if (typeof value !== "object") return value;
    const { file, start, length } = value as Place;
    return file ? file.text.slice(start, start + length) : analysis.types.print(value as never);
  };

  cases.forEach(([title, [, hints, fixes = []]], line) =>
    it(title, () => {
      const found = analysis.diagnostics.find(
        ({ place }) => place!.file.getLineAndCharacterOfPosition(place!.start).line === line,
      )!;
      const lines = found.message.split("\n").slice(1);
      expect(lines, found.message).to.have.length(hints.length);
      hints.forEach((hint, index) => expect(lines[index]).to.include(hint));
      expect((found.fixes ?? []).map((fix) => Object.values(fix).map(textOf).join(" "))).to.deep.equal(fixes);
    }),
  );

  it("type arguments that only repeat their defaults are left out", async () => {
    const forms = ["Queue", "Queue<User>", "Queue<any, User>", "Cache<Queue<string>>[]", "Queue<User, any, 3>"];
    const messages = await expectMarks(`${TYPES} @Configuration class App {
      ${forms.map((form, index) => `@Bean b${index}(given: Named<"absent", ${form}>) { return 1; } // error: missing-bean`).join("\n")}
    } createContainer(App);`);
    expect([...messages.matchAll(/ of type (.*) for parameter/g)].map(([, type]) => type)).to.deep.equal(forms);
  });

  it("two copies of a package are named, and no second bean is advised", () => {
    const copy = (folder: string, version: string) => ({
      [`${folder}/package.json`]: JSON.stringify({ name: "@acme/core", version, types: "index.d.ts" }),
      [`${folder}/index.d.ts`]: "export declare class Db { private id: string }",
    });
    const { diagnostics } = analyseSource(
      `import { Db } from "@acme/core"; import { Billing } from "billing";
      @Configuration @Components(Db, Billing) class App {} createContainer(App);`,
      {
        ...copy("node_modules/@acme/core", "1.0.0"),
        ...copy("node_modules/billing/node_modules/@acme/core", "1.0.1"),
        "node_modules/billing/package.json": JSON.stringify({ name: "billing", types: "index.d.ts" }),
        "node_modules/billing/index.d.ts": `import type { Db } from "@acme/core"; export declare class Billing { constructor(database: Db); }`,
      },
    );
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].message)
      .to.include("declared at node_modules/@acme/core/index.d.ts:1, but")
      .and.include("declared at node_modules/billing/node_modules/@acme/core/index.d.ts:1.")
      .and.include("Two copies of the package '@acme/core' are installed.")
      .and.not.match(/@Components|@Bean/);
  });

  it("a component gets 'implements', and no return type", async () => {
    const messages = await expectMarks(`${TYPES}
      @Configuration @Components(SystemClock) class App { @Bean use(clock: Clock) { return 1; } } // error: missing-bean
      createContainer(App);`);
    expect(messages).to.include("add 'implements Clock' to SystemClock").and.not.include("return type");
  });
});
