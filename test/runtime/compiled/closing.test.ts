import { Bean, Configuration, createContainer, DependsOn, Lazy, type Provider, Scope } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, gate, journal, Pool, raise, reasonOf, Resource, turn } from "./support.js";

// prettier-ignore
describe("closing", () => {
  it("destroys dependents first, otherwise in reverse order of creation, and no prototype", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean @Lazy last() { return open("last"); }
      @Bean @DependsOn("schema") web(pool: Pool) { return open("web", pool, this.job()); }
      @Bean @Scope("prototype") job() { return open("job", this.queue()); }
      @Bean loner() { return open("loner"); }
      @Bean queue() { return open("queue"); }
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean schema() { return open("schema"); }
      @Bean @Lazy never() { return open("never"); }
    }
    const app = await createContainer(Config).start();
    app.get("last");
    expectLog("+schema +pool +queue +job +web +loner +last");
    await app.close();
    expectLog("-last -loner -web -queue -pool -schema");
  });

  it("calls destroy, else the first of asyncDispose, dispose, close and shutdown", async () => {
    const { log, expectLog } = journal();
    const note = (text: string) => () => void log.push(text);
    const one = { shutdown: note("shutdown") };
    const two = { ...one, close: note("close") };
    const three = { ...two, [Symbol.dispose]: note("dispose") };
    const four = { ...three, [Symbol.asyncDispose]: note("asyncDispose") };
    @Configuration class Config {
      @Bean notAMethod() { return { close: 17.5, shutdown: note("past-a-field") }; }
      @Bean a() { return one; }
      @Bean b() { return two; }
      @Bean c() { return three; }
      @Bean d() { return four; }
      @Bean({ destroy: "end" }) named() { return { ...four, end: note("end") }; }
      @Bean({ destroy: false }) kept() { return { ...four }; }
      @Bean callable() { return Object.assign(() => {}, { close: note("function") }); }
      @Bean nothing() { return null; }
    }
    await (await createContainer(Config).start()).close();
    expectLog("function end asyncDispose dispose close shutdown past-a-field");
  });

  it("awaits each destroyer, so the database closes after one that uses it", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean writer(pool: Pool) { return { async close() { await turn(); log.push(`flush:${pool.isOpen}`); } }; }
      @Bean pool() { return new Pool(log, "pool"); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+pool flush:true -pool");
  });

  it("goes on past failing destroyers, then rejects with all their errors", async () => {
    const { open, expectLog } = journal();
    const [thrown, rejected] = [new Error("thrown"), new Error("rejected")];
    @Configuration class Config {
      @Bean a() { return open("a"); }
      @Bean throws() { return { close: () => raise(thrown) }; }
      @Bean b() { return open("b"); }
      @Bean rejects() { return { close: () => Promise.reject(rejected) }; }
    }
    const app = await createContainer(Config).start();
    const error = await reasonOf(app.close());
    expect(error).to.be.instanceOf(AggregateError);
    expect(error.errors).to.have.ordered.members([rejected, thrown]);
    expect(error.message).to.equal("Failed to close: rejects, throws");
    expect(await reasonOf(app.close())).to.equal(error);
    expectLog("+a +b -b -a");
    expectThrow(() => app.get("a"), "closed");
  });

  it("gives a second close() the first one's promise", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config { @Bean a() { return open("a"); } }
    const app = await createContainer(Config).start();
    const closing = app.close();
    expect(app.close()).to.equal(closing);
    await closing;
    await app.close();
    expectLog("+a -a");
  });

  it("keeps the order for a dependency first reached by a later call or a provider", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean byClosure() { return Object.assign(open("byClosure"), { use: () => this.middle() }); }
      @Bean byProvider(use: Provider<Pool>) { return Object.assign(open("byProvider"), { use }); }
      @Bean @Lazy middle() { return { disk: this.disk() }; }
      @Bean @Lazy disk() { return open("disk"); }
      @Bean @Lazy pool() { return new Pool(log, "pool"); }
    }
    const app = await createContainer(Config).start();
    app.get(Config, "byClosure").use();
    app.get(Config, "byProvider").use();
    expectLog("+byClosure +byProvider +disk +pool");
    await app.close();
    expect(log).to.have.members(["-byClosure", "-byProvider", "-disk", "-pool"]);
    expect(log.indexOf("-byClosure")).to.be.below(log.indexOf("-disk"));
    expect(log.indexOf("-byProvider")).to.be.below(log.indexOf("-pool"));
  });

  it("keeps the order for a dependency first reached through a held configuration", async () => {
    const { open, expectLog } = journal();
    @Configuration class Storage { @Bean @Lazy disk() { return open("disk"); } }
    @Configuration class Config { @Bean user(storage: Storage) { return open("user", storage); } }
    const app = await createContainer([Storage, Config]).start();
    (app.get(Config, "user").uses[0] as Storage).disk();
    await app.close();
    expectLog("+user +disk -user -disk");
  });

  it("destroys an object that is two beans once, after the users of both", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean real() { return open("real"); }
      @Bean user() { return open("user", this.real()); }
      @Bean same() { return this.real(); }
      @Bean otherUser() { return open("otherUser", this.same()); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+real +user +otherUser -otherUser -user -real");
  });

  it("destroys a configuration only through Symbol.dispose, after its beans", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Plain { close() { log.push("wrong"); } shutdown() { log.push("wrong"); } }
    @Configuration class Disposable {
      @Bean a() { return open("a"); }
      [Symbol.dispose]() { log.push("-config"); }
    }
    await (await createContainer([Plain, Disposable]).start()).close();
    expectLog("+a -a -config");
  });

  it("answers lookups of beans not yet destroyed while it runs", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean below() { return open("below"); }
      @Bean asker() {
        return { close() {
          log.push(`below:${app.get<Resource>("below").isOpen}`);
          expectThrow(() => app.get("above"), "closed", ["above"]);
        } };
      }
      @Bean above() { return open("above"); }
    }
    const app = await createContainer(Config).start();
    await app.close();
    expectLog("+below +above -above below:true -below");
  });

  it("destroys a bean that a destroyer creates, before what that bean uses", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean reporter() { return { close: () => void app.get("audit") }; }
      @Bean @Lazy audit(pool: Pool) { return open("audit", pool); }
    }
    const app = await createContainer(Config).start();
    await app.close();
    expectLog("+pool +audit -audit -pool");
  });

  it("waits for a bean still being created, and destroys it before what it uses", async () => {
    const { log, open, expectLog } = journal();
    const connected = gate();
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean @Lazy async slow() { await connected.opened; return open("slow", this.pool()); }
    }
    const app = await createContainer(Config).start();
    const slow = app.get(Config, "slow");
    const closing = app.close();
    await turn();
    expectLog("+pool");
    connected.open();
    await Promise.all([slow, closing]);
    expectLog("+slow -slow -pool");
  });

  it("stops a start() that is under way, and leaves nothing open", async () => {
    const { open, expectLog } = journal();
    const connected = gate();
    @Configuration class Config {
      @Bean early() { return open("early"); }
      @Bean async slow() { await connected.opened; return open("slow"); }
      @Bean late() { return open("late"); }
    }
    const app = createContainer(Config);
    const starting = app.start();
    await turn();
    const closing = app.close();
    connected.open();
    await Promise.all([expectRejection(starting, "closed"), closing]);
    expectLog("+early +slow -slow -early");
  });

  it("throws closed for every kind of lookup afterwards", async () => {
    const { log } = journal();
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean plain() { return 1; }
      @Bean @Lazy lazy() { return 2; }
      @Bean @Scope("prototype") fresh() { return 3; }
      @Bean holder(provider: Provider<Pool>) { return { provider, closure: () => this.plain() }; }
    }
    const app = await createContainer(Config, { beans: { given: 4 } }).start();
    const config = app.get(Config);
    const { provider, closure } = app.get(Config, "holder");
    await app.close();
    for (const name of ["pool", "plain", "lazy", "fresh", "given"]) expectThrow(() => app.get(name), "closed");
    for (const lookup of [provider, closure, () => config.fresh(), () => app.get(Config), () => app.get(Config, "plain")])
      expectThrow(lookup, "closed");
    await expectRejection(app.start(), "closed");
  });

  it("closes a container that never started", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config { @Bean a() { return open("a"); } @Bean b() { return open("b"); } }
    const app = createContainer(Config);
    app.get("b");
    await app.close();
    await expectRejection(app.start(), "closed");
    expectLog("+b -b");
  });

  it("closes at the end of an `await using` block", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config { @Bean slow() { return { async close() { await turn(); log.push("closed"); } }; } }
    {
      await using app = await createContainer(Config).start();
      log.push(`has:${app.has("slow")}`);
    }
    expectLog("has:true closed");
  });

  it("also waits for a creation that begins while it is waiting for another", async () => {
    const { log, open, expectLog } = journal();
    const [firstDone, secondDone] = [gate(), gate()];
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean @Lazy async first() { await firstDone.opened; return 1; }
      @Bean @Lazy async second(pool: Pool) { await secondDone.opened; return open("second", pool); }
    }
    const app = await createContainer(Config).start();
    const work = [app.get("first"), app.close(), app.get("second")];
    firstDone.open();
    await turn();
    secondDone.open();
    await Promise.all(work);
    expectLog("+pool +second -second -pool");
  });

  it("orders a bean by the creation that succeeded, while an earlier attempt is still being destroyed", async () => {
    const { log, open, expectLog } = journal();
    let attempts = 0;
    @Configuration @Lazy class Config {
      @Bean({ init: () => attempts++ || raise(new Error("refused")) }) link() {
        return attempts ? open("link", this.disk()) : { async close() { await turn(); log.push("-attempt"); } };
      }
      @Bean disk() { return open("disk"); }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("link"), "creation-failed");
    app.get("link");
    await app.close();
    expectLog("+disk +link -attempt -link -disk");
  });
});
