import { expect } from "chai";
import { expectMarks } from "../../support/marks.js";

describe("closures that run on the spot", () => {
  it("count towards a cycle", () =>
    expectMarks(`
      @Configuration class App {
        @Bean a(): object { return (() => this.a())(); } // error: cycle
        @Bean b(): object { return [1].map(() => this.b()); } // error: cycle
        @Bean c(): object { new Set([1]).forEach(() => this.c()); return {}; } // error: cycle
        @Bean d(): object { return Array.from([1], () => this.d()); } // error: cycle
        @Bean e(): object { return { made: new Promise(() => this.e()) }; } // error: cycle
        @Bean f(): object { const make = () => this.f(); return make(); } // error: cycle
        @Bean g(): object { const self = this; function make() { return self.g(); } return make(); } // error: cycle
        @Bean h(): object { return [[1]].flatMap((row) => row.filter(() => this.h())); } // error: cycle
        @Bean async i(): Promise<object> { await 1; return this.i(); } // error: cycle
        @Bean j(): object { return this.j.call(this); } // error: cycle
        @Bean k(): object { return this["k"]?.(); } // error: cycle
      }`));

  it("count as early calls and as captives", () =>
    expectMarks(`
      @Configuration class App {
        ports = [1].map(() => this.port()); // error: early-call
        @Bean port() { return 1; }
        @Bean @Scope("request") user() { return {}; }
        @Bean pages() { return [1].map(() => this.user()); } // error: captive-dependency
        @Bean handlers() { return [1].map(() => () => this.user()); }
      }`));
});

describe("conditions", () => {
  const program = (options: string, mark = "") => `
    class Dao { id = 1 }
    declare const hidden: string[];
    const DEV = "dev";
    @Configuration class App {
      @Bean @Profile("dev") dao() { return new Dao(); }
      @Bean service(dao: Dao) { return [dao]; } ${mark}
    }
    createContainer(App${options});`;
  const missing = "// error: missing-bean";

  it("checks a literal list of profiles exactly, and no list as the empty one", async () => {
    await expectMarks(program(`, { profiles: [DEV] }`));
    expect(await expectMarks(program(`, { profiles: ["default"] }`, missing))).to.include(
      "not active with the profiles ['default']",
    );
    await expectMarks(program("", missing));
  });

  it("leaves hidden profiles to start()", async () => {
    await expectMarks(program(", { profiles: hidden }"));
    await expectMarks(program(`, { profiles: ["prod", ...hidden] }`));
    await expectMarks(program(`, { profiles: [hidden[0]] }`));
  });

  it("checks hidden profiles under each set of the plugin option, and names the set", async () => {
    const plugin = { profiles: [["dev"], ["prod", "eu"], []] };
    const messages = await expectMarks(program(", { profiles: hidden }", missing), { plugin });
    expect(messages).to.include("Checked with the profiles ['prod', 'eu'].");
    await expectMarks(program(`, { profiles: ["dev"] }`), { plugin });
  });

  it("reports what is wrong under every condition, and names no set", async () => {
    const messages = await expectMarks(
      `
      declare const profiles: string[];
      class Dao { id = 1 }
      @Configuration class App {
        @Bean always(url: string) { return [url]; } // error: missing-bean
        @Bean @Conditional(() => false) sometimes(port: number) { return [port]; }
        @Bean a() { return new Dao(); }
        @Bean b() { return new Dao(); }
        @Bean @Profile("dev") c() { return new Dao(); }
        @Bean use(dao: Dao) { return [dao]; } // error: ambiguous-bean
      }
      createContainer(App, { profiles });`,
      { plugin: { profiles: [["dev"]] } },
    );
    expect(messages).to.not.include("Checked with");
  });

  it("lets a conditional @Primary settle an ambiguity, and a conditional override break a cycle", () =>
    expectMarks(`
      class Dao { id = 1 }
      @Configuration class App {
        @Bean a() { return new Dao(); }
        @Bean b() { return new Dao(); }
        @Bean @Primary @Conditional(() => true) c() { return new Dao(); }
        @Bean use(dao: Dao): object { return this.loop(); }
        @Bean loop(): object { return this.use(null!); }
        @Bean({ name: "loop", override: true }) @Conditional(() => true) open(): object { return {}; }
      }
      createContainer(App);`));

  it("skips the imports of an inactive class", () =>
    expectMarks(`
      @Configuration class Broken { @Bean use(url: string) { return [url]; } }
      @Configuration @Profile("cloud") @Import(Broken) class Cloud {}
      createContainer(Cloud, { profiles: ["default"] });`));

  it("finds a duplicate that only one set of profiles has", () =>
    expectMarks(`
      @Configuration class App {
        @Bean("port") @Profile("dev") a() { return 1; }
        @Bean("port") @Profile("eu") b() { return 2; } // error: duplicate-bean
      }
      createContainer(App, { profiles: ["dev"] });
      createContainer(App, { profiles: ["dev", "eu"] });`));
});

