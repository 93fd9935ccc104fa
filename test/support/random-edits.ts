// A small project of which many parts come in several forms, and seeded series of edits that switch between them.
import fc from "fast-check";
import { COMPOSITION } from "./composition-templates.js";

/** The first form of each part is a correct one. `⟨a‖b‖c⟩` is a part, and a file whose text is empty does not exist. */
const TEMPLATES: Record<string, string> = {
  ...COMPOSITION,
  "src/types.ts": `⟨‖// A line that moves the others.\n⟩
    export interface Clock { now(): number; ⟨‖zone?: string;‖zone: string;⟩ }
    export interface Fast ⟨extends Clock‖⟩ { now(): number }
    export interface Slow ⟨‖extends Clock⟩ { now(): number }
    export interface Repo<Row> { find(): Row }
    export class User { name = "user"; }
    export class Order ⟨‖extends User⟩ { total = 0; }
    export type Row = ⟨User‖Order‖{ id: number }⟩;
    export type Event = { kind: "a" } | { kind: "b"; ⟨‖size: number⟩ };
    export type Mode = ⟨"fast"‖"slow"‖"absent"⟩;`,
  "src/services.ts": `import type { Clock, Event, Repo, Row } from "./⟨types‖barrel⟩.js";
    export class SystemClock ⟨implements Clock‖⟩ { now(): number { return ⟨1‖1 +\n 1‖(1⟩; } }
    export class Sundial { now() { return ⟨2‖2 + 2‖"noon"⟩; } }
    export class Rows implements Repo<Row> { find(): Row { throw new Error("⟨none‖not one⟩"); } }
    export class Pool { private size; constructor() { this.size = ⟨1‖"one"⟩; } ⟨close‖end‖close⟩() {} }
    export class Bus { constructor(⟨‖readonly pool?: Pool⟩) {} last(): Event | undefined { return ⟨undefined‖void 0⟩; } }
    export function makeClock() { ⟨return new SystemClock();‖const made = new SystemClock();\n return made;‖return new Sundial();⟩ }
    export ⟨‖async⟩ function connect() { return ⟨new Pool()‖(new Pool())‖new Bus()⟩; }
    export const settings = () => ({ port: ⟨80‖81‖"80"⟩ });
    export class Base { protected extra(): unknown { return ⟨"plain"‖"other"‖(this as any).report()⟩; } }`,
  "src/names.ts": `export const ALIAS = "⟨one‖two‖three⟩";
    export const PROFILE = "⟨dev‖prod⟩";
    export { ⟨Bean‖Bean‖Lazy⟩ as Made, createContainer as ⟨make‖make‖other⟩ } from "beanwire";`,
  "src/palettes.ts": `import { Bean, Configuration, Profile, Scope } from "beanwire";
    import { PROFILE } from "./names.js";
    export class Colour { constructor(readonly base: string) {} }
    @Configuration export class Red {
      @Bean red(): Colour { ⟨return new Colour(this.pigment());‖\n\n return new Colour(this.pigment() + "der");‖return new Colour("");⟩ }
      @Bean ⟨‖@Scope("prototype")‖@Profile(PROFILE)‖@Scope("request")⟩ pigment(): string { return ⟨"red"‖"deep" +\n "red"‖this.red().base⟩; }
    }
    ⟨@Configuration‖@Configuration‖⟩ export class Blue { @Bean blue() { return new Colour("⟨blue‖navy⟩"); } }`,
  "src/barrel.ts": `export { ⟨Red‖Blue⟩ as Palette } from "./palettes.js";
    export * from "./names.js";
    export * from "./types.js";`,
  "src/parts.ts": `import * as di from "beanwire";
    import type { Event, Fast, Repo, Slow, User } from "./types.js";
    import { Base, Bus, connect, makeClock, Rows, settings } from "./services.js";
    export class Door { constructor(readonly side: string) {} }
    @di.Configuration ⟨‖@di.Lazy⟩
    export class Parts extends Base {
      @di.Bean fast(): Fast { return { now: () => ⟨1‖2⟩ }; }
      @di.Bean slow(): Slow { return { now: () => 0 }; }
      @di.Bean ⟨@di.Primary‖‖@di.Primary @di.Order(1)⟩ left() { return new Door("⟨left‖port⟩"); }
      @di.Bean ⟨‖@di.Order(2)‖@di.Primary⟩ right() { return ⟨new Door("right")‖new Door(this.left().side)‖"no door"⟩; }
      ⟨‖@di.Bean time() { return makeClock(); }‖@di.Bean({ aliases: ["two"] }) count() { return 2; }⟩
      @di.Bean pool() { return connect(); }
      ⟨// beanwire-ignore unclosed-bean‖// A comment.⟩
      @di.Bean socket() { return { end() {} }; }
      @di.Bean bus() { return new Bus(); }
      @di.Bean event(): Event { return { kind: "a" }; }
      @di.Bean rows() { return new Rows(); }
      @di.Bean options() { return settings(); }
      @di.Bean users(repo⟨?‖⟩: Repo<User>, event?: Event, options?: { port: number }) { return [repo, event, options].length; }
      @di.Bean report(): unknown { return [this.extra(), ⟨0‖this.left()‖() => this.pool()‖this.users(null!)⟩]; }
    }`,
  "src/handlers.ts": `import type { Clock } from "./types.js";
    import type { Bus, Pool } from "./services.js";
    export ⟨abstract‖⟩ class Handler { constructor(readonly clock: Clock⟨‖, readonly bus: Bus‖, readonly date: Date⟩) {} }
    export class Login extends Handler { run(): string { return "⟨in‖signed in⟩"; } }
    ⟨‖export class Logout { constructor(readonly login: Login, readonly pool?: Pool) {} }⟩
    ⟨‖export * from "./server.js";⟩`,
  "src/server.ts": `import type { Login } from "./handlers.js";
    import type { Colour } from "./palettes.js";
    export class Server { constructor(readonly ⟨port‖port‖address⟩: number = 0, ⟨readonly login?: Login‖readonly colour?: Colour‖⟩) {} }
    let fallback: Server | Date = new Server();
    export const current = () => fallback;
    export function reset(): void { ⟨‖fallback = new Date();⟩ }`,
  "src/web.ts": `import { autowire⟨‖ as wire⟩, Bean, Components, Configuration } from "beanwire";
    import * as handlers from "./handlers.js";
    import { current, Server } from "./server.js";
    import { Audit } from "./library.js";
    @Configuration @Components(handlers, ⟨Audit‖‖Audit, Server⟩)
    export class Web {
      @Bean site(): object { return ⟨autowire(Server, { port: 80 })‖autowire(Server, { port: 81 })‖autowire(handlers.Login)‖new Server()⟩; }
      @Bean current() { return current(); }
      @Bean({ ⟨‖destroy: (text: string) => text‖init: "absent"⟩ }) banner(server?: Server, date?: Date): string { return \`\${server}\${date}\`; }
    }`,
  "src/tasks.ts": `import { Components, Configuration, Scan } from "beanwire";
    import * as more from "./more-tasks.js";
    export interface Task { run(): unknown }
    export class Runner { constructor(readonly tasks: Task[]⟨‖, readonly disk?: import("./scanned/disk.js").Disk⟩) {} }
    @Configuration @Scan(⟨"./scanned"‖"./scanned/*.ts"‖"./scanned", "!./scanned/backup"‖"./scanned/deep"⟩⟨‖, more⟩) @Components(Runner)
    export class Tasks {}`,
  "src/more-tasks.ts": `import type { Task } from "./tasks.js";
    export class Backup ⟨implements Task‖⟩ { run(): number { return ⟨1‖2⟩; } }`,
  "src/scanned/backup.ts": `import type { Task } from "../tasks.js";
    import type { Disk } from "./disk.js";
    export ⟨‖abstract‖default⟩ class Backup ⟨implements Task‖extends Error implements Task‖⟩ { ⟨constructor(readonly disk: Disk) {}‖⟩ run(): string { return "⟨saved‖kept⟩"; } }`,
  "src/scanned/disk.ts": `export class Disk {} ⟨‖export class Tape extends Disk {}⟩`,
  "src/scanned/new.ts": `⟨‖import type { Task } from "../tasks.js"; export class Fresh implements Task { run() {} }‖export * from "./deep/sweep.js";⟩`,
  "src/scanned/deep/sweep.ts": `⟨import type { Task } from "../../tasks.js"; export class Sweep implements Task { run() {} }‖⟩`,
  "src/scanned/moved.ts": `⟨‖import type { Task } from "../tasks.js"; export class Sweep implements Task { run() {} }⟩`,
  "src/jobs.ts": `import type { Container, Lifecycle, Outcome } from "beanwire";
    import type { Pool } from "./services.js";
    export class Tenant { id = ""; }
    export class Keys { id?: string; constructor(readonly tenant: Tenant) { ⟨‖this.id = tenant.id;‖this.id = String(() => tenant.id);⟩ } }
    export class Worker ⟨implements Lifecycle‖⟩ {
      constructor(readonly pool: Pool, readonly app: Container) {}
      onModuleInit(): void {}
      start(): void { ⟨this.onModuleInit();‖‖this.app.get(Keys);⟩ }
      stop(): void {}
      close(⟨‖outcome: Outcome‖force?: boolean⟩): void { ⟨‖(this.pool as any).close();⟩ }
    }`,
  "src/jobs-config.ts": `import { autowire, Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";
    import { Keys, Tenant, Worker } from "./jobs.js";
    import { Pool } from "./services.js";
    @Configuration export class Jobs {
      @Bean @Scope("job", { proxy: true }) tenant() { return new Tenant(); }
      @Bean @Lazy keys(): object { return autowire(Keys); }
      @Bean(⟨‖{ stop: () => {} }⟩) pool() { return new Pool(); }
      @Bean worker()⟨: object‖⟩ { return autowire(Worker); }
    }
    export const jobs = () => createContainer(Jobs, { scopes: { job: { current: () => undefined } } });`,
  "src/library.d.ts": `import type { Bus } from "./services.js";
    export declare class Audit { constructor(⟨‖bus: Bus‖bus: Bus | Date⟩); }`,
  "src/asks.ts": `import type { Container } from "beanwire";
    import { Login } from "./handlers.js";
    import type { Door } from "./parts.js";
    import type { Clock } from "./types.js";
    export function ask(app: Container): unknown { return ⟨app.get<Clock>()‖0‖app.get(Login)‖[app.get<Door[]>(), app.get<Clock>()]⟩; }
    export class Asker { ask(app: Container): void { ⟨‖app.get<Door>();‖app.get("sumary");‖\n⟩ } }`,
  "package.json": `{ "name": "⟨shop‖store⟩" }`,
  "src/app.ts": `import { Bean, Configuration, Import, type Named, type Provider } from "beanwire";
    import { ALIAS, type Clock, Made, type Mode, Palette } from "./barrel.js";
    import type { Colour } from "./palettes.js";
    import { type Door, Parts } from "./parts.js";
    import type { Pool } from "./services.js";
    import { Tasks } from "./tasks.js";
    import { Web } from "./web.js";
    import type { Extra } from "./extra";
    @Configuration @Import(Palette, Web, Tasks, ⟨Parts‖Parts, Palette‖⟩)
    export class App {
      @Bean({ aliases: [ALIAS] }) aliased() { return 1; }
      @Made moded(clock: Named<Mode, { now(): number }>) { return clock; }
      @Bean doors(all: ⟨Door[]‖readonly Door[]‖Map<string, Door>⟩, pool: ⟨Pool‖Provider<Pool>‖Promise<Pool>⟩, ambient?: Ambient, extra?: Extra) { return [all, pool, ambient, extra].length; }
      @Bean summary(clock: Clock, colour: Colour, door: Door, one?: number, two?: number): string {
        ⟨‖// A comment that moves what follows.\n⟩ return [clock.now(), colour.base, door.side, one, two].join("⟨ ‖, ⟩");
      }
    }`,
  "src/extra.ts": `⟨export type { Pool as Extra } from "./services.js";‖‖export type { Door as Extra } from "./parts.js";⟩`,
  "src/extra/index.ts": `export type { Bus as Extra } from "../services.js";`,
  "src/ambient.d.ts": `type Ambient = ⟨Date‖import("./services.js").Bus‖import("./palettes.js").Colour⟩;`,
  "src/augment.ts": `⟨‖import type { Clock } from "./types.js"; declare module "./parts.js" { interface Door extends Clock {} }⟩`,
  "src/stray.ts": `⟨‖import { App } from "./app.js"; export const stray = () => new App();⟩`,
  "src/tools.ts": `import { App } from "./app.js";
    import { make } from "./names.js";
    export function unrelated(): unknown { return ⟨App‖[App]‖new App()‖make(App)‖make(App, { beans: { left: 1 } })⟩; }
    export function another(): unknown {
      ⟨// beanwire-ignore unmanaged-configuration‖// A comment.⟩
      return ⟨0‖new App()⟩;
    }`,
  "src/main.ts": `import { createContainer } from "beanwire";
    import { App } from "./app.js";
    import type { Clock, User } from "./types.js";
    export function main(): unknown {
      const app = createContainer(App⟨‖, { profiles: ["dev"] }‖, { beans: { two: 2 } }⟩);
      ⟨‖\n\n⟩ return app.get⟨("summary")‖("alised")‖<Clock>()‖<User>()⟩;
    }`,
};

