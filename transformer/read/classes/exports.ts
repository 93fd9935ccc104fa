// `@Exports`: which of a configuration's beans the rest of the container can see.
import type ts from "typescript";
import { placeOf } from "../../compiler/syntax.js";
import { didYouMean, oneLine, plain, quote } from "../../wording.js";
import type { Context } from "../context.js";
import type { BeanModel } from "../model.js";
import { listBeanReferences } from "./bean-references.js";
import type { DeclaredClass } from "./declared-class.js";

const namesOf = ({ name, options }: BeanModel): string[] => [name, ...(options.aliases ?? [])];

function readExported(context: Context, { name: owner }: DeclaredClass, nodes: readonly ts.Node[], beans: BeanModel[]) {
  const { compiler, lineages, report } = context;
  return listBeanReferences(context, nodes, "@Exports").flatMap(({ name, instance, written }): string[] => {
    const symbol = instance && compiler.symbolOf(instance);
    const isMeant = (bean: BeanModel): boolean =>
      name === undefined
        ? !!bean.type && lineages.declares(compiler.withoutNullish(bean.type.provided), (each) => each === symbol)
        : namesOf(bean).includes(name);
    const exported = beans.filter(isMeant);
    if (!exported.length) {
      const what = name === undefined ? `of the class ${oneLine(written.getText())}` : `named ${quote(name)}`;
      const lines = [
        `${plain(owner)} has no bean ${what} to export.`,
        (name && didYouMean(name, beans.flatMap(namesOf))) ??
          "Name one of its own public beans or components. The beans of its imports are not hidden, and need no export.",
      ];
      report({ rule: "missing-bean", place: placeOf(written), lines });
    }
    return exported.map((bean) => bean.name);
  });
}

/**
 * The names of the beans that a class and its bases export. Absent if none of them has `@Exports`.
 * `lists` have the beans of its methods, its components and the classes that it scans.
 */
export function exportsOf(
  context: Context,
  chain: readonly DeclaredClass[],
  lists: readonly (readonly BeanModel[])[],
): string[] | undefined {
  if (!chain.some(({ exports, options }) => exports ?? options.exports)) return undefined;
  const named = lists.flat().flatMap((bean) => (bean.private ? [] : [bean, ...(bean.properties ?? [])]));
  const names = chain.flatMap((each) => each.options.exports ?? readExported(context, each, each.exports ?? [], named));
  return [...new Set(names)];
}
