import { expectMarks } from "../../support/marks.js";

describe("one mistake gives one diagnostic", () => {
  it("across containers and subclasses", () =>
    expectMarks(`
      class Clock { now = 1 }
      @Configuration class Base {
        early = this.port(); // error: early-call
        @Bean port() { return 80; }
        @Bean job(clock: Clock) { return [clock]; } // error: missing-bean
        @Bean a(): object { return this.b(); } // error: cycle
        @Bean b(): object { return this.a(); }
        @Bean({ init: "open" }) c() { return {}; } // error: invalid-option
      }
      @Configuration class One extends Base {}
      @Configuration class Two extends Base { @Bean first() { return this.b(); } }
      createContainer(Base);
      createContainer(One, { profiles: ["default"] });
      createContainer(Two, { beans: { port: 1 } });`));

  it("a base class that is registered twice, whatever its number of beans", () =>
    expectMarks(`
      class Dao { id = 1 }
      @Configuration class Base {
        @Bean dao() { return new Dao(); } // error: duplicate-bean
        @Bean service(any: Dao) { return [any]; }
        @Bean server() { return 1; }
      }
      @Configuration @Import(Base) class App extends Base {}
      createContainer(App);`));

  it("a class without @Configuration that many containers name", () =>
    expectMarks(`
      class Empty {}
      createContainer(Empty); // error: not-a-configuration
      createContainer([Empty], { profiles: ["dev"] });`));

  it("a class without @Configuration that has many beans and users", () =>
    expectMarks(`
      class Dao { id = 1 }
      class Daos {
        @Bean dao() { return new Dao(); } // error: bean-outside-configuration
      }
      @Configuration @Import(Daos) class App { @Bean service(dao: Dao) { return [dao]; } }
      createContainer(App);`));

  it("a forgotten return", () =>
    expectMarks(`
      class Dao { open() {} }
      @Configuration class App {
        @Bean({ init: "open" }) dao() { new Dao(); } // error: invalid-bean
        @Bean service(dao: Dao) { return [dao]; }
      }
      createContainer(App);`));

  it("a bean on a field, or with a name that is no constant", () =>
    expectMarks(
      `
      class Dao { id = 1 }
      declare const name: string;
      @Configuration class A {
        @Bean dao = new Dao(); // error: invalid-bean
        @Bean service(dao: Dao) { return [dao]; }
      }
      @Configuration class B {
        @Bean(name) dao() { return 1; } // error: invalid-option
        @Bean @DependsOn("store") service(store: Named<"store", number>) { return [store]; }
      }
      createContainer(A);
      createContainer(B);`,
      { typeErrors: true },
    ));

  it("a misspelt scope, which is no captive too", () =>
    expectMarks(`
      @Configuration class App {
        @Bean @Scope("protoype") id() { return 1; } // error: unknown-scope
        @Bean user(id: number) { return [id]; }
      }
      createContainer(App);`));

  it("a scope that is left out, whatever its number of beans", () =>
    expectMarks(`
      @Configuration class App {
        @Bean @Scope("request") user() { return 1; } // error: unknown-scope
        @Bean @Scope("request") cart() { return 1; }
      }
      createContainer(App);`));

  it("a singleton that takes a scoped async bean", () =>
    expectMarks(`
      declare const request: BeanScope;
      @Configuration class App {
        @Bean @Scope("request") async user() { return 1; }
        @Bean page(user: number) { return [user]; } // error: captive-dependency
      }
      createContainer(App, { scopes: { request } });`));

  it("a duplicate, which is neither ambiguous nor incompatible too", () =>
    expectMarks(`
      class Dao { id = 1 }
      declare const profiles: string[];
      @Configuration class App {
        @Bean("dao") a() { return new Dao(); }
        @Bean("dao") b() { return new Dao(); } // error: duplicate-bean
        @Bean use(any: Dao) { return [any]; }
        @Bean("port") @Profile("dev") c() { return 1; }
        @Bean("port") @Profile("dev") d() { return ""; } // error: duplicate-bean
      }
      createContainer(App, { profiles });`));

  it("a replacement of the wrong type, which its users do not repeat", () =>
    expectMarks(`
      class Dao { id = 1 }
      @Configuration class App {
        @Bean dao() { return new Dao(); }
        @Bean use(a: Dao, b: Named<"dao", Dao>) { return [a, b]; }
      }
      createContainer(App, { beans: { dao: 1 } }); // error: incompatible-override`));

  it("loops that share beans", () =>
    expectMarks(`
      @Configuration class App {
        @Bean a(): object { return this.b(); } // error: cycle
        @Bean b(): object { return [this.a(), this.c()]; }
        @Bean c(): object { return [this.a(), this.b()]; }
      }
      createContainer(App);`));
});
