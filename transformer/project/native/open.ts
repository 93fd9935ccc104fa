// TypeScript 7's API may differ from one version to the next. Where it does, the user gets a message and no stack.
import { createRequire } from "node:module";
import type { Analysis } from "../../analyse.js";
import type { NativeTypeScript } from "../../compiler/native-api.js";
import type { DiskObserver } from "../disk-observer.js";
import { loadNative } from "./load.js";
import type { OpenOptions, Project } from "../project.js";
import { SetupError } from "../setup-error.js";

/** On these, a failure after the start is a fault of ours, and its stack is wanted. */
const TESTED_VERSIONS = /^7\.1\.\d+$/;

function explaining<Result>(version: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SetupError) throw error;
    const [reason] = String((error as Error)?.message ?? error).split("\n", 1);
    throw new SetupError(
      `Cannot drive TypeScript ${version}: ${reason.replace(/\.$/, "")}. ` +
        `Install a version that beanwire is tested with: npm install --save-dev typescript@7.1`,
    );
  }
}

function withExplainingMethods<Target extends object>(version: string, target: Target): Target {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== "function") return value;
      return (...args: unknown[]) => {
        const result: unknown = explaining(version, () => value.apply(target, args));
        // An analysis asks more of the compiler when its edits are wanted.
        return key === "analysis" ? withExplainingMethods(version, result as Analysis) : result;
      };
    },
  });
}

function disconnect({ api }: NativeTypeScript): void {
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
  observer?: DiskObserver,
): Project {
  const native = explaining(version, () => loadNative((entry) => require(`typescript/${entry}`), observer));
  // The analysis is loaded while the compiler's process starts.
  const { NativeProject } = createRequire(__filename)("./project.js") as typeof import("./project.js");
  const project = new NativeProject(native, configPath, options, () => disconnect(native));
  return TESTED_VERSIONS.test(version) ? project : withExplainingMethods(version, project);
}
