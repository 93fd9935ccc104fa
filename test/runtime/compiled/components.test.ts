import { autowire, Bean, Components, Configuration, createContainer, Lazy, Profile, Scope } from "beanwire";
import type { BeanPostProcessor, Class, Container, FactoryBean } from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, hiddenProfiles, journal, Pool, Session, turn } from "./support.js";

const inVariable = <T>(app: Container, type: Class<T>) => app.get(type);

// prettier-ignore
describe("components", () => {
  it("are one bean however often listed, lazy only if every active listing is, and closed like any other", async () => {
    const { log, expectLog } = journal();
    class Repository { constructor(readonly pool: Pool) { log.push("+repository"); } close() { log.push("-repository"); } }
    @Configuration @Lazy @Components(Repository) class Waits { @Bean pool() { return new Pool(log, "pool"); } }
    @Configuration @Profile("eager") @Components(Repository) class Hurries {}
    const start = (...profiles: string[]) => createContainer([Waits, Hurries], { profiles }).start();
    await start();
    expectLog("");
    const app = await start("eager");
    expect(app.get(Repository)).to.equal(app.get("repository"));
    await app.close();
    expectLog("+pool +repository -repository -pool");
  });

  it("are post-processed", async () => {
    class Clock { zone = "utc"; }
    @Configuration @Components(Clock) class Config {
      @Bean static zoning(): BeanPostProcessor { return { postProcessAfterInitialization: (_, name) => ({ zone: name }) }; }
    }
    expect((await createContainer(Config).start()).get(Clock).zone).to.equal("clock");
  });

  it("name the class that turns out to be undefined", () => {
    class Clock {}
    const listed = [Clock] as const;
    @Configuration @Components(listed) class Config {}
    Object.assign(listed, [undefined]);
    expect(expectThrow(() => createContainer(Config), "missing-bean", ["clock"]).message).to.include("circular import");
  });
});

// prettier-ignore
describe("autowire", () => {
  class Job { constructor(readonly name: string, readonly pool: Pool) {} }

  it("is filled even when a call passes arguments, and waits for an async bean", async () => {
    @Configuration class Config {
      @Bean schedule() { return [this.job("backup", 1, 2), this.job("cleanup")]; }
      @Bean @Scope("prototype") job(name: string, ...hours: number[]) { return autowire(Job, { name: [name, ...hours].join() }); }
      @Bean async pool() { await turn(); return new Pool([], "pool"); }
    }
    const jobs = (await createContainer(Config).start()).get(Config, "schedule");
    expect(jobs.map(({ name, pool }) => `${name} ${pool.name}`)).to.deep.equal(["backup,1,2 pool", "cleanup pool"]);
  });

  it("has its needs checked by start(), and says so when there is no container", async () => {
    @Configuration class Config {
      @Bean @Scope("prototype") job(name: string) { return autowire(Job, { name }); }
      @Bean @Profile("prod") pool() { return new Pool([], "pool"); }
    }
    await expectRejection(createContainer(Config, { profiles: hiddenProfiles() }).start(), "missing-bean", ["job"]);
    expect(expectThrow(() => Reflect.construct(Config, []).job("x"), "missing-bean").message).to.include("not with `new`");
  });
});

// prettier-ignore
describe("lookups by type and by class", () => {
  it("gives an async singleton's value once it has settled, and nothing after close()", async () => {
    @Configuration class Config {
      @Bean async pool() { await turn(); return new Pool([], "pool"); }
      @Bean session(): FactoryBean<Session> { return { getObject: () => new Session([], "product") }; }
    }
    const app = createContainer(Config);
    expectThrow(() => app.get(Pool), "not-ready", ["pool"]);
    await app.start();
    expect([app.get(Pool), await app.get<Promise<Pool>>(), ...app.get<Pool[]>()]).to.have.ordered.members(Array(3).fill(await app.get("pool")));
    expect(app.get<Pool[]>()).to.not.equal(app.get<Pool[]>());
    expect(app.get<Session>().name).to.equal("product");
    await app.close();
    for (const lookup of [() => app.get(Pool), () => app.get<Pool[]>(), () => app.get<Session>(), () => app.get<Date | undefined>()])
      expectThrow(lookup, "closed");
  });

  it("finds a class in a variable among the beans that are made from it, then among the singletons that exist", async () => {
    abstract class Store {}
    class DiskStore extends Store {}
    class Mailer {}
    class Queue {}
    @Configuration @Lazy @Components(DiskStore) class Config {
      @Bean mailer() { return new Mailer(); }
      @Bean sameMailer() { return this.mailer(); }
      @Bean inbox() { return new Queue(); }
      @Bean outbox() { return new Queue(); }
    }
    const app = createContainer(Config);
    expect(inVariable(app, Store)).to.be.instanceOf(DiskStore).and.equal(inVariable(app, DiskStore));
    expect(inVariable(app, Mailer)).to.be.instanceOf(Mailer);
    for (const name of ["sameMailer", "inbox", "outbox"]) app.get(name);
    expect(inVariable(app, Mailer)).to.equal(app.get("mailer"));
    expect(expectThrow(() => inVariable(app, Queue), "ambiguous-bean").message).to.include("inbox, outbox");
    const diskStore = new DiskStore();
    expect(inVariable(createContainer(Config, { beans: { diskStore } }), DiskStore)).to.equal(diskStore);
  });

  it("explains a lookup that was not compiled with the container", () => {
    const get = createContainer([]).get as (...args: unknown[]) => unknown;
    const { message } = expectThrow(() => get(`&&Tagged<"#1">#a1b2`), "missing-bean", [`Tagged<"#1">`]);
    expect(message).to.include("compiled apart");
    expectThrow(() => get(), "not-transformed");
  });
});
