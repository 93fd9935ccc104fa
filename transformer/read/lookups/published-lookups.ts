// A library's lookups by type, which the application's containers must be able to answer.
import type ts from "typescript";
import type { Context } from "../context.js";
import { sitesInLibrary } from "./lookup-site.js";
import type { LookupModel } from "./lookup-model.js";
import { readWanted } from "../types/parameters.js";

/** Starts the name of the interface in which a declaration file lists its source's lookups, by key. */
export const PUBLISHED_LOOKUPS = "beanwire_lookups_";

export function readPublishedLookups(context: Context, file: ts.SourceFile): LookupModel[] {
  const { compiler, syntax } = context;
  return [...file.statements]
    .filter((each) => syntax.is(each, "InterfaceDeclaration"))
    .flatMap(({ name, members }) => (name.text.startsWith(PUBLISHED_LOOKUPS) ? [...members] : []))
    .flatMap((member): LookupModel[] => {
      const key = syntax.stringOf(member.name);
      if (!key || !syntax.is(member, "PropertySignature") || !member.type) return [];
      const wanted = readWanted(context, compiler.typeAt(member.type), member.type);
      return [{ kind: "type", key, wanted, sites: sitesInLibrary(context, file) }];
    });
}
