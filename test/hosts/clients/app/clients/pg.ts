import { Bean, Configuration, createContainer, type Provider, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { Pool, type PoolClient } from "pg";
import { mockPostgres } from "../mocks/postgres.js";
import type { Trial } from "../trial.js";

const { connection, commands, openConnections } = await mockPostgres();
const request = new AsyncScope<string>();

@Configuration
class AppConfig {
  @Bean /* pg */ pool() {
    return new Pool(connection);
  }
  @Bean /* pg, for a request */ @Scope("request") session(source: Pool) {
    return source.connect();
  }
  @Bean query(client: Provider<Promise<PoolClient>>) {
    return async () => (await client()).query(`select '${request.value}'`);
  }
}

const app = await createContainer(AppConfig, { scopes: { request } }).start();
for (const name of ["one", "two"]) await request.run(name, app.get(AppConfig, "query"));
export const trial: Trial = { app, seen: [commands, app.get(AppConfig, "pool").idleCount], openConnections };
