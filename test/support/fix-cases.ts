// Mistakes that have a quick fix. Each is the text of src/main.ts, in a project with these other files.
export const PACKAGES = {
  // The project depends on `web`, and only `web` on `inner`.
  "package.json": { type: "module", dependencies: { beanwire: "*", web: "*" } },
  "node_modules/web/node_modules/inner/package.json": { name: "inner", types: "index.d.ts" },
  "node_modules/web/package.json": { name: "web", types: "index.d.ts" },
  "node_modules/web/node_modules/inner/index.d.ts": "export interface Query { raw: string }\n",
  "node_modules/web/index.d.ts": `import type { Query } from "inner";
export interface Route<Q = Query> { handle(query: Q): void }
export type Strict = Route<Query[]>["handle"];
`,
};

export const OTHER_FILES = {
  "src/time.ts": `export interface Clock { now(): number }
export interface Repo<T> { find(): T }
export namespace Zones { export interface Zone { offset(): number } }
interface Hidden { hide(): void }
export type Shown = { shown: Hidden };
export default class Calendar { day() { return 1; } }
`,
  "src/user.ts": `interface User { greet(): string }\nexport { type User };\n`,
  "src/wall.ts": `export class Wall {\n  now() { return 1; }\n}\n`,
  "src/needs.ts": `import { Bean, Configuration } from "beanwire";
import Calendar, { type Clock, type Repo, type Shown, type Zones } from "./time.js";
import type { User } from "./user.js";
import type { Route, Strict } from "web";
@Configuration export class NeedsRoute { @Bean router(wanted: Route) { return 1; } }
@Configuration export class NeedsInner { @Bean router(wanted: Route<Parameters<Strict>[0]>) { return 1; } }
@Configuration export class NeedsClock { @Bean timer(wanted: Clock) { return 1; } }
@Configuration export class NeedsRepo { @Bean report(wanted: Repo<User>) { return 1; } }
@Configuration export class NeedsZone { @Bean trip(wanted: Zones.Zone) { return 1; } }
@Configuration export class NeedsHidden { @Bean secret(wanted: Shown["shown"]) { return 1; } }
export class Diary { constructor(calendar: Calendar) {} write() {} }
@Configuration export class Base { @Bean limit() { return 1; } }
`,
};

export interface FixCase {
  source: string;
  /** The descriptions of the fixes on offer. The first is applied. */
  offers: string[];
  /** Pieces of the project's text afterwards. */
  gives?: string[];
}

const API = `import { Bean, Configuration, createContainer } from "beanwire";`;
const app = (members: string, rest = "createContainer(App);") =>
  `@Configuration\nclass App {\n  ${members}\n}\n${rest}\n`;
const beside = (other: string, members: string, head = "") =>
  `${API}\nimport { ${other} } from "./needs.js";\n${head}\n${app(members, `createContainer([${other}, App]);`)}`;
const alone = (members: string, head = "", rest?: string) => `${API}\n${head}\n${app(members, rest)}`;
const twoDates = (bean: string) =>
  `${bean} a() { return new Date(); }\n  ${bean} b() { return new Date(); }\n  ${bean} c(date: Date) { return 1; }`;
const PRIMARIES = ["Add @Primary to 'a'", "Add @Primary to 'b'"];
const CLIENT = "class Client { quit() {} }";
const closing = (decorator: string, gives: string, head = ""): FixCase => ({
  source: alone(`${decorator} client() { return new Client(); }`, `${CLIENT}\n${head}`),
  offers: [`Set destroy: "quit" on 'client'`, "Set destroy: false on 'client'"],
  gives: [gives],
});

