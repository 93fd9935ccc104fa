import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { Bean, Configuration, createContainer, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { expect } from "chai";
import { expectThrow, gate, journal, Pool, raise, reasonOf, Session, turn } from "./support.js";

// prettier-ignore
describe("AsyncScope.run", () => {
  it("keeps 100 interleaved requests apart", async () => {
    const { log } = journal();
    const request = new AsyncScope<number>();
    @Configuration class Config {
      @Bean @Scope("request", { proxy: true }) session() { return new Session(log, `${request.value}`); }
      @Bean @Scope("request") async user(session: Session) { await turn(); return `${session.name}/${request.value}`; }
      @Bean service(session: Session) { return () => session.name; }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    const ids = Array.from({ length: 100 }, (_, id) => id);
    const service = app.get(Config, "service");
    const seen = await Promise.all(ids.map((id) => request.run(id, async () => {
      const before = service();
      for (let turns = (id * 7) % 5; turns >= 0; turns--) await turn();
      return `${before} ${await app.get("user")} ${service()}`;
    })));
    expect(seen).to.deep.equal(ids.map((id) => `${id} ${id}/${id} ${id}`));
    expect(log.slice(0, 100)).to.deep.equal(ids.map((id) => `+${id}`));
    expect(log.slice(100)).to.have.members(ids.map((id) => `-${id}`));
  });

  it("has no context or value outside, and a new one in a nested run", async () => {
    const request = new AsyncScope<string>();
    expect(request.current()).to.equal(undefined);
    expectThrow(() => request.value, "scope-inactive");
    const values = await request.run("outer", async () => {
      const outer = request.current();
      const inner = await request.run("inner", () => [request.value, request.current() === outer]);
      return [...inner, request.value, request.current() === outer];
    });
    expect(values).to.deep.equal(["inner", false, "outer", true]);
  });

  it("closes the context before it settles, with the context current for destroyers", async () => {
    const { log, expectLog } = journal();
    const request = new AsyncScope<string>();
    const failure = new Error("failed");
    @Configuration class Config {
      @Bean @Scope("request", { proxy: true }) session() { return new Session(log, request.value); }
      @Bean @Scope("request") audit(session: Session) {
        return { async close() { await turn(); log.push(`audit:${session.name}`); } };
      }
    }
    const app = createContainer(Config, { scopes: { request } });
    expect(await request.run("a", () => (app.get("audit"), 1))).to.equal(1);
    expectLog("+a audit:a -a");
    expect(await reasonOf(request.run("b", () => (app.get("audit"), raise(failure))))).to.equal(failure);
    expectLog("+b audit:b -b");
  });

  it("resolves a lazy thenable inside its own context", async () => {
    const request = new AsyncScope<string>();
    const query = () => ({ then: (resolve: (value: string) => void) => resolve(request.value) });
    expect([await request.run("alone", query), await request.run("outer", () => request.run("inner", query))]).to.deep.equal(["alone", "inner"]);
  });

  it("throws scope-inactive in work that outlives its run", async () => {
    const request = new AsyncScope();
    @Configuration class Config { @Bean @Scope("request") user() { return {}; } }
    const app = createContainer(Config, { scopes: { request } });
    const ended = gate();
    const { straggler } = await request.run(undefined, () => ({
      straggler: ended.opened.then(() => expectThrow(() => app.get("user"), "scope-inactive", ["user"])),
    }));
    ended.open();
    await straggler;
  });

  it("loses neither the work's error nor a destroyer's", async () => {
    const heard: unknown[] = [];
    const request = new AsyncScope({ onCloseError: (error) => heard.push(error) });
    const [stuck, failure] = [new Error("stuck"), new Error("failed")];
    @Configuration class Config { @Bean @Scope("request") faulty() { return { close: () => raise(stuck) }; } }
    const app = createContainer(Config, { scopes: { request } });
    expect((await reasonOf(request.run(undefined, () => app.get("faulty")))).errors).to.deep.equal([stuck]);
    expect(await reasonOf(request.run(undefined, () => (app.get("faulty"), raise(failure))))).to.equal(failure);
    expect(heard.map((error) => (error as AggregateError).errors)).to.deep.equal([[stuck]]);
  });

  it("lets close() reach a server under steady traffic that the compiler cannot link to it", async () => {
    const { log } = journal();
    const request = new AsyncScope();
    const GIVE_UP = 200;
    const runs: Promise<unknown>[] = [];
    let isListening = true;
    class Slow extends Session { async close() { await turn(); await turn(); super.close(); } }
    @Configuration class Config {
      @Bean pool() { return new Pool(log, "pool"); }
      @Bean server(pool: Pool) { return { pool, async close() { isListening = false; await Promise.all(runs); } }; }
      @Bean @Scope("request") session(pool: Pool) { return new Slow(log, "session", pool); }
    }
    const app = await createContainer(Config, { scopes: { request } }).start();
    async function traffic() {
      while (isListening && runs.length < GIVE_UP) {
        runs.push(request.run(undefined, () => (app.get("session"), turn())));
        await turn();
      }
    }
    await Promise.all([traffic(), turn().then(() => app.close())]);
    expect(runs.length).to.be.below(GIVE_UP);
    expect(log.filter((entry) => entry === "-session")).to.have.lengthOf(runs.length);
    expect(log.at(-1)).to.equal("-pool");
  });
});

/** A loopback server with a session for each request, which closes with its container. */
async function serve(
  handle: (request: http.IncomingMessage, response: http.ServerResponse, session: Session) => unknown,
  before: (response: http.ServerResponse) => Promise<unknown> | void = () => {},
) {
  const { log, expectLog } = journal();
  const request = new AsyncScope<http.IncomingMessage>();
  const sessionClosed = gate();
  class Watched extends Session {
    close() {
      super.close();
      sessionClosed.open();
    }
  }
  // prettier-ignore
  @Configuration class Config {
    @Bean async server(session: Session) {
      const middleware = request.middleware();
      const server = http.createServer(async (incoming, response) => {
        await before(response);
        middleware(incoming, response, () => handle(incoming, response, session));
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      return server;
    }
    @Bean @Scope("request", { proxy: true }) session(pool: Pool) { return new Watched(log, request.value.url!, pool); }
    @Bean pool() { return new Pool(log, "pool"); }
  }
  const app = await createContainer(Config, { scopes: { request } }).start();
  const { port } = (await app.get(Config, "server")).address() as AddressInfo;
  const post = (path: string, agent: http.Agent | false = false) =>
    http.request({ host: "127.0.0.1", port, path, method: "POST", agent });
  return { app, post, expectLog, sessionClosed: sessionClosed.opened, [Symbol.asyncDispose]: () => app.close() };
}

async function answerTo(outgoing: http.ClientRequest) {
  const [response] = await once(outgoing, "response");
  return (await response.toArray()).join("");
}

describe("AsyncScope.middleware", () => {
  it("keeps the context in body events, and gives each request of a kept-alive socket its own", async () => {
    await using site = await serve((request, response, session) => {
      const names = new Set<string>();
      request.on("data", () => names.add(session.name));
      request.on("end", () => response.end(`${[...names]} ${session.name}`));
    });
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const requests = ["/a", "/b"].map((path) => site.post(path, agent).end("x".repeat(300_000)));
    expect(await Promise.all(requests.map(answerTo))).to.deep.equal(["/a /a", "/b /b"]);
    expect(requests[1].socket).to.equal(requests[0].socket);
    agent.destroy();
    site.expectLog("+pool +/a -/a +/b -/b");
  });

  it("keeps the beans for the response's own listeners", async () => {
    const seen: string[] = [];
    await using site = await serve((_, response, session) => {
      for (const event of ["finish", "close"]) response.on(event, () => seen.push(`${event}:${session.isOpen}`));
      response.end();
    });
    await Promise.all([answerTo(site.post("/a").end()), site.sessionClosed]);
    expect(seen).to.deep.equal(["finish:true", "close:true"]);
  });

  it("closes the context of an aborted request", async () => {
    const arrived = gate();
    await using site = await serve((_request, _response, session) => session.isOpen && arrived.open());
    const outgoing = site.post("/a").on("error", () => {});
    outgoing.write("half");
    await arrived.opened;
    outgoing.destroy();
    await site.sessionClosed;
    site.expectLog("+pool +/a -/a");
  });

  it("closes it too if the client left before the middleware ran", async () => {
    const arrived = gate();
    await using site = await serve(
      (_request, _response, session) => session.name,
      (response) => (arrived.open(), once(response, "close")),
    );
    const outgoing = site.post("/a").on("error", () => {});
    outgoing.write("half");
    await arrived.opened;
    outgoing.destroy();
    await site.sessionClosed;
    site.expectLog("+pool +/a -/a");
  });

  it("lets a request finish while the container closes, and closes the pool last", async () => {
    const [arrived, released] = [gate(), gate()];
    await using site = await serve(async (_, response, session) => {
      const [pool] = session.uses as [Pool];
      arrived.open();
      await released.opened;
      response.end(`${session.isOpen} ${pool.isOpen}`);
    });
    const answer = answerTo(site.post("/a").end());
    await arrived.opened;
    const closing = site.app.close();
    await turn();
    released.open();
    expect(await answer).to.equal("true true");
    await closing;
    site.expectLog("+pool +/a -/a -pool");
  });
});
