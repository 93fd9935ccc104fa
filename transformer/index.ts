// The tsconfig plugin entry: { "transform": "beanwire/transformer" }, with or without "transformProgram": true.
import type ts from "typescript";
import type { TypeScript } from "./compiler/classic.js";
import { installPlain } from "./hosts/plugin/plain-entry.js";
import { installOnProgram } from "./hosts/plugin/program-entry.js";
import { findPluginEntry, type PluginEntry } from "./plugin-options.js";

interface Extras {
  readonly ts: TypeScript;
}

/**
 * The transformer that ts-patch and ttypescript load. Name it in the `plugins` of your tsconfig's `compilerOptions`.
 * @example
 * { "plugins": [{ "transform": "beanwire/transformer" }] }
 */
function beanwire(program: ts.Program, entry: PluginEntry, extras: Extras): ts.CustomTransformers;
/**
 * The same as a program transformer, which is how ts-patch calls it if its entry says so.
 * @example
 * { "plugins": [{ "transform": "beanwire/transformer", "transformProgram": true }] }
 */
function beanwire(
  program: ts.Program,
  host: ts.CompilerHost | undefined,
  entry: PluginEntry,
  extras: Extras,
): ts.Program;
function beanwire(program: ts.Program, ...rest: unknown[]): ts.CustomTransformers | ts.Program {
  const [given, extras] = rest.slice(-2) as [PluginEntry, Partial<Extras> | undefined];
  if (!extras?.ts) {
    throw new Error(
      `[beanwire/invalid-plugin-option] The transformer takes (program, options, { ts }). If its tsconfig entry sets 'type', remove that.`,
    );
  }
  // The hosts keep some keys of the entry to themselves, and the editor's entry may hold options too.
  const entry = { ...findPluginEntry(program.getCompilerOptions().plugins), ...given };
  // ttypescript passes "transformProgram" on as an option, so only the arguments tell the two forms apart.
  return rest.length > 2
    ? installOnProgram(extras.ts, program, entry, rest[0] as ts.CompilerHost | undefined)
    : installPlain(extras.ts, program, entry);
}

export = beanwire;
