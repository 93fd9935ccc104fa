// The one function that chooses beans. The compiler's checks and the container both apply it to the compiler's ranking.

/** A parameter's candidates in tiers, the best first. The candidates of one tier are equally good. */
export interface Ranking<Tier> {
  readonly among: readonly Tier[];
  /** It is a collection, and takes every tier in turn. */
  readonly all?: string;
  /** The beans that may be the whole collection, if that has no active candidate. */
  readonly otherwise?: Tier;
}

/** What the caller knows about the candidates of a tier. */
export interface Activity<Tier, Bean> {
  /** The active beans that stand in the candidates' places, each once and in registration order. */
  beansIn(tier: Tier): readonly Bean[];
  /** Whether a bean is itself a candidate there, and does not only stand in for one. */
  lists(tier: Tier, bean: Bean): boolean;
}

export interface Selection<Tier, Bean> {
  /** Unless it is a collection, several are ambiguous. */
  readonly beans: readonly Bean[];
  /** The tier that has decided. It is absent for a collection, and where no bean is active. */
  readonly tier?: Tier;
  readonly isCollection?: boolean;
}

/** Gives the beans of the first tier that has an active one, or for a collection those of all. `asker` is never among them. */
export function select<Tier, Bean>(
  { among, all, otherwise }: Ranking<Tier>,
  activity: Activity<Tier, Bean>,
  asker: Bean | undefined,
): Selection<Tier, Bean> {
  const othersIn = (tier: Tier): readonly Bean[] => {
    const beans = activity.beansIn(tier);
    return asker && beans.includes(asker) ? beans.filter((bean) => bean !== asker) : beans;
  };

  const collected = new Set<Bean>();
  for (const tier of all ? among : []) {
    for (const bean of othersIn(tier)) {
      // A replacement with a place of its own, as by its `@Order`, leaves that of the bean which it replaces.
      if (collected.has(bean) && activity.lists(tier, bean)) collected.delete(bean);
      collected.add(bean);
    }
  }
  for (const tier of !all ? among : otherwise && !collected.size ? [otherwise] : []) {
    const beans = othersIn(tier);
    if (beans.length) return { beans, tier };
  }
  return { beans: [...collected], isCollection: !!all };
}
