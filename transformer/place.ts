import path from "node:path";
import type ts from "typescript";

/** A span of a source file. Offsets are in UTF-16 units of the file's text. */
export interface Place {
  readonly file: Pick<ts.SourceFile, "fileName" | "text" | "getLineAndCharacterOfPosition">;
  readonly start: number;
  readonly length: number;
}

export const comparePlaces = (a: Place, b: Place): number =>
  a.file.fileName === b.file.fileName ? a.start - b.start : a.file.fileName < b.file.fileName ? -1 : 1;

/** `src/time.ts:6`, relative to the project's folder. */
export function describePlace({ file, start }: Place, directory: string): string {
  const name = path.relative(directory, file.fileName).replaceAll("\\", "/");
  return `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
}
