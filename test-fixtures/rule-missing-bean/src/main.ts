import { Bean, Configuration, createContainer, DependsOn, type Named, Profile, type Provider, Scope } from "beanwire";

interface Clock {
  now(): number;
}
class SystemTime {
  now() { return 0; }
}
class Cache { size = 0; }
class Mailer { send() {} }
class Audit { log() {} }
class Vault { open() {} }
class Queue { enqueue() {} }

@Configuration
class OrderConfig {
  constructor(queue: Queue) {} // error: missing-bean

  @Bean server() { return [this.checkout()]; }
  @Bean checkout() { return [this.orders(null!)]; }
  @Bean orders(clock: Clock) { return { clock }; } // error: missing-bean
  @Bean systemTime() { return new SystemTime(); }

  @Bean databaseUrl() { return "db://main"; }
  @Bean cache(): Cache | undefined { return undefined; }
  @Bean @Profile("prod") mailer() { return new Mailer(); }
  @Bean private vault() { return new Vault(); }
  @Bean nearMisses(
    databaseUri: string, // error: missing-bean
    url: Named<"databaseUrl", number>, // error: missing-bean
    store: Cache, // error: missing-bean
    sender: Provider<Mailer>, // error: missing-bean
    secrets: Vault, // error: missing-bean
  ) { return {}; }
  @Bean audit(inner: Audit) { return new Audit(); } // error: missing-bean

  @Bean @Scope("prototype") job(isUrgent: boolean) { return {}; } // error: missing-bean
  @Bean jobs() { return [this.job(true), (this.job as () => object)()]; }

  @Bean
  @DependsOn("servers") // error: missing-bean
  banner() { return {}; }

  @Bean({ override: true }) // error: missing-bean
  metrics() { return {}; }
}

createContainer(OrderConfig);
createContainer([OrderConfig], { profiles: ["default"] });
