import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { withSlashes } from "../../file-names.js";

function hasBeanwire(configPath: string): boolean {
  try {
    return !!createRequire(configPath).resolve("beanwire/package.json");
  } catch {
    return false;
  }
}

/** The `tsconfig.json` files in these folders whose projects can import beanwire. No other is worth a compiler. */
export const configsIn = (folders: readonly string[]): string[] =>
  folders
    .map((folder) => withSlashes(path.join(folder, "tsconfig.json")))
    .filter((config) => fs.existsSync(config) && hasBeanwire(config));
