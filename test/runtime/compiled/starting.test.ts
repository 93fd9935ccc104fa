import { Bean, Configuration, createContainer, DependsOn, Import, Lazy, Scope } from "beanwire";
import type { Container } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, hiddenCall, journal, Pool, raise, Resource } from "./support.js";

// prettier-ignore
describe("starting", () => {
  it("creates nothing before start(), then the singletons in registration order, dependencies first", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      constructor() { log.push("config"); }
      @Bean first() { return open("first"); }
      @Bean @DependsOn("schema", "seed") second(pool: Pool) { return open("second", pool, this.called()); }
      @Bean third() { return open("third"); }
      @Bean called() { return open("called"); }
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean @Lazy seed() { return open("seed"); }
      @Bean schema() { return open("schema"); }
      @Bean @Lazy unused() { return open("unused"); }
      @Bean @Scope("prototype") fresh() { return open("fresh"); }
    }
    const app = createContainer(Config);
    expectLog("");
    expect(await app.start()).to.equal(app);
    expectLog("config +first +schema +seed +pool +called +second +third");
  });

  it("creates on demand before start(), and does no work twice", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean a() { return open("a"); }
      @Bean @DependsOn("c") b() { return open("b"); }
      @Bean c() { return open("c"); }
    }
    const app = createContainer(Config);
    const early = app.get("b");
    expectLog("+c +b");
    await Promise.all([app.start(), app.start()]);
    expect(await app.start()).to.equal(app);
    expectLog("+a");
    expect(app.get("b")).to.equal(early);
  });

  it("gives a bean that calls start() the promise of the start that is under way", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean announcer() { return { announced: app.start().then(() => open("announcement")) }; }
      @Bean last() { return open("last"); }
    }
    const app: Container = createContainer(Config);
    await app.start();
    await app.get(Config, "announcer").announced;
    expectLog("+last +announcement");
  });

  it("takes a class's @Lazy as the default for its own methods", async () => {
    const { open, expectLog } = journal();
    @Configuration class Imported { @Bean imported() { return open("imported"); } }
    @Configuration @Lazy @Import(Imported) class Config {
      @Bean waits() { return open("waits"); }
      @Bean @Lazy(false) eager() { return open("eager", this.needed()); }
      @Bean needed() { return open("needed"); }
    }
    const app = await createContainer(Config).start();
    expectLog("+imported +needed +eager");
    expect(app.get("waits")).to.equal(app.get("waits"));
    expectLog("+waits");
  });

  it("runs init once, on the bean, before a dependent gets it", async () => {
    const { log, open, expectLog } = journal();
    class Cache { name = "cache"; warm() { log.push(`warm:${this.name}`); } }
    @Configuration class Config {
      @Bean user() { return open("user", this.cache(), this.cache()); }
      @Bean({ init: "warm" }) cache() { return new Cache(); }
      @Bean({ init: "warm" }) @Scope("prototype") copy() { return new Cache(); }
    }
    const app = await createContainer(Config).start();
    expectLog("warm:cache +user");
    app.get("copy");
    app.get("copy");
    expectLog("warm:cache warm:cache");
  });

  it("gives one creation-failed with the original cause and the chain, and does not cache it", () => {
    const { log, open, expectLog } = journal();
    const cause = new RangeError("no disk");
    let isBroken = true;
    @Configuration class Config {
      @Bean web() { return open("web", this.sound(), this.service()); }
      @Bean sound() { return open("sound"); }
      @Bean @Scope("prototype") service(pool?: Pool) { return open("service", pool); }
      @Bean pool() { return isBroken ? raise(cause) : new Pool(log, "pool"); }
    }
    const app = createContainer(Config);
    const error = expectThrow(() => app.get("web"), "creation-failed", ["web", "service", "pool"]);
    expect(error.cause).to.equal(cause);
    expect(error).to.be.instanceOf(Error).and.include({ name: "BeanError" });
    expect(error.message).to.include("web → service → pool").and.include("no disk");
    expectThrow(() => app.get("pool"), "creation-failed", ["pool"]);
    isBroken = false;
    app.get("web");
    expectLog("+sound +pool +service +web");
  });

  it("keeps a thrown value that is no Error as the cause", () => {
    for (const thrown of [undefined, null, 0, "text", Symbol("odd"), Object.create(null)]) {
      @Configuration class Config {
        @Bean outer() { return [this.inner()]; }
        @Bean inner(): object { throw thrown; }
      }
      const error = expectThrow(() => createContainer(Config).get("outer"), "creation-failed", ["outer", "inner"]);
      expect(error).to.have.property("cause", thrown);
    }
  });

  it("lets a body catch another's failure", async () => {
    @Configuration class Config {
      @Bean store() { try { return this.remote(); } catch { return "local"; } }
      @Bean @Lazy remote(): string { throw new Error("offline"); }
    }
    expect((await createContainer(Config).start()).get("store")).to.equal("local");
  });

  it("keeps the code of the container's own errors on the way up", () => {
    @Configuration class Config {
      @Bean outer() { return [this.inner()]; }
      @Bean inner(): unknown { return app.get("nobody"); }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("outer"), "missing-bean", ["outer", "inner", "nobody"]);
  });

  it("reports a configuration whose constructor throws, and retries it", () => {
    const cause = new Error("no settings");
    let attempts = 0;
    @Configuration class Config {
      constructor() { if (!attempts++) throw cause; }
      @Bean port() { return 80; }
    }
    const app = createContainer(Config);
    expect(expectThrow(() => app.get("port"), "creation-failed", ["port", "Config"]).cause).to.equal(cause);
    expect(app.get("port")).to.equal(80);
  });

  it("closes the container before a failed start() rejects", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean early() { return open("early"); }
      @Bean web(broken: number) { return open("web", broken); }
      @Bean broken(pool: Pool): number { throw new Error(pool.name); }
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean late() { return open("late"); }
    }
    const app = createContainer(Config);
    await expectRejection(app.start(), "creation-failed", ["web", "broken"]);
    expectLog("+early +pool -pool -early");
    expectThrow(() => app.get("early"), "closed");
    await app.close();
    expectLog("");
  });

  it("rejects start() with the first failure, even if closing fails too", async () => {
    @Configuration class Config {
      @Bean stuck() { return { close: () => raise(new Error("stuck")) }; }
      @Bean broken(): number { throw new Error("broken"); }
    }
    await expectRejection(createContainer(Config).start(), "creation-failed", ["broken"]);
  });

  it("destroys a bean whose init throws, at once and only once, a prototype too", async () => {
    const { log, expectLog } = journal();
    const cause = new Error("refused");
    class Link extends Resource { connect() { throw cause; } }
    @Configuration class Config {
      @Bean({ init: "connect" }) single() { return new Link(log, "single"); }
      @Bean({ init: "connect" }) @Scope("prototype") fresh() { return new Link(log, "fresh"); }
    }
    const app = createContainer(Config);
    expect(expectThrow(() => app.get("single"), "creation-failed", ["single"]).cause).to.equal(cause);
    expectThrow(() => app.get("fresh"), "creation-failed", ["fresh"]);
    expectLog("+single -single +fresh -fresh");
    await app.close();
    expectLog("");
  });

  it("throws cycle for one that the compiler could not see, and stays usable", () => {
    let loops = true;
    @Configuration class Config {
      @Bean entry() { return [this.a()]; }
      @Bean a() { return [this.b()]; }
      @Bean b() { return [loops && hiddenCall(this, "a")]; }
      @Bean @Scope("prototype") echo() { return [hiddenCall(this, "echo")]; }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("entry"), "cycle", ["entry", "a", "b", "a"]);
    expectThrow(() => app.get("echo"), "cycle", ["echo", "echo"]);
    loops = false;
    expect(app.get("entry")).to.deep.equal([[[false]]]);
  });

  it("takes a prototype that re-enters itself as a cycle, even with arguments", () => {
    @Configuration class Config {
      @Bean @Scope("prototype") tree(depth: number): unknown[] { return depth ? [app.get("tree", depth - 1)] : []; }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("tree", 1), "cycle", ["tree", "tree"]);
    expect(app.get("tree", 0)).to.deep.equal([]);
  });

  it("throws cycle when a constructor reaches its own bean unseen", () => {
    @Configuration class Config {
      constructor() { hiddenCall(this, "port"); }
      @Bean port() { return 80; }
    }
    expectThrow(() => createContainer(Config).get("port"), "cycle", ["port", "Config", "port"]);
  });
});
