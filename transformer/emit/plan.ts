import type ts from "typescript";
import { append, getOrMake } from "../collections.js";
import { MAX_BEANS } from "../limits.js";
import type { LinkedContainer } from "../link/containers.js";
import type { BeanGraph } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import type { Context } from "../read/context.js";
import type { ContainerModel } from "../read/model.js";
import type { FileModel, ProgramModel } from "../read/program.js";
import { classEdits } from "./class-edits.js";
import { declarationEdits } from "./declaration-edits.js";
import type { Code, DeclarationEdit, Edit, FileEdits } from "./edits.js";
import { InjectionWriter } from "./injections.js";
import { type LookupByType, lookupEdit, lookupTables, publishedLookups } from "./lookup-edits.js";
import { ScanImports } from "./scan-edits.js";
import { wiringFor } from "./wiring.js";

/** Gives the edits of a whole program, by file name. It takes no node or place from a graph, which may be an older one. */
export type Planner = (program: ProgramModel, containers: readonly LinkedContainer[]) => Map<string, FileEdits>;

const lookupsByType = ({ lookups }: FileModel): LookupByType[] =>
  lookups.filter((each): each is LookupByType => each.kind === "type" && !!each.call);

function wiringWriter(graph: BeanGraph): (container: ContainerModel) => Code {
  const scenario = new Scenario(graph);
  const injections = new InjectionWriter(scenario);
  const [write, tableOf] = [wiringFor(scenario, injections), lookupTables(graph, injections)];
  return ({ lookups = [] }) => write(tableOf(lookups));
}

export function createPlanner(context: Context): Planner {
  const { syntax, compiler } = context;
  const codeOf = compiler.memoize((model: FileModel): Edit[] => {
    const imports = new ScanImports(context, model.file);
    return [
      ...model.decorated.flatMap(({ declared, configuration }) =>
        classEdits(context, declared, configuration, imports),
      ),
      ...imports.edits(),
      ...lookupsByType(model).map(lookupEdit),
    ];
  });
  const declarationsOf = compiler.memoize((model: FileModel): DeclarationEdit[] => [
    ...model.decorated.flatMap(({ configuration }) => (configuration ? declarationEdits(context, configuration) : [])),
    ...publishedLookups(context, model.file, lookupsByType(model)),
  ]);
  /** A graph never changes, so there is nothing for `memoize` to renew. */
  const wirings = new WeakMap<BeanGraph, ReturnType<typeof wiringWriter>>();

  function wiringEdits(containers: readonly LinkedContainer[]): Map<ts.SourceFile, Edit[]> {
    const edits = new Map<ts.SourceFile, Edit[]>();
    for (const { call, model, graph } of containers) {
      const count = call.arguments.length;
      const isSpread = call.arguments.some((each) => syntax.is(each, "SpreadElement"));
      if (count > 2 || graph.nodes.length > MAX_BEANS || isSpread) continue;
      const wiring = getOrMake(wirings, graph, wiringWriter)(model);
      append(edits, call.getSourceFile(), {
        kind: "add-arguments",
        node: call,
        code: count < 2 ? ["{}, ", ...wiring] : wiring,
      });
    }
    return edits;
  }

  return ({ files }, containers) => {
    const wiringIn = wiringEdits(containers);
    const edits = new Map<string, FileEdits>();
    for (const model of files) {
      const { file } = model;
      const wiring = wiringIn.get(file);
      const code = wiring ? [...codeOf(model), ...wiring] : codeOf(model);
      // The positions in a tree that did not parse cannot be trusted.
      if (!code.length || compiler.hasSyntaxErrors(file)) continue;
      edits.set(file.fileName, {
        file,
        code,
        // Most builds emit no declarations.
        get declarations() {
          return declarationsOf(model);
        },
      });
    }
    return edits;
  };
}
