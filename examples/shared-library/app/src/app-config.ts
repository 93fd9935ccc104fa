import { Bean, Components, Configuration, Import, prefixed } from "beanwire";
import { DatabaseKit, type DatabaseSettings, HealthKit, type Mailer, MailKit } from "service-kit";
import { FlakySmtp } from "./flaky-smtp.js";
import { Orders } from "./orders.js";

@Configuration
@Import(prefixed("main", DatabaseKit), prefixed("replica", DatabaseKit), MailKit, HealthKit)
// `FlakySmtp` is a `MailTransport`, so the library's default transport gives way to it.
@Components(Orders, FlakySmtp)
export class AppConfig {
  // Each copy of `DatabaseKit` takes the settings that have its prefix.
  @Bean mainSettings(): DatabaseSettings {
    return { url: "db://main" };
  }

  @Bean replicaSettings(): DatabaseSettings {
    return { url: "db://replica" };
  }

  /** Whatever takes a `Mailer` gets this one, and only this one gets the library's. */
  @Bean({ decorates: true }) retrying(inner: Mailer): Mailer {
    return {
      send(to, text) {
        try {
          inner.send(to, text);
        } catch (error) {
          console.log(`retrying after ${error}`);
          inner.send(to, text);
        }
      },
    };
  }
}
