// The ways in which a client can leave that give a response no "close" event.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { Bean, Configuration, createContainer, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { expect } from "chai";
import { gate } from "./support.js";

/** Middleware whose handler opens a session, and promises for `count` of them being opened and closed. */
function watchSessions(count: number) {
  const request = new AsyncScope<object>();
  const [allOpened, allClosed] = [gate(), gate()];
  let [opened, closed] = [0, 0];
  // prettier-ignore
  @Configuration class Config {
    @Bean @Scope("request") session() {
      if (++opened === count) allOpened.open();
      return { close: () => ++closed === count && allClosed.open() };
    }
  }
  const app = createContainer(Config, { scopes: { request } });
  const middleware = request.middleware();
  const handle = (incoming: object, response: object) => middleware(incoming, response, () => app.get("session"));
  return { handle, allOpened: allOpened.opened, allClosed: allClosed.opened, countClosed: () => closed };
}

async function listen(server: net.Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as net.AddressInfo).port, [Symbol.dispose]: () => server.close() };
}

describe("AsyncScope.middleware, when the client leaves", () => {
  it("closes the context of each pipelined request, with one listener on the socket", async () => {
    const count = 15;
    const { handle, allOpened, allClosed, countClosed } = watchSessions(count);
    const listenerCounts = new Set<number>();
    using site = await listen(
      http.createServer((incoming, response) => {
        handle(incoming, response);
        listenerCounts.add(incoming.socket.listenerCount("close"));
      }),
    );
    const socket = net.connect(site.port, "127.0.0.1");
    socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(count));
    await allOpened;
    expect([countClosed(), listenerCounts.size]).to.deep.equal([0, 1]);
    socket.destroy();
    await allClosed;
  });

  for (const moment of ["before", "after"]) {
    it(`closes the context of an HTTP/2 stream that is cancelled ${moment} the middleware runs`, async () => {
      const { handle, allClosed, countClosed } = watchSessions(1);
      const arrived = gate();
      using site = await listen(
        http2.createServer(async (incoming, response) => {
          arrived.open();
          if (moment === "before") await once(response, "close");
          handle(incoming, response);
        }),
      );
      const client = http2.connect(`http://127.0.0.1:${site.port}`);
      const stream = client.request({ ":path": "/" }).on("error", () => {});
      await arrived.opened;
      expect(countClosed()).to.equal(0);
      stream.close(http2.constants.NGHTTP2_CANCEL);
      await allClosed;
      client.close();
    });
  }
});
