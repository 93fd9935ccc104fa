import { getOrMake } from "../collections.js";
import { type Edit, type FileEdits, textOfCode } from "../emit/edits.js";
import { digestOf } from "./cache/digest.js";

/** A session hands out the same list of edits for as long as it holds. */
const digests = new WeakMap<readonly Edit[], string>();

function describe(edit: Edit): unknown {
  const { node, code, ...values } = { code: [], ...edit };
  return [node.pos, node.end, values, textOfCode(code)];
}

const digestOfList = (edits: readonly Edit[]): string => digestOf(JSON.stringify(edits.map(describe)));

/** Tells apart two sets of edits to one text. It is empty for a file that has none. */
export function digestOfEdits(edits: FileEdits | undefined, withDeclarations = true): string {
  if (!edits) return "";
  const lists = withDeclarations ? [edits.code, edits.declarations] : [edits.code];
  return lists.map((list) => getOrMake(digests, list, digestOfList)).join("");
}
