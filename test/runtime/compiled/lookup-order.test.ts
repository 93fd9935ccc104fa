import { Bean, Components, Configuration, type Container, createContainer, Lazy, Scope } from "beanwire";
import { expect } from "chai";
import { expectThrow, gate, journal, ManualScope, Pool, Resource, Server, turn } from "./support.js";

// prettier-ignore
describe("a lookup by type", () => {
  it("orders closing from a bean's method, from its helper and from a component's class or base", async () => {
    const { log, open, expectLog } = journal();
    class Base extends Resource {
      constructor(readonly container: Container, name: string) { super(log, name); }
      query() { return this.container.get(Database); }
    }
    class Repository extends Base { constructor(container: Container) { super(container, "repository"); } }
    class Database extends Resource { constructor() { super(log, "database"); } }
    @Configuration @Components(Repository, Database) class Config {
      @Bean server(container: Container) { return open("server", () => container.get(Repository)); }
      @Bean worker(container: Container) { return open("worker", () => this.#find(container)); }
      #find(container: Container) { return container.get<Database[]>(); }
    }
    const app = await createContainer(Config).start();
    expectLog("+server +worker +repository +database");
    await app.close();
    expectLog("-worker -server -repository -database");
  });

  for (const concurrent of [false, true]) {
    it(`waits for an async singleton while a bean is made, with concurrent: ${concurrent}`, async () => {
      const { log } = journal();
      class Store extends Resource {}
      class Repository {
        readonly pool: Store;
        constructor(container: Container) { this.pool = this.#find(container); }
        #find(container: Container) { return container.get(Store); }
      }
      class Cache { constructor(container: Container) { container.get(Store); } }
      @Configuration @Components(Repository) class Config {
        @Bean cache(container: Container): object { return new Cache(container); }
        @Bean names(container: Container) { return [1].map(() => container.get(Store).name); }
        @Bean async server(container: Container) { return new Server(log, container.get(Store).name); }
        @Bean async pool(container: Container) {
          await turn();
          return new Store(log, "pool", () => container.get(Repository));
        }
      }
      const app = await createContainer(Config, { concurrent }).start();
      expect([app.get("names"), app.get(Server).name, app.get(Repository).pool.name]).to.deep.equal([["pool"], "pool", "pool"]);
    });
  }

  it("creates nothing, and is no cycle, in a branch that is not taken", async () => {
    const { log, expectLog } = journal();
    class Store extends Resource {}
    const never = () => false;
    @Configuration class Config {
      @Bean async server(container: Container) { return new Server(log, "server", never() && container.get<Store[]>()); }
      @Bean async pool(server: Server) { return new Store(log, "pool", server); }
      @Bean @Lazy spare() { return new Store(log, "spare"); }
    }
    await createContainer(Config, { concurrent: true }).start();
    expectLog("+server +pool");
  });
});

// prettier-ignore
describe("a bean whose destroyer has begun", () => {
  it("cannot be looked up under any of its names, and nothing new is made from it", async () => {
    const { log, open, expectLog } = journal();
    const [begun, released] = [gate(), gate()];
    const request = new ManualScope();
    @Configuration class Config {
      @Bean clock() { return open("clock"); }
      @Bean({ destroy: () => (begun.open(), released.opened) }) pool() { return new Pool(log, "pool"); }
      @Bean alias(): object { return this.pool(); }
      @Bean @Scope("request") transaction(pool: Pool) { return open("transaction", pool); }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    const closing = app.close();
    await begun.opened;
    request.begin();
    expectThrow(() => app.get("pool"), "closed", ["pool"]);
    expectThrow(() => app.get("alias"), "closed", ["alias"]);
    expectThrow(() => app.get("transaction"), "closed", ["transaction", "pool"]);
    expect(app.get(Config, "clock").isOpen).to.equal(true);
    released.open();
    await closing;
    expectLog("+clock +pool -clock");
  });
});
