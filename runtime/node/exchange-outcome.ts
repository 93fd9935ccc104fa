import { SUCCESS } from "../api/scope-context.js";
import type { Outcome } from "../api/types.js";

interface Response extends NodeJS.EventEmitter {
  readonly statusCode?: number;
  /** Only under HTTP/2. */
  readonly stream?: { readonly aborted?: boolean; readonly rstCode?: number };
}

const LOWEST_SERVER_ERROR = 500;

const failure = (message: string): Outcome => ({ failed: true, error: new Error(message) });

/** Gives a function that tells, once an exchange is over, how it ended. */
export function watchOutcome(request: unknown, target: object): () => Outcome {
  const response = target as Response;
  const socket = (request as { socket?: { destroyed?: boolean } | null } | undefined)?.socket;
  let wasSent = false;
  // Node also says "finish" when it drops what it could not send, and under HTTP/2 however a stream ends.
  response.once("finish", () => {
    const { stream } = response;
    wasSent = stream ? !stream.aborted && !stream.rstCode : !socket?.destroyed;
  });
  return () => {
    const { statusCode = 0 } = response;
    if (!wasSent) return failure("The response was cut off.");
    return statusCode >= LOWEST_SERVER_ERROR ? failure(`The response has the status ${statusCode}.`) : SUCCESS;
  };
}
