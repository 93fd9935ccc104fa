import { createServer } from "node:http";
import { promisify } from "node:util";
import { Bean, Configuration, createContainer, type FactoryBean, Scope } from "beanwire";
import { expect } from "chai";
import { journal, ManualScope, Pool, raise, reasonOf, turn } from "./support.js";

// prettier-ignore
describe("inferred destroyers", () => {
  it("passes over a method that requires an argument, also under a type that says less", async () => {
    const { log, expectLog } = journal();
    const close = (id: number) => log.push(`close:${id}`);
    @Configuration class Config {
      @Bean tabs() { return { close }; } // warning: unclosed-bean
      @Bean sameTabs(): object { return this.tabs(); }
      @Bean pager() { return { close, shutdown: () => log.push("shutdown") }; }
      @Bean optional() { return { close: (code?: number) => log.push(`optional:${code}`) }; }
    }
    await (await createContainer(Config).start()).close();
    expectLog("optional:undefined shutdown");
  });

  it("never sends `shutdown` through a client, whatever its type says", async () => {
    const { log, expectLog } = journal();
    const shutdown = () => log.push("shutdown");
    @Configuration class Config {
      @Bean quits(): object { return { shutdown, quit() {} }; }
      @Bean disconnects(): object { return { shutdown, disconnect() {} }; }
      @Bean closes() { return { shutdown, quit() {}, close: () => log.push("close") }; }
      @Bean({ destroy: "shutdown" }) asked() { return { shutdown: () => log.push("asked"), quit() {} }; }
    }
    await (await createContainer(Config).start()).close();
    expectLog("asked close");
  });

  it("leaves an object alone that inherits from another bean, unless a destroyer is named", async () => {
    const { log, open, expectLog } = journal();
    const request = new ManualScope();
    const childOf = (parent: object): object => Object.create(Object.create(parent));
    @Configuration class Config {
      @Bean root() { return open("root"); }
      @Bean({ destroy: false }) borrowed() { return open("borrowed"); }
      @Bean made(): FactoryBean<Pool> { return { getObject: () => new Pool(log, "product") }; }
      @Bean @Scope("request") ofRoot() { return childOf(this.root()); }
      @Bean @Scope("request") ofBorrowed() { return childOf(this.borrowed()); }
      @Bean @Scope("request") ofProduct(made: Pool) { return childOf(made); }
      @Bean @Scope("request") ofGiven(given: { close(): unknown }) { return childOf(given); }
      @Bean({ destroy: () => log.push("named") }) @Scope("request") named() { return childOf(this.root()); }
    }
    const given = { close: () => log.push("given") };
    const app = await createContainer(Config, { scopes: { request }, beans: { given } }).start();
    const context = request.begin();
    for (const name of ["ofRoot", "ofBorrowed", "ofProduct", "ofGiven", "named"]) app.get(name);
    await context.close();
    expectLog("+root +borrowed +product named");
    await app.close();
    expectLog("-root");
  });

  it("takes a server that is not listening for closed, but hides no other failure", async () => {
    const notRunning = Object.assign(new Error("a step of several"), { code: "ERR_SERVER_NOT_RUNNING" });
    @Configuration class Config {
      @Bean idle() { return createServer(); }
      @Bean({ destroy: (server) => promisify(server.close).call(server) }) byCallback() { return createServer(); }
      @Bean wrapper() { return { close: () => raise(notRunning) }; }
    }
    expect((await reasonOf((await createContainer(Config).start()).close())).errors).to.deep.equal([notRunning]);
  });
});

// prettier-ignore
describe("functions as init and destroy", () => {
  it("gives them the bean, a primitive or nothing too, and awaits them", async () => {
    const { log, open, expectLog } = journal();
    const note = (step: string) => async (bean: unknown) => { await turn(); log.push(`${step}:${bean}`); };
    @Configuration class Config {
      @Bean({ init: note("init"), destroy: note("destroy") }) async folder() { return "/tmp"; }
      @Bean({ destroy: note("destroy") }) effect(): object | undefined { return undefined; }
      @Bean({ init: (bean) => log.push(`init:${bean.name}`), destroy: () => log.push("instead") }) disk() { return open("disk"); }
    }
    await (await createContainer(Config).start()).close();
    expectLog("init:/tmp +disk init:disk instead destroy:undefined destroy:/tmp");
  });

  it("runs no destroyer for a body that threw", async () => {
    const { log, expectLog } = journal();
    @Configuration class Config { @Bean({ destroy: () => log.push("destroy") }) async broken(): Promise<number> { throw 1; } }
    await reasonOf(createContainer(Config).start());
    expectLog("");
  });
});
