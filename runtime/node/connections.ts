import { type IncomingMessage, ServerResponse } from "node:http";
import type { Http2Session } from "node:http2";
import type { Server, Socket } from "node:net";
import { Server as TlsServer } from "node:tls";
import { intercept } from "./intercept.js";

/** What a connection was last used for. Responses go out in order, so the last one is over after all the others. */
interface Use {
  response?: ServerResponse;
  session?: Http2Session;
  isUpgraded?: boolean;
}

const REQUEST_EVENTS = new Set<unknown>(["request", "checkContinue", "checkExpectation"]);
const UPGRADE_EVENTS = new Set<unknown>(["upgrade", "connect"]);

/** Unlike `events.once`, it does not reject for an error, which a connection that breaks off may emit first. */
const closeOf = (emitter: NodeJS.EventEmitter): Promise<unknown> =>
  new Promise((resolve) => emitter.once("close", resolve));

/** Knows the open connections of one server, and what each of them is doing. */
export class Connections {
  /** Leaves the server as it was, so that it can be served again. */
  readonly release: () => void;
  /** The TCP sockets. Under TLS they include those that are still in their handshake. */
  private readonly transports = new Set<Socket>();
  /** By the socket that speaks HTTP. */
  private readonly uses = new Map<Socket, Use>();
  /** Node announces an HTTP/2 session while it announces that session's socket. */
  private newest: Use = {};
  private isDraining = false;

  /**
   * It stands in front of `emit`, because listeners would change the server: Node handles upgrades, `Expect` and
   * HTTP/2 streams differently once their events have one. Nor could a listener keep a request from the others.
   */
  constructor(private readonly server: Server) {
    this.release = intercept(server, (event, args) => this.admit(event, args));
  }

  /** Takes no more requests, and closes each connection when it is idle. Resolves once no request is in flight. */
  async drain(): Promise<void> {
    this.isDraining = true;
    await Promise.all([...this.uses].map(([socket, use]) => this.drainOne(socket, use)));
  }

  destroy(): void {
    for (const socket of [...this.uses.keys(), ...this.transports]) socket.destroy();
  }

  private async drainOne(socket: Socket, { response, session, isUpgraded }: Use): Promise<void> {
    // An upgraded socket has no end to wait for. It stays open for as long as the requests take.
    if (isUpgraded) return;
    if (session) {
      session.close();
      await closeOf(socket);
    } else if (response && !response.writableFinished) {
      if (!response.headersSent) response.setHeader("Connection", "close");
      await Promise.race([closeOf(response), closeOf(socket)]);
    }
    socket.destroy();
  }

  /** Notes an event, and tells whether the server's listeners are to hear it. */
  private admit(event: unknown, [first, second]: unknown[]): boolean {
    if (event === "connection") this.addTransport(first as Socket);
    if (event === (this.server instanceof TlsServer ? "secureConnection" : "connection"))
      return this.addConnection(first as Socket);
    if (event === "session") this.newest.session = first as Http2Session;

    const isUpgrade = UPGRADE_EVENTS.has(event);
    const isRequest = REQUEST_EVENTS.has(event) && second instanceof ServerResponse;
    const use = (isUpgrade || isRequest) && this.uses.get((first as IncomingMessage).socket);
    if (!use) return true;
    // It came behind a request in flight. The connection ends with that one's response, so the client will retry.
    if (this.isDraining) return false;
    if (isRequest) use.response = second;
    else use.isUpgraded = true;
    return true;
  }

  private addTransport(socket: Socket): void {
    this.transports.add(socket);
    socket.once("close", () => this.transports.delete(socket));
  }

  private addConnection(socket: Socket): boolean {
    if (this.isDraining) {
      socket.destroy();
      return false;
    }
    this.uses.set(socket, (this.newest = {}));
    socket.once("close", () => this.uses.delete(socket));
    return true;
  }
}
