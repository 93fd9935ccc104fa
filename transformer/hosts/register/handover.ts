// For a watcher that keeps the project in memory and starts the program again and again.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { CachedProject } from "../../project/cached-project.js";
import { type Aliases, aliasesOf } from "./aliases.js";
import { precompile, type Precompiled } from "./precompiled.js";

export interface HandedOver {
  readonly files: Precompiled;
  readonly aliases: Aliases;
}

const VARIABLE = "BEANWIRE_HANDOVER";

export class Handover {
  private folder: string | undefined;

  /** Gives the environment variables with which `beanwire/register` takes the project's code from this process. */
  write(project: CachedProject): Record<string, string> {
    const text = JSON.stringify({ files: precompile(project), aliases: aliasesOf(project) } satisfies HandedOver);
    try {
      const file = path.join((this.folder ??= fs.mkdtempSync(path.join(os.tmpdir(), "beanwire-"))), "code.json");
      fs.writeFileSync(file, text);
      return { [VARIABLE]: file };
    } catch {
      // The program then compiles for itself.
      return { [VARIABLE]: "" };
    }
  }

  close(): void {
    if (this.folder) fs.rmSync(this.folder, { recursive: true, force: true });
    this.folder = undefined;
  }
}

export function readHandover(): HandedOver | undefined {
  const file = process.env[VARIABLE];
  try {
    return file ? (JSON.parse(fs.readFileSync(file, "utf8")) as HandedOver) : undefined;
  } catch {
    // A process that the program started has outlived the watcher.
    return undefined;
  }
}
