import { analyse, type Analysis, type Settings } from "../../analyse.js";
import { append, memoize } from "../../collections.js";
import { Syntax } from "../../compiler/syntax.js";
import type { CompilerView } from "../../compiler/view.js";
import type { Diagnostic } from "../../diagnostics.js";
import { containersOver } from "../containers-over.js";
import { type QuickFix, writeFix } from "./fixes/index.js";
import { Injections } from "./injections.js";

/** One program of a project, as its host has it. */
export interface EditedProgram {
  analysis(): Analysis;
  view(): CompilerView;
  analysisSettings(): Settings;
  /** Tells the sources of the projects that this one references. Absent if it references none. */
  readonly isFromReference?: (fileName: string) => boolean;
}

/** Offsets in a file's text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/**
 * An editor reads a referenced project from its sources, but shows what that project itself says about them.
 * So an error there moves to a container that uses the file, as it does in a build.
 */
function inOwnFiles(analysis: Analysis, isFromReference: EditedProgram["isFromReference"]): readonly Diagnostic[] {
  const isOwn = ({ place }: Pick<Diagnostic, "place">): boolean => !place || !isFromReference?.(place.file.fileName);
  if (analysis.diagnostics.every(isOwn)) return analysis.diagnostics;
  const over = containersOver(analysis);
  return analysis.diagnostics.flatMap((diagnostic) => {
    if (isOwn(diagnostic)) return diagnostic;
    const container = diagnostic.severity === "error" && over.get(diagnostic.place!.file)?.find(isOwn);
    return container ? { ...diagnostic, place: container.place } : [];
  });
}

/** What the plugin and the language server know about a project's current program. Each part is worked out on demand. */
export class AnalysedProgram {
  private readonly analysis = memoize<void, Analysis>(() => this.program.analysis());
  readonly view = memoize<void, CompilerView>(() => this.program.view());
  readonly syntax = memoize<void, Syntax>(() => new Syntax(this.view().compiler));
  readonly injections = memoize<void, Injections>(() => new Injections(this.syntax(), this.analysis()));

  /** By file name. A mistake in the options has none. */
  readonly diagnostics = memoize<void, ReadonlyMap<string | undefined, readonly Diagnostic[]>>(() => {
    const lists = new Map<string | undefined, Diagnostic[]>();
    for (const each of inOwnFiles(this.analysis(), this.program.isFromReference))
      append(lists, each.place?.file.fileName, each);
    return lists;
  });

  /** A session's types are handles that outlive their checker. This analysis has the checker's own. */
  private readonly afresh = memoize<void, AnalysedProgram>(() => {
    const analysis = (): Analysis => analyse(this.view().compiler, this.program.analysisSettings());
    return new AnalysedProgram({ ...this.program, analysis });
  });

  constructor(private readonly program: EditedProgram) {}

  /** The folder that places in messages are relative to. */
  get directory(): string {
    return this.program.analysisSettings().directory;
  }

  /** The diagnostics that touch a range, each with the fixes that can be written for it. */
  fixesAt(fileName: string, { start, end }: TextRange): { diagnostic: Diagnostic; fixes: QuickFix[] }[] {
    const touchedIn = (analysed: AnalysedProgram): Diagnostic[] =>
      (analysed.diagnostics().get(fileName) ?? []).filter(
        ({ place, fixes }) => fixes?.length && place!.start <= end && start <= place!.start + place!.length,
      );
    const touched = touchedIn(this);
    const needsTypes = touched.some(({ fixes }) => fixes!.some((fix) => "type" in fix || "component" in fix));
    return (needsTypes ? touchedIn(this.afresh()) : touched).map((diagnostic) => ({
      diagnostic,
      fixes: diagnostic.fixes!.flatMap((fix) => writeFix({ view: this.view(), syntax: this.syntax() }, fix) ?? []),
    }));
  }
}
