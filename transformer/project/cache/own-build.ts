// Which beanwire this is. The version number does not tell two builds apart.
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../collections.js";
import { entriesOf, foldersUnder, lastChangeOf, statOf } from "../disk.js";
import { digestOf } from "./digest.js";

const STARTED_AT = Date.now() - process.uptime() * 1000;
const EXTENSION = path.extname(__filename);

/** Whether this process may have loaded other code than these files hold. */
export const anyWrittenSinceStart = (files: readonly string[]): boolean =>
  files.map(statOf).some((stats) => !stats || lastChangeOf(stats) > STARTED_AT);

/** Nothing if the package is being replaced. */
export const ownBuild = memoize<void, { readonly files: readonly string[]; readonly digest: string } | undefined>(
  () => {
    const files = ["transformer", "runtime"]
      .flatMap((name) => foldersUnder(path.resolve(__dirname, "../../..", name)))
      .flatMap((folder) => entriesOf(folder).files.map((name) => path.join(folder, name)))
      .filter((file) => file.endsWith(EXTENSION))
      .sort();
    try {
      return { files, digest: digestOf(files.map((file) => fs.readFileSync(file, "utf8")).join("\0")) };
    } catch {
      return undefined;
    }
  },
);
