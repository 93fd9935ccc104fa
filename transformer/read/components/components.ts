// The beans that `@Components` declares, and those that `@Scan` offers.
import type ts from "typescript";
import { placeOf } from "../../compiler/syntax.js";
import type { Classes } from "../classes/classes.js";
import type { DeclaredClass } from "../classes/declared-class.js";
import type { Context } from "../context.js";
import type { BeanModel, SkippedExport } from "../model.js";
import { hasNamesake, type ScannedClass, Scans } from "../scan/scans.js";
import { readBeanType } from "../types/bean-type.js";
import { ComponentClasses } from "./component-classes.js";
import { ComponentLists, leavesOf, type ListedClass, type Listing } from "./component-lists.js";
import { aliasesOf } from "./component-names.js";
import { constructorOf } from "./constructors.js";
import { Doubts } from "./doubts.js";
import { readForeignParameters } from "./foreign-parameters.js";
import { publishedIdentityOf } from "./published-classes.js";

/** What one class lists and scans itself, without what it inherits. */
export interface OwnComponents {
  readonly listings: readonly Listing[];
  readonly beans: readonly BeanModel[];
  readonly skipped: readonly SkippedExport[];
  readonly scannedClasses: readonly ScannedClass[];
  /** One for each of `scannedClasses`. */
  readonly scanned: readonly BeanModel[];
  /** Some could not be read. In source that has been reported. */
  readonly incomplete: boolean;
}

function beanOf(
  context: Context,
  listed: ListedClass,
  written: ts.Node,
  traits: Pick<NonNullable<BeanModel["component"]>, "scanId" | "inModule" | "isBlank" | "publishedAs">,
): BeanModel {
  const { beanName, className, identity, declaration, definition = declaration } = listed;
  const { signature, doubt } = constructorOf(context, listed.signature, definition);
  const type = readBeanType(context, signature.returned);
  return {
    kind: "bean",
    method: beanName,
    name: beanName,
    declaredIn: className,
    component: { identity, declaration, doubt, ...traits },
    options: { aliases: aliasesOf(className) },
    places: { name: placeOf(written) },
    type,
    nature: type.nature,
    parameters: readForeignParameters(context, signature, `the constructor of ${className}`, written),
    calls: [],
  };
}

export function componentReader(context: Context, classes: Classes): (declared: DeclaredClass) => OwnComponents {
  const componentClasses = new ComponentClasses(context, classes);
  const lists = new ComponentLists(context, classes, componentClasses);
  const doubts = new Doubts(context, classes, componentClasses);
  const scans = new Scans(context, classes, componentClasses, lists);
  return context.compiler.memoize((declared: DeclaredClass): OwnComponents => {
    const { components, published } = declared;
    const listings = components.flatMap((node, index) =>
      published
        ? lists.ofPublished(
            published.components?.[index] ?? null,
            context.compiler.typeAt(node),
            node,
            lists.definitionIn(node),
          )
        : lists.ofExpression(node),
    );
    const leaves = leavesOf(listings);
    const beans = leaves.flatMap((leaf) =>
      leaf.kind === "class"
        ? beanOf(context, leaf, leaf.written, { inModule: leaf.isInModule && doubts.kindOf(leaf) })
        : [],
    );
    for (const leaf of leaves) {
      if (leaf.kind !== "refused" || !leaf.lines) continue;
      context.report({
        rule: "invalid-component",
        place: placeOf(leaf.written),
        lines: leaf.lines,
        subject: leaf.lines[0],
      });
    }
    const scan = scans.of(declared);
    return {
      listings,
      beans,
      skipped: doubts.skippedIn(listings),
      scannedClasses: scan.classes,
      scanned: scan.classes.map(({ listed, written, id }) =>
        beanOf(context, listed, written, {
          scanId: id,
          isBlank: doubts.isBlank(listed),
          publishedAs: publishedIdentityOf(listed.declaration, listed.className, hasNamesake(id)),
        }),
      ),
      incomplete: beans.length < leaves.length || scan.incomplete,
    };
  });
}

/** The components of a class and of its bases, nearest first. Each is lazy if the nearest `@Lazy` at or below it says so. */
export function inheritComponents(
  chain: readonly DeclaredClass[],
  beansOf: (owner: DeclaredClass) => readonly BeanModel[],
): BeanModel[] {
  let lazy: boolean | undefined;
  return chain.flatMap((owner) => {
    lazy ??= owner.options.lazy;
    return beansOf(owner).map((bean) => (lazy ? { ...bean, options: { ...bean.options, lazy } } : bean));
  });
}

/** The first model of each class. */
export function distinctComponents(beans: readonly BeanModel[]): BeanModel[] {
  const seen = new Set<unknown>();
  return beans.filter(({ component }) => !seen.has(component!.identity) && seen.add(component!.identity));
}
