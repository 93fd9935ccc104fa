import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { Bean, type BeanError, Configuration, createContainer, type Outcome, Scope } from "beanwire";
import { AsyncScope, serve } from "beanwire/node";
import { expect } from "chai";
import { gate, ManualScope, raise, reasonOf } from "./support.js";

const cause = new Error("refused");

class Transaction {
  constructor(private readonly tell: (outcome: Outcome) => unknown) {}

  close(outcome: Outcome) {
    this.tell(outcome);
  }
}

// prettier-ignore
describe("a destroyer's Outcome", () => {
  it("tells whether the work threw, or the container closed the context", async () => {
    const outcomes: Outcome[] = [];
    const job = new AsyncScope();
    @Configuration class Config {
      @Bean @Scope("job") transaction() { return new Transaction((each) => outcomes.push(each)); }
    }
    const app = await createContainer(Config, { scopes: { job } }).start();
    await job.run(undefined, () => app.get("transaction"));
    await reasonOf(job.run(undefined, () => (app.get("transaction"), raise(cause))));
    await reasonOf(job.run(undefined, () => (app.get("transaction"), raise(undefined))));
    await job.run(undefined, () => (app.get("transaction"), app.close()));
    expect(outcomes.slice(0, 3)).to.deep.equal([{ failed: false }, { failed: true, error: cause }, { failed: true, error: undefined }]);
    expect([outcomes.length, outcomes[3].failed, (outcomes[3].error as BeanError).code]).to.deep.equal([4, true, "closed"]);
  });

  it("goes to every kind of destroyer that asks for it, and to no other", async () => {
    const calls: Record<string, unknown[]> = {};
    const drop = (name: string, ...rest: [force?: boolean]) => (calls[name] = rest);
    const job = new ManualScope();
    @Configuration class Config {
      @Bean({ destroy: "finish" }) @Scope("job") named() { return { finish: (outcome: Outcome) => (calls.named = [outcome]) }; }
      @Bean({ destroy: (name, outcome) => (calls[name] = [outcome]) }) @Scope("job") byFunction() { return "byFunction"; }
      @Bean @Scope("job") bySymbol() { return { [Symbol.dispose]: (outcome?: Outcome) => (calls.bySymbol = [outcome]) }; }
      @Bean @Scope("job") beside() { return { [Symbol.dispose]() {}, close: (outcome: Outcome) => (calls.beside = [outcome]) }; }
      @Bean @Scope("job") unasked() { return { close: (...rest: [force?: boolean]) => (calls.unasked = rest) }; }
      @Bean({ destroy: drop }) @Scope("job") unaskedFunction() { return "unaskedFunction"; }
    }
    const app = createContainer(Config, { scopes: { job } });
    const context = job.begin();
    for (const name of ["named", "byFunction", "bySymbol", "beside", "unasked", "unaskedFunction"]) app.get(name);
    const outcome = { failed: true, error: cause };
    await Promise.all([context.close(outcome), context.close({ failed: false })]);
    expect(calls).to.deep.equal({
      named: [outcome], byFunction: [outcome], bySymbol: [outcome], beside: [outcome], unasked: [], unaskedFunction: [],
    });
  });

  it("is a failure for a bean whose init threw, and for a singleton if the start failed", async () => {
    const outcomes: Outcome[] = [];
    let fails = false;
    @Configuration class Config {
      @Bean batch() { return new Transaction((each) => outcomes.push(each)); }
      @Bean({ init: () => fails && raise(cause) }) import() { return new Transaction((each) => outcomes.push(each)); }
    }
    await (await createContainer(Config).start()).close();
    expect(outcomes.splice(0)).to.deep.equal([{ failed: false }, { failed: false }]);
    fails = true;
    const error = await reasonOf(createContainer(Config).start());
    expect(outcomes).to.deep.equal([{ failed: true, error: cause }, { failed: true, error }]);
  });
});

type Response = http.ServerResponse | http2.Http2ServerResponse;
/** More than the kernel buffers, so that it is still unsent when the client leaves. */
const LARGE = Buffer.alloc(32 * 1024 * 1024);

/** Serves one request inside a context, and gives the message of its outcome. */
async function outcomeOf(server: net.Server, answer: (response: Response) => unknown, ask: (url: URL) => unknown) {
  const request = new AsyncScope<object>();
  const ended = gate();
  let outcome!: Outcome;
  // prettier-ignore
  @Configuration class Config {
    @Bean @Scope("request") transaction() { return new Transaction((each) => ((outcome = each), ended.open())); }
    @Bean http() { return serve(server, { port: 0, host: "127.0.0.1", grace: 0 }); }
  }
  await using app = await createContainer(Config, { scopes: { request } }).start();
  const middleware = request.middleware();
  server.on("request", (incoming, response) =>
    middleware(incoming, response, () => (app.get("transaction"), answer(response))),
  );
  await ask(new URL(app.get(Config, "http").url));
  await ended.opened;
  return outcome.failed ? (outcome.error as Error).message : "success";
}

const PROTOCOLS = {
  "HTTP/1.1": {
    createServer: () => http.createServer(),
    ask: (leaves: boolean) => (url: URL) =>
      http
        .get(url, { agent: false }, (response) =>
          leaves ? response.destroy() : response.on("error", () => {}).resume(),
        )
        .on("error", () => {}),
  },
  "HTTP/2": {
    createServer: () => http2.createServer(),
    ask: (leaves: boolean) => async (url: URL) => {
      const session = http2.connect(url).on("error", () => {});
      const stream = session.request({ ":path": "/" }).on("error", () => {});
      await once(stream, "response");
      if (leaves) stream.close(http2.constants.NGHTTP2_CANCEL);
      stream.resume();
    },
  },
};

for (const [protocol, { createServer, ask }] of Object.entries(PROTOCOLS)) {
  const CUT_OFF = "The response was cut off.";
  const withStatus = (status: number) => (response: Response) => ((response.statusCode = status), response.end("text"));
  const begin = (response: Response, then?: () => void) => (response as http.ServerResponse).write("part", then);
  const cases: [string, (response: Response) => unknown, boolean, string][] = [
    ["has the status 200", withStatus(200), false, "success"],
    ["has the status 499", withStatus(499), false, "success"],
    ["has the status 204", withStatus(204), false, "success"],
    ["is large", (response) => response.end(LARGE), false, "success"],
    ["has the status 500", withStatus(500), false, "The response has the status 500."],
    ["is left by the client", begin, true, CUT_OFF],
    ["is left by the client after end()", (response) => response.end(LARGE), true, CUT_OFF],
    ["is destroyed by the handler", (response) => begin(response, () => response.destroy()), false, CUT_OFF],
  ];

  describe(`the Outcome of a request under ${protocol}`, () => {
    for (const [title, answer, leaves, expected] of cases) {
      it(`whose response ${title}`, async () => {
        expect(await outcomeOf(createServer(), answer, ask(leaves))).to.equal(expected);
      });
    }
  });
}
