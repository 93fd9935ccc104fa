// Only what never ends, or waits for a gate, meets the short timeout here. So a slow machine changes nothing.
import { Bean, type BeanError, Configuration, createContainer, Lazy, Scope } from "beanwire";
import { expect } from "chai";
import { expectRejection, gate, journal, ManualScope, Pool, reasonOf, Resource, turn } from "./support.js";

const timeout = 5;
const never = <T>() => new Promise<T>(() => {});
const countTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

// prettier-ignore
describe("the option timeout", () => {
  it("fails start() with the path and all that is still being created, and closes the rest", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean disk() { return open("disk"); }
      @Bean web(pool: Pool) { return open("web", pool); }
      @Bean pool() { return never<Pool>(); }
      @Bean broker() { return never<string>(); }
    }
    const error = await expectRejection(createContainer(Config, { timeout, concurrent: true }).start(), "timeout", ["web", "pool"]);
    expect(error.message).to.include("5 ms").and.include("Still being created: pool, broker.");
    expectLog("+disk -disk");
  });

  it("lets close() go on past a bean that never comes", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config { @Bean disk() { return open("disk"); } @Bean broker() { return never<string>(); } }
    const app = createContainer(Config, { timeout });
    await Promise.all([expectRejection(app.start(), "timeout", ["broker"]), app.close()]);
    expectLog("+disk -disk");
  });

  it("ends an async cycle through a closure, though its bodies go on retrying", async () => {
    let runs = 0;
    async function retry<T>(work: () => Promise<T>, attempts = 3): Promise<T> {
      try { return await work(); } catch (error) { if (attempts === 1) throw error; return retry(work, attempts - 1); }
    }
    @Configuration class Config {
      @Bean async pool(): Promise<unknown[]> { runs++; await null; return [await retry(() => this.secrets())]; }
      @Bean async secrets(): Promise<unknown[]> { runs++; await null; return [await retry(() => this.pool())]; }
    }
    const error = await expectRejection(createContainer(Config, { timeout }).start(), "timeout", ["pool"]);
    expect(error.message).to.include("pool, secrets");
    expect(runs).to.be.at.most(4);
  });

  it("destroys a late bean when it arrives, with no init, and tries again at the next lookup", async () => {
    const { log, expectLog } = journal();
    const arrived = gate();
    let count = 0;
    class Link extends Resource { connect() { log.push(`connect:${this.name}`); } }
    @Configuration class Config {
      @Bean({ init: "connect" }) @Lazy async link() { const id = ++count; if (id === 1) await arrived.opened; return new Link(log, `link${id}`); }
    }
    const app = createContainer(Config, { timeout });
    await expectRejection(app.get("link"), "timeout", ["link"]);
    const second = await app.get("link");
    arrived.open();
    await turn();
    expect(await app.get("link")).to.equal(second);
    await app.close();
    expectLog("+link2 connect:link2 +link1 -link1 -link2");
  });

  it("counts init too, and destroys the bean once that has ended", async () => {
    const { open, expectLog } = journal();
    const connected = gate();
    @Configuration class Config { @Bean({ init: () => connected.opened }) async link() { return open("link"); } }
    await expectRejection(createContainer(Config, { timeout }).start(), "timeout", ["link"]);
    expectLog("+link");
    connected.open();
    await turn();
    expectLog("-link");
  });

  it("goes on past a destroyer that hangs, in a context too", async () => {
    const { open, expectLog } = journal();
    const request = new ManualScope();
    @Configuration class Config {
      @Bean disk() { return open("disk"); }
      @Bean stuck() { return { close: never }; }
      @Bean @Scope("request") session() { return { close: never }; }
    }
    const app = await createContainer(Config, { timeout, scopes: { request } }).start();
    const context = request.begin();
    app.get("session");
    for (const [closable, name] of [[context, "session"], [app, "stuck"]] as const) {
      const { errors } = await reasonOf(closable.close());
      expect(errors.map(({ code, path }: BeanError) => [code, path])).to.deep.equal([["timeout", [name]]]);
    }
    expectLog("+disk -disk");
  });

  it("leaves no timer behind, whether a wait ends well or badly", async () => {
    // By then the test runner has set its own.
    await turn();
    const before = countTimers();
    @Configuration class Config {
      @Bean async sound() { await null; expect(countTimers()).to.equal(before + 1); return { async close() {} }; }
      @Bean async faulty() { return { async close() { throw new Error("stuck"); } }; }
      @Bean async broken(): Promise<number> { throw new Error("broken"); }
    }
    await expectRejection(createContainer(Config, { timeout: 600_000 }).start(), "creation-failed", ["broken"]);
    expect(countTimers()).to.equal(before);
  });

  it("takes Infinity for no limit, and refuses what is no number of milliseconds", async () => {
    @Configuration class Config { @Bean async slow() { await new Promise((done) => setTimeout(done, 10)); return 1; } }
    const create = (timeout: unknown) => createContainer(Config, { timeout: timeout as number });
    expect(await create(Infinity).get("slow")).to.equal(1);
    for (const wrong of [NaN, -1, "5000", null]) expect(() => create(wrong)).to.throw(RangeError, "'timeout'");
  });
});
