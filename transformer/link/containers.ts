import type ts from "typescript";
import { append, memoize } from "../collections.js";
import type { Place } from "../diagnostics.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import type { ConfigurationModel, ContainerModel } from "../read/model.js";
import type { TypeOracle } from "../match/type-oracle.js";
import type { ProgramModel } from "../read/program.js";
import type { BeanGraph } from "./graph.js";
import { link } from "./link.js";

/** One `createContainer` call, with its graph. */
export interface LinkedContainer {
  /** The call, to which the emitter adds the wiring. */
  readonly call: ts.CallExpression;
  /** Where findings about the whole container stand. */
  readonly place: Place | undefined;
  /** This call's own. A shared graph has that of the first. */
  readonly model: ContainerModel;
  /** Calls that say the same share one. */
  readonly graph: BeanGraph;
}

/** Links each container once. Tests often make hundreds that say the same. */
export function linkContainers({ containers }: ProgramModel, types: TypeOracle): LinkedContainer[] {
  let count = 0;
  const idOf = memoize<object, number>(() => count++);
  const keys = containers.map(({ model }): unknown => {
    const { roots, profiles, scopes, open, beans, only } = model;
    return beans.length || only
      ? model
      : JSON.stringify([roots.configurations.map(idOf), roots.incomplete, profiles, scopes, open]);
  });
  const sharers = new Map<unknown, ContainerModel[]>();
  containers.forEach(({ model }, index) => append(sharers, keys[index], model));
  const graphOf = memoize((models: readonly ContainerModel[]): BeanGraph =>
    link({ ...models[0], lookups: [...new Set(models.flatMap(({ lookups }) => lookups ?? []))] }, types),
  );
  return containers.map(({ call, model }, index) => ({
    call,
    place: model.place,
    model,
    graph: graphOf(sharers.get(keys[index])!),
  }));
}

/** A library has no container, and still should hear of a cycle or a duplicate inside one class. */
export function linkUnused(
  { decorated }: ProgramModel,
  graphs: Iterable<BeanGraph>,
  types: TypeOracle,
  { syntax }: Context,
): BeanGraph[] {
  const models = new Set([...graphs].flatMap(({ configurations }) => configurations.map(({ model }) => model)));
  const used = new Set([...models].flatMap((model) => (model as Configuration).chain));
  return decorated.flatMap(({ declared, configuration }) => {
    if (!configuration) return [];
    // Resolving its imports reports those that are no configuration.
    configuration.imports(configuration.instance.places.name);
    if (used.has(declared) || syntax.has(declared.node, "Abstract")) return [];
    const configurations: ConfigurationModel[] = [configuration];
    const alone: ContainerModel = {
      roots: { configurations, incomplete: true },
      place: undefined,
      beans: [],
      open: true,
    };
    return link(alone, types, { followImports: false });
  });
}
