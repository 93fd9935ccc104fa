import type { EventEmitter } from "node:events";

type Stream = EventEmitter & { closed?: boolean; destroyed?: boolean };

/** Tells when a request and its response are over, in whichever way they end. */
export class ExchangeEnds {
  /** One listener serves all the requests of a connection, of which pipelining may queue any number. */
  private readonly waitingOn = new WeakMap<Stream, Set<() => void>>();

  /**
   * A response that is queued behind another never closes if the client leaves, so its connection is watched too.
   * Under HTTP/2 the request's `socket` stands for its own stream.
   */
  onEnd(request: unknown, response: object, listener: () => void): void {
    const stream = response as Stream;
    const socket = (request as { socket?: Stream | null } | undefined)?.socket;
    // The client may have left while an earlier middleware was waiting.
    if (stream.closed || socket?.destroyed) return listener();

    const waiting = socket?.once ? this.waitersOf(socket) : undefined;
    waiting?.add(listener);
    stream.once("close", () => {
      waiting?.delete(listener);
      listener();
    });
  }

  private waitersOf(socket: Stream): Set<() => void> {
    const known = this.waitingOn.get(socket);
    if (known) return known;
    const waiting = new Set<() => void>();
    this.waitingOn.set(socket, waiting);
    socket.once("close", () => waiting.forEach((listener) => listener()));
    return waiting;
  }
}
