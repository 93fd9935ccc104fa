import fs from "node:fs";
import path from "node:path";
import { foldersAbove } from "./file-names.js";

/** The `node_modules` folders that a file's imports can reach. In a workspace, some lie above its package. */
export const packageStoresAbove = (file: string): string[] =>
  foldersAbove(file)
    .map((folder) => path.join(folder, "node_modules"))
    .filter((store) => fs.existsSync(store));
