import { Bean, Configuration, createContainer, Profile, Scope } from "beanwire";

export interface Mailer {
  send(): void;
}
export class Db {
  query() {}
}
export class Session {}

@Configuration
export class AppConfig {
  @Bean smtp(): Mailer { return { send() {} }; }
  @Bean console(): Mailer { return { send() {} }; }
  @Bean database() { return new Db(); }
  @Bean @Profile("prod") metrics() { return 1; }
  @Bean @Scope("prototype") async session() { return new Session(); }
  helper() {}
}

export const starting = createContainer(AppConfig).start();
