// The rules about graphs see components.
import { Bean, Components, Configuration, type Container, createContainer, Scope, ScopeContext } from "beanwire";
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
class Audit {
  readonly visitor: Visitor;
  readonly later = () => this.container.get(Visitor);
  constructor(readonly container: Container) {
    this.visitor = container.get(Visitor); // error: captive-dependency
  }
  current() { return this.container.get(Visitor); }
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
  Audit,
  Twin,
  Box<string>,
  Box<number>, // error: invalid-component
)
class AppConfig {
  @Bean @Scope("request") visitor() { return new Visitor(); }
  @Bean held(container: Container) { return [container.get<Visitor>()]; } // error: captive-dependency
  @Bean twin() { return "twin"; } // error: duplicate-bean
}

createContainer(AppConfig, { scopes: { request: { current: () => new ScopeContext() } } });
