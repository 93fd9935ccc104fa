import { Bean, Configuration, createContainer, Lazy, Order, Scope } from "beanwire";
import type { BeanFactoryPostProcessor, BeanPostProcessor, FactoryBean } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, gate, journal, ManualScope, Pool, raise, Resource, turn } from "./support.js";

const noting = (log: string[], label: string): BeanPostProcessor => ({
  postProcessBeforeInitialization: (_, name) => void log.push(`${label}-before:${name}`),
  postProcessAfterInitialization: (_, name) => void log.push(`${label}-after:${name}`),
});
const appending = (suffix: string): BeanPostProcessor => ({
  postProcessAfterInitialization: (bean) => (typeof bean === "string" ? bean + suffix : undefined),
});

// prettier-ignore
describe("post-processors", () => {
  it("runs body, before, init and after, with the processors created first and in @Order", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean({ init: "init" }) bean() { log.push("body"); return { init: () => void log.push("init") }; }
      @Bean @Order(2) static second() { log.push("second"); return noting(log, "2"); }
      @Bean @Order(1) @Lazy static first() { log.push("first"); return noting(log, "1"); }
      @Bean static definitions(): BeanFactoryPostProcessor {
        log.push("definitions");
        return { postProcessBeanFactory: () => void log.push("applied") };
      }
    }
    await createContainer(Config).start();
    expectLog("definitions applied first second body 1-before:bean 2-before:bean init 1-after:bean 2-after:bean");
  });

  it("gives calls and parameters the last result, and destroy the original", async () => {
    const { log, expectLog } = journal();
    const wrapping = (label: string): BeanPostProcessor => ({
      postProcessAfterInitialization: (bean) => (bean instanceof Pool ? new Pool(log, `${label}(${bean.name})`) : undefined),
    });
    @Configuration class Config {
      @Bean names(pool: Pool) { return [pool.name, this.pool().name]; }
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean static inner() { return wrapping("inner"); }
      @Bean static outer() { return wrapping("outer"); }
    }
    const app = await createContainer(Config).start();
    expect(app.get("names")).to.deep.equal(["outer(inner(pool))", "outer(inner(pool))"]);
    await app.close();
    expectLog("+pool +inner(pool) +outer(inner(pool)) -pool");
  });

  it("keeps the bean for undefined alone", async () => {
    const results: Record<string, unknown> = { a: undefined, b: null, c: 0 };
    @Configuration class Config {
      @Bean a() { return 1; }
      @Bean b() { return 2; }
      @Bean c() { return 3; }
      @Bean static processor(): BeanPostProcessor { return { postProcessBeforeInitialization: (_, name) => results[name] }; }
    }
    const app = await createContainer(Config).start();
    expect(["a", "b", "c"].map((name) => app.get(name))).to.deep.equal([1, null, 0]);
  });

  it("processes beans of every kind, before start() too, but no entry of `beans`", async () => {
    const request = new ManualScope();
    request.begin();
    @Configuration class Config {
      @Bean single() { return "single"; }
      @Bean @Scope("prototype") fresh() { return "fresh"; }
      @Bean @Scope("request") scoped() { return "scoped"; }
      @Bean async settled() { return "settled"; }
      @Bean product(): FactoryBean<string> { return { getObject: () => "product" }; }
      @Bean processor() { return appending("!"); }
    }
    const app = createContainer(Config, { scopes: { request }, beans: { given: "given" } });
    const beans = await Promise.all(["single", "fresh", "scoped", "settled", "product", "given"].map((name) => app.get(name)));
    expect(beans.join(" ")).to.equal("single! fresh! scoped! settled! product! given");
  });

  it("takes no bean for a processor by its shape", async () => {
    @Configuration class Config {
      @Bean lookalike() { return { postProcessAfterInitialization: () => "changed" }; }
      @Bean text() { return "text"; }
    }
    expect((await createContainer(Config).start()).get("text")).to.equal("text");
  });

  it("shows a BeanFactoryPostProcessor the definitions, and obeys its change of `lazy`", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean("renamed") eager() { return open("eager"); }
      @Bean @Lazy lazy() { return open("lazy"); }
      @Bean @Scope("prototype") fresh() { return open("fresh"); }
      @Bean static flip(): BeanFactoryPostProcessor {
        return { postProcessBeanFactory(definitions) {
          for (const each of definitions) { log.push(`${each.name}:${each.scope}:${each.lazy}`); each.lazy = !each.lazy; }
        } };
      }
    }
    await createContainer(Config).start();
    expectLog("renamed:singleton:false lazy:singleton:true fresh:prototype:false flip:singleton:false +lazy");
  });

  it("applies a BeanFactoryPostProcessor once, when a lookup comes before start()", async () => {
    const { log, open, expectLog } = journal();
    @Configuration class Config {
      @Bean a() { return open("a"); }
      @Bean static once(): BeanFactoryPostProcessor { return { postProcessBeanFactory: () => void log.push("applied") }; }
    }
    const app = createContainer(Config);
    app.get("a");
    await app.start();
    expectLog("applied +a");
  });

  it("fails start() when a processor throws, and destroys the bean that it had", async () => {
    const { open, expectLog } = journal();
    const cause = new Error("rejected");
    @Configuration class Config {
      @Bean a() { return open("a"); }
      @Bean static strict(): BeanPostProcessor { return { postProcessAfterInitialization: () => raise(cause) }; }
    }
    @Configuration class Definitions {
      @Bean static strict(): BeanFactoryPostProcessor { return { postProcessBeanFactory: () => raise(cause) }; }
    }
    expect((await expectRejection(createContainer(Config).start(), "creation-failed", ["a"])).cause).to.equal(cause);
    expectLog("+a -a");
    await expectRejection(createContainer(Definitions).start(), "creation-failed", ["strict"]);
  });

  it("destroys a processor after the beans that it processed", async () => {
    const { log, open, expectLog } = journal();
    class Tracer extends Resource implements BeanPostProcessor { postProcessAfterInitialization() {} }
    @Configuration class Config {
      @Bean a() { return open("a"); }
      @Bean tracer(pool: Pool) { return new Tracer(log, "tracer", pool); }
      @Bean pool() { return new Pool(log, "pool"); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("+pool +tracer +a -a -tracer -pool");
  });

  it("awaits an async processor in start(), and refuses a lookup before that", async () => {
    @Configuration class Config {
      @Bean text() { return "text"; }
      @Bean static async processor() { await turn(); return appending("!"); }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("text"), "not-ready");
    expect((await app.start()).get("text")).to.equal("text!");
  });

  it("lets no bean slip past an async processor that start() is waiting for", async () => {
    const loaded = gate();
    @Configuration class Config {
      @Bean text() { return "text"; }
      @Bean static async processor() { await loaded.opened; return appending("!"); }
    }
    const app = createContainer(Config);
    const starting = app.start();
    await turn();
    expectThrow(() => app.get("text"), "not-ready");
    loaded.open();
    expect((await starting).get("text")).to.equal("text!");
  });

  it("lets an async processor call the beans that it needs after an await", async () => {
    @Configuration class Config {
      @Bean text() { return "text"; }
      @Bean async processor() { await turn(); return appending(this.suffix()); }
      @Bean suffix() { return this.mark(); }
      @Bean mark() { return "!"; }
    }
    expect((await createContainer(Config).start()).get("text")).to.equal("text!");
  });

  it("fails start() when an async processor rejects", async () => {
    @Configuration class Config {
      @Bean text() { return "text"; }
      @Bean static async processor(): Promise<BeanPostProcessor> { await turn(); throw new Error("offline"); }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get("text"), "not-ready");
    await expectRejection(app.start(), "creation-failed", ["processor"]);
  });

  it("processes and initialises a prototype at every call", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config {
      @Bean @Scope("prototype") fresh() { return {}; }
      @Bean static processor() { return noting(log, "p"); }
    }
    @Configuration class Unprocessed {
      @Bean({ init: "init" }) @Scope("prototype") fresh() { return { init: () => void log.push("init") }; }
    }
    const [config, other] = [createContainer(Config).get(Config), createContainer(Unprocessed).get(Unprocessed)];
    for (let round = 0; round < 3; round++) {
      config.fresh();
      other.fresh();
      expectLog("p-before:fresh p-after:fresh init");
    }
  });
});
