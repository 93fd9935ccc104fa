import { autowire, autowire as wire, Bean, BeanError, Configuration, createContainer, Profile, Scope } from "beanwire";

let made = 0;
class Db {
  readonly id = ++made;
}
class Session {
  readonly open = true;
}
interface Mailer {
  readonly via: string;
}
class SmtpMailer implements Mailer {
  readonly via = "smtp";
  constructor(readonly db: Db) {}
}
class Server {
  constructor(
    readonly db: Db,
    readonly port: number,
    readonly mode: "fast" | "safe" = "safe",
    readonly routes: string[] = [],
  ) {}
  listen() {
    console.log("listens on", this.port);
  }
}
class Job {
  constructor(
    readonly name: string,
    readonly db: Db,
  ) {}
}
class Worker {
  constructor(readonly session: Session) {}
}
class Queue<Item> {
  constructor(readonly items: Item[]) {}
}
class Bus<Event = string> {
  constructor(readonly queue: Queue<Event>) {}
}
const describe = (db: Db, prefix: string) => `${prefix}${db.id}`;
const tuning: { name?: string } = {};

@Configuration
class BaseConfig {
  @Bean db() { return autowire(Db); }
  @Bean name() { return "injected"; }
  @Bean routes() { return ["/"]; }
  @Bean @Scope("prototype") async session() { return new Session(); }

  @Bean @Profile("prod") mailer(): Mailer { return autowire(SmtpMailer); }
  @Bean({ init: "listen" }) server() { return autowire(Server, { port: 8080, mode: "fast", routes: this.routes() }); }
  @Bean address() { return `:${this.server().port}`; }
  @Bean label() { return wire(describe, { prefix: "db " }); }
  @Bean static fromStatic() { return autowire(Job, { name: "static" }); }
  @Bean @Scope("prototype") job(name: string, ...tags: string[]) { return autowire(Job, { name: [name, ...tags].join("+") }); }
  @Bean jobs() { return ["a", "b"].map((name) => autowire(Job, { name })); }
  @Bean tuned() { return [autowire(Job, tuning), autowire(Job, { ...tuning, name: "given" })]; }
  @Bean words() { return new Queue<string>(["word"]); }
  @Bean numbers() { return new Queue<number>([1]); }
  @Bean bus() { return autowire(Bus); }
  @Bean async worker(db?: Db) {
    await Promise.resolve(db);
    return autowire(Worker);
  }
  @Bean banner() { return autowire(describe, { prefix: "base " }); }
  @Bean plain() { return autowire(describe, { prefix: "replaced " }); }
}

@Configuration
class AppConfig extends BaseConfig {
  override banner() { return `${autowire((name: string) => name)}, ${super.banner()}`; }
  override plain() { return "no needs"; }
}

async function main() {
  const app = await createContainer(AppConfig, { profiles: ["prod"] }).start();
  const config = app.get(AppConfig);
  const server = config.server();
  console.log(config.mailer().via, server.db === config.db(), server.mode, server.routes, config.address(), config.label());
  console.log(app.get(AppConfig, "fromStatic").db.id, config.job("x", "y", "z").name, config.job("x").db.id);
  console.log([...config.jobs(), ...config.tuned()].map(({ name, db }) => name + db.id).join(), config.bus().queue.items[0]);
  console.log((await config.worker()).session.open, config.banner(), config.plain(), made);
  try {
    // beanwire-ignore unmanaged-configuration
    new AppConfig().server();
  } catch (error) {
    console.log(error instanceof BeanError);
  }
}
void main();
