import { Bean, Configuration, createContainer } from "beanwire";
import { AppConfig, Server } from "./config.js";
import type { Mailer } from "./domain/ports.js";
import { Reports } from "./domain/reports.js";

const app = createContainer(AppConfig);
const { signup, handlers, billing, shipping } = app.get(Server);
console.log(signup.run(), signup.seed, signup.current);
console.log(handlers.map(({ word }) => word));
console.log(billing.repository.kind, shipping.repository.kind);
console.log(["user", "unneeded", "database", "smtpMailer"].map((name) => app.has(name)).join(" "));
console.log(app.get(Reports).database === signup.database);

const doubled = createContainer(AppConfig, { beans: { smtpMailer: { send: () => "doubled" } } });
console.log(doubled.get(Server).signup.run());

@Configuration
class Overrides {
  @Bean mailer(): Mailer {
    return { send: () => "declared" };
  }
}
console.log(createContainer([AppConfig, Overrides]).get(Server).signup.run());
