// Tells from one file's two texts, with no program, that an analysis would come to the result that it came to before.
import { everywhere } from "../compiler/text-search.js";
import { editedHoles, exposureOfEdit, type Outline } from "./outline.js";

/** What an analysis has left unread, as JSON. reads.ts notes it. */
export interface Reads {
  /** By name, the files that have an unread body and no edit or finding of ours. */
  readonly files: Readonly<Record<string, FileReads | undefined>>;
  /** The source and the flags of each pattern that some file was searched for. */
  readonly patterns: readonly (readonly [string, string])[];
  /** Whether a body also counts as read if the checker has inferred a type from it. */
  readonly includesInference?: boolean;
}

interface FileReads {
  /** Positions in the outline's `holes`. */
  readonly unread: readonly number[];
  /** Positions in `patterns`. */
  readonly searches: readonly number[];
}

/** Each match, and where it would stand if the edited holes were empty. Absent if one reaches into such a hole. */
function matchesAround({ text, holes }: Outline, edited: readonly number[], pattern: RegExp): string | undefined {
  const found: unknown[] = [];
  for (const { index, 0: match } of text.matchAll(pattern)) {
    const passed = edited.map((at) => holes[at]).filter(({ pos }) => pos < index + Math.max(match.length, 1));
    if (passed.some(({ end }) => index < end)) return undefined;
    found.push(
      match,
      passed.reduce((rest, { pos, end }) => rest - (end - pos), index),
    );
  }
  return JSON.stringify(found);
}

/** The edited holes, if the analysis has read none of them, would find nothing in them, and gets no type from them. */
export function unreadEdits(reads: Reads, fileName: string, before: Outline, after: Outline): number[] | undefined {
  const file = reads.files[fileName];
  const edited = file && editedHoles(before, after);
  if (!edited) return undefined;
  const isUnread = (index: number): boolean => {
    const exposure = exposureOfEdit(before, after, index);
    return (
      file.unread.includes(index) &&
      before.holes[index].body!.kind === after.holes[index].body?.kind &&
      (exposure === "nothing" || (exposure === "return type" && !!reads.includesInference))
    );
  };
  const findsTheSame = (search: number): boolean => {
    const [source, flags] = reads.patterns[search];
    const pattern = everywhere({ source, flags });
    const matches = matchesAround(before, edited, pattern);
    return matches !== undefined && matches === matchesAround(after, edited, pattern);
  };
  return edited.every(isUnread) && file.searches.every(findsTheSame) ? edited : undefined;
}
