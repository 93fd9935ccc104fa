import { Bean, Configuration } from "beanwire";

class Pool {
  async open() {}
}
class Queue {
  flush() {}
}

@Configuration
export class AppConfig {
  @Bean({ destroy: (queue: Queue) => queue.flush() }) wrongType() { return new Pool(); } // error: invalid-option
  @Bean({ init: (pool: Pool) => pool.open() }) notAwaited() { return new Pool(); } // error: needs-async
  @Bean({ destroy: <T>(anything: T) => anything }) generic() { return new Pool(); }
}
