import { Bean, Configuration, createContainer, Primary, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { type Logger, pino } from "pino";
import type { Trial } from "../trial.js";

const seen: string[] = [];
const request = new AsyncScope<string>();

@Configuration
class AppConfig {
  @Bean /* pino */ @Primary root() {
    return pino({}, { write: (line) => void seen.push(JSON.parse(line).request) });
  }
  @Bean /* pino */ @Scope("request") log(parent: Logger) {
    return parent.child({ request: request.value });
  }
}

const app = await createContainer(AppConfig, { scopes: { request } }).start();
for (const name of ["one", "two"]) await request.run(name, () => app.get(AppConfig, "log").info("hello"));
export const trial: Trial = { app, seen, openConnections: () => 0 };
