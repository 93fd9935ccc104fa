import { Bean, Configuration, createContainer, type Named, type Provider, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { Kysely, PostgresDialect } from "kysely";
import { Pool } from "pg";
import { mockPostgres } from "../mocks/postgres.js";
import type { Trial } from "../trial.js";

interface Shop {
  notes: { id: number };
}
interface Archive {
  notes: { id: number };
}

const { connection, commands, openConnections } = await mockPostgres();
const request = new AsyncScope<string>();
const dialect = () => new PostgresDialect({ pool: new Pool(connection) });

@Configuration
class AppConfig {
  @Bean /* Kysely */ shop() {
    return new Kysely<Shop>({ dialect: dialect() });
  }
  @Bean archive() {
    return new Kysely<Archive>({ dialect: dialect() }).withSchema("archive");
  }
  @Bean /* Kysely, for a request */ @Scope("request") tenantDb() {
    return this.shop().withSchema(request.value);
  }
  @Bean readArchive(db: Kysely<Archive>) {
    return () => db.selectFrom("notes").selectAll().execute();
  }
  @Bean readNotes(db: Provider<Named<"tenantDb", Kysely<Shop>>>) {
    return () => db().selectFrom("notes").selectAll().execute();
  }
}

const app = await createContainer(AppConfig, { scopes: { request } }).start();
await app.get(AppConfig, "readArchive")();
for (const tenant of ["one", "two"]) {
  await request.run(tenant, app.get(AppConfig, "readNotes")).catch((error) => commands.push(error.message));
}
export const trial: Trial = { app, seen: commands, openConnections };
