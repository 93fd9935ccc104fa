import { Bean, Configuration, createContainer, Lazy, type Provider, Scope, ScopeContext } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, gate, journal, ManualScope, Pool, raise, reasonOf } from "./support.js";
import { Session, turn } from "./support.js";

// prettier-ignore
describe("scopes", () => {
  it("makes a new prototype for each call, parameter and get", async () => {
    const { log } = journal();
    @Configuration class Config {
      @Bean @Scope("prototype") session() { return new Session(log, "session"); }
      @Bean taker(a: Session, b: Session, next: Provider<Session>) { return [a, b, next(), next(), this.session()]; }
    }
    const app = await createContainer(Config).start();
    expect(new Set([...app.get(Config, "taker"), app.get("session"), app.get(Config, "session")]).size).to.equal(7);
    expect(log).to.have.lengthOf(7);
  });

  it("keeps one object for each context, scope and container", async () => {
    const [request, job] = [new ManualScope(), new ManualScope()];
    @Configuration class Config {
      @Bean @Scope("request") perRequest() { return {}; }
      @Bean @Scope("job") perJob() { return {}; }
    }
    const app = await createContainer(Config, { scopes: { request, job } }).start();
    const other = createContainer(Config, { scopes: { request, job } });
    job.begin();
    const firstContext = request.begin();
    const [first, perJob] = [app.get("perRequest"), app.get("perJob")];
    expect(app.get(Config).perRequest()).to.equal(first);
    expect(other.get("perRequest")).to.not.equal(first);
    request.begin();
    expect(app.get("perRequest")).to.not.equal(first);
    expect(app.get("perJob")).to.equal(perJob);
    request.context = firstContext;
    expect(app.get("perRequest")).to.equal(first);
  });

  it("throws scope-inactive with no context, or a closed one", async () => {
    const request = new ManualScope();
    @Configuration class Config {
      @Bean @Scope("request") user() { return { name: "ann" }; }
      @Bean @Scope("prototype") greeting() { return `hello ${this.user().name}`; }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    expectThrow(() => app.get("greeting"), "scope-inactive", ["greeting", "user"]);
    const context = request.begin();
    expect(app.get("greeting")).to.equal("hello ann");
    await context.close();
    expectThrow(() => app.get("user"), "scope-inactive", ["user"]);
    request.begin();
    expect(app.get("greeting")).to.equal("hello ann");
  });

  it("counts arguments only for the call that creates a context's bean", () => {
    const request = new ManualScope();
    @Configuration class Config { @Bean @Scope("request") user(name = "nobody") { return name; } }
    const app = createContainer(Config, { scopes: { request } });
    request.begin();
    expect([app.get("user", "ann"), app.get("user", "bob")]).to.deep.equal(["ann", "ann"]);
    request.begin();
    expect(app.get("user", null)).to.equal("nobody");
  });

  it("destroys a context's own beans when it closes, dependents first and once", async () => {
    const { log, open, expectLog } = journal();
    const request = new ManualScope();
    @Configuration class Config {
      @Bean @Lazy pool() { return new Pool(log, "pool"); }
      @Bean @Scope("request") session(pool: Pool) { return new Session(log, "session", pool); }
      @Bean @Scope("request") work(session: Provider<Session>) { return Object.assign(open("work"), { session }); }
      @Bean @Scope("request") shared() { return this.pool(); }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    const context = request.begin();
    app.get(Config, "work").session();
    app.get("shared");
    await Promise.all([context.close(), context.close()]);
    expectLog("+work +pool +session -work -session");
    await app.close();
    expectLog("-pool");
    await new ScopeContext().close();
  });

  it("destroys an object again that a pool hands to a later context", async () => {
    const { open, expectLog } = journal();
    const request = new ManualScope();
    const pooled = open("pooled");
    @Configuration class Config { @Bean @Scope("request") connection() { return pooled; } }
    const app = createContainer(Config, { scopes: { request } });
    for (let round = 0; round < 2; round++) {
      const context = request.begin();
      app.get("connection");
      await context.close();
    }
    expectLog("+pooled -pooled -pooled");
  });

  it("rejects a context's close() with its destroyers' errors, and leaves the container sound", async () => {
    const { open, expectLog } = journal();
    const request = new ManualScope();
    const stuck = new Error("stuck");
    @Configuration class Config {
      @Bean @Scope("request") sound() { return open("sound"); }
      @Bean @Scope("request") faulty() { return { sound: this.sound(), close: () => raise(stuck) }; }
    }
    const app = createContainer(Config, { scopes: { request } });
    const context = request.begin();
    app.get("faulty");
    expect(await reasonOf(context.close())).to.be.instanceOf(AggregateError).and.deep.include({ errors: [stuck], message: "Failed to close: faulty" });
    await app.close();
    expectLog("+sound -sound");
  });

  it("shares an async creation in a context, retries a failed one, and waits for it on close", async () => {
    const { open, expectLog } = journal();
    const request = new ManualScope();
    const connected = gate();
    let attempts = 0;
    @Configuration class Config {
      @Bean @Scope("request") async session() {
        if (!attempts++) throw new Error("refused");
        await connected.opened;
        return open("session");
      }
    }
    const app = createContainer(Config, { scopes: { request } });
    const context = request.begin();
    await expectRejection(app.get("session"), "creation-failed", ["session"]);
    const lookups = Promise.all([app.get("session"), app.get("session")]);
    const closing = context.close();
    await turn();
    connected.open();
    await closing;
    expectLog("+session -session");
    expect(new Set(await lookups).size).to.equal(1);
  });

  it("destroys the beans of open contexts with the container, and not again", async () => {
    const { log, expectLog } = journal();
    const request = new ManualScope();
    let count = 0;
    @Configuration class Config {
      @Bean @Scope("request") session(pool: Pool) { return new Session(log, `session${++count}`, pool); }
      @Bean pool() { return new Pool(log, "pool"); }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    const contexts = [1, 2].map(() => [request.begin(), app.get("session")] as const);
    await app.close();
    expectThrow(() => app.get("session"), "closed");
    for (const [context] of contexts) await context.close();
    expectLog("+pool +session1 +session2 -session2 -session1 -pool");
  });

  it("keeps the pool open until a context that is already closing has finished", async () => {
    const { log, expectLog } = journal();
    const request = new ManualScope();
    const committed = gate();
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean @Scope("request") transaction(pool: Pool) {
        return { async close() { await committed.opened; log.push(`commit:${pool.isOpen}`); } };
      }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    const context = request.begin();
    app.get("transaction");
    const closing = Promise.all([context.close(), turn().then(() => app.close())]);
    await turn();
    await turn();
    committed.open();
    await closing;
    expectLog("+pool commit:true -pool");
  });

  for (const route of ["byProxy", "byProvider", "byClosure"] as const) {
    it(`drains a server, then destroys request beans, then their pool: ${route}`, async () => {
      const { log, expectLog } = journal();
      const request = new ManualScope();
      let count = 0;
      const serve = (use: () => unknown) => ({
        handle() { request.begin(); use(); },
        async close() { await turn(); use(); this.handle(); log.push("drained"); },
      });
      @Configuration @Lazy class Config {
        @Bean byProxy(proxied: Session) { return serve(() => proxied.name); }
        @Bean byProvider(session: Provider<Session>) { return serve(session); }
        @Bean byClosure() { return serve(() => this.session()); }
        @Bean @Scope("request", { proxy: true }) proxied() { return new Session(log, `s${++count}`, this.pool()); }
        @Bean @Scope("request") session() { return new Session(log, `s${++count}`, this.pool()); }
        @Bean pool() { return new Pool(log, "pool"); }
      }
      const app = await createContainer(Config, { scopes: { request } }).start();
      app.get(Config, route).handle();
      await app.close();
      expectLog("+pool +s1 +s2 drained -s2 -s1 -pool");
    });
  }

  it("treats a prototype's later calls like its first: arguments, failures, cycles and closing", async () => {
    @Configuration class Config {
      @Bean @Scope("prototype") outer(mode: string) { return [this.inner(mode)]; }
      @Bean @Scope("prototype") inner(mode: string): unknown {
        return mode === "fail" ? raise(new Error(mode)) : mode === "loop" ? app.get("outer", mode) : mode;
      }
    }
    const app = await createContainer(Config).start();
    const config = app.get(Config);
    for (let round = 0; round < 3; round++) {
      expect([config.outer("a"), config.outer("b")]).to.deep.equal([["a"], ["b"]]);
      expectThrow(() => config.outer("fail"), "creation-failed", ["outer", "inner"]);
      expectThrow(() => config.outer("loop"), "cycle", ["outer", "inner", "outer"]);
    }
    config.outer("a");
    await app.close();
    expectThrow(() => config.outer("a"), "closed");
  });

  it("closes a lazy pool after every open context's bean, when only some of them called it", async () => {
    const { log, open, expectLog } = journal();
    const request = new ManualScope();
    let count = 0;
    @Configuration class Config {
      @Bean @Scope("request") work() { return ++count === 1 ? open("cached") : open("querying", this.pool()); }
      @Bean @Lazy pool() { return new Pool(log, "pool"); }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    for (let round = 0; round < 2; round++) {
      request.begin();
      app.get("work");
    }
    expectLog("+cached +pool +querying");
    await app.close();
    expect(log).to.have.members(["-cached", "-pool", "-querying"]);
    expect(log.indexOf("-querying")).to.be.below(log.indexOf("-pool"));
  });
});
