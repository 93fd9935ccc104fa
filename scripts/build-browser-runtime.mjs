// The runtime as ES modules, for bundlers.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { root } from "./root.mjs";

const outdir = path.join(root, "dist/esm");
buildSync({
  absWorkingDir: root,
  entryPoints: ["runtime/index.ts", "runtime/node.ts"],
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  external: ["node:*"],
  sourcemap: true,
  logLevel: "warning",
});
writeFileSync(path.join(outdir, "package.json"), '{ "type": "module", "sideEffects": false }\n');
