import { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { Bean, Configuration, createContainer, Primary, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import winston, { type Logger } from "winston";
import type { Trial } from "../trial.js";

const seen: string[] = [];
const stream = new Writable({ write: (line, _encoding, done) => done(void seen.push(JSON.parse(line).request)) });
const request = new AsyncScope<string>();

@Configuration
class AppConfig {
  @Bean /* winston */ @Primary root() {
    return winston.createLogger({ transports: [new winston.transports.Stream({ stream })] });
  }
  @Bean /* winston, for a request */ @Scope("request") log(parent: Logger) {
    return parent.child({ request: request.value });
  }
}

const app = await createContainer(AppConfig, { scopes: { request } }).start();
for (const name of ["one", "two"]) await request.run(name, () => void app.get(AppConfig, "log").info("hello"));
await setImmediate();
const root = app.get(AppConfig, "root");
export const trial: Trial = { app, seen, openConnections: () => root.transports.length };
