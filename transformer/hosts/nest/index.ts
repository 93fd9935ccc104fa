// The Nest CLI's plugin: "plugins": ["beanwire/nest"] in nest-cli.json.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import type { PluginEntry } from "../../plugin-options.js";
import { HOSTED, type HostedProgram } from "../plugin/hosted.js";
import { NestBuilds } from "./builds.js";

const BUILDS = Symbol.for("beanwire.nest");

/** Nest hands over no compiler. It takes the project's, or else its own. */
function loadCompiler(): TypeScript {
  const load = createRequire(__filename);
  return load(load.resolve("typescript", { paths: [process.cwd(), path.dirname(fs.realpathSync(process.argv[1]))] }));
}

/**
 * The plugin for Nest's command line, which you name in nest-cli.json. Nest calls this before each emit, with the same
 * `options` for as long as it watches.
 * @example
 * { "compilerOptions": { "plugins": ["beanwire/nest"] } }
 */
export function before(options: object, program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  // After `ts-patch install`, the tsconfig's entry may have been here first.
  if (!(program as HostedProgram)[HOSTED]) {
    const kept = options as PluginEntry & { [BUILDS]?: NestBuilds };
    (kept[BUILDS] ??= new NestBuilds(loadCompiler(), { ...kept })).join(program);
  }
  // Ours must run ahead of Nest's own and on declarations too, so `join` has added them to the program.
  return () => (file) => file;
}
