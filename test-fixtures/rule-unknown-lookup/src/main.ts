import { Configuration, type Container } from "beanwire";
import { AppConfig, type Db, type Mailer, type Session, starting } from "./app.js";

interface Clock {
  now(): number;
}
class Unlisted {
  readonly listed = false;
}
@Configuration
class OtherConfig {}

export async function main() {
  const app = await starting;
  app.get("databse"); // warning: unknown-lookup
  app.get("metrics"); // warning: unknown-lookup
  app.get("&database"); // warning: unknown-lookup
  app.get<Mailer>("database"); // warning: unknown-lookup
  app.get(Unlisted); // warning: unknown-lookup
  app.get(OtherConfig); // warning: unknown-lookup
  app.get(AppConfig, "helper"); // warning: unknown-lookup
  app.get<Clock>(); // error: missing-bean
  app.get<Mailer>(); // error: ambiguous-bean
  app.get<Session>(); // error: needs-async

  app.get<Db & { pool: number }>("database");
  app.get<Promise<Session>>("session");
  app.get<Clock | undefined>();
  app.get(AppConfig, "smtp");
  app.has("databse");
}

export function anywhere<T>(app: Container) {
  app.get<T[]>(); // error: missing-bean
  app.get(); // error: missing-bean
  app.get<Clock>();
  app.get("databse");
}
