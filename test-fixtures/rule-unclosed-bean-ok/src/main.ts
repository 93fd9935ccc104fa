import { Bean, Configuration, createContainer, type FactoryBean, Profile, type Provider, Scope } from "beanwire";

const closed: string[] = [];
const say = (text: string) => () => void closed.push(text);

class Pool {
  constructor(readonly name: string) {}
  end() { closed.push(`${this.name} ends`); }
}
class Server {
  close(callback?: () => void): void;
  close(code: number, reason: string): void;
  close() { closed.push("server closes"); }
  destroy() {}
}
class Model {
  static destroy(options?: object) { closed.push("rows are deleted"); }
}
interface Plugin { dispose?(): void }

@Configuration
class AppConfig {
  @Bean({ destroy: "end" }) named() { return new Pool("named"); }
  @Bean({ destroy: false }) spared() { return new Pool("spared"); }

  @Bean({ destroy: (bean) => new Promise<void>((done) => bean.close(() => done())) })
  listener() { return { close(done: (error?: Error) => void) { closed.push("listener closes"); done(); } }; }
  @Bean({ destroy: "shutdown" }) hub() { return { shutdown: say("hub shuts down"), disconnect(clientId: string) {} }; }

  @Bean server() { return new Server(); }
  @Bean executor() { return { shutdown: say("executor shuts down"), terminate() {} }; }
  @Bean desk() { return { close: (ticket: number) => say("a ticket closes")(), shutdown: say("desk shuts down"), end() {} }; }
  @Bean disposable() { return { [Symbol.dispose]: say("disposed"), destroy() {} }; }
  @Bean asyncDisposable() { return { [Symbol.asyncDispose]: async () => say("disposed later")(), destroy() {} }; }
  @Bean untyped() { return { close: say("untyped closes") as any, end() {} }; }

  @Bean sessions() { return { destroy(id: string) {}, release(...ids: [string, number?]) {} }; }
  @Bean range() { return { end: 5 }; }
  @Bean plugin(): Plugin { return {}; }
  @Bean model() { return Model; }

  // One object that is two beans.
  @Bean byCall() { return this.named(); }
  @Bean byParameter(named: Pool) { const same = named; return same; }
  @Bean byProvider(named: Provider<Pool>) { return named(); }
  @Bean inner() { return new Pool("inner"); }
  @Bean({ destroy: "end" }) outer() { return this.inner(); }
  @Bean orm(named: Pool) { return { $client: named }; }

  // The container destroys none of these.
  @Bean @Scope("prototype") fresh() { return new Pool("fresh"); }
  @Bean product(): FactoryBean<Pool> { return { getObject: () => new Pool("product") }; }
  @Bean @Profile("prod") inactive() { return new Pool("inactive"); }
  @Bean doubled() { return new Pool("doubled"); }
}

createContainer(AppConfig, { beans: { doubled: new Pool("double") } }).start().then(async (app) => {
  await app.close();
  console.log(closed.sort().join("\n"));
});
