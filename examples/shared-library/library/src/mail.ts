import { Bean, Configuration } from "beanwire";

export interface MailTransport {
  deliver(message: string): void;
}

export interface Mailer {
  send(to: string, text: string): void;
}

@Configuration
export class MailKit {
  /** Gives way to any other `MailTransport` in the container. */
  @Bean({ default: true }) transport(): MailTransport {
    return { deliver: (message) => console.log(`not sent: ${message}`) };
  }

  @Bean mailer(transport: MailTransport): Mailer {
    return { send: (to, text) => transport.deliver(`to ${to}: ${text}`) };
  }
}
