import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import net from "node:net";
import { text } from "node:stream/consumers";
import tls from "node:tls";
import { Bean, Configuration, createContainer } from "beanwire";
import { serve } from "beanwire/node";
import { expect } from "chai";
import { expectRejection, gate, raise, reasonOf, turn } from "./support.js";

const host = "127.0.0.1";
/** Longer than a test may take, so one that waits for it fails. */
const ENDLESS = Infinity;
const GET = (path: string, headers = "") => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n`;

/** A shared key spares the tests a certificate. */
const psk = Buffer.alloc(32, 1);
const TLS_SERVER = { pskCallback: () => psk };
const TLS_CLIENT = { pskCallback: () => ({ psk, identity: "test" }), checkServerIdentity: () => undefined };
const TLS_VERSION = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" } as const;

async function started<Server extends net.Server>(server: Server, grace = ENDLESS) {
  const serving = serve(server, { port: 0, host, grace });
  await serving.start();
  return { serving, port: Number(new URL(serving.url).port) };
}

/** A client that writes its requests by hand. `ended` gives all that it received. */
function client(socket: net.Socket) {
  let received = "";
  socket.on("data", (chunk) => (received += chunk)).on("error", () => {});
  return {
    socket,
    ended: new Promise<string>((resolve) => socket.once("close", () => resolve(received))),
    async receives(part: string) {
      while (!received.includes(part)) await once(socket, "data");
    },
  };
}

const HTTP_1 = {
  HTTP: { createServer: () => http.createServer(), connect: (port: number) => net.connect(port, host) },
  HTTPS: {
    createServer: () => https.createServer({ ...TLS_SERVER, ...TLS_VERSION }),
    connect: (port: number) => tls.connect({ port, host, ...TLS_CLIENT, ...TLS_VERSION }),
  },
  "HTTP/2 with allowHTTP1": {
    createServer: () => http2.createSecureServer({ ...TLS_SERVER, ...TLS_VERSION, allowHTTP1: true }),
    connect: (port: number) => tls.connect({ port, host, ...TLS_CLIENT, ...TLS_VERSION, ALPNProtocols: ["http/1.1"] }),
  },
};

for (const [protocol, { createServer, connect }] of Object.entries(HTTP_1)) {
  async function setUp(grace?: number) {
    const server: net.Server = createServer();
    const { serving, port } = await started(server, grace);
    const paths: string[] = [];
    server.on("request", ({ url }) => paths.push(url));
    async function request(path: string, asker = client(connect(port))) {
      asker.socket.write(GET(path));
      const [, response] = await once(server, "request");
      return { ...asker, response: response as http.ServerResponse };
    }
    return { server, serving, port, paths, request };
  }

  describe(`serve, stopping a server for ${protocol}`, () => {
    it("answers a request in flight, tells its client to leave, and takes nothing new", async () => {
      const { serving, port, paths, request } = await setUp();
      const [slow, idle] = [await request("/slow"), await request("/idle")];
      idle.response.end("quick");
      await idle.receives("quick");

      const stopping = serving.stop();
      slow.socket.write(GET("/pipelined"));
      await idle.ended;
      const [refusal] = await once(net.connect(port, host), "error");
      expect(refusal.code).to.equal("ECONNREFUSED");
      slow.response.end("answer");
      expect(await slow.ended).to.match(/^HTTP\/1.1 200 OK\r\n.*Connection: close\r\n.*answer$/s);
      await stopping;
      expect(paths).to.deep.equal(["/slow", "/idle"]);
    });

    it("answers all the pipelined requests that it has begun", async () => {
      const { serving, request } = await setUp();
      const first = await request("/first");
      const second = await request("/second", first);
      const stopping = serving.stop();
      second.response.end("two");
      first.response.end("one");
      expect(await first.ended).to.match(/one.*two$/s);
      await stopping;
    });

    it("closes a kept-alive connection after a response whose headers were already sent", async () => {
      const { serving, request } = await setUp();
      const { response, ended } = await request("/");
      response.write("first");
      const stopping = serving.stop();
      await turn();
      response.end("last");
      expect(await ended).to.match(/last\r\n0\r\n\r\n$/);
      await stopping;
    });

    it("sends all of a large response that was ended before", async () => {
      const { serving, request } = await setUp();
      const { response, ended } = await request("/");
      const size = 16 * 1024 * 1024;
      response.end("x".repeat(size));
      await serving.stop();
      expect((await ended).split("\r\n\r\n")[1].length).to.equal(size);
    });

    it("cuts a stream off when the grace is over", async () => {
      const { serving, request } = await setUp(20);
      const { response, ended, receives } = await request("/events");
      response.write("data: one\n\n");
      await receives("data: one");
      await serving.stop();
      expect(await ended).to.match(/data: one\n\n\r\n$/);
    });

    it("does not wait for a connection that has sent no request, or for a client that leaves", async () => {
      const { server, serving, port, request } = await setUp();
      const silent = client(net.connect(port, host));
      await once(server, "connection");
      const leaving = await request("/");
      const stopping = serving.stop();
      leaving.socket.destroy();
      await Promise.all([stopping, silent.ended]);
    });

    it("keeps an upgraded socket while requests are in flight, and then ends it", async () => {
      const { server, serving, port, request } = await setUp();
      server.on("upgrade", (_request, socket) => socket.on("error", () => {}).pipe(socket));
      const upgraded = client(connect(port));
      upgraded.socket.write(GET("/", "Connection: Upgrade\r\nUpgrade: echo\r\n"));
      await once(server, "upgrade");
      const slow = await request("/slow");
      const stopping = serving.stop();
      upgraded.socket.write("still there");
      await upgraded.receives("still there");
      slow.response.end();
      await Promise.all([stopping, upgraded.ended]);
    });
  });
}

const HTTP_2 = {
  "in clear text": () => http2.createServer(),
  "over TLS": () => http2.createSecureServer({ ...TLS_SERVER, ...TLS_VERSION }),
};

for (const [protocol, createServer] of Object.entries(HTTP_2)) {
  async function openStream(grace?: number) {
    const server: net.Server = createServer();
    const { serving } = await started(server, grace);
    const session = http2.connect(serving.url, { ...TLS_CLIENT, ...TLS_VERSION }).on("error", () => {});
    const request = session.request({ ":path": "/" }).on("error", () => {});
    const [stream] = (await once(server, "stream")) as [http2.ServerHttp2Stream];
    return { serving, session, request, stream };
  }

  describe(`serve, stopping a server for HTTP/2 ${protocol}`, () => {
    it("tells the client to open no more streams, and answers the open one", async () => {
      const { serving, session, request, stream } = await openStream();
      const stopping = serving.stop();
      await once(session, "goaway");
      stream.respond();
      stream.end("answer");
      expect(await text(request)).to.equal("answer");
      await stopping;
    });

    it("ends a stream when the grace is over", async () => {
      const { serving, session, stream } = await openStream(20);
      stream.respond();
      await Promise.all([serving.stop(), new Promise((resolve) => session.once("close", resolve))]);
    });
  });
}

// prettier-ignore
describe("serve", () => {
  it("listens only once every bean is made, and no longer when they are destroyed", async () => {
    const server = http.createServer((_request, response) => response.end("up"));
    const listening: boolean[] = [];
    @Configuration class Config {
      @Bean http() { return serve(server, { port: 0, host }); }
      @Bean async later() {
        await turn();
        listening.push(server.listening);
        return { close: () => listening.push(server.listening) };
      }
    }
    const app = createContainer(Config);
    expect(() => app.get(Config, "http").url).to.throw("The server has no URL yet.");
    await app.start();
    expect(await (await fetch(app.get(Config, "http").url)).text()).to.equal("up");
    await app.close();
    expect(listening).to.deep.equal([false, false]);
  });

  it("fails start() if the port is taken, even if a listener would throw the error, as that of ws does", async () => {
    const { serving, port } = await started(http.createServer());
    const closed = gate();
    @Configuration class Config {
      @Bean database() { return { close: closed.open }; }
      @Bean http() { return serve(http.createServer().on("error", raise), { port, host }); }
    }
    const error = await expectRejection(createContainer(Config).start(), "creation-failed", ["http"]);
    expect(error.cause).to.include({ code: "EADDRINUSE" });
    await Promise.all([closed.opened, serving.stop()]);
  });

  it("can serve one server again, as a test's next container does", async () => {
    const server = http.createServer((_request, response) => response.end("up"));
    for (const _round of [1, 2]) {
      const { serving } = await started(server);
      expect(await (await fetch(serving.url)).text()).to.equal("up");
      await Promise.all([serving.stop(), serving.stop()]);
    }
  });

  it("names the fix for bad arguments", async () => {
    const server = http.createServer();
    expect(() => serve({ listen() {} } as never, { port: 0 })).to.throw("Pass http.createServer(app) for Express");
    expect(() => serve(server, undefined!)).to.throw("The option 'port' of serve() is missing.");
    expect(() => serve(server, { port: NaN })).to.throw("is the number NaN. Pass a number from 0 to 65535.");
    expect(() => serve(server, { port: "80" as never })).to.throw("is the string 80.");
    expect(() => serve(server, { port: 0, grace: -1 })).to.throw("The option 'grace' of serve() is the number -1.");
    const { serving } = await started(server);
    expect((await reasonOf(serve(server, { port: 0, host }).start())).message).to.include("already listening");
    await serving.stop();
  });
});
