// For Rollup, and for the builds of Vite, which has the same hooks.
import type { CompiledFile } from "../../project/project.js";
import { Bundling, isError, type Finding, sourceOf } from "./bundling.js";
import type { Options } from "./options.js";

export interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(error: object): never;
}

export interface RollupHooks {
  buildStart(): void;
  load(this: RollupContext, id: string): CompiledFile | undefined;
  buildEnd(this: RollupContext): void;
  closeWatcher(): void;
}

/** Throws one error that lists them all, and stands on the first. */
export function failOn(context: RollupContext, errors: readonly Finding[]): void {
  if (!errors.length) return;
  const { place } = errors[0].diagnostic;
  const position = place?.file.getLineAndCharacterOfPosition(place.start);
  const loc = position && { file: place!.file.fileName, line: position.line + 1, column: position.character };
  const error = new Error(errors.map(({ text }) => text).join("\n"));
  // Our own call stack says nothing about the user's mistake.
  context.error(Object.assign(error, { stack: "", id: loc?.file, loc }));
}

export function rollupHooks(bundling: () => Bundling): RollupHooks {
  return {
    buildStart: () => bundling().startBuild(),
    // Not `transform`: a rebuild skips that for a file whose own text is the same.
    load(id) {
      const file = sourceOf(id);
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
