// The application that the tests of `beanwire graph` draw.
import { compilerFolder, projectFiles, type Version } from "./compile.js";
import { linkPackage, makeProject } from "./workspace.js";

export const AWKWARD_NAMES = [
  `say "hi" & 'bye'`,
  "</script><img src=x onerror=alert(1)><!--",
  "back\\slash\\N\\",
  "line\nbreak\u2028",
  "__proto__",
  "direction TB %%{init}%% `*x*` #35; $$x$$ fa:fa-user &lt; $&",
  "豆 🫘",
];

export const SHOP = `
import { Bean, Conditional, Configuration, createContainer, DependsOn, Import, Lazy, Profile, type Provider, Scope } from "beanwire";
class Database { query() {} }
class User { name = "" }
class Report { print() {} }
interface Mailer { send(): void }
interface Plugin { run(): void }

@Configuration class DataConfig {
  @Bean migrations() { return 1; }
  @Bean({ aliases: ["db"] }) @DependsOn("migrations") async database() { return new Database(); }
  @Bean timeout() { return 5; }
  @Bean region() { return "eu"; }
}
@Configuration @Profile("prod") class ProdConfig {
  constructor(region: string) {}
  @Bean smtp(database: Database): Mailer { return { send() {} }; }
}
@Configuration @Import(DataConfig, ProdConfig) class ShopConfig {
  @Bean @Profile("!prod") fake(): Mailer { return { send() {} }; }
  @Bean @Scope("request", { proxy: true }) user() { return new User(); }
  @Bean @Scope("prototype") report() { return new Report(); }
  @Bean({ name: "timeout", override: true }) longTimeout() { return 50; }
  @Bean audit(): Plugin { return { run() {} }; }
  @Bean @Conditional(() => true) trace(): Plugin { return { run() {} }; }
  @Bean @Lazy shop(mailer: Mailer, reports: Provider<Report>, plugins: Plugin[], timeout: number) {
    return { user: this.user(), first: this.report(), self: () => this.audit() };
  }
}
declare const profiles: string[];
createContainer(ShopConfig, { profiles, scopes: { request: { current: () => undefined } }, beans: { region: "us" } });
`;

export const AWKWARD = `
import { Bean, Configuration, createContainer } from "beanwire";
@Configuration class NamesConfig {
  ${AWKWARD_NAMES.map((name, index) => `@Bean(${JSON.stringify(name)}) b${index}(): number { return ${index ? `this.b${index - 1}()` : 0}; }`).join("\n  ")}
}
createContainer(NamesConfig);
`;

export const BROKEN = `
import { Bean, Configuration, createContainer } from "beanwire";
class Clock { now() {} }
@Configuration class BrokenConfig {
  @Bean egg(): number { return this.hen(); }
  @Bean hen(): number { return this.egg(); }
  @Bean orders(clock: Clock) { return 1; }
}
createContainer(BrokenConfig);
createContainer(BrokenConfig, { beans: { clock: new Clock() } });
`;

export const CONSTRUCTED = `
import { Bean, Configuration, createContainer } from "beanwire";
@Configuration class StoreConfig {
  constructor(readonly url: string) {}
  @Bean orders() { return [this.pool()]; }
  @Bean pool() { return [this.url]; }
  @Bean users() { return 1; }
}
@Configuration class TakenConfig {
  constructor(url: string) {}
  @Bean cache() { return 2; }
}
@Configuration class MainConfig { @Bean main(taken: TakenConfig) { return 3; } }
createContainer([StoreConfig, TakenConfig, MainConfig], { beans: { url: "" } });
`;

export const LISTED = {
  "src/services.ts": `export class Repository { find() {} }
export class Users { constructor(repository: Repository) {} list() {} }
export class Alerts { constructor(users: Users, pager: Date) {} raise() {} }
export class AlertsLog { constructor(pager: Date) {} write() {} }
export class Egg { constructor(hen: Hen) {} hatch() {} }
export class Hen { constructor(egg: Egg) {} lay() {} }
`,
  "src/e-listed.ts": `
import { autowire, Bean, Components, Configuration, createContainer, Profile } from "beanwire";
import * as services from "./services.js";
class Server { constructor(users: services.Users, port: number) {} }
@Configuration @Profile("never") @Components(services.Users) class OffConfig {}
@Configuration @Components(services) class ListConfig {
  @Bean port() { return 80; }
  @Bean server() { return autowire(Server, { port: this.port() }); }
}
createContainer([OffConfig, ListConfig]);
`,
};

/** A project with a compiler of its own, from files by path. */
export function makeGraphProject(files: Record<string, unknown>, version: Version = "6.0") {
  const directory = makeProject({ ...projectFiles({ compilerOptions: { lib: ["ES2015"] } }), ...files });
  linkPackage(directory, "typescript", compilerFolder(version));
  return directory;
}
