import {
  Bean,
  Configuration,
  type Container,
  createContainer,
  type FactoryBean,
  Profile,
  Scope,
  ScopeContext,
} from "beanwire";
import { expect } from "chai";
import { expectRejection, journal, Pool } from "./support.js";

// prettier-ignore
describe("objects that are not a bean's to destroy", () => {
  it("spares one with destroy: false under other names too, unless a method is named", async () => {
    const { log, open, expectLog } = journal();
    const context = new ScopeContext();
    @Configuration class Config {
      @Bean({ destroy: false }) shared() { return open("shared"); }
      @Bean alias() { return this.shared(); }
      @Bean @Scope("request") borrowed() { return this.shared(); }
      @Bean({ destroy: false }) raw() { return { stop: () => log.push("stopped") }; }
      @Bean({ destroy: "stop" }) managed() { return this.raw(); }
    }
    const app = await createContainer(Config, { scopes: { request: { current: () => context } } }).start();
    app.get("borrowed");
    await context.close();
    await app.close();
    expectLog("+shared stopped");
  });

  it("closes a container that is one of its own beans", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config {
      @Bean pool() { return open("pool"); }
      @Bean container(): Container { return app; }
    }
    const app: Container = createContainer(Config);
    await app.start();
    await app.close();
    expectLog("+pool -pool");
  });
});

// prettier-ignore
describe("what a type does not show", () => {
  it("refuses an init that turns out to be async, and destroys the bean", async () => {
    const { log, expectLog } = journal();
    interface Service { open(): void; close(): void }
    @Configuration class Config {
      @Bean({ init: "open" }) service(): Service {
        return { async open() { throw new Error("refused"); }, close: () => void log.push("closed") };
      }
    }
    await expectRejection(createContainer(Config).start(), "not-ready", ["service"]);
    expectLog("closed");
  });

  it("takes a string in place of the profiles as one profile", () => {
    @Configuration class Config { @Bean @Profile("dev") tools() { return 1; } }
    const has = (profiles: unknown) => createContainer(Config, { profiles: profiles as string[] }).has("tools");
    expect([has("dev"), has("development")]).to.deep.equal([true, false]);
  });

  it("lists the keys of a frozen array through its proxy", () => {
    const context = new ScopeContext();
    @Configuration class Config { @Bean @Scope("request", { proxy: true }) roles() { return Object.freeze(["admin"]); } }
    const roles = createContainer(Config, { scopes: { request: { current: () => context } } }).get(Config, "roles");
    expect({ ...roles }).to.deep.equal({ 0: "admin" });
  });

  it("gives a product that is a promise to a parameter of that type", async () => {
    const { log } = journal();
    @Configuration class Config {
      @Bean factory(): FactoryBean<Promise<Pool>> { return { getObject: async () => new Pool(log, "pool") }; }
      @Bean async user(connecting: Promise<Pool>) { return [await connecting]; }
    }
    const app = await createContainer(Config).start();
    expect(await app.get("user")).to.have.ordered.members([await app.get("factory")]);
  });
});
