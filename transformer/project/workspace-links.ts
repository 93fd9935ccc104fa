import fs from "node:fs";
import path from "node:path";
import { withAncestors } from "../file-names.js";

function packageName(folder: string): unknown {
  try {
    return (JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as { name?: unknown }).name;
  } catch {
    // Most folders are no package.
    return undefined;
  }
}

/**
 * The links in `node_modules` that lead to the packages which hold `files`, as seen from `home` and from those files.
 * TypeScript 7 finds a file that is only in memory through a link only if it is told of the link.
 */
export function workspaceLinks(files: readonly string[], home: string): Record<string, { target: string }> {
  const holders = withAncestors(files.map((name) => path.dirname(name)));
  const stores = [...withAncestors([home, ...holders])]
    .map((folder) => path.join(folder, "node_modules"))
    .filter((store) => fs.existsSync(store));
  const links: Record<string, { target: string }> = {};
  for (const target of holders) {
    const name = packageName(target);
    for (const link of typeof name === "string" ? stores.map((store) => path.join(store, name)) : []) {
      if (link !== target && fs.existsSync(link) && fs.realpathSync(link) === target) links[link] = { target };
    }
  }
  return links;
}
