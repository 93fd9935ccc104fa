// A createContainer call that meets other classes or profiles than it was compiled for.
import { expect } from "chai";
import { createContainer } from "../../runtime/index.js";

describe("wiring that the compiler has checked", () => {
  let created;
  beforeEach(() => (created = []));

  class Config {
    static "@beanwire"() {
      return {
        format: 2,
        name: "Config",
        beans: ["first", { method: "port", profile: (active) => active("web") }, "url"],
      };
    }
  }
  Object.assign(Config.prototype, { first: () => created.push("first"), port: () => 80, url: (port) => `:${port}` });

  const beans = { "Config.url": { parameters: [{ name: "port", among: [["Config.port"]] }] } };
  const start = (profiles, wiring) =>
    Reflect.apply(createContainer, undefined, [Config, { profiles }, { format: 2, size: 4, beans, ...wiring }]).start();
  const failureOf = (starting) =>
    starting.then(
      () => expect.fail("It started."),
      (error) => error,
    );

  it("is not checked again under its own profiles", async () => {
    expect((await start(["web"], { checkedProfiles: ["web"] })).get("url")).to.equal(":80");
    // No compiler would pass this graph. With no check, start() gets as far as the mistake.
    expect((await failureOf(start([], { checkedProfiles: [] }))).code).to.equal("missing-bean");
    expect(created).to.deep.equal(["first", "first"]);
  });

  it("is checked under other profiles, before anything is created", async () => {
    expect((await failureOf(start([], { checkedProfiles: ["web"] }))).code).to.equal("missing-bean");
    expect(created).to.deep.equal([]);
  });

  it("is checked if a library has gained a bean, whose parameters are refused", async () => {
    const { path, message } = await failureOf(start(["web"], { checked: true, size: 3, beans: {} }));
    expect([path, created]).to.deep.equal([["url"], []]);
    expect(message).to.include("rebuild the createContainer call").and.include("made without beanwire");
  });
});
