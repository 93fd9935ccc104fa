import {
  Bean,
  type BeanError,
  type BeanEvent,
  Components,
  Configuration,
  createContainer,
  Lazy,
  Scope,
} from "beanwire";
import { expect } from "chai";
import { expectRejection, expectThrow, journal, ManualScope, Pool, raise, reasonOf, turn } from "./support.js";

function listen() {
  const events: BeanEvent[] = [];
  const heard = () => events.splice(0).map(({ type, name, scope }) => `${type} ${name} ${scope}`);
  return { events, heard, onEvent: (event: BeanEvent) => void events.push(event) };
}

// prettier-ignore
describe("the option onEvent", () => {
  it("hears of beans of every scope, but of no configuration and no entry of `beans`", async () => {
    const { open } = journal();
    const { heard, onEvent } = listen();
    const request = new ManualScope();
    class Clock {}
    @Configuration @Components(Clock) class Config {
      @Bean async disk(path: string) { return open(path); }
      @Bean @Scope("prototype") job() { return open("job"); }
      @Bean @Scope("request") session() { return open("session"); }
      [Symbol.dispose]() {}
    }
    const app = await createContainer(Config, { onEvent, scopes: { request }, beans: { path: "/tmp" } }).start();
    expect(heard()).to.deep.equal(["created disk singleton", "created clock singleton"]);
    request.begin();
    for (const name of ["job", "job", "job", "session", "session"]) app.get(name);
    expect(heard()).to.deep.equal([...Array(3).fill("created job prototype"), "created session request"]);
    await app.close();
    expect(heard()).to.deep.equal(["destroyed session request", "destroyed disk singleton"]);
  });

  it("counts from the start of the body or the destroyer", async () => {
    const { events, onEvent } = listen();
    let now = 1000;
    @Configuration class Config {
      @Bean({ init: () => (now += 2), destroy: () => (now += 7) }) web(pool: Pool) { now += 1; return [pool]; }
      @Bean async pool() { await turn(); now += 40; return new Pool([], "pool"); }
    }
    performance.now = () => now;
    try {
      await (await createContainer(Config, { onEvent }).start()).close();
    } finally {
      delete (performance as Partial<typeof performance>).now;
    }
    expect(events.map(({ name, ms }) => `${name} ${ms}`)).to.deep.equal(["pool 40", "web 3", "web 7", "pool 0"]);
  });

  it("hears what a body, an init or a destroyer threw, and of a timeout", async () => {
    const { events, onEvent } = listen();
    const cause = new Error("refused");
    @Configuration @Lazy class Config {
      @Bean body(): number { throw cause; }
      @Bean({ init: () => raise(cause) }) async init() { return 1; }
      @Bean destroyer() { return { close: () => raise(cause) }; }
      @Bean hangs() { return new Promise<string>(() => {}); }
    }
    const app = createContainer(Config, { onEvent, timeout: 5 });
    expectThrow(() => app.get("body"), "creation-failed");
    await expectRejection(app.get("init"), "creation-failed");
    await expectRejection(app.get("hangs"), "timeout");
    app.get("destroyer");
    await reasonOf(app.close());
    const failures = events.filter(({ type }) => type === "failed");
    expect(failures.map(({ name, error }) => [name, error === cause || (error as BeanError).code])).to.deep.equal(
      [["body", true], ["init", true], ["hangs", "timeout"], ["destroyer", true]],
    );
  });

  it("breaks nothing if it throws or rejects", async () => {
    const { open, expectLog } = journal();
    @Configuration class Config { @Bean a() { return open("a"); } @Bean async b() { return open("b"); } }
    for (const onEvent of [() => raise(new Error("thrown")), () => Promise.reject(new Error("rejected"))]) {
      await (await createContainer(Config, { onEvent }).start()).close();
      expectLog("+a +b -b -a");
    }
  });
});
