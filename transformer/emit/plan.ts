import type ts from "typescript";
import { append, getOrMake, memoize } from "../collections.js";
import { MAX_BEANS } from "../limits.js";
import type { LinkedContainer } from "../link/containers.js";
import type { BeanGraph } from "../link/graph.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import type { ProgramModel } from "../read/program.js";
import { classEdits } from "./class-edits.js";
import { declarationEdits } from "./declaration-edits.js";
import type { Code, FileEdits } from "./edits.js";
import { type LookupByType, lookupEdit, publishedLookups } from "./lookup-edits.js";
import { wiringOf } from "./wiring.js";

/** The edits of a whole program, by file name. */
export function planEdits(
  context: Context,
  { decorated, lookups }: ProgramModel,
  containers: readonly LinkedContainer[],
): Map<string, FileEdits> {
  const { syntax, compiler } = context;
  const files = new Map<string, FileEdits>();
  const configurations = new Map<ts.SourceFile, Configuration[]>();
  const lookupsIn = new Map<ts.SourceFile, LookupByType[]>();
  // Most builds emit no declarations.
  const declarationsOf = memoize((file: ts.SourceFile) => [
    ...(configurations.get(file) ?? []).flatMap((each) => declarationEdits(context, each)),
    ...publishedLookups(context, file, lookupsIn.get(file) ?? []),
  ]);
  const editsOf = (node: ts.Node): FileEdits => {
    const file = node.getSourceFile();
    return getOrMake(files, file.fileName, () => ({
      file,
      code: [],
      get declarations() {
        return declarationsOf(file);
      },
    }));
  };
  for (const { declared, configuration } of decorated) {
    const { file, code } = editsOf(declared.node);
    for (const edit of classEdits(context, declared, configuration)) code.push(edit);
    if (configuration) append(configurations, file, configuration);
  }
  for (const lookup of lookups.filter((each): each is LookupByType => each.kind === "type" && !!each.call)) {
    const { file, code } = editsOf(lookup.call);
    code.push(lookupEdit(lookup));
    append(lookupsIn, file, lookup);
  }
  const wiring = memoize<BeanGraph, Code>(wiringOf);
  for (const { call, graph } of containers) {
    const count = call.arguments.length;
    if (count > 2 || graph.nodes.length > MAX_BEANS || call.arguments.some((each) => syntax.is(each, "SpreadElement")))
      continue;
    editsOf(call).code.push({
      kind: "add-arguments",
      node: call,
      code: count < 2 ? ["{}, ", ...wiring(graph)] : wiring(graph),
    });
  }
  // The positions in a tree that did not parse cannot be trusted.
  for (const [name, { file }] of files) if (compiler.hasSyntaxErrors(file)) files.delete(name);
  return files;
}
