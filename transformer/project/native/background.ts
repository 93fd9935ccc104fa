// TypeScript 7's synchronous API waits for each answer. Splitting a request at its wait lets both processes work at once.
import { memoize } from "../../collections.js";
import type { Sync } from "../../compiler/native-api.js";

/** The private members of the API's connection. It carries one request at a time. */
interface Channel {
  requestBytesSync(method: string, payload: unknown): Uint8Array;
  writeTuple(...message: unknown[]): void;
  readTuple(): void;
}

const MEMBERS = ["requestBytesSync", "writeTuple", "readTuple"] as const;
const SENT = new Error("The request is sent.");

function channelOf(api: Sync.API): Channel | undefined {
  const channel = (api as unknown as { client?: { channel?: Partial<Channel> } }).client?.channel;
  const isFree =
    channel && MEMBERS.every((name) => typeof channel[name] === "function" && !Object.hasOwn(channel, name));
  return isFree ? (channel as Channel) : undefined;
}

/** Has `substitute` take the next call of a member. Gives the function that calls that off. */
function replaceOnce<Name extends keyof Channel>(channel: Channel, name: Name, substitute: Channel[Name]): () => void {
  const restore = (): void => void Reflect.deleteProperty(channel, name);
  Reflect.set(channel, name, (...args: unknown[]) => {
    restore();
    return Reflect.apply(substitute, channel, args);
  });
  return restore;
}

/** Runs `ask` as far as its wait. Gives what it has sent, if anything. */
function send(channel: Channel, ask: () => unknown): Parameters<Channel["requestBytesSync"]> | undefined {
  let request: Parameters<Channel["requestBytesSync"]> | undefined;
  const restore = replaceOnce(channel, "requestBytesSync", (...args) => {
    const restoreReading = replaceOnce(channel, "readTuple", () => {
      request = args;
      throw SENT;
    });
    try {
      return channel.requestBytesSync(...args);
    } finally {
      restoreReading();
    }
  });
  try {
    ask();
  } catch (error) {
    if (error !== SENT) throw error;
  } finally {
    restore();
  }
  return request;
}

/** Waits for the answer to a request that is sent. A failure is thrown to whoever takes the answer. */
function receive(channel: Channel, request: Parameters<Channel["requestBytesSync"]>): () => Uint8Array {
  const restore = replaceOnce(channel, "writeTuple", () => {});
  try {
    const bytes = channel.requestBytesSync(...request);
    return () => bytes;
  } catch (error) {
    return () => {
      throw error;
    };
  } finally {
    restore();
  }
}

/**
 * Has the compiler start on `ask`, which must make one request and change nothing, and gives the way to its result.
 * Any other request first waits for this one. Where the connection is not as we know it, `ask` runs when it is wanted.
 * @internal
 */
export function askInBackground<Result>(api: Sync.API, ask: () => Result): () => Result {
  const channel = channelOf(api);
  const request = channel && send(channel, ask);
  if (!request) return memoize<void, Result>(ask);

  const answer = memoize<void, () => Uint8Array>(() => {
    stopGuarding();
    return receive(channel, request);
  });
  const stopGuarding = replaceOnce(channel, "requestBytesSync", (...other) => {
    answer();
    return channel.requestBytesSync(...other);
  });
  return memoize<void, Result>(() => {
    const restore = replaceOnce(channel, "requestBytesSync", answer());
    try {
      return ask();
    } finally {
      restore();
    }
  });
}
