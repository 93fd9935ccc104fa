// Writes the identities and names that the compiler has given, wherever they differ from the plain case.
import { componentKey, givenKey, type Labels, type Use, type Wire, type Wiring } from "../../runtime/format.js";
import { type BeanGraph, type BeanNode, type ConfigurationNode, isScanned } from "../link/graph.js";
import { outsideAskers, unnamedBeansOf, writtenNamesOf } from "../link/names.js";
import { unlessEmpty } from "./injections.js";

const isClosed = (configuration: ConfigurationNode | undefined): boolean =>
  !!(configuration?.copy ?? configuration?.model.exports);

export function labelsOf(list: readonly ConfigurationNode[]): Labels | undefined {
  const arePlain = list.every(({ label, model }) => label === model.name);
  return arePlain ? undefined : list.map(({ label, model }) => [model.name, label]);
}

function useOf(configuration: ConfigurationNode): Use {
  const { imports, components, model } = configuration;
  const keyUnlessPlain = (name: string, { key }: BeanNode): string[] =>
    key === componentKey(name) && !isClosed(configuration) ? [] : [key];
  const listed: Use["components"] = [];
  const scanned: Use["scanned"] = [];
  for (const [{ name, component }, node] of components) {
    const [key] = keyUnlessPlain(name, node);
    if (isScanned(node)) scanned.push(key ? [component!.scanId!, name, key] : [component!.scanId!, name]);
    else if (key) listed.push([name, key]);
  }
  return {
    imports: labelsOf(imports),
    components: unlessEmpty(listed),
    scanned: unlessEmpty(scanned),
    isClosed: isClosed(configuration) || undefined,
    libraries: unlessEmpty([...model.libraries]),
  };
}

export function usesOf({ configurations }: BeanGraph): Wiring["uses"] {
  const uses = configurations.map((each): [string, Use] => [each.label, useOf(each)]);
  return unlessEmpty(uses.filter(([, use]) => Object.values(use).some(Boolean)));
}

export function namesWireOf({ bean, declared, names, hiddenBy, configuration }: BeanNode): Wire | undefined {
  if (bean.private) return undefined;
  // The JavaScript of a class has no aliases for its components.
  const known = bean.component ? [declared.name] : writtenNamesOf(declared);
  const arePlain = names.length === known.length && names.every((name, index) => name === known[index]);
  if (arePlain && !isClosed(configuration) && !hiddenBy) return undefined;
  return {
    name: bean.name === declared.name ? undefined : bean.name,
    names: [...names],
    hiddenBy: hiddenBy?.model.name,
  };
}

/** Where the compiler cannot see the entries of `beans`, one may still double a bean whose name is qualified. */
export function wiresOfUnseenDoubles({ container, nodes, byName }: BeanGraph): [key: string, wire: Wire][] {
  return [...(container.open ? unnamedBeansOf(nodes) : [])].flatMap(([name, [first, ...others]]): [string, Wire][] => {
    const isTaken = byName.has(name) || container.beans.some(({ bean }) => bean.name === name);
    if (isTaken || others.some(({ names }) => names[0] !== first.names[0])) return [];
    if (first.hiddenBy && outsideAskers(nodes, first, name).length) return [];
    return [[givenKey(name), { names: [first.names[0]], hiddenBy: first.hiddenBy?.model.name }]];
  });
}
