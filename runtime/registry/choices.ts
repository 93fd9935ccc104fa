import { BeanError } from "../api/errors.js";
import type { Injection } from "../format.js";
import type { Definition, Problem } from "./definition.js";
import { listNames, type Registry } from "./registry.js";

/** The active beans that fill one parameter, or one lookup by type. */
export interface Choice {
  readonly beans: readonly Definition[];
  /** What the parameter makes of them. */
  readonly form: Omit<Injection, "among">;
  readonly problem?: Problem;
}

const ONE_VALUE: Choice["form"] = {};

/** Decides among the candidates that the compiler has listed. A bean that asks is never its own candidate. */
export function choose(registry: Registry, injection: string | Injection, asker: { name: string }): Choice {
  if (typeof injection !== "string") return chooseAmong(registry, injection, asker);
  const bean = registry.find(injection);
  return bean ? { beans: [bean], form: ONE_VALUE } : chooseAmong(registry, { among: [[injection]] }, asker);
}

function chooseAmong(registry: Registry, form: Injection, asker: { name: string }): Choice {
  const { among, all, otherwise, optional, fallback } = form;
  const activeAmong = (tiers: string[][]): Definition[] => registry.findAll(tiers).filter((bean) => bean !== asker);

  if (all) {
    const beans = activeAmong(among);
    const whole = beans.length || !otherwise ? [] : activeAmong([otherwise]);
    return whole.length ? { beans: whole, form: { ...form, all: undefined } } : { beans, form };
  }

  const beans = among.map((tier) => activeAmong([tier])).find((found) => found.length) ?? [];
  if (beans.length === 1 || (!beans.length && (optional || fallback))) return { beans, form };
  const wanted = form.name ?? registry.declarations.byKey.get(among[0]?.[0])?.name ?? among[0]?.[0] ?? asker.name;
  const problem = (): BeanError =>
    beans.length ? ambiguousBean(asker.name, wanted, beans) : registry.missingBean(asker.name, wanted, among.flat());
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