describe("the options 'beans' and 'scopes'", () => {
  const program = (options: string, scopeMark = "", beanMark = "") => `
    declare const job: BeanScope;
    declare const anyScopes: Record<string, BeanScope>;
    declare const anyBeans: Record<string, unknown>;
    const typed = { scopes: { job }, beans: { port: 1 } };
    @Configuration class App {
      @Bean @Scope("request") user() { return {}; } ${scopeMark}
      @Bean server(url: string) { return [url]; } ${beanMark}
    }
    createContainer(App, ${options});`;
  const marks = ["// error: unknown-scope", "// error: missing-bean"];
  const check = (source: string) => expectMarks(source, { plugin: { rules: { "unused-entry": "off" } } });

  it("are known by their syntax", () => check(program("{ scopes: { job }, beans: { port: 1 } }", ...marks)));
  it("are known by their type", () => check(program("typed", ...marks)));
  it("are known through a spread", () => check(program("{ ...typed, beans: { ...typed.beans } }", ...marks)));
  it("may hold anything behind an index signature", () => check(program("{ scopes: anyScopes, beans: anyBeans }")));
  it("are hidden one at a time", () => check(program("{ scopes: anyScopes }", "", marks[1])));
});

describe("missing-bean", () => {
  it("refuses a bean of the wrong type for an optional Named parameter", () =>
    expectMarks(`
      @Configuration class App {
        @Bean port() { return "80"; }
        @Bean server(port?: Named<"port", number>) { return [port]; } // error: missing-bean
      }
      createContainer(App);`));

  it("takes a bean that may be undefined only where the parameter may be", () =>
    expectMarks(`
      class Cache { size = 1 }
      @Configuration class App {
        @Bean maybe(): Cache | undefined { return undefined; }
        @Bean a(one?: Cache, other = new Cache(), later?: Provider<Cache | undefined>) { return 1; }
        @Bean b(cache: Cache | null) { return 1; } // error: missing-bean
        @Bean c(cache: Provider<Cache>) { return 1; } // error: missing-bean
        @Bean d(cache: Cache) { return 1; } // error: missing-bean
      }
      createContainer(App);`));

  it("reports a prototype's parameter once a parameter or @DependsOn uses the prototype", () =>
    expectMarks(`
      class Job { id = 1 }
      @Configuration class App {
        @Bean @Scope("prototype") job(id: number) { return new Job(); } // error: missing-bean
        @Bean @Scope("prototype") task(name: string) { return {}; } // error: missing-bean
        @Bean @DependsOn("task") runner(next: Provider<Job>) { return [this.job(1), this.task("")]; }
      }
      createContainer(App);`));

  it("excuses a lazy singleton's parameters only while every use passes real arguments", () =>
    expectMarks(
      `
      class Client { id = 1 }
      @Configuration class App {
        @Bean @Lazy given(url: string) { return [url]; }
        @Bean @Lazy blank(url: string) { return [url]; } // error: missing-bean
        @Bean @Lazy taken(url: string) { return new Client(); } // error: missing-bean
        @Bean @Lazy uncalled(url: string) { return [url]; } // error: missing-bean
        @Bean eager(url: string) { return [url]; } // error: missing-bean
        @Bean use(client: Client) {
          return [this.given("a"), this.blank("a"), this.blank(null!), this.taken("a"), this.eager("a")];
        }
      }
      createContainer(App);`,
      { plugin: { rules: { "singleton-arguments": "off" } } },
    ));

  it("takes a prototype that only null, an enum or a view could fill to be made for arguments", () =>
    expectMarks(`
      class Step { id = 1 }
      class Parent { name = "" }
      @Configuration class App {
        @Bean @Scope("prototype") step(id: number) { return new Step(); }
        @Bean @Scope("prototype") job(step: Step, parent: Parent | null) { return [step, parent]; }
      }
      createContainer(App);`));

  it("leaves a constructor its own beans that need no instance of it", () =>
    expectMarks(`
      declare const request: BeanScope;
      class A { a = 1 } class B { b = 1 } class C { c = 1 }
      @Configuration class App {
        constructor(one: A, two: B, three: C) {}
        @Bean static a() { return new A(); }
        @Bean @Scope("request", { proxy: true }) b() { return new B(); }
        @Bean c() { return new C(); }
      }
      createContainer(App, { scopes: { request }, beans: { c: { c: 2 } } });`));

  it("reads '| null' from the annotation without strict mode", () =>
    expectMarks(
      `
      class Cache { size = 1 }
      @Configuration class App { @Bean use(a: Cache | null, b: Provider<Cache | null>) { return [a, b]; } }
      createContainer(App);`,
      { compilerOptions: { strict: false } },
    ));

  it("puts the bean of that name before those that merely fit", async () => {
    const messages = await expectMarks(`
      @Configuration class App {
        @Bean a() { return 1; }
        @Bean b() { return 1; }
        @Bean c() { return 1; }
        @Bean port() { return "80"; }
        @Bean server(port: number) { return [port]; } // error: missing-bean
      }
      createContainer(App);`);
    expect(messages).to.include("has that name").and.not.include("another name");
  });

  it("names the container that is in another file", async () => {
    const messages = await expectMarks({
      "app.ts": `@Configuration export class App { @Bean server(port: number) { return [port]; } } // error: missing-bean`,
      "main.ts": `import { App } from "./app.js";
        createContainer(App, { beans: { port: 80 } });
        createContainer(App);`,
    });
    expect(messages).to.include("The container is made at src/main.ts:3.");
  });

  it("keeps a name with quotes and line breaks on one line", async () => {
    const messages = await expectMarks(`
      @Configuration class App {
        @Bean @DependsOn("a\\n\\"b\\"</script>") server() { return 1; } // error: missing-bean
      }
      createContainer(App);`);
    expect(messages).to.include(`No bean named 'a\\n"b"</script>' for`);
  });
});

