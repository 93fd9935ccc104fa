import type { Setup, Version } from "./compile.js";

/** The compilers that a test of types runs on. `TS_VERSIONS=4.9,5.9` tries others. */
export const VERSIONS = (process.env.TS_VERSIONS?.split(",") ?? ["6.0", "7.1"]) as Version[];

/** TypeScript 4.9 has only the legacy decorators. */
export const setupFor = (version: Version, compilerOptions = {}): Setup & { version: Version } => ({
  version,
  compilerOptions: { experimentalDecorators: version === "4.9", ...compilerOptions },
});
