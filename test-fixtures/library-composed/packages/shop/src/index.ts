import { Bean, Components, Configuration, Exports, Import, prefixed, Primary, Scan, Scope } from "beanwire";
import type { InjectionPoint, Lifecycle } from "beanwire";
import { Ledger } from "./parts/ledger.js";

export { Ledger };

export interface DbSettings {
  readonly url: string;
}
export interface Mailer {
  readonly via: string;
}
export interface Check {
  readonly text: string;
}
export class Log {
  constructor(readonly name: string) {}
}
export class Pool implements Lifecycle {
  constructor(readonly url: string) {}
  start() {
    console.log(`open ${this.url}`);
  }
  stop() {}
}
export class Migrator {
  readonly text: string;
  constructor({ pool, log }: { pool: Pool; log: Log }) {
    this.text = `${log.name} migrates ${pool.url}`;
  }
}

@Configuration
class Logging {
  @Bean @Scope("prototype") log(at: InjectionPoint) {
    return new Log(`${at.className}.${at.parameterName}`);
  }
}

@Configuration
@Import(Logging)
@Components(Migrator)
export class Database {
  @Bean @Primary pool(settings: DbSettings) {
    return new Pool(settings.url);
  }
  @Bean health(): Check {
    return { text: `${this.pool(null!).url} is up` };
  }
}

@Configuration
@Import(Logging, prefixed("audit", Database))
@Scan("./parts")
@Exports("mailer", "receipts", "auditSettings", Ledger)
export class Shop {
  @Bean({ spread: true }) options() {
    return { client: "the shop's client", currency: "EUR" };
  }
  @Bean auditSettings(): DbSettings {
    return { url: "db://audit" };
  }
  @Bean({ default: true }) mailer(): Mailer {
    return { via: "console" };
  }
  @Bean receipts(client: string) {
    return `${client} mails by ${this.mailer().via}`;
  }
  @Bean({ decorates: true }) signed(inner: Mailer): Mailer {
    return { via: `signed ${inner.via}` };
  }
}

export const Replica = prefixed("replica", Database);