describe("invalid-option", () => {
  it("refuses what cannot move into the class with the argument of @Conditional or @Import", () =>
    expectMarks(`
      @Configuration class Other {}
      export class Suite {
        isOn = true;
        async make() {
          const isOn = this.isOn;
          @Configuration class App {
            @Bean @Conditional(() => this.isOn) a() { return 1; } // error: invalid-option
            @Bean @Conditional(() => isOn) b() { return 1; }
            @Bean @Conditional(await (() => isOn)) c() { return 1; } // error: invalid-option
          }
          @Configuration @Import(await Other) class Late {} // error: invalid-option
          return [App, Late];
        }
      }`));
});

describe("a class in no container", () => {
  it("is checked for cycles and duplicates, but not for what an application may supply", () =>
    expectMarks(`
      @Configuration export class Library {
        @Bean @Scope("request") @DependsOn("schema") user(url: string) { return [url]; }
        @Bean({ override: true }) clock() { return 1; }
        @Bean a(): object { return this.a(); } // error: cycle
        @Bean("clock2") b() { return 1; }
        @Bean("clock2") c() { return 1; } // error: duplicate-bean
      }`));

  it("is checked though a class of the same name is in one", () =>
    expectMarks({
      "other.ts": `@Configuration export class Config { @Bean a(): object { return this.a(); } } // error: cycle`,
      "main.ts": `@Configuration class Config {}\ncreateContainer(Config);`,
    }));
});
