// TypeScript 7 counts positions in a file's bytes, and hands us the decoded text. The two agree only for plain UTF-8.
import { isUtf8 } from "node:buffer";

function decode(bytes: Buffer): string {
  const units = (): Buffer => Buffer.from(bytes.subarray(2, bytes.length & ~1));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return units().toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return units().swap16().toString("utf16le");
  return bytes.toString("utf8").replace(/^\uFEFF/, "");
}

const TWO_MARKS = Buffer.from("\uFEFF\uFEFF");

/** The text as TypeScript 6 reads it, if TypeScript 7 must be given that in place of the bytes. */
export function mendedText(bytes: Buffer): string | undefined {
  if (isUtf8(bytes) && !TWO_MARKS.equals(bytes.subarray(0, TWO_MARKS.length))) return undefined;
  // A second byte-order mark is white space to the compiler, and would be lost on the way here.
  return decode(bytes).replace(/^\uFEFF/, " ");
}
