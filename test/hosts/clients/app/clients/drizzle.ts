import { Bean, Configuration, createContainer } from "beanwire";
import { eq } from "drizzle-orm";
import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { Pool } from "pg";
import { mockPostgres } from "../mocks/postgres.js";
import type { Trial } from "../trial.js";

const users = pgTable("users", { id: integer() });
const teams = pgTable("teams", { id: integer() });
const shop = { users };
const league = { teams };

class Repository<Row> {
  readonly rows: Row[] = [];
  constructor(readonly table: string) {}
}

const { connection, commands, openConnections } = await mockPostgres();

@Configuration
class AppConfig {
  @Bean /* pg */ pool() {
    return new Pool(connection);
  }
  @Bean /* Drizzle, on a pool that is a bean */ shopDb(client: Pool) {
    return drizzle(client, { schema: shop });
  }
  @Bean /* Drizzle, with a pool of its own */ leagueDb() {
    return drizzle({ connection, schema: league });
  }
  @Bean /* Drizzle, a query builder */ purge(db: NodePgDatabase<typeof shop>) {
    return db.delete(users).$dynamic();
  }
  @Bean userRepository() {
    return new Repository<typeof users.$inferSelect>("users");
  }
  @Bean teamRepository() {
    return new Repository<typeof teams.$inferSelect>("teams");
  }
  @Bean readTeams(db: NodePgDatabase<typeof league>, repository: Repository<typeof teams.$inferSelect>) {
    return async () => [repository.table, await db.query.teams.findMany()];
  }
}

const app = await createContainer(AppConfig).start();
await app.get(AppConfig, "purge").where(eq(users.id, 1));
const answer = await app.get(AppConfig, "readTeams")();
export const trial: Trial = { app, seen: [commands, answer], openConnections };
