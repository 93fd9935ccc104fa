import { BeanError } from "../api/errors.js";
import type { Injection } from "../format.js";
import { select } from "../select.js";
import { type Definition, originalOf, outermost, type Problem } from "./definition.js";
import { listNames, type Registry } from "./registry.js";

/** The active beans that fill one parameter, or one lookup by type. */
export interface Choice {
  readonly beans: readonly Definition[];
  /** What the parameter makes of them. */
  readonly form: Omit<Injection, "among">;
  /** There in place of `beans`, if it is an object that is built from beans. */
  readonly properties?: readonly (readonly [name: string, choice: Choice])[];
  readonly problem?: Problem;
}

/** A bean, or a lookup, which has only a name. */
type Asker = Definition | { readonly name: string };

export const choiceOfOne = (bean: Definition): Choice => ({ beans: [bean], form: ONE_VALUE });
const ONE_VALUE: Choice["form"] = {};

/** The choices that have beans: a choice itself, or those of its properties. */
export const leavesOf = (choice: Choice): Choice[] =>
  choice.properties?.flatMap(([, each]) => leavesOf(each)) ?? [choice];

/** Applies the compiler's ranking to the beans that are active. */
export function choose(registry: Registry, injection: string | Injection, asker: Asker): Choice {
  if (typeof injection !== "string") return chooseAmong(registry, injection, asker);
  const bean = registry.find(injection);
  return bean ? choiceOfOne(bean) : chooseAmong(registry, { among: [[injection]] }, asker);
}

function chooseAmong(registry: Registry, injection: Injection, asker: Asker): Choice {
  const { declarations } = registry;
  const { among, optional, fallback, point } = injection;
  const self = "key" in asker ? declarations.byKey.get(originalOf(asker).key) : undefined;
  const selection = select(injection, registry, self);
  const beans = selection.beans.map(outermost).map((bean) => (point ? declarations.askedAt(point, bean) : bean));
  const form = injection.all && !selection.isCollection ? { ...injection, all: undefined } : injection;
  if (selection.isCollection || beans.length === 1 || (!beans.length && (optional || fallback))) return { beans, form };

  if (!beans.length && injection.properties) {
    const properties = injection.properties.map(([name, each]) => [name, choose(registry, each, asker)] as const);
    return { beans, form, properties, problem: properties.find(([, { problem }]) => problem)?.[1].problem };
  }
  const wanted = form.name ?? declarations.byKey.get(among[0]?.[0])?.name ?? among[0]?.[0] ?? asker.name;
  const problem = (): BeanError =>
    beans.length
      ? ambiguousBean(asker.name, wanted, selection.beans)
      : registry.missingBean(asker.name, wanted, among.flat().concat(form.hidden ?? []));
  return { beans, form, problem };
}

export function ambiguousBean(
  asker: string,
  wanted: string,
  beans: readonly Definition[],
  fix = "Make one of them @Primary, or ask for one by name.",
): BeanError {
  return new BeanError("ambiguous-bean", `Several beans fit '${wanted}': ${listNames(beans)}. ${fix}`, [asker]);
}
