import { Bean, Configuration, type Container, type Lifecycle, type Outcome, Scope } from "beanwire";

export interface Queue {
  readonly name: string;
}

export interface Handler {
  run(): void;
}

class Worker implements Queue, Lifecycle {
  constructor(readonly name: string, readonly onJob?: () => void) {}
  start() {
    console.log(`${this.name} starts`);
  }
  stop() {
    console.log(`${this.name} stops`);
  }
}

class Transaction {
  close({ failed }: Outcome) {
    console.log(failed ? "rollback" : "commit");
  }
}

@Configuration
export class JobsConfig {
  /** The declarations show only a `Queue`. */
  @Bean queue(container: Container): Queue {
    return new Worker("queue", () => container.get<Handler>().run());
  }
  @Bean replaced(): Queue {
    return new Worker("replaced");
  }
  @Bean private reaper() {
    return new Worker("reaper");
  }
  @Bean({ start: (name) => console.log(`${name} ticks`) }) clock() {
    return this.reaper() && "clock";
  }
  @Bean @Scope("job") transaction(): object {
    return new Transaction();
  }
  @Bean({ destroy: (_, outcome) => console.log(`audit: ${outcome.error}`) }) @Scope("job") audit() {
    return 1;
  }
}
