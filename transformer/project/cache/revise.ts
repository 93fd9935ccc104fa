// Carries a project's stored answers over edits of its sources, as far as the edited files alone can tell.
import { isDeepStrictEqual } from "node:util";
import { outlineOf, textOfHole, wordsIn } from "../../incremental/outline.js";
import { unreadEdits } from "../../incremental/unread-edits.js";
import { importedNamesIn, type LoneCompiler, type LoneFile, referencesIn } from "../lone-compiler.js";
import type { CompiledFile, ProjectReads } from "../project.js";
import type { SourceEdit } from "./archive.js";
import { compileQuestion, isAboutCode, isAboutFiles, READS } from "./questions.js";

interface OpenedEdit {
  readonly name: string;
  readonly before: LoneFile;
  readonly after: LoneFile;
}

/** The new texts of the edited bodies, if the edit changes nothing that the analysis or another file depends on. */
function unreadBodies({ syntax }: LoneCompiler, reads: ProjectReads, edit: OpenedEdit): string | undefined {
  const sides = [edit.before, edit.after];
  if (sides.some(({ hasSyntaxErrors }) => hasSyntaxErrors)) return undefined;
  const [before, after] = sides.map(({ file }) => outlineOf(syntax, file));
  return unreadEdits(reads, edit.name, before, after)
    ?.map((index) => textOfHole(after, index))
    .join("\n");
}

/** Whether the code for these bodies may take a value or a type from another file. */
function needsOtherFiles(bodies: string, { inlinedMembers, options }: ProjectReads): boolean {
  const words = wordsIn(bodies);
  const isMentioned = (name: string): boolean => (wordsIn(name).has(name) ? words.has(name) : bodies.includes(name));
  const { emitDecoratorMetadata } = options as { emitDecoratorMetadata?: boolean };
  return (
    words.has("enum") ||
    inlinedMembers.some(isMentioned) ||
    (inlinedMembers.length > 0 && /\\[ux]/.test(bodies)) ||
    (!!emitDecoratorMetadata && bodies.includes("@"))
  );
}

/** The file's new code, if compiling it alone surely gives what the whole program would. */
function compileAgain(
  { syntax }: LoneCompiler,
  { before, after }: OpenedEdit,
  format: "module" | "commonjs",
  stored: unknown,
): CompiledFile | undefined {
  // In a script, a name may belong to a namespace that another file declares.
  if (!(after.file as { externalModuleIndicator?: unknown }).externalModuleIndicator) return undefined;
  const old = before.compile(format);
  if (!isDeepStrictEqual(old, stored)) return undefined;
  const compiled = after.compile(format);
  // Only the other file can tell whether a name that was not used as a value before is one.
  const [oldWords, words] = [old, compiled].map(({ code }) => wordsIn(code));
  const isNewlyUsed = (name: string): boolean => words.has(name) && !oldWords.has(name);
  return [...importedNamesIn(syntax, after.file)].some(isNewlyUsed) ? undefined : compiled;
}

/**
 * The answers that hold after the edits, with new code for the edited files. Nothing if the compiler would now look
 * for other files. A question that this does not know, such as a host's own, is never kept.
 */
export function revise(
  stored: ReadonlyMap<string, unknown>,
  edits: readonly SourceEdit[],
  compiler: LoneCompiler,
): Map<string, unknown> | undefined {
  const reads = stored.get(READS) as ProjectReads | undefined;
  const opened: OpenedEdit[] = [];
  for (const { name, ...texts } of edits) {
    const [before, after] = [texts.before, texts.after].map((text) => compiler.open(name, text, reads?.options ?? {}));
    if (referencesIn(compiler.syntax, before.file) !== referencesIn(compiler.syntax, after.file)) return undefined;
    opened.push({ name, before, after });
  }

  const bodies = opened.map((edit) => reads && unreadBodies(compiler, reads, edit));
  const isUnread = !bodies.includes(undefined);
  const answers = new Map(
    [...stored].filter(([question]) => isAboutFiles(question) || (isUnread && isAboutCode(question))),
  );
  for (const [index, edit] of isUnread ? opened.entries() : []) {
    for (const format of ["module", "commonjs"] as const) {
      const question = compileQuestion(format, edit.name);
      if (!answers.delete(question) || needsOtherFiles(bodies[index]!, reads!)) continue;
      const compiled = compileAgain(compiler, edit, format, stored.get(question));
      if (compiled) answers.set(question, compiled);
    }
  }
  return answers;
}
