// What to say of a bean that TypeScript would accept for a parameter, and that does not declare its type.
// Following the advice must not change what the bean is to others, or make it serve as something that it is not.
import { append, memoize } from "../collections.js";
import type { Fix } from "../fixes.js";
import { type BeanNode, placeOfNode } from "../link/graph.js";
import type { GenericMismatch } from "../match/similarity.js";
import type { Namesakes } from "../match/namesakes.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { plain, quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";

/** `text` follows the bean's name. */
export interface Advice {
  readonly text: string;
  readonly fix?: Fix;
  /** The bean is a different thing, or nothing says that it is meant. */
  readonly isDoubtful?: boolean;
}

/** The wanted type as a declaration would name it. */
export const spell = ({ types }: GraphCheck, { spelling, wanted }: ParameterModel): string =>
  spelling ?? types.print(types.similarity.withoutNullish(wanted));

/** The parameters that take each bean by its name, which rely on what it is though it does not declare that. */
export function takersByName({ graph }: GraphCheck): (node: BeanNode) => readonly ParameterModel[] {
  const takers = memoize<void, Map<BeanNode, ParameterModel[]>>(() => {
    const found = new Map<BeanNode, ParameterModel[]>();
    for (const { model, candidates, otherwise } of graph.nodes.flatMap(({ parameters }) => parameters))
      for (const { node } of model.named ? candidates : otherwise) append(found, node, model);
    return found;
  });
  return (node) => takers().get(node) ?? [];
}

export function declareAs(check: GraphCheck, node: BeanNode, model: ParameterModel): Advice {
  const { kind, nature } = node.bean;
  const wanted = spell(check, model);
  if (kind === "given") return { text: `Declare the value's type as ${wanted}.` };
  if (nature.factory) return { text: `Declare its product as ${wanted}.` };
  const place = placeOfNode(node);
  if (!place || node.bean.component) return takeByName(check, node, model);
  const fix: Fix = { kind: "return-type", bean: place, type: check.types.similarity.withoutNullish(model.wanted) };
  return { text: `Give it the return type ${nature.async ? `Promise<${wanted}>` : wanted}.`, fix };
}

export function takeByName(check: GraphCheck, { bean }: BeanNode, model: ParameterModel): Advice {
  const wanted = spell(check, model);
  const text = model.all
    ? `If it belongs here, add a bean method that returns it as ${wanted}.`
    : `If it is the one you mean, take it as Named<${JSON.stringify(bean.name)}, ${wanted}>.`;
  return { text, isDoubtful: true };
}

/** Of a bean whose type only has the name of the wanted one. */
export function describeNamesakes({ name, offeredAt, wantedAt, copiesOf }: Namesakes): Advice {
  const difference = `uses the ${plain(name)} that is declared at ${offeredAt}, but the wanted ${plain(name)} is declared at ${wantedAt}.`;
  if (copiesOf === undefined)
    return {
      text: `${difference} If they are meant to be one type, import the same one in both places.`,
      isDoubtful: true,
    };
  return {
    text: `${difference} Two copies of the package ${quote(copiesOf)} are installed. Make both use one version, with 'npm dedupe' or an override in package.json.`,
  };
}

/** Of a bean whose type is a union that has the wanted type among its members. */
export function describeUnion(check: GraphCheck, { bean }: BeanNode, model: ParameterModel): Advice {
  const own = check.types.print(bean.type!.provided);
  const wanted = spell(check, model);
  const narrow = bean.kind === "given" ? `pass a value of the type ${wanted}` : `make it always return ${wanted}`;
  return {
    text: `has the type ${own}, so it is not always of the type ${wanted}. Give the parameter the bean's type, or ${narrow}.`,
  };
}

/** Of a bean whose method returns an object of the wanted class under a wider return type. */
export function describeWidened(check: GraphCheck, node: BeanNode, model: ParameterModel): Advice {
  const own = check.types.print(node.bean.type!.provided);
  const difference = `returns an instance of ${spell(check, model)}, but has the type ${own}.`;
  // With other classes among its results, the narrower return type would not compile.
  if (node.bean.returns!.length > 1) return { text: `${difference} Give the parameter the bean's type.` };
  const { text, fix } = declareAs(check, node, model);
  return { text: `${difference} ${text.slice(0, -1)}, or give the parameter the bean's type.`, fix };
}

/** Of a bean that has the wanted generic type with other type arguments. */
export function describeGenericMismatch(
  check: GraphCheck,
  node: BeanNode,
  model: ParameterModel,
  { generic, conflict, namesakes, isSameInMembers }: GenericMismatch,
): Advice {
  if (conflict && namesakes) return describeNamesakes(namesakes);
  if (conflict)
    return {
      text: `has the type ${plain(generic)} too, but for ${conflict[0]} and not for ${conflict[1]}.`,
      isDoubtful: true,
    };
  if (isSameInMembers) {
    const advice = declareAs(check, node, model);
    return { ...advice, text: `fits, but does not declare those type arguments. ${advice.text}` };
  }
  const own = check.types.print(node.bean.type!.provided);
  const difference = `has the type ${own}, whose type arguments do not fit.`;
  if (node.bean.component) return { text: difference, isDoubtful: true };
  // No fix is sure: the compiler may refuse the return type, and then the parameter must change.
  return {
    text: `${difference} ${declareAs(check, node, model).text.slice(0, -1)}, or give the parameter the bean's type.`,
  };
}

export function describeLookAlike(
  check: GraphCheck,
  node: BeanNode,
  model: ParameterModel,
  takers: readonly ParameterModel[],
): Advice {
  const { types } = check;
  const { similarity } = types;
  const { provided } = node.bean.type!;
  const wanted = spell(check, model);
  const type = similarity.withoutNullish(model.wanted);
  const undeclared = "has that shape but does not declare it.";
  const other = takers.find(
    (taker) => similarity.withoutNullish(taker.wanted) !== type && types.isDeclared(taker.wanted),
  );

  const namesakes = similarity.namesakesOf(provided, model.wanted);
  if (namesakes) return describeNamesakes(namesakes);

  // A service that keeps some data in its fields is not meant as that data.
  const isService = !similarity.hasBehaviour(model.wanted) && similarity.hasBehaviour(provided);
  const implementer = !isService && similarity.implementerOf(provided, model.wanted);
  if (implementer && !other) {
    const text = `${undeclared} If it is meant as one, add 'implements ${wanted}' to ${plain(implementer)}.`;
    return { text, fix: { kind: "implements", implementer: similarity.withoutNullish(provided), type } };
  }
  if (!other && !types.isDeclared(provided)) {
    const advice = declareAs(check, node, model);
    return { ...advice, text: `${undeclared} ${advice.text}` };
  }
  const what = other ? `is taken as ${spell(check, other)}` : `has the type ${types.print(provided)}`;
  const way = similarity.hasBehaviour(model.wanted) && !types.isAssignable(type, other?.wanted ?? provided);
  return {
    text: `${what}, which only has the shape of ${wanted}.${way ? ` ${takeByName(check, node, model).text}` : ""}`,
    isDoubtful: true,
  };
}
