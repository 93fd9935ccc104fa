// For Rollup, and for the builds of Vite, which has the same hooks.
import type { CompiledFile } from "../../project/project.js";
import { isError, type ShownFinding } from "../../project/findings.js";
import { Bundling, errorOf, sourceOf } from "../bundling.js";
import type { Options } from "../host-options.js";

export interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(error: object): never;
}

export interface RollupHooks {
  buildStart(): void;
  load(this: RollupContext, id: string, options?: { attributes?: { type?: string } }): CompiledFile | undefined;
  buildEnd(this: RollupContext): void;
  closeWatcher(): void;
}

/** Throws one error that lists them all, and stands on the first. */
export function failOn(context: RollupContext, errors: readonly ShownFinding[]): void {
  if (!errors.length) return;
  const { place } = errors[0];
  const loc = place && { file: place.file, line: place.line, column: place.column };
  context.error(Object.assign(errorOf(errors), { id: loc?.file, loc }));
}

export function rollupHooks(bundling: () => Bundling): RollupHooks {
  return {
    buildStart: () => bundling().startBuild(),
    // Not `transform`: a rebuild skips that for a file whose own text is the same.
    load(id, options) {
      const file = sourceOf(id, options?.attributes?.type);
      if (!file) return undefined;
      const module = bundling().moduleOf(file);
      if (!module) return undefined;
      const findings = bundling().takeFindings(module.project);
      for (const finding of findings) if (!isError(finding)) this.warn(finding.text);
      failOn(this, findings.filter(isError));
      return module.output();
    },
    buildEnd() {
      if (!this.meta.watchMode) return bundling().workspace.close();
      const { files, folders } = bundling().watched();
      for (const each of [...files, ...folders]) this.addWatchFile(each);
    },
    closeWatcher: () => bundling().workspace.close(),
  };
}

export function rollupPlugin(options: Options): RollupHooks & { name: string } {
  const bundling = new Bundling(options, process.cwd(), options.transpile ?? true);
  return { name: "beanwire", ...rollupHooks(() => bundling) };
}
