// Compilers name a file by its real path. An editor names it by the path that its user opened, links and all.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withSlashes } from "../../file-names.js";

/** The file need not exist. */
function realPath(name: string): string {
  try {
    return fs.realpathSync(name);
  } catch {
    const parent = path.dirname(name);
    return parent === name ? name : path.join(realPath(parent), path.basename(name));
  }
}

/** Turns the editor's URIs into real paths, and back into the editor's own spelling. */
export class FileUris {
  /** The editor's own URIs for the files and folders that it has named. */
  private readonly known = new Map<string, string>();

  /** Gives nothing for a document that is no file on this machine, such as an untitled one. */
  toFile(uri: string): string | undefined {
    try {
      const file = withSlashes(realPath(fileURLToPath(uri)));
      this.known.set(file, uri);
      return file;
    } catch {
      return undefined;
    }
  }

  toUri(file: string): string {
    for (let above = file; above !== path.posix.dirname(above); above = path.posix.dirname(above)) {
      const uri = this.known.get(above);
      if (uri)
        return above === file ? uri : pathToFileURL(path.join(fileURLToPath(uri), file.slice(above.length))).href;
    }
    return pathToFileURL(file).href;
  }
}
