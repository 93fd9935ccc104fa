import {
  Bean,
  Configuration,
  createContainer,
  DependsOn,
  type FactoryBean,
  Lazy,
  type Provider,
  Scope,
} from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, gate, journal, Pool, Resource, Session, turn } from "./support.js";

// prettier-ignore
describe("async beans", () => {
  it("gives calls, get and Promise parameters the promise, and plain parameters the value", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean taker(value: Pool, promise: Promise<Pool>, all: Pool[], later: Provider<Pool>) {
        return { value, promise, all, later, called: this.pool() };
      }
      @Bean pool() { return turn().then(() => new Pool(log, "pool")); }
    }
    const app = await createContainer(Config).start();
    const { value, promise, all, later, called } = app.get(Config, "taker");
    expect(value).to.be.instanceOf(Pool);
    expect([...all, later()]).to.have.ordered.members([value, value]);
    for (const each of [promise, called, app.get("pool"), app.get(Config, "pool")]) {
      expect(each).to.be.instanceOf(Promise);
      expect(await each).to.equal(value);
    }
    await app.close();
    expectLog("+pool -pool");
  });

  it("starts them one at a time, and awaits an async init", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean({ init: "migrate" }) async a() {
        await turn();
        log.push("a");
        return { async migrate() { await turn(); log.push("migrated"); } };
      }
      @Bean async b() { log.push("b"); await turn(); return open("b"); }
      @Bean @DependsOn("d") c() { return open("c"); }
      @Bean async d() { await turn(); return open("d"); }
    }
    await createContainer(Config).start();
    expectLog("a migrated b +b +d +c");
  });

  it("never awaits another kind of thenable", async () => {
    class Query { then() { throw new Error("awaited"); } }
    @Configuration class Config {
      @Bean query() { return new Query(); }
      @Bean syncUser(query: Query) { return { query }; }
      @Bean async asyncUser(query: Query) { return { query }; }
    }
    const app = await createContainer(Config).start();
    expect(app.get("query")).to.be.instanceOf(Query);
    expect(app.get(Config, "syncUser").query).to.equal(app.get("query"));
    expect((await app.get(Config, "asyncUser")).query).to.equal(app.get("query"));
    await app.close();
  });

  it("shares one creation among concurrent lookups of a diamond, with no false cycle", async () => {
    const { log, open } = journal();
    @Configuration class Config {
      @Bean async top() { return open("top", ...(await Promise.all([this.left(), this.right(null!)]))); }
      @Bean async left() { await turn(); return open("left", await this.pool()); }
      @Bean async right(pool: Pool) { return open("right", pool); }
      @Bean async pool() { await turn(); return new Pool(log, "pool"); }
    }
    const app = createContainer(Config);
    const lookups = ["top", "right", "top", "left", "pool"].map((name) => app.get<Promise<Resource>>(name));
    const [[top, right, again, left, pool]] = await Promise.all([Promise.all(lookups), app.start()]);
    expect(log).to.have.members(["+pool", "+left", "+right", "+top"]);
    expect(again).to.equal(top);
    expect([...top.uses, ...left.uses, ...right.uses]).to.have.ordered.members([left, right, pool, pool]);
  });

  it("runs a body once that settles to undefined", async () => {
    let runs = 0;
    @Configuration class Config {
      @Bean async maybe(): Promise<Pool | undefined> { runs++; return undefined; }
      @Bean taker(maybe: Pool | undefined) { return [maybe]; }
    }
    const app = await createContainer(Config).start();
    expect([await app.get("maybe"), app.get("taker"), runs]).to.deep.equal([undefined, [undefined], 1]);
  });

  it("gives each waiter its own path when one fails, and retries at the next lookup", async () => {
    const { log, open, expectLog } = journal();
    const cause = new Error("refused");
    let attempts = 0;
    @Configuration class Config {
      @Bean async byCall() { await turn(); return open("byCall", await this.pool()); }
      @Bean async byParameter(pool: Pool) { return open("byParameter", pool); }
      @Bean async pool() { await turn(); await turn(); if (!attempts++) throw cause; return new Pool(log, "pool"); }
    }
    const app = createContainer(Config);
    const errors = await Promise.all([
      expectRejection(app.get("byCall"), "creation-failed", ["byCall", "pool"]),
      expectRejection(app.get("byParameter"), "creation-failed", ["byParameter", "pool"]),
      expectRejection(app.get("pool"), "creation-failed", ["pool"]),
    ]);
    expect(errors.map((error) => error.cause)).to.have.ordered.members([cause, cause, cause]);
    expect(attempts).to.equal(1);
    await app.start();
    expectLog("+pool +byCall +byParameter");
  });

  it("rejects, and does not throw, when a body that returns a promise throws on the spot", async () => {
    @Configuration class Config { @Bean broken(): Promise<number> { throw new Error("early"); } }
    await expectRejection(createContainer(Config).get("broken"), "creation-failed", ["broken"]);
  });

  it("fails start() with the chain, after closing what was made", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean async early() { return open("early"); }
      @Bean web(pool: Pool) { return open("web", pool); }
      @Bean async pool(): Promise<Pool> { await turn(); throw new Error("refused"); }
    }
    await expectRejection(createContainer(Config).start(), "creation-failed", ["web", "pool"]);
    expectLog("+early -early");
  });

  it("closes a sibling that was still being created when start() failed", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean both() { return Promise.all([this.slow(), this.broken()]); }
      @Bean async slow() { await turn(); await turn(); return open("slow"); }
      @Bean async broken(): Promise<number> { throw new Error("refused"); }
    }
    await expectRejection(createContainer(Config).start(), "creation-failed", ["both", "broken"]);
    expectLog("+slow -slow");
  });

  it("destroys a bean whose async init rejects, before what it uses", async () => {
    const { log, expectLog } = journal();
    class Link extends Resource {
      async connect() { throw new Error("refused"); }
      async close() { await turn(); super.close(); }
    }
    @Configuration class Config {
      @Bean({ init: "connect" }) async link(pool: Pool) { return new Link(log, "link", pool); }
      @Bean pool() { return new Pool(log, "pool"); }
    }
    await expectRejection(createContainer(Config).start(), "creation-failed", ["link"]);
    expectLog("+pool +link -link -pool");
  });

  it("awaits a value first for a synchronous bean that is reached by calls", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean web() { return open("web", this.helper()); }
      private helper() { return this.service(); }
      @Bean @Scope("prototype") service() { return open("service", this.repository(null!)); }
      @Bean @Lazy repository(pool: Pool) { return open("repository", pool); }
      @Bean async pool() { await turn(); return new Pool(log, "pool"); }
    }
    await createContainer(Config).start();
    expectLog("+pool +repository +service +web");
  });

  it("awaits it too when the caller is async, with no start()", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean async web() { return open("web", this.repository(null!)); }
      @Bean repository(pool: Pool) { return open("repository", pool); }
      @Bean async pool() { await turn(); return new Pool(log, "pool"); }
    }
    await createContainer(Config).get("web");
    expectLog("+pool +repository +web");
  });

  it("gives a configuration's constructor the settled value", async () => {
    const { log } = journal();
    @Configuration class Config {
      constructor(readonly pool: Pool) {}
      @Bean poolName() { return this.pool.name; }
    }
    @Configuration class Storage { @Bean async pool() { await turn(); return new Pool(log, "pool"); } }
    expect((await createContainer([Config, Storage]).start()).get("poolName")).to.equal("pool");
  });

  it("throws not-ready for a lookup that comes too early, and works afterwards", async () => {
    const { log, open, expectLog } = journal();
    const connected = gate();
    @Configuration class Config {
      @Bean async pool() { await connected.opened; return new Pool(log, "pool"); }
      @Bean repository(pool: Pool) { return open("repository", pool); }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("repository"), "not-ready", ["repository", "pool"]);
    const starting = app.start();
    await turn();
    expectThrow(() => app.get("repository"), "not-ready", ["repository", "pool"]);
    connected.open();
    await starting;
    expectLog("+pool +repository");
  });

  it("lets an async bean take lazy and prototype async beans, each in its own parameter", async () => {
    const { log, expectLog } = journal();
    let count = 0;
    @Configuration class Config {
      @Bean @Lazy async pool() { await turn(); return new Pool(log, "pool"); }
      @Bean @Scope("prototype") async session() { await turn(); return new Session(log, `session${++count}`); }
      @Bean @Lazy async taker(a: Session, pool: Pool, b: Session, all: Session[]) {
        return [a, pool, b, ...all].map(({ name }) => name);
      }
    }
    const app = await createContainer(Config).start();
    expectLog("");
    expect(await app.get("taker")).to.deep.equal(["session1", "pool", "session2", "session3"]);
    const [a, b] = await Promise.all([app.get("session"), app.get("session")]);
    expect(a).to.be.instanceOf(Session).and.not.equal(b);
  });

  it("takes a value or a promise from `beans` in place of an async bean", async () => {
    const { log, expectLog } = journal();
    const double = new Pool(log, "double");
    @Configuration class Config {
      @Bean async pool() { return new Pool(log, "real"); }
      @Bean taker(pool: Pool) { return { pool, called: this.pool() }; }
    }
    const byValue = createContainer(Config, { beans: { pool: double } });
    const byPromise = createContainer(Config, { beans: { pool: turn().then(() => double) } });
    for (const app of [byPromise, byValue]) {
      const { pool, called } = (await app.start()).get(Config, "taker");
      expect(called).to.be.instanceOf(Promise);
      expect([pool, await called, await app.get("pool")]).to.have.ordered.members([double, double, double]);
      await app.close();
    }
    expectLog("+double");
  });

  it("fails start() when a promise in `beans` rejects", async () => {
    const cause = new Error("refused");
    @Configuration class Config { @Bean user(pool: Pool) { return [pool]; } }
    const app = createContainer(Config, { beans: { pool: Promise.reject<Pool>(cause) } });
    await turn();
    expect((await expectRejection(app.start(), "creation-failed", ["user", "pool"])).cause).to.equal(cause);
  });

  it("leaves no rejection unhandled when a bean only holds the promise of one that fails", async () => {
    @Configuration class Config {
      @Bean holder(a: Promise<Session>, b: Promise<Pool>) { return [a, b, this.session()]; }
      @Bean async session(): Promise<Session> { throw new Error("refused"); }
      @Bean async pool(): Promise<FactoryBean<Pool>> { throw new Error("refused"); }
    }
    await expectRejection(createContainer(Config).start(), "creation-failed", ["session"]);
  });
});
