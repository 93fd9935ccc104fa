import { runInNewContext } from "node:vm";
import { Bean, Configuration, createContainer } from "beanwire";
import { expect } from "chai";
import { expectRejection, journal } from "./support.js";

interface Prices {
  of(): number;
}

// prettier-ignore
@Configuration class Shop {
  @Bean async prices(): Promise<Prices> { throw new Error("far away"); }
  @Bean byParameter(prices: Prices) { return { prices }; }
  @Bean async byAsyncParameter(prices: Prices) { return { prices }; }
}

const foreignPromise = <T>(value: T): Promise<T> => runInNewContext("Promise.resolve(value)", { value });

// prettier-ignore
describe("doubles of async beans", () => {
  const mocks: Record<string, Prices> = {
    "answers every key": new Proxy({} as Prices, { get: () => () => 3 }),
    "throws for an unknown key": new Proxy({} as Prices, { get(_, key) { if (key === "of") return () => 3; throw new Error("unexpected"); } }),
  };
  for (const [kind, prices] of Object.entries(mocks)) {
    it(`awaits no mock that ${kind}, for a parameter, a call or close()`, async () => {
      const app = await createContainer(Shop, { beans: { prices } }).start();
      expect(app.get(Shop, "byParameter").prices === prices).to.equal(true);
      expect((await app.get(Shop, "byAsyncParameter")).prices === prices).to.equal(true);
      expect((await app.get(Shop, "prices")).of()).to.equal(3);
      await app.close();
    });
  }

  it("does not call a `then` of the double's own for a parameter or close()", async () => {
    const { log, expectLog } = journal();
    const prices: Prices = Object.assign({ of: () => 3 }, { then: () => log.push("then") });
    const app = await createContainer(Shop, { beans: { prices } }).start();
    expect(app.get(Shop, "byParameter").prices).to.equal(prices);
    await app.close();
    expectLog("");
  });

  it("awaits a promise of another realm, and never destroys what it gives", async () => {
    const { log, expectLog } = journal();
    const prices: Prices = Object.assign({ of: () => 3 }, { [Symbol.dispose]: () => log.push("disposed") });
    const app = await createContainer(Shop, { beans: { prices: foreignPromise(prices) } }).start();
    expect(app.get(Shop, "byParameter").prices).to.equal(prices);
    await app.close();
    expectLog("");
  });

  it("refuses a promise of another realm from a synchronous bean's init", async () => {
    @Configuration class Config { @Bean({ init: "open" }) link(): { open(): void } { return { open: () => foreignPromise(1) }; } }
    await expectRejection(createContainer(Config).start(), "not-ready", ["link"]);
  });
});
