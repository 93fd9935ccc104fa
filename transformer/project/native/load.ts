import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import type { DiskRecord } from "../disk-record.js";
import { type ErrorLog, startCompiler } from "./process.js";
import { SetupError } from "../setup-error.js";
import { withValues } from "../with-values.js";

type Modules = [NativeTypeScript["sync"], NativeTypeScript["fs"], NativeTypeScript["ast"]];

/** The compiler still reads the disk by itself, after it has told the record. */
function observedDisk(fs: NativeTypeScript["fs"], disk: DiskRecord): Sync.ClientSpawnOptions["fs"] {
  const useOS: typeof fs.serverFS.useOS = fs.serverFS.useOS;
  const telling =
    (look: "readFile" | "exists" | "realpath" | "entries") =>
    (name: string): typeof useOS => {
      disk[look](name);
      return useOS;
    };
  return {
    readFile: telling("readFile"),
    fileExists: telling("exists"),
    directoryExists: telling("exists"),
    stat: telling("exists"),
    realpath: telling("realpath"),
    getAccessibleEntries: telling("entries"),
    writeFile: useOS,
    removeFile: useOS,
  };
}

function refuseUnfitRuntime(): void {
  if (process.versions.pnp) {
    throw new SetupError(
      "TypeScript 7 cannot find packages under Yarn's Plug'n'Play. " +
        'Put "nodeLinker: node-modules" in .yarnrc.yml and run yarn install, or install typescript@6.',
    );
  }
  if (process.versions.deno) {
    throw new SetupError(
      "With TypeScript 7, beanwire cannot run in Deno, which lacks the pipes that TypeScript's API needs. " +
        "Run 'npx beanwire build' with Node, and give its output to Deno.",
    );
  }
  // It has only ES modules, and Node's loader hooks cannot wait for an import.
  if (!(process.features as { require_module?: boolean }).require_module) {
    throw new SetupError(
      `With TypeScript 7, beanwire needs Node 20.19, 22.12 or later, and this is ${process.versions.node}. Upgrade Node, or install typescript@6.`,
    );
  }
}

/**
 * Loads TypeScript 7 and connects to its compiler. `load` requires one of the package's entries.
 * @internal
 */
export function loadNative(load: (entry: string) => unknown, disk?: DiskRecord, log?: ErrorLog): NativeTypeScript {
  refuseUnfitRuntime();
  // Node 22.12 warns that `require` of an ES module is experimental, which is nothing that the user can change.
  const [sync, fs, ast] = withValues(process, { emitWarning() {} }, () =>
    ["sync", "fs", "ast"].map((entry) => load(entry)),
  ) as Modules;
  const api = startCompiler(() => new sync.API({ fs: disk && observedDisk(fs, disk) }), log);
  return { sync, ast, fs, api };
}
