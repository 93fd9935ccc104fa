import { Bean, Components, Configuration, Exports } from "beanwire";
import type { HealthCheck } from "./health.js";

export interface DatabaseSettings {
  readonly url: string;
}

/** Stands in for a driver's connection. It prints what it would send to a server. */
export class Connection {
  isOpen = true;

  constructor(private readonly url: string) {}

  send(statement: string): void {
    console.log(`${this.url}: ${statement}`);
  }

  close(): void {
    this.isOpen = false;
    console.log(`${this.url}: closed`);
  }
}

export class Database {
  constructor(private readonly client: Connection) {}

  run(statement: string): void {
    this.client.send(statement);
  }
}

/** The application supplies the settings. `client` is not exported, so its name clashes with nothing. */
@Configuration
@Components(Database)
@Exports(Database, "databaseCheck")
export class DatabaseKit {
  @Bean client(settings: DatabaseSettings): Connection {
    return new Connection(settings.url);
  }

  @Bean databaseCheck(client: Connection): HealthCheck {
    return { isUp: () => client.isOpen };
  }
}
