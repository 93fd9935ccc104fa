import { Bean, Conditional, Configuration, createContainer, Import, Lazy, Primary, Profile, Scope } from "beanwire";
import type { Container } from "beanwire";
import { expect } from "chai";
import { expectThrow, hiddenProfiles, hiddenRecord, journal, Pool, raise, Resource } from "./support.js";

// prettier-ignore
describe("lookups", () => {
  it("throws missing-bean for what is no bean, and stays usable", async () => {
    @Configuration class Stranger {}
    @Configuration @Profile("off") class Off { @Bean off() { return 0; } }
    @Configuration @Import(Off) class Config { @Bean port() { return 80; } helper() { return 1; } }
    const app = await createContainer(Config).start();
    for (const name of ["nobody", "", "&", "helper", "Config", "off", "constructor", "__proto__", "toString"]) {
      expect(app.has(name), name).to.equal(false);
      expectThrow(() => app.get(name), "missing-bean", [name]);
    }
    expectThrow(() => app.get(Stranger), "missing-bean", ["Stranger"]);
    expectThrow(() => app.get(Off), "missing-bean", ["Off"]);
    expectThrow(() => app.get(Off, "off"), "missing-bean", ["off"]);
    expectThrow(() => app.get(Config, "helper"), "missing-bean", ["helper"]);
    for (const junk of [undefined, null, 7, {}]) expectThrow(() => app.get(junk as string), "missing-bean");
    expect(app.get("port")).to.equal(80);
  });

  it("answers has() without creating the bean", () => {
    const { open, expectLog } = journal();
    @Configuration class Config { @Bean({ aliases: ["b"] }) a() { return open("a"); } }
    const app = createContainer(Config);
    expect([app.has("a"), app.has("b")]).to.deep.equal([true, true]);
    expectLog("");
  });

  it("finds a configuration by its base class, unless several extend it", () => {
    @Configuration abstract class Base {}
    @Configuration class One extends Base {}
    @Configuration class Two extends Base {}
    expect(createContainer(One).get(Base)).to.be.instanceOf(One);
    expectThrow(() => createContainer([One, Two]).get(Base), "ambiguous-bean", ["Base"]);
  });

  it("gives the instance method's bean, as the type says, when a static method has its name", () => {
    @Configuration class Config {
      @Bean("defaultPort") static port() { return "80"; }
      @Bean port() { return 8080; }
    }
    const app = createContainer(Config);
    const port: number = app.get(Config, "port");
    expect([port, app.get("defaultPort")]).to.deep.equal([8080, "80"]);
  });

  it("throws missing-bean for a call when no method of that name is active", () => {
    @Configuration class Config {
      @Bean user() { return [this.pool()]; }
      @Bean @Profile("prod") pool() { return new Pool([], "pool"); }
    }
    expectThrow(() => createContainer(Config, { profiles: hiddenProfiles() }).get("user"), "missing-bean", ["user", "pool"]);
  });

  it("decides conditions once, in createContainer", async () => {
    const { log, expectLog } = journal();
    let isOn = true;
    const profiles = ["a", "b"];
    @Configuration class Config {
      @Bean @Lazy @Conditional((context) => (log.push(context.profiles.join()), isOn)) flagged() { return 1; }
      @Bean @Lazy @Profile("a") profiled() { return 2; }
    }
    const app = createContainer(Config, { profiles });
    expectLog("a,b");
    isOn = false;
    profiles.length = 0;
    await app.start();
    expect([app.get("flagged"), app.get("profiled")]).to.deep.equal([1, 2]);
    expectLog("");
    expect(createContainer(Config).has("flagged")).to.equal(false);
  });

  it("reports a condition that throws", () => {
    const cause = new Error("no environment");
    @Configuration class Config { @Bean @Conditional(() => raise(cause)) flagged() { return 1; } }
    expect(expectThrow(() => createContainer(Config), "creation-failed", ["flagged"]).cause).to.equal(cause);
  });

  it("never initialises or destroys an entry of `beans`, even if another bean returns it", async () => {
    const { log, expectLog } = journal();
    class Link extends Resource { connect() { log.push("connect"); } }
    @Configuration class Config {
      @Bean({ init: "connect", destroy: "close" }) link() { return new Link(log, "real"); }
      @Bean same() { return this.link(); }
    }
    const link = new Link(log, "double");
    const app = await createContainer(Config, { beans: { link, added: new Pool(log, "added") } }).start(); // warning: unused-entry
    expect(app.get("same")).to.equal(link);
    await app.close();
    expectLog("+double +added");
  });

  it("lets an entry that the compiler could not see replace a bean of any scope", async () => {
    @Configuration class Config {
      @Bean @Scope("prototype") pool() { return new Pool([], "real"); }
      @Bean names(db: Pool, all: Pool[]) { return [db, ...all, this.pool()].map(({ name }) => name); }
    }
    const app = await createContainer(Config, { beans: hiddenRecord({ pool: new Pool([], "double") }) }).start();
    expect(app.get("names")).to.deep.equal(["double", "double", "double"]);
  });

  it("takes an entry of `beans` whose value is undefined or null", async () => {
    @Configuration class Config {
      @Bean limit(): number | undefined { return 5; }
      @Bean seen(owner: string | null) { return [this.limit(), owner]; }
    }
    const app = await createContainer(Config, { beans: { limit: undefined, owner: null } }).start();
    expect([app.has("limit"), app.get("seen")]).to.deep.equal([true, [undefined, null]]);
  });

  it("is empty with no configurations", async () => {
    const app = await createContainer([], { beans: { port: 80 } }).start();
    expect([app.get("port"), app.has("other")]).to.deep.equal([80, false]);
    await app.close();
  });

  it("types each lookup, and takes decorators bare or called", async () => {
    @Configuration() class Config {
      @Bean() @Primary() @Lazy() port() { return 80; }
      @Bean @Lazy(true) async host() { return "localhost"; }
    }
    const app: Container = await createContainer(Config).start();
    const typed: [Config, number, string] = [app.get(Config), app.get(Config, "port"), await app.get(Config, "host")];
    // @ts-expect-error A bean has its method's type.
    const wrong: string = app.get(Config, "port");
    // @ts-expect-error There is no such method.
    expectThrow(() => app.get(Config, "prot"), "missing-bean", ["prot"]);
    expect([...typed.slice(1), wrong]).to.deep.equal([80, "localhost", 80]);
  });

  it("gives null or the container where a type asks for it", () => {
    @Configuration class Config { @Bean seen(pool: Pool | null, container: Container) { return [pool, container]; } }
    const app = createContainer(Config);
    expect(app.get("seen")).to.have.ordered.members([null, app]);
  });
});
