// The beans that `@Components` declares.
import type ts from "typescript";
import { memoize } from "../../collections.js";
import { placeOf } from "../../compiler/syntax.js";
import { readBeanType } from "../types/bean-type.js";
import type { Classes } from "../classes/classes.js";
import { ComponentLists, leavesOf, type ListedClass, type Listing } from "./component-lists.js";
import type { Context } from "../context.js";
import type { DeclaredClass } from "../classes/declared-class.js";
import { readForeignParameters } from "./foreign-parameters.js";
import type { BeanModel } from "../model.js";

/** What one class lists itself, without what it inherits. */
export interface OwnComponents {
  readonly listings: readonly Listing[];
  readonly beans: readonly BeanModel[];
  /** Some could not be read. In source that has been reported. */
  readonly incomplete: boolean;
}

function beanOf(context: Context, listed: ListedClass, written: ts.Node): BeanModel {
  const { beanName, className, signature, source, declaration } = listed;
  const type = readBeanType(context, signature.returned);
  return {
    kind: "bean",
    method: beanName,
    name: beanName,
    declaredIn: className,
    component: { identity: source, declaration },
    options: {},
    places: { name: placeOf(written) },
    type,
    nature: type.nature,
    parameters: readForeignParameters(context, signature, `the constructor of ${className}`, written),
    calls: [],
  };
}

export function componentReader(context: Context, classes: Classes): (declared: DeclaredClass) => OwnComponents {
  const lists = new ComponentLists(context, classes);
  return memoize(({ components, published }: DeclaredClass): OwnComponents => {
    const listings = components.flatMap((node, index) =>
      published
        ? lists.ofPublished(published.components?.[index] ?? null, context.compiler.typeAt(node), node)
        : lists.ofExpression(node),
    );
    const leaves = leavesOf(listings);
    const beans = leaves.flatMap((leaf) => (leaf.kind === "class" ? beanOf(context, leaf, leaf.written) : []));
    for (const leaf of leaves) {
      if (leaf.kind !== "refused" || !leaf.lines) continue;
      context.report({
        rule: "invalid-component",
        place: placeOf(leaf.written),
        lines: leaf.lines,
        subject: leaf.lines[0],
      });
    }
    return { listings, beans, incomplete: beans.length < leaves.length };
  });
}
