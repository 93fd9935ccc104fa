// TypeScript 7's process may be missing or may end, and its API may differ from one version to the next.
// In each case the user gets a message and no stack.
import { createRequire } from "node:module";
import type { Analysis } from "../../analyse.js";
import type { NativeTypeScript } from "../../compiler/native-api.js";
import type { DiskRecord } from "../disk-record.js";
import { loadNative } from "./load.js";
import type { OpenOptions, Project } from "../project.js";
import { ErrorLog } from "./process.js";
import { CompilerEnded, SetupError } from "../setup-error.js";

/** On these, a failure after the start is a fault of ours, and its stack is wanted. */
const TESTED_VERSIONS = /^7\.1\.\d+$/;

const MISSING_BINARY = /^Unable to resolve @typescript\/|^Executable not found/;
const BROKEN_PIPE = /^Unexpected EOF|^(?:EPIPE|ECONNRESET)\b/;

type Explain = (error: unknown) => unknown;

function explain(error: unknown, version: string, log: ErrorLog, isStarted: boolean): unknown {
  if (error instanceof SetupError) return error;
  const reason = String((error as Error)?.message ?? error)
    .split("\n")[0]
    .replace(/\.$/, "");
  if (BROKEN_PIPE.test(reason)) {
    const lastWords = log.firstLine();
    return new CompilerEnded(
      `The process of TypeScript ${version} has ended unexpectedly` +
        (lastWords ? `, and said: ${lastWords}` : ". The system may have run out of memory. Try again."),
    );
  }
  if (MISSING_BINARY.test(reason)) {
    return new SetupError(
      `TypeScript ${version} is installed without its compiler for ${process.platform} on ${process.arch}, which is an ` +
        "optional dependency. Delete node_modules, and install again on this machine without --omit=optional.",
    );
  }
  if (isStarted && TESTED_VERSIONS.test(version)) return error;
  return new SetupError(
    `Cannot drive TypeScript ${version}: ${reason}. ` +
      `Install a version that beanwire is tested with: npm install --save-dev typescript@7.1`,
  );
}

function withExplainingMethods<Target extends object>(target: Target, explained: Explain): Target {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== "function") return value;
      return (...args: unknown[]) => {
        try {
          const result: unknown = value.apply(target, args);
          // An analysis asks more of the compiler when its edits are wanted.
          return key === "analysis" ? withExplainingMethods(result as Analysis, explained) : result;
        } catch (error) {
          throw explained(error);
        }
      };
    },
  });
}

function disconnect({ api }: NativeTypeScript, log: ErrorLog): void {
  log.close();
  try {
    api.close();
  } catch {
    // Its process has ended already, as after Ctrl+C.
  }
}

/** Opens a tsconfig with the TypeScript 7 that `require` finds, whose version is `version`. */
export function openNative(
  require: NodeJS.Require,
  version: string,
  configPath: string,
  options: OpenOptions,
  disk?: DiskRecord,
): Project {
  const log = new ErrorLog();
  let native: NativeTypeScript;
  try {
    native = loadNative((entry) => require(`typescript/${entry}`), disk, log);
  } catch (error) {
    const explained = explain(error, version, log, false);
    log.close();
    throw explained;
  }
  // The analysis is loaded while the compiler's process starts.
  const { NativeProject } = createRequire(__filename)("./project.js") as typeof import("./project.js");
  const project = new NativeProject(native, configPath, options, () => disconnect(native, log));
  return withExplainingMethods(project, (error) => explain(error, version, log, true));
}
