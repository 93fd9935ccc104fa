import { Bean, Configuration, createContainer, Import, Lazy, Profile, Scope } from "beanwire";

class Vault { secret = "" }
class Cache { size = 0 }
class Tracer { spans = 0 }

@Configuration
class MailConfig {
  @Bean @Profile("prod") mailer(tracer: Tracer): unknown { return [tracer]; }
}

@Configuration @Import(MailConfig)
class AppConfig {
  @Bean @Profile("prod") vault() { return new Vault(); }
  @Bean @Profile("prod") signer(vault: Vault, key: string) { return [vault, key]; }
  // Both profiles may be active.
  @Bean @Profile("eu") archive(vault: Vault) { return [vault]; }
  @Bean @Profile("prod") redisCache() { return new Cache(); }
  @Bean @Profile("!prod") memoryCache() { return new Cache(); }
  @Bean @Profile("prod") pages(cache: Cache, tracers: Tracer[], tracer?: Tracer) { return [cache, tracers, tracer]; }

  @Bean @Profile("prod") @Scope("prototype") job(name: string) { return [name]; }
  @Bean @Profile("prod") @Lazy client(url: string) { return [url]; }
  @Bean @Profile("prod") schedule() {
    // beanwire-ignore singleton-arguments
    return [this.job("backup"), this.client("/")];
  }

  // What these replace is never created.
  @Bean({ override: true }) @Profile("prod") mailer() { return []; }
  @Bean @Profile("prod") doubled(tracer: Tracer): unknown { return [tracer]; }
}

export const startRight = (profiles: string[]) => createContainer(AppConfig, { profiles, beans: { key: "k", doubled: [] } }).start();
