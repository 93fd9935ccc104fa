// What the plugin knows about a project's current program. Each part is worked out when it is first asked for.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { append, memoize } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { Diagnostic, Place } from "../../diagnostics.js";
import { isFromReference } from "../classic-program.js";
import { containersOver } from "../containers-over.js";
import { Injections } from "./injections.js";

/**
 * An editor reads a referenced project from its sources, but never asks this program about them.
 * So an error there moves to a container that uses the file, as it does in a build.
 */
export function inOwnFiles(program: ts.Program, analysis: Analysis): readonly Diagnostic[] {
  if (!program.getProjectReferences()?.length) return analysis.diagnostics;
  const isOwn = ({ place }: Pick<Diagnostic, "place">): boolean =>
    !place || !isFromReference(program, place.file.fileName);
  const over = containersOver(analysis);
  return analysis.diagnostics.flatMap((diagnostic) => {
    if (isOwn(diagnostic)) return diagnostic;
    const container = diagnostic.severity === "error" && over.get(diagnostic.place!.file)?.find(isOwn);
    return container ? { ...diagnostic, place: container.place } : [];
  });
}

export class Analysed {
  private readonly byFile = memoize<void, Map<Place["file"] | undefined, Diagnostic[]>>(() => {
    const lists = new Map<Place["file"] | undefined, Diagnostic[]>();
    for (const each of inOwnFiles(this.program, this.analysis())) append(lists, each.place?.file, each);
    return lists;
  });

  readonly injections = memoize<void, Injections>(() => new Injections(this.typescript, this.analysis()));

  constructor(
    readonly typescript: TypeScript,
    readonly program: ts.Program,
    private readonly analysis: () => Analysis,
  ) {}

  /** A mistake in the options has no file. */
  diagnosticsOf(file: ts.SourceFile | undefined): readonly Diagnostic[] {
    return this.byFile().get(file) ?? [];
  }
}
