import { Bean, Configuration, createContainer } from "beanwire";

interface Check { check(): boolean }
class DiskCheck implements Check { check() { return true; } }
class MemoryCheck { check() { return true; } }
interface Clock { now(): number }
interface User { id: string }
interface Order { id: string }
class Cache<T> { get(): T | undefined { return undefined; } }
interface Query {}
class FindUser implements Query { id = ""; }
interface Handler<Q extends Query> { handle: (query: Q) => void }
class Bus { publish() {} }

@Configuration
class AppConfig {
  @Bean disk() { return new DiskCheck(); }
  @Bean memory() { return new MemoryCheck(); }
  @Bean systemTime() { return { now: () => 1 }; }
  @Bean users() { return new Cache<User[]>(); }
  @Bean findUser(): Handler<FindUser> { return { handle() {} }; }
  @Bean local() { return new Bus(); }
  @Bean remote() { return new Bus(); }
  @Bean origins() { return ["a"]; }

  @Bean use(
    checks: Check[], // warning: passed-over
    userLists: Cache<User[]>,
    orderLists: Cache<Order[]> | null, // warning: passed-over
    handlers: Map<string, Handler<Query>>, // warning: passed-over
    hosts: string[], // warning: passed-over
    origin: string[], // warning: passed-over
    clock?: Clock, // warning: passed-over
    events?: Pick<Bus, "publish">, // warning: passed-over
  ) {
    return `${checks.length} ${orderLists} ${handlers.size} ${hosts.length} ${origin.length} ${clock} ${events}`;
  }
}

console.log(createContainer(AppConfig).get("use"));
