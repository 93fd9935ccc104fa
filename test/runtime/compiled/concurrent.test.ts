import { Bean, Configuration, createContainer, DependsOn, Lazy, Scope } from "beanwire";
import type { BeanPostProcessor } from "beanwire";
import { expect } from "chai";
import { expectRejection, gate, journal, Pool, Session, turn } from "./support.js";

// prettier-ignore
describe("the option concurrent", () => {
  it("begins each singleton as soon as what it needs is ready", async () => {
    const { log, open, expectLog } = journal();
    const [poolDone, cacheDone, schemaDone] = [gate(), gate(), gate()];
    @Configuration class Config {
      @Bean web(pool: Pool) { return open("web", pool); }
      @Bean @DependsOn("schema") report() { return open("report", this.repository(null!)); }
      @Bean @Lazy repository(pool: Pool) { return open("repository", pool); }
      @Bean async pool() { log.push("pool"); await poolDone.opened; return new Pool(log, "pool"); }
      @Bean async cache() { log.push("cache"); await cacheDone.opened; return open("cache"); }
      @Bean async schema() { log.push("schema"); await schemaDone.opened; return open("schema"); }
      @Bean clock() { return open("clock"); }
    }
    const starting = createContainer(Config, { concurrent: true }).start();
    await turn();
    expectLog("pool schema cache +clock");
    for (const [done, expected] of [[schemaDone, "+schema"], [poolDone, "+pool +web +repository +report"]] as const) {
      done.open();
      await turn();
      expectLog(expected);
    }
    cacheDone.open();
    await (await starting).close();
    expectLog("+cache -cache -report -repository -web -pool -schema -clock");
  });

  it("makes the async prototypes of one body side by side, each for its own parameter", async () => {
    const { log } = journal();
    const gates = [gate(), gate()];
    let count = 0;
    @Configuration class Config {
      @Bean @Scope("prototype") async session() { const id = count++; await gates[id].opened; return new Session(log, `s${id}`); }
      @Bean async pair(a: Session, b: Session) { return [a.name, b.name]; }
    }
    const app = createContainer(Config, { concurrent: true });
    const starting = app.start();
    for (const each of gates.toReversed()) await (each.open(), turn());
    expect([await (await starting).get("pair"), log]).to.deep.equal([["s0", "s1"], ["+s1", "+s0"]]);
  });

  it("begins nothing after a failure, destroys what was under way, and reports the first", async () => {
    const { log, open, expectLog } = journal();
    const slowDone = gate();
    @Configuration class Config {
      @Bean async failsLater(): Promise<string> { await slowDone.opened; throw new Error("second"); }
      @Bean async slow() { await slowDone.opened; return new Session(log, "slow"); }
      @Bean afterSlow(slow: Session) { return open("afterSlow", slow); }
      @Bean web(pool: Pool) { return open("web", pool); }
      @Bean async pool(): Promise<Pool> { throw new Error("first"); }
    }
    const failing = expectRejection(createContainer(Config, { concurrent: true }).start(), "creation-failed", ["web", "pool"]);
    await turn();
    slowDone.open();
    expect((await failing).message).to.include("first");
    expectLog("+slow -slow");
  });

  it("stops at a synchronous failure too", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean async slow() { await turn(); return open("slow"); }
      @Bean broken(): number { throw new Error("broken"); }
      @Bean late() { return open("late"); }
    }
    await expectRejection(createContainer(Config, { concurrent: true }).start(), "creation-failed", ["broken"]);
    expectLog("+slow -slow");
  });

  it("begins nothing once close() is called", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean async pool() { await turn(); return new Pool(log, "pool"); }
      @Bean web(pool: Pool) { return open("web", pool); }
    }
    const app = createContainer(Config, { concurrent: true });
    await Promise.all([expectRejection(app.start(), "closed"), app.close()]);
    expectLog("+pool -pool");
  });

  for (const concurrent of [true, false]) {
    it(`destroys a bean before the async bean whose promise it holds, with concurrent: ${concurrent}`, async () => {
      const { log, open, expectLog } = journal();
      @Configuration class Config {
        @Bean repository() { return open("repository", this.pool()); }
        @Bean async pool() { await turn(); return new Pool(log, "pool"); }
      }
      await (await createContainer(Config, { concurrent }).start()).close();
      expectLog("+repository +pool -repository -pool");
    });
  }

  it("lets no bean slip past an async post-processor", async () => {
    @Configuration class Config {
      @Bean async text() { return "text"; }
      @Bean static async processor(): Promise<BeanPostProcessor> {
        await turn();
        return { postProcessAfterInitialization: (bean) => `${bean}!` };
      }
    }
    expect(await (await createContainer(Config, { concurrent: true }).start()).get("text")).to.equal("text!");
  });
});
