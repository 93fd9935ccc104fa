import type { NativeTypeScript } from "../compiler/native-api.js";
import { SetupError } from "./setup-error.js";

/**
 * Loads TypeScript 7 and connects to its compiler. `load` requires one of the package's entries.
 * @internal
 */
export function loadNative(load: (entry: string) => unknown): NativeTypeScript {
  // It has only ES modules, and Node's loader hooks cannot wait for an import.
  if (!(process.features as { require_module?: boolean }).require_module) {
    throw new SetupError(
      `With TypeScript 7, beanwire needs Node 20.19, 22.12 or later, and this is ${process.versions.node}. Upgrade Node, or install typescript@6.`,
    );
  }
  const sync = load("sync") as NativeTypeScript["sync"];
  return {
    sync,
    ast: load("ast") as NativeTypeScript["ast"],
    fs: load("fs") as NativeTypeScript["fs"],
    api: new sync.API(),
  };
}
