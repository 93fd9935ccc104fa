// Finds a project's TypeScript, and loads it only when it is opened.
import { createRequire } from "node:module";
import path from "node:path";
import type { TypeScript } from "../compiler/classic.js";
import type { DiskRecord } from "./disk-record.js";
import type { LoneCompiler } from "./lone-compiler.js";
import type { OpenOptions, Project } from "./project.js";
import { SetupError } from "./setup-error.js";

export interface Installation {
  readonly version: string;
  /** The real paths of the files that change when this TypeScript is upgraded or patched. */
  readonly files: readonly string[];
  /** Whether the compiler has a process of its own. Noting its looks at the disk then doubles the time of loading. */
  readonly isNative: boolean;
  /** Whoever gives a record also updates it before each `refresh`. */
  open(configPath: string, options: OpenOptions, disk: DiskRecord | undefined): Project;
  openLone(): LoneCompiler;
}

const SUPPORTED =
  "beanwire works with TypeScript 4.9 to 6, and with 7.1 and later 7.x. Install one: npm install --save-dev typescript@7";

/** Most of beanwire is behind these modules, and a start from the cache needs none of it. */
const load = createRequire(__filename) as {
  (name: "./classic/project.js"): typeof import("./classic/project.js");
  (name: "./classic/lone.js"): typeof import("./classic/lone.js");
  (name: "./native/lone.js"): typeof import("./native/lone.js");
  (name: "./native/open.js"): typeof import("./native/open.js");
};

function resolveFrom(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

function installationAt(require: NodeJS.Require, manifest: string): Installation {
  const { version } = require(manifest) as { version: string };
  const [major, minor] = String(version).split(".").map(Number);
  const main = resolveFrom(require, "typescript");
  const files = main ? [manifest, main] : [manifest];
  if (main && major < 7 && (major > 4 || (major === 4 && minor >= 9))) {
    return {
      version,
      files,
      isNative: false,
      openLone: () => load("./classic/lone.js").classicLoneCompiler(require(main) as TypeScript),
      open: (...args) => new (load("./classic/project.js").ClassicProject)(require(main) as TypeScript, ...args),
    };
  }
  if (major === 7 && minor >= 1) {
    return {
      version,
      files,
      isNative: true,
      openLone: () => load("./native/lone.js").nativeLoneCompiler(require),
      open: (...args) => load("./native/open.js").openNative(require, version, ...args),
    };
  }
  throw new SetupError(`The TypeScript in '${path.dirname(manifest)}' is version ${version}. ${SUPPORTED}`);
}

/**
 * The TypeScript that Node finds from the tsconfig's folder. A workspace's library may have none, and then gets
 * that of one of its `users`, or of the working directory. It throws a `SetupError` if none will do.
 */
export function findInstallation(configPath: string, users: readonly string[] = []): Installation {
  for (const from of [configPath, ...users, path.resolve("tsconfig.json")]) {
    const require = createRequire(from);
    const manifest = resolveFrom(require, "typescript/package.json");
    if (manifest) return installationAt(require, manifest);
  }
  throw new SetupError(`TypeScript is not installed for '${configPath}'. ${SUPPORTED}`);
}
