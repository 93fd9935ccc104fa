// SIGTERM to a real process that is busy in every way at once.
import { spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "chai";
import { compileProject, projectFiles } from "../../support/compile.js";
import { linkPackage, makeProject } from "../../support/workspace.js";

const { WebSocket } = createRequire(__filename)("ws");

const SOURCE = `
  import { once } from "node:events";
  import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
  import { Bean, Components, Configuration, createContainer, type Outcome, Profile, Scope } from "beanwire";
  import { AsyncScope, runUntilSignal, serve, type Serving } from "beanwire/node";
  import { fastify } from "fastify";
  import { WebSocketServer } from "ws";

  const [framework, grace] = process.argv.slice(2);
  const requests = new AsyncScope<IncomingMessage>();

  class Database {
    isOpen = true;
    close() { this.isOpen = false; console.log("database closed"); }
  }
  class Transaction {
    constructor(readonly database: Database, readonly url: string) {}
    close({ failed }: Outcome) { console.log(\`\${failed ? "rollback" : "commit"} \${this.url}\`); }
  }
  type Handler = (request: IncomingMessage, response: ServerResponse) => void;

  @Configuration @Components(Database)
  class AppConfig {
    @Bean @Scope("request", { proxy: true }) transaction(database: Database) {
      return new Transaction(database, requests.value.url!);
    }
    @Bean handler(transaction: Transaction): Handler {
      const middleware = requests.middleware();
      return (request, response) => middleware(request, response, async () => {
        if (request.url === "/quick") return void response.end("quick");
        const { database } = transaction;
        if (request.url === "/events") return void response.write("data: hello\\n\\n");
        console.log("slow request");
        await once(process.stdin, "data");
        response.end(database.isOpen ? "rows" : "no database");
      });
    }
    @Bean("server") @Profile("node") plain(handler: Handler): Server { return createServer(handler); }
    @Bean @Profile("fastify") web(handler: Handler) {
      return fastify().get("/*", (request, reply) => void handler(request.raw, reply.hijack().raw));
    }
    @Bean("server") @Profile("fastify") async ofFastify(): Promise<Server> {
      const web = this.web(null!);
      await web.ready();
      return web.server;
    }
    @Bean sockets(server: Server) { return new WebSocketServer({ server }); }
    @Bean http(server: Server) { return serve(server, { port: 0, host: "127.0.0.1", grace: Number(grace) }); }
    @Bean({ start: (http: Serving) => console.log(http.url) }) announced(http: Serving) { return http; }
  }
  await runUntilSignal(createContainer(AppConfig, { profiles: [framework], scopes: { request: requests } }));`;

const closeOf = (emitter) => new Promise((resolve) => emitter.on("error", () => {}).once("close", resolve));

describe("a busy service that gets SIGTERM", () => {
  let directory, child;

  before(async () => {
    const compilerOptions = { lib: ["ES2023", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
    const { "globals.d.ts": _globals, ...files }: Record<string, unknown> = projectFiles({ compilerOptions });
    directory = makeProject({ ...files, "src/main.ts": SOURCE }, "shutdown");
    for (const name of ["@types/node", "@types/ws", "fastify", "ws"])
      linkPackage(directory, name, path.join(__dirname, "node_modules", name));
    const { diagnostics, typeErrors } = await compileProject(directory, "7.1");
    expect([...diagnostics, ...typeErrors]).to.deep.equal([]);
  });

  afterEach(() => child.kill("SIGKILL"));

  /** Without a stream the grace outlasts the test, so a stop that waited for it would fail. */
  async function terminate(framework, hasStream) {
    child = spawn(process.execPath, ["dist/main.js", framework, hasStream ? "3000" : "600000"], { cwd: directory });
    const exited = once(child, "close");
    const stderr = text(child.stderr);
    let stdout = "";
    child.stdout.on("data", (chunk) => (stdout += chunk));
    const printed = async (part) => {
      while (!stdout.includes(part)) await once(child.stdout, "data");
    };
    await printed("\n");
    const url = stdout.trim();
    const get = async (route, agent?) => (await once(http.get(url + route, { agent }), "response"))[0];

    const socket = new WebSocket(url.replace("http", "ws"));
    await once(socket, "open");
    const ends = [closeOf(socket)];
    if (hasStream) ends.push(closeOf((await get("/events")).resume()));
    const slow = get("/slow").then(text);
    await printed("slow request");

    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const quick = () => get("/quick", agent).then(text);
    expect([await quick(), await quick()]).to.deep.equal(["quick", "quick"]);
    child.kill("SIGTERM");
    // The kept-alive client asks without a pause, and must be turned away while the slow request is still open.
    while (await quick().catch(() => false));
    child.stdin.end("go");

    expect(await slow).to.equal("rows");
    await Promise.all(ends);
    expect([await exited, await stderr]).to.deep.equal([[0, null], ""]);
    return stdout.trim().split("\n").slice(2);
  }

  for (const framework of ["node", "fastify"]) {
    it(`answers the slow request, ends the rest when the grace is over and closes the database last, on ${framework}`, async () => {
      expect(await terminate(framework, true)).to.deep.equal(["commit /slow", "rollback /events", "database closed"]);
    });

    it(`does not wait for the grace if only a WebSocket and a kept-alive client are left, on ${framework}`, async () => {
      expect(await terminate(framework, false)).to.deep.equal(["commit /slow", "database closed"]);
    });
  }
});
