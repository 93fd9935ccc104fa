import { Bean, Configuration } from "beanwire";

export interface Mailer { send(): string }
export const fake: Mailer = { send: () => "fake" };

@Configuration
export class MailConfig {
  @Bean({ aliases: ["post"] }) mailer(): Mailer { return { send: () => "real" }; }
  @Bean("sender") senderAddress() { return "shop"; }
  @Bean private footer() { return ["bye"]; }
  @Bean signUp(mailer: Mailer, retries = 1) { return `${mailer.send()} ${retries}`; }
}
