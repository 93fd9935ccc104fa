import { Bean, Components, Configuration, Scan } from "beanwire";
import type { Billing } from "./domain/billing/billing.js";
import type { Handler } from "./domain/ports.js";
import type { Shipping } from "./domain/shipping/shipping.js";
import type { Signup } from "./domain/users.js";
import * as handlers from "./handlers/index.js";
import { Database } from "./infra/database.js";

export const settings = { sender: "shop" };

export class Server {
  constructor(
    readonly signup: Signup,
    readonly handlers: Handler[],
    readonly billing: Billing,
    readonly shipping: Shipping,
  ) {}
}

@Configuration
@Scan("./domain", "./infra", "!./infra/legacy")
@Scan(handlers)
@Components(Server)
export class AppConfig {
  @Bean main() {
    return new Database("db://main");
  }
}
