import { Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";

interface Task { run(): void }
interface Marker {}
interface Options { retries?: number }
class Cleanup implements Task { run() {} }
class Worker { run() {} }
class Scheduler { constructor(readonly tasks: Task[]) {} run() {} }
class User { name = ""; }
class Order { total = 0; }
class Cache<T> { get(): T | undefined { return undefined; } }

@Configuration
class AppConfig {
  constructor(...ignored: any[]) {}
  @Bean cleanup() { return new Cleanup(); }
  // Each of these three has a Task's shape: one is taken, one is called, and one needs the collection.
  @Bean taken() { return new Worker(); }
  @Bean called() { return { run() {} }; }
  @Bean main(scheduler: Scheduler) { return { run: () => scheduler.run() }; }
  @Bean scheduler(tasks: Task[], taken: Worker) { return this.called() && new Scheduler(tasks); }

  @Bean users() { return new Cache<User>(); }
  @Bean hosts() { return ["a", "b"]; }
  @Bean @Scope("prototype") job(tags: string[]) { return tags.length; }
  @Bean @Lazy client(servers: string[]) { return servers.length; }
  @Bean use(hosts: string[], marked: Marker[], orders: Cache<Order>[], ports: number[] = [80], options?: Options) {
    return `${hosts} ${marked.length} ${orders.length} ${ports} ${options}`;
  }
  @Bean caller() {
    // beanwire-ignore singleton-arguments
    return this.client(["a"]);
  }
}

const app = createContainer(AppConfig);
console.log(app.get(AppConfig, "scheduler").tasks.length, app.get("use"), app.get("job", ["x"]), app.get("caller"));
