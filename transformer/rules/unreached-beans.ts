// Hints for a parameter that finds no bean, about beans that are there and out of its reach.
import type { Type } from "../compiler/compiler.js";
import { placeOf } from "../compiler/syntax.js";
import { type BeanNode, isPrototype, type LinkedParameter, type UnscannedClass } from "../link/graph.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { plain, quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";
import { describeLookAlike, spell } from "./look-alikes.js";

const MOST_HINTS = 3;

export function describeUnseen(check: GraphCheck, node: BeanNode): string {
  const { hiddenBy, bean, declared } = node;
  if (!hiddenBy)
    return `Bean ${check.list([node])} would do, but its prefix shows that it is meant for another copy. Declare one for this use of the configuration too.`;
  const name = plain(hiddenBy.model.name);
  const argument = bean.component ? plain(bean.declaredIn!) : JSON.stringify(declared.name);
  const isOwn = !!hiddenBy.model.instance.places.name;
  return `Bean ${check.list([node])} would do, but ${name} hides it. ${isOwn ? `Add ${argument} to its @Exports, or declare` : "Declare"} a bean of your own.`;
}

/** What to say of a name that only hidden beans have. */
export function hiddenNameHint(check: GraphCheck, name: string): string | undefined {
  const hidden = check.graph.nodes.find(({ hiddenBy, bean }) => hiddenBy && bean.kind === "bean" && bean.name === name);
  return hidden && describeUnseen(check, hidden);
}

function describeUnscanned(
  check: GraphCheck,
  { node, maker }: UnscannedClass,
  model: ParameterModel,
): string | undefined {
  const { types } = check;
  const { provided } = node.bean.type!;
  const name = plain(node.bean.declaredIn!);
  if (!types.isAssignable(provided, model.wanted)) return undefined;
  if (!types.index([provided], (type) => type).matching(model.wanted).length) {
    const isTelling = !maker && types.similarity.hasBehaviour(model.wanted);
    return isTelling ? `The scanned class ${name} ${describeLookAlike(check, node, model, []).text}` : undefined;
  }
  if (!maker && types.isPlatformType(model.wanted))
    return `The scanned class ${name} would do, but a scan never answers for a type of the platform. List it in @Components.`;
  if (!maker)
    return `The scanned class ${name} would do, but calls pass arguments to this bean. List it in @Components.`;
  const fix = maker.bean.component
    ? ""
    : ` Have that method return it as ${spell(check, model)}, or list it in @Components.`;
  return `The scan leaves ${name} out, because ${check.describe(maker)} ${maker.bean.component ? "lists" : "makes"} it.${fix}`;
}

/** The spread bean that has a property of the parameter's name in only some members of its union type. */
export const unionSpreadOf = (check: GraphCheck, { name, named = name }: ParameterModel): BeanNode | undefined =>
  check.spreadUnions().find(({ bean }) => bean.unsharedProperties!.includes(named!));

export const describeUnionSpread = (
  check: GraphCheck,
  spread: BeanNode,
  { name, named = name }: ParameterModel,
): string =>
  `The property ${quote(named!)} of ${check.list([spread])} is no bean, because only some members of its union type have it. Take that whole bean, or give the property to every member as an optional one.`;

/** The hints that settle why a parameter is missing, so that no other need be looked for. */
export function decisiveHints(check: GraphCheck, owner: BeanNode | undefined, parameter: LinkedParameter): string[] {
  const { model, candidates, otherwise, unseen } = parameter;
  if (model.fallback === "injection-point" && (!owner || !isPrototype(owner)))
    return [`Only a prototype is made for each one who asks. Make this a bean method with @Scope("prototype").`];
  if (owner && [...candidates, ...otherwise].some(({ node }) => owner.replaces.includes(node)))
    return [
      "An override replaces that bean, which is then never created. To wrap it, give this method another name and @Bean({ decorates: true }).",
    ];
  const spread = unionSpreadOf(check, model);
  if (spread && !unseen.length) return [describeUnionSpread(check, spread, model)];
  return unseen.slice(0, MOST_HINTS).map(({ node }) => describeUnseen(check, node));
}

export const unscannedHints = (check: GraphCheck, { model }: LinkedParameter): string[] =>
  check.types.isDeclared(model.wanted)
    ? check.graph.unscanned.flatMap((each) => describeUnscanned(check, each, model) ?? []).slice(0, MOST_HINTS)
    : [];

/** In a container that scans, one expects a class of the project to be found. */
export function unofferedHints(check: GraphCheck, { model }: LinkedParameter): string[] {
  const { similarity } = check.types;
  const offers = check.graph.configurations.flatMap((each) => each.model.scanned);
  const isListable =
    offers.length && !model.named && !model.promise && similarity.listingOf(model.wanted) === "component";
  const declaration = isListable ? similarity.classDeclarationOf(model.wanted) : undefined;
  const place = declaration && placeOf(declaration);
  if (!place || offers.some(({ component }) => component!.declaration === declaration)) return [];
  return [
    `No @Scan offers ${spell(check, model)} (${check.where(place)}). A scan offers the classes that the files in its paths export as values, but no Error and nothing from a test file.`,
  ];
}

/** Says why a property is asked for, or why an object is not built from its properties. */
export function objectHint(
  { types, graph }: GraphCheck,
  { model, parent, properties }: LinkedParameter,
): string | undefined {
  if (parent) {
    const byName = model.hasTwin ? " Another property has the same type, so each must be matched by name." : "";
    return `No bean is that whole object, so each of its properties is filled like a parameter.${byName}`;
  }
  if (properties ?? model.object) {
    const names = model.object!.properties.map(({ name }) => quote(name!)).slice(0, MOST_HINTS);
    return `It can also be built from a bean for each property, such as ${names.join(", ")}.`;
  }
  const { similarity } = types;
  if (model.named || model.provider || model.promise || similarity.classDeclarationOf(model.wanted)) return undefined;
  const isOwnType = (type: Type): boolean => types.isDeclared(type) && !types.isPlatformType(type);
  const beans = [...graph.nodes, ...graph.unscanned.map(({ node }) => node)].flatMap(
    ({ bean }) => bean.type?.provided ?? [],
  );
  const mayHoldBeans =
    similarity
      .membersOf(model.wanted)
      .some((name) => graph.byName.has(name) && !similarity.hasBehaviour(model.wanted)) ||
    similarity
      .requiredPropertyTypesOf(model.wanted)
      .some((type) => isOwnType(type) && types.index(beans, (each) => each).matching(type).length);
  return mayHoldBeans && !types.isPlatformType(model.wanted)
    ? "An object is built from beans only if the parameter is destructured, or if its type is written inline, is a Record or is a mapped type."
    : undefined;
}
