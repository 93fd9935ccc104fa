import { autowire, Bean, type BeanPostProcessor, Components, Configuration, type Container, createContainer, DependsOn, type Named, Profile } from "beanwire";
import { fake, MailConfig } from "./config.js";

class Clock { now = 1 }
class Plugin { name = "" }
class Tracer { spans = 0 }
class Server { constructor(readonly port: number) {} }
class Shop { constructor(readonly currency: string) {} }

@Configuration @Components(Shop)
class AppConfig {
  constructor(region: string) {}
  @Bean report(byType: Clock, plugins: Plugin[], label: Named<"title", string>) { return [byType.now, plugins.length, label]; }
  @Bean server() { return autowire(Server); }
  @Bean @DependsOn("migrations") store() { return {}; }
  @Bean @Profile("prod") vault(secret: string) { return [secret]; }
}

const processor: BeanPostProcessor = {};
const app = createContainer(AppConfig, {
  beans: {
    region: "north", currency: "EUR", port: 80, title: "report", clock: new Clock(), plugin: new Plugin(),
    migrations: true, processor, secret: "", vault: [""], version: 3, flag: true, tracer: new Tracer(), motto: "hello",
  },
});
const mottoOf = (any: Container) => any.get("motto");
console.log(app.get("report"), app.get("version"), app.has("flag"), app.get(Tracer).spans, mottoOf(app));

const byComputedName = createContainer([], { beans: { first: 1, second: 2 } });
console.log(["first", "second"].map((name) => byComputedName.get(name)));

// Each of these has a use in one of the containers.
const doubles = { post: fake, nickname: "Al" };
console.log(createContainer(MailConfig, { beans: doubles }).get("signUp"));
console.log(createContainer([], { beans: doubles }).get("nickname"));
