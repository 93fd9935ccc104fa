// The key of a lookup by type. It is the same wherever its file is compiled, and no other file's lookup has it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { LOOKUP_PREFIX } from "../../../runtime/format.js";
import { getOrMake } from "../../collections.js";
import type { ParameterModel } from "../types/parameters.js";

/** The `name` in a folder's package.json, or `undefined` if it has no such file. */
function packageNameIn(folder: string): string | undefined {
  try {
    const text = fs.readFileSync(path.join(folder, "package.json"), "utf8");
    return String((JSON.parse(text.replace(/^\uFEFF/, "")) as { name?: unknown }).name ?? "");
  } catch {
    return undefined;
  }
}

/** A file's package and its path in there. A package.json without a name may only set a folder's module format. */
export function portableName(fileName: string): string {
  let unnamed: string | undefined;
  for (let folder = path.dirname(fileName); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const name = packageNameIn(folder);
    const portable = `${name}/${path.relative(folder, fileName).replaceAll("\\", "/")}`;
    if (name) return portable;
    if (name !== undefined) unnamed = portable;
  }
  return unnamed ?? fileName;
}

export const shortHash = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** Gives the keys of one file's lookups, which must be asked for in source order. `portable` gives its `portableName`. */
export function lookupKeys(portable: () => string): (text: string, wanted: ParameterModel) => string {
  // One text may mean several things in the scopes of a file, even of one type: an alias may hold a `Named`.
  const meanings = new Map<string, ParameterModel[]>();
  return (text, wanted) => {
    const known = getOrMake(meanings, text, () => []);
    const fields = Object.keys(wanted) as (keyof ParameterModel)[];
    let position = known.findIndex((each) => fields.every((field) => each[field] === wanted[field]));
    if (position < 0) position = known.push(wanted) - 1;
    return `${LOOKUP_PREFIX}${text}#${shortHash(`${portable()} ${position}`)}`;
  };
}

/** The name of the package that a file belongs to. It is empty if there is none. */
export const packageNameOf = (fileName: string): string =>
  /^(?:@[^/]+\/)?[^/:]*(?=\/)/.exec(portableName(fileName))?.[0] ?? "";