export const FIX_CASES: Record<string, FixCase> = {
  "declares a return type, and imports it": {
    source: beside("NeedsClock", "@Bean time() { return { now: () => 1 }; }"),
    offers: ["Give 'time' the return type Clock"],
    gives: ["time(): Clock {", `import type { Clock } from "./time.js";`],
  },
  "declares an async bean's type, with each name in it imported": {
    source: beside("NeedsRepo", `@Bean async users() { return { find: () => ({ greet: () => "" }) }; }`).replace(
      "App]);",
      "App]).start();",
    ),
    offers: ["Give 'users' the return type Promise<Repo<User>>"],
    gives: ["users(): Promise<Repo<User>> {", `{ User } from "./user.js";`],
  },
  "replaces a return type, by the name that the file has for it": {
    source: beside(
      "NeedsClock",
      "@Bean time(): { now(): number } { return { now: () => 1 }; }",
      `import * as time from "./time.js";`,
    ),
    offers: ["Give 'time' the return type time.Clock"],
    gives: ["time(): time.Clock {"],
  },
  "names a type through its namespace": {
    source: beside("NeedsZone", "@Bean home() { return { offset: () => 1 }; }"),
    offers: ["Give 'home' the return type Zones.Zone"],
    gives: [`import type { Zones } from "./time.js";`],
  },
  "leaves out the type arguments that are a library's defaults": {
    source: beside("NeedsRoute", "@Bean home() { return { handle() {} }; }"),
    offers: ["Give 'home' the return type Route"],
    gives: [`import type { Route } from "web";`],
  },
  "offers no type from a package that the project cannot reach": {
    source: beside("NeedsInner", "@Bean home() { return { handle() {} }; }"),
    offers: [],
  },
  "offers no type that is not exported": {
    source: beside("NeedsHidden", "@Bean cover() { return { hide() {} }; }"),
    offers: [],
  },
  "offers no type whose name means something else in the file": {
    source: beside("NeedsClock", "@Bean time() { return { now: () => 1 }; }", "interface Clock { tick(): void }"),
    offers: [],
  },
  "declares implements in the class's own file": {
    source: beside("NeedsClock", "@Bean wall() { return new Wall(); }", `import { Wall } from "./wall.js";`),
    offers: ["Declare that Wall implements Clock"],
    gives: ["export class Wall implements Clock {"],
  },
  "adds to an implements clause": {
    source: beside(
      "NeedsClock",
      "@Bean watch() { return new Watch(); }",
      "interface Worn {}\nclass Watch extends Object implements Worn { now() { return 1; } }",
    ),
    offers: ["Declare that Watch implements Clock"],
    gives: ["implements Worn, Clock {"],
  },
  "lists a class that was imported as a type": {
    source: alone(
      "@Bean room(wall: Wall) { return 1; }\n  clock?: Clock;",
      `import type { Wall } from "./wall.js";\nimport type { Clock } from "./time.js";`,
    ),
    offers: ["List Wall in @Components of App"],
    gives: ["@Configuration\n@Components(Wall)\nclass", `import { Wall } from`, "Bean, Components, Configuration"],
  },
  "keeps the other names of that import types": {
    source: alone(
      "@Bean week(days: Days) { return 1; }\n  clock?: Clock;",
      `import type { default as Days, Clock } from "./time.js";`,
    ),
    offers: ["List Days in @Components of App"],
    gives: ["import { default as Days, type Clock } from"],
  },
  "lists what a component needs, and imports it": {
    source: `import * as di from "beanwire";\nimport { Diary } from "./needs.js";\n@di.Configuration\n@di.Components(\n  Diary,\n)\nclass App {}\ndi.createContainer(App);\n`,
    offers: ["List Calendar in @Components of App"],
    gives: ["(\n  Diary,\n  Calendar,\n)", `import Calendar from "./time.js";`],
  },
  "lists no class that is declared later in the file": {
    source: alone("@Bean room(door: Door) { return 1; }", "", "class Door { open() {} }\ncreateContainer(App);"),
    offers: [],
  },
  "adds @Primary, and imports it": {
    source: alone(twoDates("@Bean")),
    offers: PRIMARIES,
    gives: ["@Bean @Primary a()", "createContainer, Primary }"],
  },
  "adds @Primary on a line of its own, through a namespace": {
    source: `import * as di from "beanwire";\n@di.Configuration class App {\n  ${twoDates("@di.Bean()\n ")}\n}\ndi.createContainer(App);`,
    offers: PRIMARIES,
    gives: ["@di.Bean()\n  @di.Primary\n  a()"],
  },
  "adds override": {
    source: beside("Base", "@Bean limit() { return 2; }"),
    offers: ["Set override: true on 'limit'"],
    gives: ["@Bean({ override: true }) limit"],
  },
  "adds destroy to an empty call": closing("@Bean()", `@Bean({ destroy: "quit" })`),
  "adds destroy beside a name": closing(`@Bean("c")`, `@Bean({ name: "c", destroy: "quit" })`),
  "adds destroy to other options": closing(`@Bean({\n    name: "c",\n  })`, `name: "c",\n    destroy: "quit",\n`),
  "adds destroy to options in a constant": closing(
    "@Bean(NAMED)",
    `@Bean({ ...NAMED, destroy: "quit" })`,
    `const NAMED = { name: "c" } as const;`,
  ),
  "respells a lookup, in the file's quotes": {
    source: alone("@Bean timeout() { return 1; }", "", "createContainer(App).get('timeot');").replace(
      '"beanwire"',
      "'beanwire'",
    ),
    offers: ["Change 'timeot' to 'timeout'"],
    gives: ["get('timeout')"],
  },
  "respells the name in Named, and not the parameter": {
    source: alone(
      `@Bean timeout() { return 1; }\n  @Bean job(timeot: Named<"timeot", number>) { return [timeot]; }`,
      `import type { Named } from "beanwire";`,
    ),
    offers: ["Change 'timeot' to 'timeout'"],
    gives: [`job(timeot: Named<"timeout", number>)`],
  },
  "respells a parameter with its uses": {
    source: alone(
      "@Bean timeout() { return 1; }\n  @Bean job(timeot: number) { return { timeot, twice: timeot * 2 }; }",
    ),
    offers: ["Change 'timeot' to 'timeout'"],
    gives: ["job(timeout: number) { return { timeot: timeout, twice: timeout * 2 }; }"],
  },
  "respells no parameter into a name that its body uses": {
    source: alone(
      "@Bean timeout() { return 1; }\n  @Bean job(timeot: number) { return [timeot, timeout]; }",
      "const timeout = 5;",
    ),
    offers: [],
  },
  "respells an override's method with its calls": {
    source: beside("Base", "@Bean({ override: true }) limt() { return 2; }\n  @Bean all() { return [this.limt()]; }"),
    offers: ["Change 'limt' to 'limit'"],
    gives: ["}) limit() {", "this.limit()"],
  },
  "respells a key that autowire is given in shorthand": {
    source: alone(
      "@Bean server() { const hosst = ''; return autowire(Server, { hosst }); }",
      `import { autowire } from "beanwire";\nclass Server { constructor(host?: string) {} }`,
    ),
    offers: ["Change 'hosst' to 'host'"],
    gives: ["{ host: hosst }"],
  },
  "respells a destroyer": {
    source: alone(`@Bean({ destroy: "qit" }) client() { return new Client(); }`, CLIENT),
    offers: ["Change 'qit' to 'quit'"],
    gives: [`destroy: "quit"`],
  },
  "respells a scope": {
    source: alone(`@Bean @Scope("prototipe") job() { return [1]; }`, `import { Scope } from "beanwire";`),
    offers: ["Change 'prototipe' to 'prototype'"],
    gives: [`@Scope("prototype")`],
  },
  "respells a key of beans": {
    source: alone("@Bean timeout() { return 1; }", "", "createContainer(App, { beans: { timeot: 2 } });"),
    offers: ["Change 'timeot' to 'timeout'"],
    gives: ["{ timeout: 2 }"],
  },
  "respells a profile": {
    source: alone(
      `@Bean @Profile("staging") job() { return 1; }`,
      `import { Profile } from "beanwire";`,
      `createContainer(App, { profiles: ["stagin"] });`,
    ),
    offers: ["Change 'stagin' to 'staging'"],
    gives: [`["staging"]`],
  },
  "respells one name of @DependsOn": {
    source: alone(
      `@Bean schema() { return 1; }\n  @Bean seed() { return 2; }\n  @Bean @DependsOn("seed", "shema") job() { return 3; }`,
      `import { DependsOn } from "beanwire";`,
    ),
    offers: ["Change 'shema' to 'schema'"],
    gives: [`@DependsOn("seed", "schema")`],
  },
  "keeps a second bean from closing the same object": {
    source: alone(
      `@Bean pool() { return new Pool(); }\n  @Bean @Scope("job") view() { return this.pool().view(); }`,
      `import { Scope } from "beanwire";\nclass Pool { close() {} view() { return new Pool(); } }`,
      "createContainer(App, { scopes: { job: { current: () => undefined } } });",
    ),
    offers: ["Set destroy: false on 'view'"],
    gives: ["@Bean({ destroy: false }) @Scope"],
  },
};
