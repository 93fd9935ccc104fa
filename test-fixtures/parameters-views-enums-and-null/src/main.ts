import { Bean, Configuration, type Container, createContainer, Lazy, type Named, Profile, type Provider } from "beanwire";

class Bus {
  publish() { return "bus"; }
  subscribe() {}
}
type Publisher = Pick<Bus, "publish">;
type Without<T> = Omit<T, "subscribe">;
interface Settings { port: number }
const defaults: Settings = { port: 80 };
enum Level { Low, High }
enum Mode { Dev = "dev", Prod = "prod" }

@Configuration
class Views {
  @Bean bus() { return new Bus(); }
  @Bean frozen() { return Object.freeze(defaults); }
  @Bean stub() { return { publish: () => "stub" }; }
  @Bean use(a: Pick<Bus, "publish">, b: Publisher, c: Without<Bus>, stub: Publisher, all: Readonly<Bus>[], settings?: Settings) {
    return `${[a, b, c, stub].map((each) => each.publish()).join(" ")} ${all.length} ${settings?.port}`;
  }
}

@Configuration
class Enums {
  @Bean threshold() { return Level.High; }
  @Bean count() { return 0; }
  @Bean use(a: Level, count: Level, b: Mode, c = Level.Low) { return `${a} ${count} ${b} ${c}`; }
}

class Cache { size = 1; }
class Mailer { host = "smtp"; }
@Configuration
class Nulls {
  @Bean @Profile("mail") mailer() { return new Mailer(); }
  @Bean use(a: Cache | null, b: Provider<Cache | null>, c: Provider<Cache> | null, url: string | null, d: Mailer | null, e: Cache | null = new Cache()) {
    return `${a} ${b()} ${c} ${url} ${d && d.host} ${e?.size}`;
  }
  @Bean containers(a: Container, b: Provider<Container>, c?: Container) { return [a, b(), c]; }
}

class Step { constructor(readonly label: string) {} }
@Configuration
class Shared {
  @Bean shared() { return new Step("shared"); }
}
@Configuration
class Own {
  constructor(readonly one: Step, readonly all: Step[], readonly later: Provider<Step[]>) {}
  @Bean own() { return new Step("own"); }
  @Bean use() { return `${this.one.label} ${this.all.length} ${this.later().length}`; }
}

interface Needs { replica: Named<"shared", Step> }
class Service { constructor(readonly bus: Bus, readonly cache?: Cache) {} }
@Configuration
class Arguments {
  @Bean @Lazy client(address: string) { return { address }; }
  @Bean @Profile("never") other() { return 1; }
  @Bean caller() { return this.client("given").address; } // warning: singleton-arguments
  @Bean bus() { return new Bus(); }
  @Bean first() { return new Step("first"); }
  @Bean service(...args: ConstructorParameters<typeof Service>) { return new Service(...args); }
  @Bean use(service: Service, first: Needs["replica"]) { return `${service.bus.publish()} ${service.cache} ${first.label}`; }
}

async function main() {
  const [mail, hidden]: string[][] = [["mail"], []];
  console.log("Pick, Omit and Readonly, after the name:", createContainer(Views).get("use"));
  console.log("a required enum, after the name:", createContainer(Enums, { beans: { stage: Mode.Prod } }).get("use"));
  const nulls = await createContainer(Nulls).start();
  console.log("null where there is no bean:", nulls.get("use"));
  console.log("and the bean where there is:", createContainer(Nulls, { profiles: mail }).get("use"));
  console.log("the container:", nulls.get(Nulls, "containers").every((each) => each === nulls));
  console.log("a constructor's own beans only by provider:", (await createContainer([Shared, Own]).start()).get("use"));
  const app = await createContainer([Shared, Arguments], { profiles: hidden }).start();
  console.log("a lazy bean with arguments:", app.get("caller"));
  console.log("a tuple of parameters, and Named in a property:", app.get("use"));
}
main();
