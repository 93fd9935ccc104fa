// The names that beans hold in a container, and which beans replace which by name.
import { append, NONE } from "../collections.js";
import type { TypeOracle } from "../match/type-oracle.js";
import type { BeanModel } from "../read/model.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { type BeanNode, isScanned } from "./graph.js";

export type NameTable = Map<string, BeanNode[]>;

/** A bean's name and aliases, as its decorators and its copy's prefix give them. */
export const writtenNamesOf = ({ name, options: { aliases }, private: isPrivate }: BeanModel): readonly string[] =>
  isPrivate ? NONE : aliases ? [...new Set([name, ...aliases])] : [name];

export const qualify = ({ label }: { label: string }, name: string): string => `${label}.${name}`;

/** A scanned class's id starts with the name of the class that scans, which is mostly the configuration's label. */
const scannedName = (configuration: { label: string }, scanId: string): string =>
  scanId.startsWith(`${configuration.label}.`) ? scanId : qualify(configuration, scanId);

export function nameTableOf(nodes: readonly BeanNode[]): NameTable {
  const table: NameTable = new Map();
  for (const node of nodes) for (const name of node.names) append(table, name, node);
  return table;
}

const withOptions = (node: BeanNode, options: BeanModel["options"]): void =>
  void (node.bean = { ...node.bean, options: { ...node.bean.options, ...options } });

/** The properties of a spread bean take their places from those of the bean that it replaces, or give way to them. */
function passOnToProperties(nodes: readonly BeanNode[], byName: NameTable): void {
  for (const node of nodes) {
    const { source } = node;
    if (source?.bean.options.default) withOptions(node, { default: true });
    if (!source?.bean.options.override) continue;
    const isReplaced = (other: BeanNode): boolean =>
      other !== node && !!other.source?.names.some((name) => source.names.includes(name));
    if (byName.get(node.names[0])!.some(isReplaced)) withOptions(node, { override: true });
  }
}

function standsInFor(double: BeanNode, { bean: { type } }: BeanNode, types: TypeOracle): boolean {
  const settled = double.bean.type?.settled;
  if (!settled || !type) return false;
  return types.fitsPublicly(settled, type.provided) || types.shareDeclaration(settled, type.provided);
}

/**
 * The beans that do not hold their plain name, and that an override or an entry of that name is meant to replace:
 * those that it fits, or else all of them. There is one of each qualified name.
 */
export function meantBy(double: BeanNode, unnamed: readonly BeanNode[], types: TypeOracle): BeanNode[] {
  const reachable = unnamed.filter(({ hiddenBy }) => !hiddenBy || double.bean.kind === "given");
  const fitting = reachable.filter((node) => standsInFor(double, node, types));
  return [...new Map((fitting.length ? fitting : reachable).map((node) => [node.names[0], node])).values()];
}

/** The beans whose names are qualified, by their plain names. */
export function unnamedBeansOf(nodes: readonly BeanNode[]): NameTable {
  const table: NameTable = new Map();
  for (const node of nodes) {
    const mayBeQualified = (node.hiddenBy ?? isScanned(node)) && !node.bean.options.override;
    if (mayBeQualified && node.names[0] !== node.bean.name)
      for (const name of writtenNamesOf(node.bean)) append(table, name, node);
  }
  return table;
}

/** The parameters outside a configuration that ask for a bean by this name. */
export function outsideAskers(nodes: readonly BeanNode[], { hiddenBy }: BeanNode, name: string): ParameterModel[] {
  const withProperties = (model: ParameterModel): ParameterModel[] => [
    model,
    ...(model.object?.properties.flatMap(withProperties) ?? []),
  ];
  return nodes
    .flatMap((node) => (node.configuration === hiddenBy ? [] : node.bean.parameters.flatMap(withProperties)))
    .filter((model) => (model.named ?? model.name) === name);
}

/** Lets a double reach a hidden bean, or one of several scanned classes of a name, by the plain name. */
function aimDoubles(nodes: readonly BeanNode[], byName: NameTable, types: TypeOracle): void {
  const unnamed = unnamedBeansOf(nodes);
  for (const double of unnamed.size ? nodes : NONE) {
    const { name, options, type } = double.bean;
    if (!options.override || double.hiddenBy) continue;
    const namesake = byName.get(name)?.find(({ bean }) => !bean.options.override);
    const meant = namesake ? [namesake] : meantBy(double, unnamed.get(name) ?? NONE, types);
    if (meant.length !== 1) continue;
    const [target] = meant;
    // An outside value that only happens to have the name of a hidden bean is no double.
    const takesIt = ({ whole }: ParameterModel): boolean => !!type && types.fits(type.provided, whole, true);
    if (!namesake && target.hiddenBy && outsideAskers(nodes, target, name).some(takesIt)) continue;
    if (!namesake) double.names = [target.names[0]];
    double.hiddenBy = target.hiddenBy;
  }
}

/** Sets the `names` of all beans. A scanned class, and the alias of a component, take only a name that is free. */
export function nameBeans(nodes: readonly BeanNode[], types: TypeOracle): NameTable {
  for (const node of nodes) {
    const names = writtenNamesOf(node.bean);
    node.names = node.hiddenBy ? names.map((name) => qualify(node.hiddenBy!, name)) : names;
  }
  let byName = nameTableOf(nodes);
  passOnToProperties(nodes, byName);
  if (
    !nodes.some((node) => node.hiddenBy ?? isScanned(node)) &&
    byName.size === nodes.flatMap(({ names }) => names).length
  )
    return byName;

  const isFree = (name: string, node: BeanNode): boolean =>
    byName.get(name)!.every((other) => other === node || other.bean.options.override);
  // An entry `smsGateway` that holds a URL is no double for the class `SMSGateway`.
  const isMeantByAll = (alias: string, node: BeanNode): boolean =>
    byName.get(alias)!.every((other) => other === node || standsInFor(other, node, types));
  for (const node of nodes) {
    const { component } = node.bean;
    if (!component) continue;
    const [name, ...aliases] = node.names;
    const own = component.scanId && !isFree(name, node) ? scannedName(node.configuration!, component.scanId) : name;
    node.names = [own, ...aliases.filter((alias) => isFree(alias, node) && isMeantByAll(alias, node))];
  }
  byName = nameTableOf(nodes);
  aimDoubles(nodes, byName, types);
  return nameTableOf(nodes);
}

/** An override replaces the plain beans of its names wherever they stand, and the overrides before it. */
export function findReplacements(nodes: readonly BeanNode[], byName: NameTable): void {
  for (const replacement of nodes) {
    if (!replacement.bean.options.override) continue;
    const namesakes = replacement.names.flatMap((name) => byName.get(name)!);
    // An earlier override has taken on the aliases of what it replaced.
    const family = new Set(
      namesakes.flatMap((each) => (each.bean.options.override ? each : [each, ...each.replacements])),
    );
    const replaced = [...family].filter((node) => !node.bean.options.override || node.rank < replacement.rank);
    replacement.replaces = replaced.sort((a, b) => a.rank - b.rank);
    for (const node of replaced) node.replacements = [...node.replacements, replacement];
  }
}
