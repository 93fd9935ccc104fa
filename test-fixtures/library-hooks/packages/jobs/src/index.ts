import { Bean, Configuration, type Lifecycle, type Outcome, Scope } from "beanwire";

export interface Queue {
  readonly name: string;
}

class Worker implements Queue, Lifecycle {
  constructor(readonly name: string) {}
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
  @Bean queue(): Queue {
    return new Worker("queue");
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
