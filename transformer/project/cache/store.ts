// JSON on disk, by key. Nothing here throws: a cache that is damaged, full or read-only costs only time.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { statOf } from "../disk.js";
import { foldersAbove } from "../../file-names.js";
import { digestOf } from "./digest.js";
import { withLock } from "./lock.js";

const LIMITS = { bytes: 256 * 1024 * 1024, files: 500, days: 30 };
const DAY_MS = 24 * 60 * 60 * 1000;

export const isCacheOff = (): boolean => process.env.BEANWIRE_CACHE === "0";

/** In the nearest `node_modules`. Nothing if there is none, or if the cache is off. */
export function cacheFolder(configPath: string): string | undefined {
  if (isCacheOff()) return undefined;
  const modules = foldersAbove(configPath)
    .map((folder) => path.join(folder, "node_modules"))
    .find((folder) => statOf(folder)?.isDirectory());
  return modules && path.join(modules, ".cache", "beanwire");
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class Store {
  constructor(
    private readonly folder: string,
    private readonly limits = LIMITS,
  ) {}

  private fileOf(key: string, extension: string): string {
    return path.join(this.folder, digestOf(key) + extension);
  }

  /** A file's first line is the digest of its key and of the rest. */
  read(key: string): unknown {
    const file = this.fileOf(key, ".entry");
    return attempt(() => {
      const bytes = fs.readFileSync(file);
      const start = bytes.indexOf("\n") + 1;
      if (bytes.toString("latin1", 0, start) !== sealOf(key, bytes.subarray(start))) return undefined;
      // The time of the last use decides what is dropped first.
      attempt(() => fs.utimesSync(file, new Date(), new Date()));
      return JSON.parse(bytes.toString("utf8", start));
    });
  }

  /** A reader sees the old value or the new one, and never a part. */
  write(key: string, value: unknown): void {
    const draft = this.fileOf(key, `.${randomUUID()}.draft`);
    attempt(() => {
      const bytes = Buffer.from(JSON.stringify(value));
      fs.mkdirSync(this.folder, { recursive: true });
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(key, bytes)), bytes]));
      fs.renameSync(draft, this.fileOf(key, ".entry"));
    });
    attempt(() => fs.unlinkSync(draft));
    attempt(() => this.trim());
  }

  /** Runs `work` while no other process works under this name. */
  inTurn<Result>(name: string, work: () => Result): Result {
    attempt(() => fs.mkdirSync(this.folder, { recursive: true }));
    return withLock(this.fileOf(name, ".lock"), work);
  }

  private trim(): void {
    const files = fs.readdirSync(this.folder).flatMap((name) => {
      const file = path.join(this.folder, name);
      const stats = statOf(file);
      return stats?.isFile() ? [{ file, size: stats.size, usedAt: stats.mtimeMs }] : [];
    });
    const { limits } = this;
    let bytes = 0;
    for (const [index, { file, size, usedAt }] of files.sort((a, b) => b.usedAt - a.usedAt).entries()) {
      bytes += size;
      if (bytes > limits.bytes || index >= limits.files || Date.now() - usedAt > limits.days * DAY_MS)
        attempt(() => fs.unlinkSync(file));
    }
  }
}

const sealOf = (key: string, bytes: Buffer): string => `${digestOf(key + digestOf(bytes))}\n`;
