// What the plugin knows about a project's current program. Each part is worked out when it is first asked for.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { append, memoize } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { Diagnostic, Place } from "../../diagnostics.js";
import type { Fix } from "../../fixes.js";
import { findPluginEntry } from "../../plugin-options.js";
import { analyseProgram, isFromReference } from "../classic-program.js";
import { containersOver } from "../containers-over.js";
import { Injections } from "./injections.js";

/**
 * An editor reads a referenced project from its sources, but never asks this program about them.
 * So an error there moves to a container that uses the file, as it does in a build.
 */
function inOwnFiles(program: ts.Program, analysis: Analysis): readonly Diagnostic[] {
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

  /** A session's types are handles that outlive their checker. This analysis has the checker's own. */
  private readonly afresh = memoize<void, Analysed>(() => {
    const { typescript, program } = this;
    const analysis = analyseProgram(typescript, program, findPluginEntry(program.getCompilerOptions().plugins));
    return new Analysed(typescript, program, () => analysis);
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

  /** The fixes of the diagnostics with one of the codes that touch a range. */
  fixesAt(file: ts.SourceFile, { pos, end }: ts.TextRange, codes: readonly number[]): Fix[] {
    const fixesIn = (analysed: Analysed): Fix[] =>
      analysed.diagnosticsOf(file).flatMap(({ code, place, fixes = [] }) => {
        const touches = place!.start <= end && pos <= place!.start + place!.length;
        return touches && codes.includes(code) ? fixes : [];
      });
    const fixes = fixesIn(this);
    return fixes.some((fix) => "type" in fix || "component" in fix) ? fixesIn(this.afresh()) : fixes;
  }
}
