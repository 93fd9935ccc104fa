// TypeScript 7's synchronous API waits for each answer. Splitting a request at its wait lets both processes work at once.
import { memoize } from "../collections.js";
import type { Sync } from "./native-api.js";

type Request = [method: string, payload: unknown];

/** The private members of the API's connection. It carries one request at a time. */
interface Channel {
  requestBytesSync(...request: Request): Uint8Array;
  writeTuple(...message: unknown[]): void;
  readTuple(): void;
}

/**
 * Has the compiler start on `ask`, and gives the way to its result. `ask` must make one request, and change nothing
 * before that, since it runs twice. Any other request first waits for this one.
 */
export type Background = <Result>(ask: () => Result) => () => Result;

const SENT = new Error("The request is sent.");

function overlapping(channel: Channel): Background {
  const { requestBytesSync } = channel;
  /** Half of a request, made by a stand-in for the other half. */
  function without(half: "writeTuple" | "readTuple", instead: () => void, request: Request): Uint8Array {
    const own = channel[half];
    channel[half] = () => {
      // The compiler's own questions about the disk still need both.
      channel[half] = own;
      instead();
    };
    try {
      return requestBytesSync.apply(channel, request);
    } finally {
      channel[half] = own;
    }
  }

  /** Waits for the answer that is under way. A failure is kept for whoever takes that answer. */
  let settle: (() => unknown) | undefined;
  function receive(request: Request): () => Uint8Array {
    settle = undefined;
    try {
      const bytes = without("writeTuple", () => {}, request);
      return () => bytes;
    } catch (error) {
      return () => {
        throw error;
      };
    }
  }

  let substitute: Channel["requestBytesSync"] | undefined;
  channel.requestBytesSync = (...request) => {
    if (substitute) return substitute(...request);
    settle?.();
    return requestBytesSync.apply(channel, request);
  };
  function substituting<Result>(ask: () => Result, instead: Channel["requestBytesSync"]): Result {
    substitute = instead;
    try {
      return ask();
    } finally {
      substitute = undefined;
    }
  }

  return <Result>(ask: () => Result) => {
    let answer: () => () => Uint8Array;
    function send(...request: Request): Uint8Array {
      settle?.();
      const leave = (): never => {
        settle = answer = memoize<void, () => Uint8Array>(() => receive(request));
        throw SENT;
      };
      return without("readTuple", leave, request);
    }
    try {
      const known = substituting(ask, send);
      return () => known;
    } catch (error) {
      if (error !== SENT) throw error;
      return memoize<void, Result>(() => substituting(ask, answer()));
    }
  };
}

const whenWanted: Background = <Result>(ask: () => Result) => memoize<void, Result>(ask);

/**
 * Where the connection is not as we know it, nothing overlaps.
 * @internal
 */
export function backgroundOf(api: Sync.API): Background {
  const channel = (api as unknown as { client?: { channel?: Partial<Channel> } }).client?.channel;
  const isKnown = channel?.requestBytesSync && channel.writeTuple && channel.readTuple;
  return isKnown ? overlapping(channel as Channel) : whenWanted;
}
