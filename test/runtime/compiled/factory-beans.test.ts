import { Bean, Configuration, createContainer, type FactoryBean, type Named, type Provider, Scope } from "beanwire";
import { expect } from "chai";
import { expectThrow, hiddenCall, journal, ManualScope, Pool, Resource, turn } from "./support.js";

class PoolFactory extends Resource implements FactoryBean<Pool> {
  #made = 0;

  get made() {
    return this.#made;
  }
  getObject() {
    return new Pool(this.log, `pool${++this.#made}`);
  }
}

// prettier-ignore
describe("FactoryBean", () => {
  it("makes the product at first use, caches it, and destroys only the factory", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config { @Bean({ aliases: ["db"] }) pool() { return new PoolFactory(log, "factory"); } }
    const app = await createContainer(Config).start();
    expect(app.get("&pool")).to.be.instanceOf(PoolFactory).and.equal(app.get("&db"));
    expectLog("+factory");
    expect(app.get("pool")).to.be.instanceOf(Pool).and.equal(app.get("pool")).and.equal(app.get("db"));
    await app.close();
    expectLog("+pool1 -factory");
  });

  it("fills parameters of the product's type with the product, and of its own type with the factory", async () => {
    const { log } = journal();
    @Configuration class Config {
      @Bean pool() { return new PoolFactory(log, "factory"); }
      @Bean products(a: Pool, b: Pool[], c: Provider<Pool>, d: Named<"pool", Pool>) { return [a, ...b, c(), d]; }
      @Bean factories(a: PoolFactory, b: FactoryBean<Pool>, c: Named<"&pool", PoolFactory>) { return [a, b, c]; }
    }
    const app = await createContainer(Config).start();
    expect(app.get("products")).to.have.ordered.members(Array(4).fill(app.get("pool")));
    expect(app.get("factories")).to.have.ordered.members(Array(3).fill(app.get("&pool")));
  });

  it("gives a call the factory, whose getObject() is the container's product", async () => {
    const { log } = journal();
    @Configuration class Config {
      @Bean users() { return [this.pool().getObject(), this.pool().getObject()]; }
      @Bean pool() { return new PoolFactory(log, "factory"); }
    }
    const app = await createContainer(Config).start();
    expect(app.get("users")).to.have.ordered.members([app.get("pool"), app.get("pool")]);
    const factory = app.get(Config, "pool");
    expect([factory instanceof PoolFactory, factory.made, factory === app.get(Config).pool()]).to.deep.equal([true, 1, true]);
  });

  it("makes a product for each use when isSingleton() is false", async () => {
    let count = 0;
    @Configuration class Config {
      @Bean ticket(): FactoryBean<number> { return Object.freeze({ getObject: () => ++count, isSingleton: () => false }); }
      @Bean pair(ticket: number) { return [ticket, this.ticket().getObject()]; }
    }
    const app = await createContainer(Config).start();
    expect([app.get("pair"), app.get("ticket"), app.get("ticket")]).to.deep.equal([[1, 2], 3, 4]);
  });

  it("caches an undefined product", () => {
    let runs = 0;
    @Configuration class Config { @Bean none(): FactoryBean<undefined> { return { getObject: () => void runs++ }; } }
    const app = createContainer(Config);
    expect([app.get("none"), app.get("none"), runs]).to.deep.equal([undefined, undefined, 1]);
  });

  it("takes no bean for a factory by its shape", () => {
    const lookalike = { getObject: () => 1 };
    @Configuration class Config {
      @Bean bucket() { return lookalike; }
      @Bean real(): FactoryBean<number> { return { getObject: () => 2 }; }
    }
    const app = createContainer(Config);
    expect(app.get("bucket")).to.equal(lookalike);
    expect([app.has("&bucket"), app.has("&real")]).to.deep.equal([false, true]);
    expectThrow(() => app.get("&bucket"), "missing-bean", ["&bucket"]);
  });

  it("reports a failing or self-seeking getObject() with its path, and retries", () => {
    const cause = new Error("empty");
    let attempts = 0;
    @Configuration class Config {
      @Bean port(): FactoryBean<number> { return { getObject() { if (!attempts++) throw cause; return 80; } }; }
      @Bean url(port: number) { return `:${port}`; }
      @Bean loop(): FactoryBean<unknown> {
        return { getObject: () => (hiddenCall(this, "loop") as FactoryBean<unknown>).getObject() };
      }
    }
    const app = createContainer(Config);
    expect(expectThrow(() => app.get("url"), "creation-failed", ["url", "port"]).cause).to.equal(cause);
    expect(app.get("url")).to.equal(":80");
    expectThrow(() => app.get("loop"), "cycle", ["loop", "loop"]);
  });

  it("works when the factory is async", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean user(pool: Pool) { return { pool }; }
      @Bean async pool() { await turn(); return new PoolFactory(log, "factory"); }
    }
    const app = await createContainer(Config).start();
    const { pool } = app.get(Config, "user");
    expect([await app.get("pool"), (await app.get(Config, "pool")).getObject()]).to.have.ordered.members([pool, pool]);
    expect(await app.get("&pool")).to.be.instanceOf(PoolFactory);
    await app.close();
    expectLog("+factory +pool1 -factory");
  });

  it("has a product for each context when it is scoped, behind a proxy too", async () => {
    const { log, expectLog } = journal();
    const request = new ManualScope();
    @Configuration class Config {
      @Bean @Scope("request", { proxy: true }) pool() { return new PoolFactory(log, "factory"); }
      @Bean user(pool: Pool) { return () => pool.name; }
    }
    const user = (await createContainer(Config, { scopes: { request } }).start()).get(Config, "user");
    for (let round = 0; round < 2; round++) {
      const context = request.begin();
      expect([user(), user()]).to.deep.equal(["pool1", "pool1"]);
      await context.close();
      expectLog("+factory +pool1 -factory");
    }
  });

  it("is replaced by a product in `beans`", async () => {
    const { log, expectLog } = journal();
    const double = new Pool(log, "double");
    @Configuration class Config {
      @Bean pool(): FactoryBean<Pool> { return new PoolFactory(log, "factory"); }
      @Bean users(pool: Pool) { return [pool, this.pool().getObject()]; }
    }
    const app = await createContainer(Config, { beans: { pool: double } }).start();
    expect([app.get("pool"), ...app.get(Config, "users")]).to.have.ordered.members([double, double, double]);
    await app.close();
    expectLog("+double");
  });

  it("is replaced by a factory in `beans`, whose product is cached too", async () => {
    const { log, expectLog } = journal();
    const double = new PoolFactory(log, "double");
    @Configuration class Config {
      @Bean pool() { return new PoolFactory(log, "factory"); }
      @Bean users(pool: Pool) { return [pool, this.pool().getObject()]; }
    }
    const app = await createContainer(Config, { beans: { pool: double } }).start();
    expect(app.get("users")).to.have.ordered.members([app.get("pool"), app.get("pool")]);
    expect(app.get("&pool")).to.equal(double);
    await app.close();
    expectLog("+double +pool1");
  });
});
