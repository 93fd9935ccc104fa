// Which beans a bean reaches through its lookups by type, so that they order starting and closing as parameters do.
import { append, getOrMake, NONE } from "../collections.js";
import { CONSTRUCTOR, memberKey } from "../read/classes/declared-class.js";
import type { LookupSite } from "../read/lookups/lookup-model.js";
import {
  type BeanGraph,
  type BeanNode,
  isEagerSingleton,
  type LinkedLookup,
  type LinkedParameter,
  withProperties,
} from "./graph.js";
import type { Resolver } from "./resolver.js";

export interface LookupUses {
  /** What it looks up while it is created. */
  readonly now: Set<BeanNode>;
  readonly later: Set<BeanNode>;
  /** While it is created, it looks up the value of an async singleton. */
  needsSettledValue?: boolean;
}

/** A bean, and whether some code of it runs only after its creation. */
type Owner = readonly [node: BeanNode, later: boolean];

/** The beans of a configuration that run one of its members: as their own method, or as a helper. */
function runnersOf(instance: BeanNode, member: string): Owner[] {
  return instance.configuration!.nodes.flatMap((node): Owner[] => {
    const { kind, method, component, helpers = NONE } = node.bean;
    const own = kind === "configuration" ? CONSTRUCTOR : memberKey(method, node.bean.static);
    if (!component && own === member) return [[node, false]];
    return helpers.filter(({ name }) => name === member).map(({ later }) => [node, later]);
  });
}

const takesContainer = ({ bean }: BeanNode): boolean =>
  bean.parameters.some(({ fallback }) => fallback === "container");

/** `node` is a bean of the site's class, or the instance of that configuration. */
function ownersAt(node: BeanNode, { member, isInConstruction }: LookupSite): Owner[] {
  const isConfiguration = node.bean.kind === "configuration";
  if (member === undefined)
    return (isConfiguration ? node.configuration!.nodes : [node]).filter(takesContainer).map((each) => [each, true]);
  return isConfiguration ? runnersOf(node, member) : [[node, !isInConstruction && member !== node.bean.options.init]];
}

function ownerFinder(nodes: readonly BeanNode[]): (site: LookupSite) => Owner[] {
  const byClass = new Map<unknown, BeanNode[]>();
  for (const node of nodes) {
    const { kind, type, ownCode } = node.bean;
    if (kind === "given") continue;
    const made = ownCode?.classes.flatMap(({ keys }) => keys) ?? NONE;
    for (const key of [...(type?.lineage ?? NONE), ...made]) append(byClass, key, node);
  }
  return (site) =>
    [...new Set(site.classKeys.flatMap((key) => byClass.get(key) ?? []))].flatMap((node) => ownersAt(node, site));
}

/** Every bean that a lookup may give, under any condition. */
function possibleAnswers(scenario: Resolver, parameter: LinkedParameter): BeanNode[] {
  const choice = scenario.choose(undefined, parameter);
  const isSure = choice.kind === "found" && !choice.isCollection;
  return (isSure ? choice.picks : [...parameter.candidates, ...parameter.otherwise]).map(({ node }) => node);
}

const mayBeAsyncSingleton = (node: BeanNode): boolean =>
  [node, ...node.replacements].some((each) => each.bean.nature.async && isEagerSingleton(each));

function addUses(uses: LookupUses, { model }: LinkedParameter, targets: readonly BeanNode[], later: boolean): void {
  for (const target of targets) {
    const isNow = !later && !model.provider && !target.bean.options.proxy;
    (isNow ? uses.now : uses.later).add(target);
    if (isNow && !model.promise && mayBeAsyncSingleton(target)) uses.needsSettledValue = true;
  }
}

/** Has only the beans that make a lookup by type. */
export function lookupUsesOf(scenario: Resolver): Map<BeanNode, LookupUses> {
  const { nodes, lookups } = scenario.graph;
  const uses = new Map<BeanNode, LookupUses>();
  let ownersOf: ReturnType<typeof ownerFinder> | undefined;
  for (const { model, parameter } of lookups) {
    if (!model.sites?.length || !parameter) continue;
    ownersOf ??= ownerFinder(nodes);
    const targets = withProperties(parameter).flatMap((each) => possibleAnswers(scenario, each));
    for (const site of model.sites) {
      for (const [owner, later] of ownersOf(site)) {
        const own = getOrMake(uses, owner, (): LookupUses => ({ now: new Set(), later: new Set() }));
        addUses(own, parameter, targets, later || site.later);
      }
    }
  }
  return uses;
}

/** The lookups that each bean's own code makes. */
export function lookupsMadeBy({ nodes, lookups }: BeanGraph): Map<BeanNode, LinkedLookup[]> {
  const made = new Map<BeanNode, LinkedLookup[]>();
  const ownersOf = ownerFinder(nodes);
  for (const lookup of lookups)
    for (const [owner] of lookup.model.sites?.flatMap(ownersOf) ?? NONE) append(made, owner, lookup);
  return made;
}
