// An application with every kind of bean, for the graph and the editor to show.
export const COMPOSED = {
  "src/domain/orders.ts": `export class OrderStore { save() {} }
export class OrderService { constructor(readonly store: OrderStore) {} }
export class Unwanted { stray() {} }
`,
  "src/kit.ts": `import { Bean, Configuration, Exports } from "beanwire";
export interface Mailer { send(): void }
export interface Clock { now(): number }
export class Pool { size = 1 }
export class Transport { open() {} }
@Configuration @Exports("smtp", "systemClock") export class MailKit {
  @Bean transport() { return new Transport(); }
  @Bean smtp(wire: Transport): Mailer { return { send() {} }; }
  @Bean({ default: true }) systemClock(): Clock { return { now: () => 0 }; }
}
@Configuration export class Database {
  @Bean pool(url: URL) { return new Pool(); }
}
export class URL { href = "" }
`,
  "src/main.ts": `import { Bean, Configuration, createContainer, Import, type InjectionPoint, prefixed, Profile, Scan, Scope } from "beanwire";
import { OrderService } from "./domain/orders.js";
import { type Clock, Database, type Mailer, MailKit, type Pool, URL } from "./kit.js";
@Configuration @Scan("./domain") @Import(MailKit, prefixed("main", Database), prefixed("replica", Database))
class App {
  @Bean({ spread: true }) settings() { return { port: 80, mainUrl: new URL(), replicaUrl: new URL() }; }
  @Bean testClock(): Clock { return { now: () => 1 }; }
  @Bean({ decorates: true }) retrying(inner: Mailer): Mailer { return inner; }
  @Bean({ decorates: true }) @Profile("dev") tracing(traced: Mailer): Mailer { return traced; }
  @Bean @Scope("prototype") tag(at: InjectionPoint) { return new RegExp(at.beanName); }
  @Bean shop(orders: OrderService, mailer: Mailer, clock: Clock, replicaPool: Pool, tag: RegExp) { return [1]; }
  @Bean server({ port, time }: { port: number; time: Clock }, pools: Record<"mainPool" | "replicaPool", Pool>) { return [port]; }
}
declare const profiles: string[];
createContainer(App, { profiles });
`,
  "src/slice.ts": `import { Bean, Configuration, createContainer } from "beanwire";
@Configuration class Slice {
  @Bean since() { return new Date(); }
  @Bean report(since: Date) { return [since]; }
  @Bean worker(queue: RegExp) { return 1; }
}
createContainer(Slice, { only: ["report"] });
`,
};
