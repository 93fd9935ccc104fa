// Mistakes that conditions or options hide from the compiler.
import { Bean, Conditional, Configuration, createContainer, DependsOn, Lazy, Primary, Profile, Scope } from "beanwire";
import type { BeanErrorCode, BeanScope, Container, Named } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, hiddenProfiles, hiddenRecord, journal, ManualScope, Pool } from "./support.js";

// prettier-ignore
describe("what start() finds before it creates anything", () => {
  const { log, open, expectLog } = journal();
  @Configuration class Bystander { @Bean bystander() { return open("bystander"); } }

  async function expectRefusal(app: Container, code: BeanErrorCode, path?: string[]) {
    log.length = 0;
    const error = await expectRejection(app.start(), code, path);
    expectLog("");
    expectThrow(() => app.get("bystander"), "closed");
    return error;
  }

  it("missing-bean: a parameter whose candidates are inactive, of a lazy bean too", async () => {
    @Configuration class Config {
      @Bean @Lazy web() { return [this.repository(null!)]; }
      @Bean @Lazy repository(db: Pool) { return [db]; }
      @Bean @Profile("prod") pool() { return new Pool(log, "pool"); }
    }
    const create = (...profiles: string[]) => createContainer([Bystander, Config], { profiles });
    const error = await expectRefusal(create("dev"), "missing-bean");
    expect(error.path.at(-1)).to.equal("repository");
    expect(error.message).to.include("'db'");
    expectThrow(() => create("dev").get("web"), "missing-bean", ["web", "repository"]);
    expect((await create("prod").start()).get(Config, "web")[0][0]).to.be.instanceOf(Pool);
  });

  it("missing-bean: Named and @DependsOn", async () => {
    @Configuration class Storage { @Bean @Conditional(() => false) pool() { return new Pool(log, "pool"); } }
    @Configuration class ByName { @Bean user(db: Named<"pool", Pool>) { return [db]; } }
    @Configuration class ByOrder { @Bean @DependsOn("pool") user() { return []; } }
    await expectRefusal(createContainer([Bystander, Storage, ByName]), "missing-bean", ["user"]);
    const error = await expectRefusal(createContainer([Bystander, Storage, ByOrder]), "missing-bean", ["user"]);
    expect(error.message).to.include("'pool'");
  });

  it("missing-bean: an entry that `beans` turns out not to have", async () => {
    @Configuration class Config { @Bean url(port: number) { return `:${port}`; } }
    const create = (beans: Record<string, unknown>) => createContainer([Bystander, Config], { beans });
    await expectRefusal(create({ prot: 80 }), "missing-bean", ["url"]);
    expect((await create({ port: 80 }).start()).get("url")).to.equal(":80");
  });

  it("missing-bean: a prototype's parameter, only if a use passes no arguments", async () => {
    @Configuration class Config {
      @Bean @Profile("injected") injected(job: string) { return [job]; }
      @Bean passes() { return [this.job(new Pool([], "own"))]; }
      @Bean @Scope("prototype") job(pool: Pool) { return pool.name; }
      @Bean @Profile("prod") pool() { return new Pool(log, "pool"); }
    }
    const create = (...profiles: string[]) => createContainer([Bystander, Config], { profiles });
    expect((await create().start()).get("passes")).to.deep.equal(["own"]);
    await expectRefusal(create("injected"), "missing-bean", ["injected", "job"]);
  });

  it("ambiguous-bean: several active candidates, or several primary ones", async () => {
    @Configuration class Config {
      @Bean user(db: Pool) { return db.name; }
      @Bean @Profile("a") a() { return new Pool(log, "a"); }
      @Bean @Profile("b") b() { return new Pool(log, "b"); }
      @Bean @Profile("c") @Primary c() { return new Pool(log, "c"); }
      @Bean @Profile("d") @Primary d() { return new Pool(log, "d"); }
      @Bean @Profile("db") db() { return new Pool(log, "db"); }
    }
    const create = (...profiles: string[]) => createContainer([Bystander, Config], { profiles });
    expect((await expectRefusal(create("a", "b"), "ambiguous-bean", ["user"])).message).to.include("a, b");
    expect((await expectRefusal(create("a", "c", "d"), "ambiguous-bean", ["user"])).message).to.include("c, d");
    const winners = [["b"], ["a", "b", "c"], ["a", "db"], ["db", "d"]].map((each) => create(...each).get("user"));
    expect(winners).to.deep.equal(["b", "c", "db", "d"]);
  });

  it("duplicate-bean: two active methods of one name", async () => {
    @Configuration class Config {
      @Bean("db") @Profile("a") a() { return new Pool(log, "a"); }
      @Bean("db") @Profile("b") b() { return new Pool(log, "b"); }
    }
    const create = () => createContainer([Bystander, Config], { profiles: hiddenProfiles("a", "b") });
    await expectRefusal(create(), "duplicate-bean", ["db"]);
    expectThrow(() => create().get("db"), "duplicate-bean", ["db"]);
  });

  it("cycle: through a parameter and a call, among async beans too", async () => {
    @Configuration class Sync {
      @Bean a(pool?: Pool) { return [pool]; }
      @Bean @Profile("loop") b(): Pool { return new Pool(log, "b", this.a()); }
    }
    @Configuration class Async {
      @Bean async a(pool?: Pool) { return [pool]; }
      @Bean @Profile("loop") async b(): Promise<Pool> { await null; return new Pool(log, "b", await this.a()); }
    }
    const profiles = hiddenProfiles("loop");
    await expectRefusal(createContainer([Bystander, Sync], { profiles }), "cycle", ["a", "b", "a"]);
    await expectRefusal(createContainer([Bystander, Async], { profiles }), "cycle", ["a", "b", "a"]);
    await expectRejection(createContainer(Async, { profiles }).get("a"), "cycle", ["a", "b", "a"]);
  });

  it("unknown-scope: a scope that `scopes` turns out not to have", async () => {
    @Configuration class Config { @Bean @Scope("constructor") user() { return {}; } }
    const scopes = hiddenRecord<BeanScope>({ request: new ManualScope() });
    await expectRefusal(createContainer([Bystander, Config], { scopes }), "unknown-scope", ["user"]);
    expectThrow(() => createContainer(Config, { scopes }).get("user"), "unknown-scope", ["user"]);
  });

  it("scope-inactive: a singleton that would hold a scoped bean through a prototype", async () => {
    @Configuration class Config {
      @Bean holder() { return [this.middle()]; }
      @Bean @Scope("prototype") middle(pool?: Pool) { return [pool]; }
      @Bean @Scope("request") @Profile("web") pool() { return new Pool(log, "pool"); }
    }
    const request = new ManualScope();
    request.begin();
    const app = createContainer([Bystander, Config], { scopes: { request }, profiles: hiddenProfiles("web") });
    await expectRefusal(app, "scope-inactive", ["holder", "middle", "pool"]);
  });

  it("not-ready: a synchronous bean that takes a lazy async one", async () => {
    @Configuration class Config {
      @Bean user(pool?: Pool) { return [pool]; }
      @Bean @Lazy @Conditional(() => true) async pool() { return new Pool(log, "pool"); }
    }
    await expectRefusal(createContainer([Bystander, Config]), "not-ready", ["user", "pool"]);
  });
});
