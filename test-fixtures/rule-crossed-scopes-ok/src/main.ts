import { Bean, Configuration, createContainer, DependsOn, type Provider, Scope, ScopeContext } from "beanwire";

let visitor = "";
class User { name = visitor; }
class Cart { items = 0; }

@Configuration
class AppConfig {
  @Bean @Scope("request", { proxy: true }) user() { return new User(); }
  @Bean @Scope("request") cart() { return new Cart(); }
  @Bean @Scope("tenant") plan() { return { seats: 5 }; }

  // The plugin's option says that a tenant outlives its requests.
  @Bean @Scope("request") bill() { return [this.plan(), this.cart()]; }
  @Bean @Scope("tenant") audit(user: User) { return { user }; }
  @Bean @Scope("tenant") checkout(cart: Provider<Cart>) { return [cart, () => this.cart()]; }
  @Bean @Scope("tenant") @DependsOn("cart") afterCart() { return {}; }
}

const tenant = new ScopeContext();
let request = new ScopeContext();
const scopes = { tenant: { current: () => tenant }, request: { current: () => request } };
const app = createContainer(AppConfig, { scopes });
for (visitor of ["first", "second"]) {
  request = new ScopeContext();
  console.log(visitor, "sees", app.get(AppConfig, "audit").user.name);
}
