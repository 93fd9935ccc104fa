import { Bean, Configuration, createContainer, Lazy, Profile, Scope, ScopeContext } from "beanwire";

const closed: string[] = [];
const say = (text: string) => () => void closed.push(text);

class Pool {
  end(): void;
  end(first: string, second?: number): void;
  end() { closed.push("end"); }
}
class Redis {
  shutdown() { closed.push("the server stops"); }
  quit(callback?: () => void) { closed.push("quit"); }
  disconnect(reconnect = false) { closed.push("disconnect"); }
}
class Tickets {
  close(ticket: number) { closed.push("a ticket closes"); }
  dispose() { closed.push("dispose"); }
}

@Configuration
class AppConfig {
  @Bean pool() { return new Pool(); } // warning: unclosed-bean
  @Bean redis() { return new Redis(); } // warning: unclosed-bean
  @Bean tickets() { return new Tickets(); } // warning: unclosed-bean
  @Bean prisma() { return { $disconnect: say("$disconnect") }; } // warning: unclosed-bean
  @Bean async worker() { return { terminate: say("terminate") }; } // warning: unclosed-bean
  @Bean @Lazy sdk() { return { destroy: (...reasons: string[]) => say("destroy")() }; } // warning: unclosed-bean
  @Bean @Scope("request") session() { return { release: say("release") }; } // warning: unclosed-bean
  @Bean @Profile("!test") optional(): Pool | undefined { return new Pool(); } // warning: unclosed-bean
  @Bean either(): Pool | Redis { return new Pool(); } // warning: unclosed-bean
  @Bean private hidden() { return new Pool(); } // warning: unclosed-bean
  @Bean static shared() { return new Pool(); } // warning: unclosed-bean
  @Bean orm() { return { $client: new Pool() }; } // warning: unclosed-bean
  @Bean hub() { return { shutdown: say("shutdown"), disconnect(clientId: string) {} }; } // warning: unclosed-bean
  @Bean listener() { return { close(done: () => void) { closed.push("close"); } }; } // warning: unclosed-bean
  @Bean channel() { return { shutdown(reason: string) { closed.push("shutdown"); } }; } // warning: unclosed-bean
  @Bean oldRedis() { return { shutdown: say("the server stops"), quit(done: () => void) {} }; } // warning: unclosed-bean
  @Bean fallback(tickets?: Tickets) { return tickets ?? new Tickets(); } // warning: unclosed-bean
}

const context = new ScopeContext();
const profiles: string[] = [];
createContainer(AppConfig, { profiles, scopes: { request: { current: () => context } } }).start().then(async (app) => {
  app.get("sdk");
  app.get("session");
  await app.close();
  console.log("closed:", closed);
});
