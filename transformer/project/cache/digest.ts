import { createHash } from "node:crypto";

/** Tells contents apart. Its characters fit a file's name, also where case is ignored. */
export const digestOf = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);
