import { autowire, Bean, Configuration, createContainer } from "beanwire";
import type { InferInsertModel, InferSelectModel } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { type Logger, pino } from "pino";
import { z } from "zod";

export const email = z.object({ to: z.string(), urgent: z.boolean().default(false) });
export const letter = z.object({ to: z.string(), urgent: z.boolean().default(false) });
const parcel = z.object({ weight: z.number() });
export const users = pgTable("users", { id: integer().notNull(), name: text() });
export const teams = pgTable("teams", { id: integer().notNull(), name: text() });

type EmailInput = z.input<typeof email>;
type EmailJob = z.infer<typeof email>;
type User = typeof users.$inferSelect;
type UserRow = InferSelectModel<typeof users>;

class Store<Row> {
  readonly rows: Row[] = [];
  constructor(
    readonly label: string,
    readonly schema?: z.ZodType<Row>,
  ) {}
}
class Service {
  constructor(readonly log: Logger) {}
}

@Configuration
class AppConfig {
  @Bean emails() {
    return new Store<EmailJob>("emails");
  }
  @Bean parcels() {
    return new Store("parcels", parcel);
  }
  @Bean people() {
    return new Store<User>("users");
  }
  @Bean report(
    a: Store<EmailInput>,
    b: Store<z.input<typeof parcel>>,
    c: Store<UserRow>,
    d: Store<InferInsertModel<typeof users>>,
    // beanwire-ignore passed-over
    otherSchema?: Store<z.input<typeof letter>>,
    // beanwire-ignore passed-over
    otherTable?: Store<InferSelectModel<typeof teams>>,
  ) {
    return [a, b, c, d, otherSchema, otherTable].map((store) => store?.label ?? "none");
  }
  @Bean log(): Logger {
    return pino();
  }
  @Bean service() {
    return autowire(Service, { log: pino({ enabled: false }).child({ name: "service" }) });
  }
}

console.log(
  createContainer(AppConfig, { beans: { log: pino({ enabled: false }) } })
    .get(AppConfig, "report")
    .join(" "),
);
