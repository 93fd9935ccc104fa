import { expectMarks } from "../../support/marks.js";

const USERS = `
  @Bean one(dao: Dao) { return [dao]; }
  @Bean @DependsOn("dao") two(dao: Dao) { return [dao]; }`;
const broken = (sources: string | Record<string, string>) => expectMarks(sources, { typeErrors: true });

describe("code in mid-edit gets the compiler's errors and none of ours", () => {
  it("a syntax error that swallows a bean", () =>
    broken(`
      class Dao { id = 1 }
      @Configuration class App { ${USERS}
        @Bean other() { return [1,
        @Bean dao() { return new Dao(); }
      }
      createContainer(App);`));

  it("a syntax error in the file of a type", () =>
    broken({
      "dao.ts": `export interface Dao { id: number }\nexport class SqlDao implements { id = 1 }`,
      "main.ts": `import { type Dao, SqlDao } from "./dao.js";
        @Configuration class App {
          @Bean sql() { return new SqlDao(); }
          @Bean one(dao: Dao) { return [dao]; }
        }
        createContainer(App);`,
    }));

  it("an unresolved import of a configuration", () =>
    broken(`
      import { DaoConfig } from "./nowhere.js";
      class Dao { id = 1 }
      class Cache { size = 1 }
      @Configuration @Import(DaoConfig) class App { ${USERS}
        @Bean small() { return new Cache(); }
        @Bean large() { return new Cache(); }
        @Bean({ override: true }) three(cache: Cache) { return [cache]; }
      }
      createContainer(App);`));

  it("an unresolved base class", () =>
    broken(`
      import { DaoConfig } from "./nowhere.js";
      class Dao { id = 1 }
      @Configuration class App extends DaoConfig { ${USERS} }
      createContainer(App);`));

  it("an unresolved parameter type, also inside another", () =>
    broken(`
      import type { Dao } from "./nowhere.js";
      class Box<T> { value?: T }
      @Configuration class App {
        @Bean a() { return new Box<string>(); }
        @Bean b() { return new Box<number>(); }
        @Bean one(x: Dao, y: Dao[], z: Provider<Dao>, n: Named<"n", Dao>, u: Dao | undefined) { return 1; }
        @Bean two(box: Box<Dao>) { return 1; }
      }
      createContainer(App);`));

  for (const [what, method] of Object.entries({
    class: `@Bean({ destroy: "end" }) sql() { return new Missing(); }`,
    "class in a promise": `@Bean async sql() { return new Missing(); }`,
    "return type": `@Bean sql(): Promise<Missing> { return null!; }`,
    "base of its class": `@Bean({ destroy: "end" }) sql() { return new (class extends Missing {})(); }`,
    "interface of its class": `@Bean sql() { return new (class implements Missing {})(); }`,
    name: `@Bean(Missing.name) sql() { return 1; }`,
    decorator: `@Missing sql() { return new Dao(); }`,
  })) {
    it(`a bean with an unresolved ${what}`, () =>
      broken(`
        import { Missing } from "./nowhere.js";
        class Dao { id = 1 }
        @Configuration class App {
          @Bean one(dao: Dao) { return [dao]; }
          ${method}
        }
        createContainer(App);`));
  }

  it("unresolved options", () =>
    broken(`
      @Configuration class App { @Bean @Scope("request") one(url: string) { return [url]; } }
      createContainer(App, missing);
      createContainer(App, { scopes: missing, beans: missing });
      createContainer(App, { ...missing });
      createContainer(Missing);
      createContainer();`));

  it("decorators without their arguments", () =>
    broken(`
      @Configuration @Import class App {
        @Bean @Scope() @Order() @Profile() @Conditional() a() { return 1; }
        @Bean @Scope b() { return 1; }
      }
      createContainer(App);`));

  it("a class that extends itself, and a class declared twice", () =>
    broken(`
      @Configuration class A extends B { @Bean a() { return 1; } }
      @Configuration class B extends A { @Bean b() { return 1; } }
      @Configuration class C { @Bean c() { return 1; } }
      @Configuration class C { @Bean c() { return 1; } }
      createContainer([A, C]);`));
});

describe("a bean whose type does not resolve, where the compiler says nothing", () => {
  const sources = (mark: string) => ({
    "library.d.ts": `import type { Base } from "./nowhere.js"; export declare class Client extends Base {}`,
    "main.tsx": `import { Client } from "./library.js";
      declare const React: any;
      declare function Page(): any;
      class Dao { id = 1 }
      @Configuration class App {
        @Bean page() { return <Page />; }
        @Bean client() { return new Client(); }
        @Bean one(dao: Dao) { return [dao]; } ${mark}
      }
      createContainer(App);`,
  });
  const compilerOptions = { jsx: "react", skipLibCheck: true };

  for (const version of ["6.0", "7.1"] as const) {
    it(`leaves missing-bean on, on TypeScript ${version}`, () =>
      expectMarks(sources("// error: missing-bean"), { version, compilerOptions }));
    it(`until it reports an error in any file, on TypeScript ${version}`, () =>
      expectMarks(
        { ...sources(""), "other.ts": `export const size: number = "";` },
        { version, compilerOptions, typeErrors: true },
      ));
  }
});