export interface RandomEdit {
  /** What was edited, for the message of a failure. */
  name: string;
  /** The new text of each edited file, or `undefined` to delete it. */
  files: Record<string, string | undefined>;
}

function projectOf(templates: Record<string, string>) {
  const files = Object.entries(templates).map(([name, template]) => {
    const pieces = template.split(/[⟨⟩]/).map((text) => ({ name, forms: text.split("‖"), chosen: 0 }));
    return { name, pieces, text: () => pieces.map(({ forms, chosen }) => forms[chosen]).join("") || undefined };
  });
  const parts = files.flatMap(({ pieces }) => pieces.filter(({ forms }) => forms.length > 1));
  const textsOf = (edited: { name: string }[]) =>
    Object.fromEntries(
      files.filter((file) => edited.some(({ name }) => name === file.name)).map(({ name, text }) => [name, text()]),
    );
  return { files, parts, textsOf };
}

/** The first step has all the project's sources, which are CommonJS. Each of the `count` others edits one part or two. */
export const randomEdits = (seed: number, count: number, more: Record<string, string> = {}) =>
  randomEditsOf({ ...TEMPLATES, ...more }, seed, count);

/** The same for a project of other templates. */
export function randomEditsOf(templates: Record<string, string>, seed: number, count: number): RandomEdit[] {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 12 * count });
  const below = (limit: number) => draws.pop()! % limit;
  const { files, parts, textsOf } = projectOf(templates);

  const steps: RandomEdit[] = [{ name: "the first build", files: textsOf(files) }];
  let last = parts[0];
  function editOne() {
    // Like a person, it often stays at one place, and mends what it changed before much else.
    const changed = parts.filter(({ chosen }) => chosen);
    const isMending = changed.length > below(8);
    const part = (last = isMending ? changed[below(changed.length)] : below(4) ? parts[below(parts.length)] : last);
    const { forms, chosen } = part;
    part.chosen = isMending ? 0 : (chosen + 1 + below(forms.length - 1)) % forms.length;
    return { name: part.name, change: `${part.name}: '${forms[chosen]}' to '${forms[part.chosen]}'` };
  }
  while (steps.length <= count) {
    const edited = below(6) ? [editOne()] : [editOne(), editOne()];
    const name = `seed ${seed}, edit ${steps.length}, ${edited.map(({ change }) => change).join(" and ")}`;
    steps.push({ name, files: textsOf(edited) });
  }
  return steps;
}

/** After the first build, it gives each part each of its other forms, and then its first again. */
export function everyEditOf(templates: Record<string, string>): RandomEdit[] {
  const { files, parts, textsOf } = projectOf(templates);
  const steps: RandomEdit[] = [{ name: "the first build", files: textsOf(files) }];
  for (const part of parts) {
    const { name, forms } = part;
    for (const before of forms) {
      part.chosen = (part.chosen + 1) % forms.length;
      steps.push({ name: `${name}: '${before}' to '${forms[part.chosen]}'`, files: textsOf([part]) });
    }
  }
  return steps;
}
