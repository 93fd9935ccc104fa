import path from "node:path";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { type ConfigChain, readConfigChain } from "../config-chain.js";
import { SetupError } from "../setup-error.js";

/** @internal */
export interface NativeConfig extends ConfigChain {
  readonly path: string;
  readonly parsed: Sync.ParsedCommandLine;
}

/**
 * Some diagnostics come only from a program that the compiler has made from the tsconfig by itself. That loads all files.
 * @internal
 */
export function askConfigured(
  { api }: NativeTypeScript,
  configPath: string,
  ask: (program: Sync.Program) => readonly Sync.Diagnostic[],
): Sync.Diagnostic[] {
  const snapshot = api.createSnapshot({ openProjects: [configPath] });
  const project = snapshot.getConfiguredProject(configPath);
  const found = project ? [...ask(project.program)] : [];
  snapshot.dispose();
  return found;
}

/** @internal */
export function readNativeConfig(native: NativeTypeScript, configPath: string): NativeConfig {
  const { api } = native;
  const parsed = api.parseConfigFile(configPath);
  // The parsed errors lack those in this file's own syntax, and `readConfigFile` gives only the first.
  const { error } = api.readConfigFile(configPath);
  const syntax = error
    ? [error, ...askConfigured(native, configPath, (program) => program.getConfigFileParsingDiagnostics())]
    : [];
  return {
    path: configPath,
    parsed: { ...parsed, errors: [...syntax, ...parsed.errors] },
    ...readConfigChain(configPath, (file) => api.readConfigFile(file).config),
  };
}

/** @internal */
export const referencesOf = ({ projectReferences = [] }: Sync.ParsedCommandLine): string[] =>
  projectReferences.map((each) => path.resolve(each.path, each.path.endsWith(".json") ? "" : "tsconfig.json"));

const UNSUPPORTED_EXTENSION = 6054;
const MODULE_NOT_FOUND = 2307;
const FOREIGN_IMPORT = /'\.[^']*\.(?![cm]?[jt]sx?'|json')\w+'/;

/**
 * A program that is made through the compiler's API has no content mappers, and its errors do not say so.
 * @internal
 */
export function refuseMappedContent(config: NativeConfig, diagnostics: readonly Sync.Diagnostic[]): void {
  const { contentMappers } = (config.parsed.raw ?? {}) as { contentMappers?: unknown[] };
  const isMapped = ({ code, text }: Sync.Diagnostic): boolean =>
    code === UNSUPPORTED_EXTENSION || (code === MODULE_NOT_FOUND && FOREIGN_IMPORT.test(text));
  if (!contentMappers?.length || !diagnostics.some(isMapped)) return;
  throw new SetupError(
    `'${config.path}' has files that need its "contentMappers", which beanwire cannot run. ` +
      `Name a tsconfig without those files with -p, or build with a bundler and beanwire/unplugin.`,
  );
}
