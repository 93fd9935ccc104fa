import type { AddressInfo, Server } from "node:net";
import { Server as TlsServer } from "node:tls";
import type { Lifecycle } from "../api/types.js";
import { Connections } from "./connections.js";
import { intercept } from "./intercept.js";

const DEFAULT_GRACE_MS = 10_000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
const HIGHEST_PORT = 65_535;
const EVERY_INTERFACE = ["::", "0.0.0.0"];

/** What Node's servers have in common. It is spelt out, so that these declarations load without `@types/node`. */
interface NodeServer {
  readonly listening: boolean;
  listen(): unknown;
  address(): unknown;
}

/**
 * Where a server listens, and how long it may take to stop.
 * @example
 * const options: ServeOptions = { port: 8080, host: "127.0.0.1", grace: 5000 };
 */
export interface ServeOptions {
  /** 0 takes a free one. */
  port: number;
  /** By default it listens on every interface. */
  host?: string;
  /** How many milliseconds the requests in flight get in the stop phase. The default is 10 seconds. */
  grace?: number;
}

/**
 * A server that listens from its container's start phase to its stop phase.
 * @example
 * await fetch(`${app.get<Serving>().url}/health`);
 */
export interface Serving<ServerType extends NodeServer = NodeServer> extends Lifecycle {
  readonly server: ServerType;
  /** Where it listens, such as `http://127.0.0.1:8080`. It throws before the start. */
  readonly url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
}

const describe = (value: unknown): string => (value === undefined ? "missing" : `the ${typeof value} ${value}`);

function checkArguments(server: Server, { port, grace = 0 }: Partial<ServeOptions> = {}): void {
  if (typeof server?.listen !== "function" || typeof server.address !== "function") {
    throw new TypeError(
      "serve() takes an HTTP, HTTPS or HTTP/2 server. Pass http.createServer(app) for Express, and app.server for Fastify.",
    );
  }
  if (!Number.isInteger(port) || port! < 0 || port! > HIGHEST_PORT)
    throw new RangeError(`The option 'port' of serve() is ${describe(port)}. Pass a number from 0 to ${HIGHEST_PORT}.`);
  if (typeof grace !== "number" || !(grace >= 0))
    throw new RangeError(`The option 'grace' of serve() is ${describe(grace)}. Pass milliseconds, from 0 up.`);
}

function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  const host = EVERY_INTERFACE.includes(address) ? "localhost" : address.includes(":") ? `[${address}]` : address;
  return `${server instanceof TlsServer ? "https" : "http"}://${host}:${port}`;
}

/** The server's listeners do not hear of a failure, since that of `ws` would throw it as an uncaught exception. */
function listen(server: Server, port: number, host: string | undefined): Promise<void> {
  let release: () => void;
  return new Promise<void>((resolve, reject) => {
    release = intercept(server, (event, [error]) => {
      if (event === "listening") resolve();
      if (event === "error") reject(error);
      return event !== "error";
    });
    server.listen({ port, host });
  }).finally(() => release());
}

/** Takes no more connections. Resolves once those that are open have ended too. */
function stopListening(server: Server & { closeIdleConnections?: () => void }): Promise<unknown> {
  const { closeIdleConnections } = server;
  // Node's `close` calls this, which takes a response for finished once `end` was called, even if most is unsent.
  server.closeIdleConnections = () => {};
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeIdleConnections = closeIdleConnections;
  return closed;
}

async function shutDown(server: Server, connections: Connections, grace: number): Promise<void> {
  const closed = stopListening(server);
  let timer: NodeJS.Timeout | undefined;
  const graceIsOver = new Promise((resolve) => (timer = setTimeout(resolve, Math.min(grace, LONGEST_TIMER))));
  await Promise.race([connections.drain(), graceIsOver]);
  clearTimeout(timer);
  connections.destroy();
  await closed;
}

/**
 * Gives a `Lifecycle` for an HTTP, HTTPS or HTTP/2 server that is not yet listening. It listens in the start phase. In
 * the stop phase it takes nothing new, gives the requests in flight `grace` milliseconds, and ends what is left.
 *
 * Example:
 * >```ts
 * >@Bean
 * >http() {
 * >  const server = createServer((_request, response) => response.end("ok"));
 * >  return serve(server, { port: 8080 });
 * >}
 * >```
 */
export function serve<ServerType extends NodeServer>(server: ServerType, options: ServeOptions): Serving<ServerType>;
export function serve(given: NodeServer, options: ServeOptions): Serving {
  const server = given as Server;
  checkArguments(server, options);
  const { port, host, grace = DEFAULT_GRACE_MS } = options;
  let url: string | undefined;
  let running: { connections: Connections; stopped?: Promise<void> } | undefined;

  return {
    server,
    get url() {
      if (url) return url;
      throw new Error(
        "The server has no URL yet. It listens once its container's start() has reached the start phase.",
      );
    },
    async start() {
      if (server.listening) throw new Error("The server is already listening. Leave it to serve() to call listen().");
      const connections = new Connections(server);
      await listen(server, port, host).catch((error) => {
        connections.release();
        throw error;
      });
      running = { connections };
      url = urlOf(server);
    },
    async stop() {
      if (!running) return;
      const { connections } = running;
      await (running.stopped ??= shutDown(server, connections, grace).then(() => connections.release()));
    },
  };
}
