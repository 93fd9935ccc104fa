import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";

let visitor = "";
class User { name = visitor; }

@Configuration
class AppConfig {
  @Bean @Scope("request") user() { return new User(); }
  @Bean @Scope("tenant") plan() { return { seats: 5 }; }
  @Bean @Scope("tenant") audit(user: User) { return { user }; } // warning: crossed-scopes
  @Bean @Scope("request") bill() { return [this.plan()]; } // warning: crossed-scopes

  // Each holder has one bean of its own scope and one of the other.
  @Bean @Scope("prototype") both() { return [this.plan(), this.user()]; }
  @Bean @Scope("tenant") report() { return [this.both()]; } // warning: crossed-scopes
  @Bean @Scope("request") page() { return [this.both()]; } // warning: crossed-scopes
}

const tenant = new ScopeContext();
let request = new ScopeContext();
const scopes = { tenant: { current: () => tenant }, request: { current: () => request } };
const app = createContainer(AppConfig, { scopes });
for (visitor of ["first", "second"]) {
  request = new ScopeContext();
  console.log(visitor, "sees", app.get(AppConfig, "audit").user.name);
}
