import {
  Bean,
  type BeanEvent,
  type BeanFactoryPostProcessor,
  Components,
  Configuration,
  createContainer,
  type FactoryBean,
  Import,
  Lazy,
  type Lifecycle,
  Profile,
  type Provider,
} from "beanwire";
import { expect } from "chai";
import { expectRejection, gate, hiddenProfiles, journal, raise, reasonOf, Resource, turn } from "./support.js";

/** Also writes `>name` in the log when it starts, and `<name` when it stops. */
class Worker extends Resource implements Lifecycle {
  start(): unknown {
    return this.log.push(`>${this.name}`);
  }

  stop(): unknown {
    return this.log.push(`<${this.name}`);
  }
}

// prettier-ignore
describe("start and stop hooks", () => {
  it("start after all eager singletons are made, and stop in reverse before any is destroyed", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Starter { @Bean worker() { return new Worker(log, "worker"); } }
    @Configuration @Import(Starter) class Config {
      @Bean async migrations() { await turn(); return open("migrations"); }
      @Bean async server() { return new Worker(log, "server"); }
    }
    const app = await createContainer(Config).start();
    expectLog("+worker +migrations +server >worker >server");
    await app.start();
    await Promise.all([app.close(), app.close()]);
    expectLog("<server <worker -server -migrations -worker");
  });

  it("are methods' names or functions, which replace or turn off those of a Lifecycle", async () => {
    const { log, expectLog } = journal();
    const quiet = (name: string) => Object.assign(new Worker(log, name), { pause: () => log.push("paused") });
    @Configuration class Config {
      @Bean({ start: "open", stop: (name: { text: string }) => log.push(`bye-${name.text}`) })
      plain() { return { text: "a", open() { log.push(`hi-${this.text}`); } }; }
      @Bean({ stop: "pause", destroy: false }) paused() { return quiet("b"); }
      @Bean({ start: false, destroy: false }) stopOnly() { return quiet("c"); }
      @Bean({ start: false, stop: false, destroy: false }) @Lazy manual() { return quiet("d"); }
      @Bean lookAlike() { return { start: () => log.push("wrong"), stop: () => log.push("wrong") }; }
      @Bean absent(): Worker | undefined { return undefined; }
    }
    const app = await createContainer(Config).start();
    expectLog("+b +c hi-a >b");
    await app.close();
    expectLog("<c paused bye-a");
  });

  it("are inferred for a component, a private bean, a FactoryBean and a configuration", async () => {
    const { log, expectLog } = journal();
    class Consumer extends Worker { constructor() { super(log, "consumer"); } }
    class Factory extends Worker implements FactoryBean<string> { getObject() { return "product"; } }
    @Configuration @Components(Consumer) class Config implements Lifecycle {
      @Bean private hidden(): Lifecycle { return new Worker(log, "hidden"); }
      @Bean factory() { return new Factory(log, "factory"); }
      start() { log.push(">config"); }
      stop() { log.push("<config"); }
    }
    const app = await createContainer(Config).start();
    await app.close();
    expectLog("+hidden +factory +consumer >config >hidden >factory >consumer <consumer <factory <hidden <config -consumer -factory -hidden");
  });

  for (const concurrent of [false, true]) {
    it(`follow calls, providers and beans without hooks, with concurrent: ${concurrent}`, async () => {
      const { log, expectLog } = journal();
      class Slow extends Worker { override async start() { await turn(); super.start(); } }
      class Queue extends Slow {}
      @Configuration class Config {
        @Bean server() { return new Worker(log, "server", this.routes()); }
        @Bean routes() { return [this.cache()]; }
        @Bean cache(queue?: Provider<Queue>) { return new Slow(log, "cache", queue); }
        @Bean queue() { return new Queue(log, "queue"); }
      }
      const app = await createContainer(Config, { concurrent }).start();
      expectLog("+cache +server +queue >queue >cache >server");
      await app.close();
      expectLog("<server <cache <queue -server -cache -queue");
    });
  }

  it("overlap under concurrent, and only then", async () => {
    for (const concurrent of [false, true]) {
      const { log, expectLog } = journal();
      const slowly = async (name: string) => { log.push(`(${name}`); await turn(); log.push(`${name})`); };
      @Configuration class Config {
        @Bean({ start: slowly }) a() { return "a"; }
        @Bean({ start: slowly }) b() { return "b"; }
      }
      await createContainer(Config, { concurrent }).start();
      expectLog(concurrent ? "(a (b a) b)" : "(a a) (b b)");
    }
  });

  it("run once for an object that is two beans, and never for an entry of beans or an inactive bean", async () => {
    const { log, expectLog } = journal();
    class Outside extends Worker {}
    @Configuration class Config {
      @Bean alias(): Lifecycle { return this.worker(); }
      @Bean worker() { return new Worker(log, "worker"); }
      @Bean passedOn(outside: Outside): Lifecycle { return outside; }
      @Bean doubled() { return new Worker(log, "real"); }
      @Bean @Profile("prod") inactive() { return new Worker(log, "inactive"); }
    }
    const beans = { outside: new Outside([], "outside"), doubled: new Worker([], "double") };
    await (await createContainer(Config, { beans, profiles: hiddenProfiles() }).start()).close();
    expectLog("+worker >worker <worker -worker");
    expect([...beans.outside.log, ...beans.doubled.log]).to.deep.equal(["+outside", "+double"]);
  });

  it("run on the original of a decorated bean, and never on a property of a spread bean", async () => {
    const { log, expectLog } = journal();
    class Consumer extends Worker {}
    class Part extends Worker {}
    class Traced extends Consumer {}
    @Configuration class Config {
      @Bean server(consumer: Consumer) { return new Worker(log, "server", consumer); }
      @Bean({ decorates: true }) traced(consumer: Consumer): Consumer { return new Traced(log, "traced", consumer); }
      @Bean consumer() { return new Consumer(log, "consumer"); }
      @Bean({ spread: true }) parts() { return { part: new Part(log, "part") }; }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+consumer +traced +server +part >consumer >server <server <consumer -server -consumer");
  });

  it("keep a bean eager that a post-processor makes lazy", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean static allLazy(): BeanFactoryPostProcessor {
        return { postProcessBeanFactory: (all) => all.forEach((each) => (each.lazy = true)) };
      }
      @Bean other() { return open("other"); }
      @Bean worker() { return new Worker(log, "worker"); }
    }
    await createContainer(Config).start();
    expectLog("+worker >worker");
  });

  it("do not run without start(), or if a bean cannot be made", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean worker() { return new Worker(log, "worker"); }
      @Bean broken(): number { throw new Error("no"); }
    }
    const unstarted = createContainer(Config);
    unstarted.get("worker");
    await unstarted.close();
    await expectRejection(createContainer(Config).start(), "creation-failed", ["broken"]);
    expectLog("+worker -worker +worker -worker");
  });

  it("stop what has started and destroy everything if a start hook fails", async () => {
    const { log, expectLog } = journal();
    const cause = new Error("the port is taken");
    @Configuration class Config {
      @Bean first() { return new Worker(log, "first"); }
      @Bean({ start: async () => raise(cause) }) second() { return new Worker(log, "second"); }
      @Bean third() { return new Worker(log, "third"); }
    }
    const error = await expectRejection(createContainer(Config).start(), "creation-failed", ["second"]);
    expect(error.cause).to.equal(cause);
    expectLog("+first +second +third >first <first -third -second -first");
  });

  it("go on after a stop hook fails, which close() reports", async () => {
    const { log, expectLog } = journal();
    const cause = new Error("stuck");
    @Configuration class Config {
      @Bean first() { return new Worker(log, "first"); }
      @Bean({ stop: () => raise(cause) }) second() { return new Worker(log, "second"); }
    }
    const app = await createContainer(Config).start();
    const error = await reasonOf(app.close());
    expect([error.message, error.errors]).to.deep.equal(["Failed to close: second", [cause]]);
    expectLog("+first +second >first >second <first -second -first");
  });

  it("are awaited and stopped if close() comes during the start phase", async () => {
    const { log, expectLog } = journal();
    const [begun, released] = [gate(), gate()];
    @Configuration class Config {
      @Bean({ start: () => (begun.open(), released.opened) }) first() { return new Worker(log, "first"); }
      @Bean second() { return new Worker(log, "second"); }
    }
    const app = createContainer(Config);
    const refused = expectRejection(app.start(), "closed");
    await begun.opened;
    const closing = app.close();
    await turn();
    expectLog("+first +second");
    released.open();
    await Promise.all([closing, refused]);
    expectLog("<first -second -first");
  });

  it("may look up every bean while they stop, and what they make is destroyed", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean({ stop: (flush: () => unknown) => flush() }) flusher() { return () => this.archive(); }
      @Bean @Lazy archive() { return open("archive"); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+archive -archive");
  });

  it("run out of time, and a bean that starts late is stopped then", async () => {
    const { log, expectLog } = journal();
    const released = gate();
    @Configuration class Config {
      @Bean({ stop: () => new Promise(() => {}) }) stuck() { return new Worker(log, "stuck"); }
      @Bean({ start: () => released.opened }) late() { return new Worker(log, "late"); }
    }
    const app = createContainer(Config, { timeout: 5 });
    const error = await expectRejection(app.start(), "timeout", ["late"]);
    expect(error.detail).to.equal("Its start hook took longer than the timeout of 5 ms.");
    const { errors: [ofStop] } = await reasonOf(app.close());
    expect(ofStop.message).to.equal("[beanwire/timeout] stuck: Its stop hook took longer than the timeout of 5 ms.");
    expectLog("+stuck +late >stuck -late -stuck");
    released.open();
    await turn();
    expectLog("<late");
  });

  it("replace the inferred destroyer if they name the same method, unless the bean never starts", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean({ stop: "close" }) consumer() { return open("consumer"); }
      @Bean pool() { return open("pool"); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+consumer +pool -consumer -pool");
    const unstarted = createContainer(Config);
    unstarted.get("consumer");
    await unstarted.close();
    expectLog("+consumer -consumer");
  });

  it("are told to onEvent", async () => {
    const events: BeanEvent[] = [];
    const cause = new Error("stuck");
    @Configuration class Config {
      @Bean worker() { return new Worker([], "worker"); }
      @Bean({ stop: () => raise(cause) }) faulty() { return 1; }
    }
    const app = await createContainer(Config, { onEvent: (event) => events.push(event) }).start();
    await reasonOf(app.close());
    expect(events.map(({ type, name }) => `${type} ${name}`).slice(2)).to.deep.equal([
      "started worker", "failed faulty", "stopped worker", "destroyed worker",
    ]);
    expect(events[3].error).to.equal(cause);
  });
});
