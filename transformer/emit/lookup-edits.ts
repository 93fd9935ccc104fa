import type ts from "typescript";
import type { Wiring } from "../../runtime/format.js";
import { memoize } from "../collections.js";
import type { BeanGraph } from "../link/graph.js";
import type { Context } from "../read/context.js";
import { shortHash } from "../read/lookups/lookup-keys.js";
import type { LookupModel } from "../read/lookups/lookup-model.js";
import { PUBLISHED_LOOKUPS } from "../read/lookups/published-lookups.js";
import type { AddStatement, Code, Edit } from "./edits.js";
import type { InjectionWriter } from "./injections.js";
import { stringLiteral } from "./literals.js";
import { isCopyable, typeQueryOf } from "./published-types.js";

export type LookupByType = LookupModel & { readonly kind: "type"; readonly call: ts.CallExpression };

/** Passes a lookup its key. A class stays where it is, for a container that does not know the key. */
export const lookupEdit = ({ call, key }: LookupByType): Edit => ({
  kind: "add-arguments",
  node: call,
  code: [`${call.arguments.length ? "undefined, " : ""}${stringLiteral(key)}`],
});

/** Gives what the lookups by type get in one graph, for those that may be made on one of its containers. */
export function lookupTables(
  graph: BeanGraph,
  writer: InjectionWriter,
): (lookups: readonly LookupModel[]) => Wiring["lookups"] {
  const parameters = new Map(
    graph.lookups.flatMap(({ model, parameter }) => (model.kind === "type" ? [[model.key, parameter!]] : [])),
  );
  const injectionAt = memoize((key: string) => writer.write(undefined, parameters.get(key)!));
  return (lookups) => {
    const keys = lookups.flatMap((each) => (each.kind === "type" ? each.key : []));
    return keys.length ? Object.fromEntries(keys.map((key) => [key, injectionAt(key)])) : undefined;
  };
}

function publishedType(context: Context, { call }: LookupByType): Code | undefined {
  const file = call.getSourceFile();
  const [annotation] = call.typeArguments ?? [];
  if (annotation) return isCopyable(context, annotation, file) ? [annotation] : undefined;
  const query = typeQueryOf(context, call.arguments[0], file);
  const isInstantiated = context.syntax.is(context.syntax.inner(call.arguments[0]), "ExpressionWithTypeArguments");
  return query && (isInstantiated ? ["InstanceType<", ...query, ">"] : ["(", ...query, `)["prototype"]`]);
}

/** Tells an application about the lookups of one file that may be made on its containers. */
export function publishedLookups(
  context: Context,
  file: ts.SourceFile,
  lookups: readonly LookupByType[],
): AddStatement[] {
  const { syntax } = context;
  const members = new Map<string, Code>();
  for (const lookup of lookups) {
    const type = !lookup.container && publishedType(context, lookup);
    if (type) members.set(lookup.key, [`  ${stringLiteral(lookup.key)}: `, ...type, ";\n"]);
  }
  // An export would turn a script into a module, and cannot stand beside `export =`.
  const statements = [...file.statements];
  const isModule = statements.some((each) => syntax.is(each, "ImportDeclaration") || syntax.has(each, "Export"));
  const hasExportEquals = statements.some((each) => syntax.is(each, "ExportAssignment") && each.isExportEquals);
  if (!members.size || !isModule || hasExportEquals) return [];
  const name = PUBLISHED_LOOKUPS + shortHash([...members.keys()].join());
  return [
    {
      kind: "add-statement",
      node: file,
      code: [`export interface ${name} {\n`, ...[...members.values()].flat(), "}\n"],
    },
  ];
}
