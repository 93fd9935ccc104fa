import { Bean, Configuration, createContainer, DependsOn, Scope, type Named } from "beanwire";

class Users { id = 1; }
class Orders { total = 1; }
class Settings { url = ""; }

@Configuration
class Calls {
  @Bean a(): object { return [this.b()]; } // error: cycle
  @Bean b(): object { return [this.c()]; }
  @Bean c(): object { return [1].map(() => this.a()); }
  @Bean @Scope("prototype") tree(depth: number): object { return [this.tree(depth - 1)]; } // error: cycle
}

@Configuration
class Parameters {
  @Bean users(orders: Orders) { return new Users(); } // error: cycle
  @Bean orders(users: Users) { return new Orders(); }
}

@Configuration
class Helpers {
  @Bean server(): object { return this.routes(); } // error: cycle
  private routes() { return [this.health]; }
  private get health() { return this.monitor(); }
  @Bean monitor(): object { return [this.server()]; }
}

@Configuration
class Constructors {
  constructor(settings: Named<"settings", Settings>) {} // error: cycle
  @Bean settings() { return new Settings(); }
}

@Configuration
class Ordering {
  @Bean
  @DependsOn("seed") // error: cycle
  schema() { return {}; }
  @Bean @DependsOn("schema") seed() { return {}; }
}

createContainer([Calls, Parameters, Helpers, Constructors, Ordering]);
