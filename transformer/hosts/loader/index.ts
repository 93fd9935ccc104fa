// beanwire/loader: for Turbopack, which takes webpack's loaders and no plugins.
import path from "node:path";
import { getOrMake } from "../../collections.js";
import type { CachedProject } from "../../project/cached-project.js";
import { isInstalled } from "../../file-names.js";
import { isError, type ShownFinding } from "../../project/findings.js";
import type { CompiledFile } from "../../project/project.js";
import { Bundling, errorOf, isIn, type Module, signOfBeans, sourceOf } from "../bundling.js";
import { checkOptions, type Options } from "../host-options.js";

interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  readonly rootContext: string;
  readonly mode?: string;
  /** Only under webpack. */
  readonly _compiler?: object;
  getOptions(): Pick<Options, "tsconfig">;
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: unknown): void;
}

/** A loader has no object of its own that lives from one file to the next. */
const bundlings = new Map<string, Bundling>();

function bundlingFor(context: LoaderContext): Bundling {
  const { rootContext, mode, _compiler } = context;
  const options = checkOptions("beanwire/loader", { tsconfig: "string" }, context.getOptions());
  const key = JSON.stringify([rootContext, options.tsconfig]);
  const bundling = getOrMake(bundlings, key, () => new Bundling(options, rootContext, false));
  // Nothing tells a loader that a build starts. But Turbopack makes just one for production.
  if (mode !== "production" || _compiler) bundling.workspace.refresh();
  return bundling;
}

/** Turbopack keeps our result, on disk too, until one of these changes. So installed files count, and we do. */
function declareInputs(context: LoaderContext, bundling: Bundling, project: CachedProject | undefined): void {
  const { files, folders } = bundling.watched();
  for (const file of [...files, ...(project?.inputs().filter(isInstalled) ?? [])]) context.addDependency(file);
  const outermost = folders.filter((folder) => !folders.includes(path.dirname(folder)));
  for (const folder of [...outermost, path.join(__dirname, "../..")]) context.addContextDependency(folder);
}

/** Each failed module is listed with all its errors, so a module with beans but no container gives only its own. */
function errorsToShow({ errors, output }: Module, file: string): readonly ShownFinding[] {
  if (!errors.length || output()?.code.includes("createContainer")) return errors;
  return errors.filter((error) => !error.place || isIn(error, file));
}

function load(context: LoaderContext, file: string): CompiledFile | undefined {
  const bundling = bundlingFor(context);
  let module: Module | undefined;
  try {
    module = bundling.moduleOf(file);
  } catch (error) {
    // Such as a tsconfig in mid-edit, whose mending must bring us back.
    declareInputs(context, bundling, undefined);
    throw error;
  }
  if (!module) return undefined;
  if (module.isOurs || signOfBeans(file)) declareInputs(context, bundling, module.project);
  for (const finding of module.project.findings()) {
    if (!isError(finding) && isIn(finding, file)) context.emitWarning(errorOf([finding]));
  }
  const errors = errorsToShow(module, file);
  // Turbopack would end a process that throws, and the next would have to load the project again.
  if (errors.length) context.emitError(errorOf(errors));
  return module.output();
}

/**
 * The loader for Next.js, under Turbopack or webpack.
 * @example
 * // next.config.mjs
 * export default {
 *   turbopack: { rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: ["beanwire/loader"] } } },
 * };
 */
function loader(this: LoaderContext, source: string, map: unknown): void {
  const file = sourceOf(this.resourcePath + this.resourceQuery);
  const output = file && load(this, file);
  this.callback(null, output ? output.code : source, output ? JSON.parse(output.map) : map);
}

export = loader;
