import fs from "node:fs";
import path from "node:path";

export interface Installation {
  /** The `node_modules` folder that has beanwire. */
  readonly store: string;
  /** The script of the command, or nothing if this beanwire is too old to have a language server. */
  readonly script: string | undefined;
}

/** The beanwire that code in a folder would import. It asks the disk, since Node would remember an earlier answer. */
export function findInstallation(folder: string): Installation | undefined {
  const store = path.join(folder, "node_modules");
  const hosts = path.join(store, "beanwire/dist/transformer/hosts");
  if (fs.existsSync(hosts))
    return { store, script: fs.existsSync(path.join(hosts, "lsp")) ? path.join(hosts, "cli/main.js") : undefined };
  return folder === path.dirname(folder) ? undefined : findInstallation(path.dirname(folder));
}
