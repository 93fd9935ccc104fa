// The rules about graphs see components.
import { Bean, Components, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
import * as services from "./services.js";

class Hen {
  constructor(readonly egg: Egg) {}
}
class Egg {
  constructor(readonly hen: Hen) {}
}
class Visitor {}
class Greeter {
  constructor(readonly visitor: Visitor) {}
}
class Twin {}
class Box<Content> {
  content?: Content;
}

@Configuration
@Components(
  services, // error: missing-bean // error: missing-bean // error: missing-bean
  Hen, // error: cycle
  Egg,
  Greeter, // error: captive-dependency
  Twin,
  Box<string>,
  Box<number>, // error: invalid-component
)
class AppConfig {
  @Bean @Scope("request") visitor() { return new Visitor(); }
  @Bean twin() { return "twin"; } // error: duplicate-bean
}

createContainer(AppConfig, { scopes: { request: { current: () => new ScopeContext() } } });
