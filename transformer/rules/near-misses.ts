import type { Type } from "../compiler/compiler.js";
import type { Fix } from "../fixes.js";
import type { BeanNode, LinkedParameter } from "../link/graph.js";
import { needsInstance } from "../link/parameters.js";
import { identityOfNode } from "../read/components/class-identity.js";
import { nearest, quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";
import {
  type Advice,
  declareAs,
  describeGenericMismatch,
  describeLookAlike,
  describeNamesakes,
  describeUnion,
  describeWidened,
  takeByName,
  takersByName,
} from "./look-alikes.js";
import { nameSimilarity } from "./name-similarity.js";

const MOST_HINTS = 3;

export interface NearMisses {
  /** About the beans that the parameter's author probably meant. */
  readonly likely: string[];
  /** About those that merely could fill it, as any string could fill a string. The general advice comes before them. */
  readonly possible: string[];
  readonly fixes: Fix[];
}

export function inactiveHint(check: GraphCheck, nodes: readonly BeanNode[]): string | undefined {
  const { scenario } = check;
  const inactive = nodes.filter((node) => scenario.resolutions.conditionOf(node) === "no" && !node.optional);
  if (!inactive.length) return undefined;
  const [beans, are] = inactive.length > 1 ? ["Beans", "are"] : ["Bean", "is"];
  const profiles = scenario.profiles!.map(quote).join(", ");
  return `${beans} ${check.list(inactive)} would do, but ${are} not active with the profiles [${profiles}]. Check @Profile, or the container's 'profiles'.`;
}

/** Why the beans that do match cannot fill it. */
function candidateHints(check: GraphCheck, owner: BeanNode | undefined, offered: ReadonlySet<BeanNode>): string[] {
  const hints = [inactiveHint(check, [...offered]) ?? []].flat();
  if (owner && offered.has(owner))
    hints.push("A bean is never its own candidate. Declare another, or make the parameter optional.");
  return hints;
}

/** The beans whose type is a union, of which some members match the wanted type. */
function unionsHolding({ types }: GraphCheck, nodes: readonly BeanNode[], wanted: Type): Set<BeanNode> {
  const members = nodes.flatMap((node) => {
    const alternatives = types.similarity.alternativesOf(node.bean.type!.provided);
    return alternatives.length > 1 ? alternatives.map((type) => ({ node, type })) : [];
  });
  const matches = types.index(members, ({ type }) => type).matching(wanted);
  return new Set(matches.map(({ offer }) => offer.node));
}

/** Says why one bean does not fill the parameter, if it comes close. `isRemote` is for one that TypeScript would refuse too. */
function adviser(
  check: GraphCheck,
  owner: BeanNode | undefined,
  { model }: LinkedParameter,
  name: string,
  similar?: string,
) {
  const { graph, types } = check;
  const wanted = check.wantedBy(model);
  const isByName = !!model.named || !types.isDeclared(model.wanted);
  const typed = graph.nodes.filter(({ bean }) => bean.type);
  const beans = types.index(typed, ({ bean }) => bean.type!.provided);
  const matching = new Set((isByName ? [] : beans.matching(model.wanted)).map(({ offer }) => offer));
  const inUnion = isByName ? new Set() : unionsHolding(check, typed, model.wanted);
  const wantedClass = isByName ? undefined : types.similarity.classDeclarationOf(model.wanted);
  // Whatever keeps the same beans in its fields has the shape of such a type, and is still not meant.
  const holdsBeans =
    !types.similarity.hasBehaviour(model.wanted) &&
    types.similarity
      .requiredPropertyTypesOf(model.wanted)
      .some((type) => types.isDeclared(type) && !types.isPlatformType(type) && beans.matching(type).length);
  const takersOf = takersByName(check);
  const hasShape =
    types.similarity.shapesOf(model.wanted).some(({ names }) => names.length) ||
    types.similarity.hasBehaviour(model.wanted);

  return (node: BeanNode): (Advice & { group?: "related" | "shape"; isRemote?: boolean }) | undefined => {
    const { nature, type, private: isPrivate } = node.bean;
    const { provided } = type!;
    const [hasName, isSimilar] = [node.names.includes(name), node.names.includes(similar!)];
    const fits = types.isAssignable(provided, model.wanted);
    const isMeant = matching.has(node) || (hasName && fits);
    const isOtherType = !isMeant && (hasName || !model.named) && !isPrivate;

    if (isOtherType && inUnion.has(node)) return describeUnion(check, node, model);
    const namesakes = isOtherType && types.similarity.namesakesOf(provided, model.wanted);
    if (namesakes) return { ...describeNamesakes(namesakes), group: "related" };
    const mismatch = isOtherType && types.similarity.genericMismatchOf(provided, model.wanted);
    if (mismatch)
      return {
        ...describeGenericMismatch(check, node, model, mismatch),
        group: hasName ? undefined : "related",
        isRemote: !fits,
      };
    const isWidened = wantedClass && !node.bean.component && node.bean.returns?.includes(identityOfNode(wantedClass));
    if (isOtherType && isWidened && !nature.factory && !types.isAny(provided))
      return describeWidened(check, node, model);
    if (hasName && !fits && types.isAssignable(types.similarity.withoutNullish(provided), model.wanted))
      return {
        text: `has that name, but its type ${types.print(provided)} is not assignable to ${wanted}. Give the parameter that type too, or always return a bean.`,
      };
    if (hasName && !fits)
      return { text: `has that name, but its type ${types.print(provided)} is not assignable to ${wanted}.` };
    if (hasName && model.named?.[0] === "&") return { text: "has that name, but is no FactoryBean. Remove the '&'." };
    if (isMeant && !fits)
      return {
        text: `has the type ${types.print(provided)}. Give the parameter that type too, or always return a bean.`,
      };
    if (!fits) return undefined;
    if (isPrivate) {
      const text = "fits, but is private, so only calls reach it. Make it public or protected.";
      return isMeant || node.bean.name === name ? { text } : undefined;
    }
    if (isMeant && model.promise && !nature.async)
      return { text: `fits, but is not async. Take ${wanted} itself, not a promise.` };
    if (isMeant && owner && needsInstance(node, owner))
      return {
        text: `fits, but its method needs this configuration to be built first. Make it static, or take a Provider<${wanted}>.`,
      };
    if (isSimilar && (isByName || types.isAny(provided))) {
      const isOwnText = model.place && !model.origin;
      const fix: Fix | undefined = isOwnText
        ? { kind: "respell", place: model.place, wrong: name, right: similar! }
        : undefined;
      return { text: `fits and has a similar name. Did you mean ${quote(similar!)}?`, fix };
    }
    if (types.isAny(provided)) {
      const advice = declareAs(check, node, model).text;
      const text = `has the type ${types.print(provided)}, so only its name finds it. If it is meant, ${advice[0].toLowerCase()}${advice.slice(1)}`;
      return isByName ? undefined : { text, isDoubtful: true };
    }
    if (isByName)
      return { text: `fits, but has another name. ${takeByName(check, node, model).text}`, isDoubtful: true };
    return hasShape && !isMeant && !(holdsBeans && types.similarity.classDeclarationOf(provided))
      ? { ...describeLookAlike(check, node, model, takersOf(node)), group: "shape" }
      : undefined;
  };
}

/** The beans that almost fill a parameter or a lookup, each with what to do. */
export function nearMisses(check: GraphCheck, owner: BeanNode | undefined, parameter: LinkedParameter): NearMisses {
  const { graph, scenario } = check;
  const { model, candidates, otherwise } = parameter;
  const name = (model.named ?? model.name ?? "").replace(/^&/, "");
  const similar = nearest(name, graph.byName.keys());
  const offered = new Set([...candidates, ...otherwise].map(({ node }) => node));
  const advise = adviser(check, owner, parameter, name, similar);

  const others = graph.nodes.filter(
    (node) =>
      node.bean.type &&
      node.bean.kind !== "configuration" &&
      node !== owner &&
      (!node.hiddenBy || node.hiddenBy === owner?.configuration) &&
      !node.bean.options.decorates &&
      !offered.has(node) &&
      scenario.resolutions.conditionOf(node) !== "no",
  );
  const isNamed = ({ names }: BeanNode): boolean => names.includes(name) || names.includes(similar!);
  const closeness = (node: BeanNode): number =>
    isNamed(node) ? Infinity : Math.max(0, ...node.names.map((each) => nameSimilarity(name, each)));
  const found = others
    .flatMap((node) => {
      const advice = advise(node);
      return advice ? { ...advice, node, closeness: closeness(node) } : [];
    })
    .sort((a, b) => (a.closeness === b.closeness ? 0 : b.closeness - a.closeness));

  const sure = found.filter(({ isDoubtful }) => !isDoubtful);
  // A shape that many beans have says little.
  const shapes = sure.filter(({ group }) => group === "shape").length;
  const meant = sure.filter(({ group }) => group !== "shape" || shapes < MOST_HINTS).slice(0, MOST_HINTS);
  const isRelated = ({ group, node }: (typeof found)[number]): boolean =>
    group === "related" || (!group && isNamed(node));
  const hasCloseRelated = found.some(({ group, isRemote }) => group === "related" && !isRemote);
  const rest = found.filter((each) => !meant.includes(each) && !(hasCloseRelated && each.isRemote && each.group));
  const doubtful = [...rest.filter(isRelated), ...rest.filter((each) => !isRelated(each))].slice(0, MOST_HINTS);
  const say = ({ node, text }: (typeof found)[number]): string => `Bean ${check.list([node])} ${text}`;

  const likely = [...candidateHints(check, owner, offered), ...meant.map(say)];
  // A bean of the same generic type is always named.
  const related =
    likely.length && !meant.some(({ group }) => group === "related") ? doubtful.filter(isRelated).slice(0, 1) : [];
  return {
    likely: [...likely, ...related.map(say)],
    possible: doubtful.map(say),
    fixes: meant.flatMap(({ fix }) => fix ?? []),
  };
}
