import { inspect } from "node:util";
import { Bean, Configuration, createContainer, Scope } from "beanwire";
import { expect } from "chai";
import { expectThrow, journal, ManualScope, Session } from "./support.js";

class Cart {
  #items: string[] = [];
  owner?: string = "nobody";

  get size() {
    return this.#items.length;
  }
  set first(item: string) {
    this.#items[0] = item;
  }
  add(item: string) {
    this.#items.push(item);
    return this;
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}

// prettier-ignore
@Configuration class Config {
  @Bean @Scope("request", { proxy: true }) cart() { return new Cart(); }
  @Bean @Scope("request", { proxy: true }) headers() { return new Map<string, number>(); }
  @Bean @Scope("request", { proxy: true }) trail(): string[] { return []; }
  @Bean @Scope("request", { proxy: true }) frozen() { return Object.freeze({ id: 1, tags: ["a"] }); }
  @Bean @Scope("request", { proxy: true }) counter() { let count = 0; return (step: number) => (count += step); }
  @Bean @Scope("prototype", { proxy: true }) fresh() { return new Set<number>(); }
  @Bean shop(cart: Cart) { return { cart, called: this.cart() }; }
}

async function start() {
  const request = new ManualScope();
  return { request, app: await createContainer(Config, { scopes: { request } }).start() };
}

// prettier-ignore
describe("scoped proxies", () => {
  it("gives every lookup one proxy, which finds the current object at each use", async () => {
    const { app, request } = await start();
    const { cart, called } = app.get(Config, "shop");
    const first = request.begin();
    cart.add("tea");
    request.begin();
    expect([called === cart, app.get("cart") === cart, cart.size]).to.deep.equal([true, true, 0]);
    request.context = first;
    expect(cart.size).to.equal(1);
  });

  it("passes on methods, accessors, #private members, iteration and instanceof", async () => {
    const { app, request } = await start();
    const cart = app.get(Config, "cart");
    request.begin();
    cart.add("tea").add("milk").first = "coffee";
    expect([...cart]).to.deep.equal(["coffee", "milk"]);
    expect([cart instanceof Cart, cart.constructor === Cart, "add" in cart]).to.deep.equal([true, true, true]);
    cart.owner = "ann";
    expect([JSON.stringify(cart), { ...cart }]).to.deep.equal(['{"owner":"ann"}', { owner: "ann" }]);
    delete cart.owner;
    expect(Object.keys(cart)).to.deep.equal([]);
  });

  it("stands for a Map, an array, a frozen object and a function", async () => {
    const { app, request } = await start();
    const config = app.get(Config);
    const [headers, trail, frozen, counter] = [config.headers(), config.trail(), config.frozen(), config.counter()];
    request.begin();
    headers.set("a", 1).set("b", 2);
    expect([headers.size, headers instanceof Map, [...headers]]).to.deep.equal([2, true, [["a", 1], ["b", 2]]]);
    trail.push("x", "y");
    expect([Array.isArray(trail), JSON.stringify(trail), Object.keys(trail)]).to.deep.equal([true, '["x","y"]', ["0", "1"]]);
    expect({ ...frozen }).to.deep.equal({ id: 1, tags: ["a"] });
    expect([counter(2), counter(3)]).to.deep.equal([2, 5]);
    request.begin();
    expect([headers.size, trail.length, counter(1)]).to.deep.equal([0, 0, 1]);
  });

  it("finds a new prototype at each use", async () => {
    const fresh = (await start()).app.get(Config, "fresh");
    fresh.add(1);
    expect(fresh.size).to.equal(0);
  });

  it("throws at a use with no context, or after close, but may be returned from an async function", async () => {
    const { app, request } = await start();
    const cart = await (async () => app.get(Config, "cart"))();
    expectThrow(() => cart.size, "scope-inactive", ["cart"]);
    request.begin();
    expect(cart.size).to.equal(0);
    await app.close();
    expectThrow(() => cart.size, "closed");
  });

  it("creates the object at first use, and leaves it to its context even if a singleton returns the proxy", async () => {
    const { log, expectLog } = journal();
    const request = new ManualScope();
    @Configuration class Sessions {
      @Bean @Scope("request", { proxy: true }) session() { return new Session(log, "session"); }
      @Bean same() { return this.session(); }
    }
    const app = await createContainer(Sessions, { scopes: { request } }).start();
    const context = request.begin();
    const session = app.get(Sessions, "same");
    expectLog("");
    expect(session.isOpen).to.equal(true);
    await context.close();
    await app.close();
    expectLog("+session -session");
  });

  it("follows the context in a method that was bound earlier", async () => {
    const { app, request } = await start();
    const cart = app.get(Config, "cart");
    const first = request.begin();
    const add = cart.add.bind(cart);
    request.begin();
    add("tea");
    expect(cart.size, "the current request's cart").to.equal(1);
    request.context = first;
    expect(cart.size, "the earlier request's cart").to.equal(0);
  });

  it("makes one prototype for a method call, and runs the method on it", () => {
    let count = 0;
    class Ticket { #id = ++count; id() { return this.#id; } }
    @Configuration class Tickets { @Bean @Scope("prototype", { proxy: true }) ticket() { return new Ticket(); } }
    const ticket = createContainer(Tickets).get(Tickets, "ticket");
    expect([ticket.id(), ticket.id(), count]).to.deep.equal([1, 2, 2]);
    const bound = ticket.id.bind(ticket);
    expect(bound()).to.not.equal(bound());
  });

  it("keeps the identity of functions, and forwards `new`", () => {
    const request = new ManualScope();
    class Model { static #count = 3; static get count() { return this.#count; } constructor(readonly text: string) {} }
    const listener = () => {};
    class Page { Model = Model; listener = listener; saved?: unknown; render() { return this; } }
    @Configuration class Pages {
      @Bean @Scope("request", { proxy: true }) page() { return new Page(); }
      @Bean @Scope("request", { proxy: true }) model() { return Model; }
    }
    const pages = createContainer(Pages, { scopes: { request } }).get(Pages);
    const [page, Proxied] = [pages.page(), pages.model()];
    request.begin();
    const { render } = page;
    request.begin();
    page.saved = page.render;
    expect([page.Model, page.Model.count, page.listener, page.render, page.saved]).to.have.ordered.members([Model, 3, listener, render, render]);
    expect(new Proxied("a")).to.be.instanceOf(Model).and.instanceOf(Proxied).and.include({ text: "a" });
    class Sub extends Proxied {}
    expect(new Sub("b")).to.be.instanceOf(Sub).and.instanceOf(Model);
  });

  it("shows its object to console.log and to reflection", async () => {
    const { app, request } = await start();
    const trail = app.get(Config, "trail");
    expect(inspect(trail)).to.include("scoped proxy");
    request.begin();
    trail.push("a");
    expect([inspect(trail), Object.getOwnPropertyDescriptor(trail, "length")!.value]).to.deep.equal(["[ 'a' ]", 1]);
  });
});
