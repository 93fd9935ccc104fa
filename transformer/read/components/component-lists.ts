// Opens the arguments of `@Components` down to single classes, keeping the shape in which the runtime will meet them.
import type ts from "typescript";
import type { ComponentNames } from "../../../runtime/format.js";
import type { Signature, Symbol, Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import { oneLine } from "../../wording.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";
import { className } from "../classes/source-class.js";
import { identityOf, withSmallFirstLetter } from "./class-identity.js";

export interface ListedClass {
  readonly kind: "class";
  readonly className: string;
  readonly beanName: string;
  /** Tells it from other classes of its name. */
  readonly source: unknown;
  readonly declaration?: ts.Node;
  readonly signature: Signature;
}

export type Listing = {
  /** The argument, or the element of an array literal there, that a diagnostic stands on. */
  readonly written: ts.Node;
  /** The expression that names it, in whichever file. */
  readonly expression?: ts.Node;
} & (
  | ListedClass
  | { readonly kind: "array"; readonly items: readonly Listing[]; readonly isSpread?: boolean }
  | { readonly kind: "namespace"; readonly items: ReadonlyMap<string, Listing> }
  /** `lines` is absent if the compiler has reported it. */
  | { readonly kind: "refused"; readonly lines?: readonly string[] }
);

/** The names of several listings that stand in one array. */
export const namesOfAll = (listings: readonly Listing[]): ComponentNames[] =>
  listings.flatMap((each) => (each.kind === "array" && each.isSpread ? namesOfAll(each.items) : [namesOf(each)]));

export function namesOf(listing: Listing): ComponentNames {
  if (listing.kind === "class") return listing.beanName;
  if (listing.kind === "array") return namesOfAll(listing.items);
  if (listing.kind === "refused") return null;
  return Object.fromEntries([...listing.items].map(([key, each]) => [key, namesOf(each)]));
}

/** The classes and the refusals under some listings, in order. */
export const leavesOf = (listings: readonly Listing[]): Listing[] =>
  listings.flatMap((each) => ("items" in each ? leavesOf([...each.items.values()]) : each));

export class ComponentLists {
  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
  ) {}

  /** One argument in source. */
  ofExpression(node: ts.Node, outermost?: ts.Node, depth = 0): Listing {
    const { compiler, syntax } = this.context;
    const written = outermost ?? node;
    const expression = syntax.inner(node);
    if (syntax.is(expression, "SpreadElement")) {
      const spread = this.ofExpression(expression.expression, outermost, depth);
      return spread.kind === "array" ? { ...spread, isSpread: true } : spread;
    }
    if (syntax.is(expression, "ArrayLiteralExpression")) {
      const items = [...expression.elements].map((each) => this.ofExpression(each, outermost, depth));
      return { kind: "array", written, items };
    }
    const { mayVary, held, declaration } = stepFrom(this.context, expression);
    if (mayVary || depth > MAX_NESTING) return this.refuseUnknown(written);
    const listing = held
      ? this.ofExpression(held, written, depth + 1)
      : this.ofType(compiler.typeAt(expression), written, declaration);
    return { ...listing, expression };
  }

  /** One type of a library's declarations. Its components have the names that they were compiled with. */
  ofPublished(names: ComponentNames, type: Type | undefined, written: ts.Node): Listing[] {
    const { compiler, lineages } = this.context;
    if (names === null) return [];
    if (!type) return [{ kind: "refused", written }];
    if (typeof names === "string") {
      const listing = this.ofType(type, written);
      if (listing.kind !== "class") return [{ kind: "refused", written }];
      const source = identityOf(this.context, this.classes, listing.signature.returned, undefined, names);
      return [{ ...listing, beanName: names, source }];
    }
    if (!Array.isArray(names)) {
      return Object.entries(names).flatMap(([key, each]) => {
        const property = compiler.propertyOf(type, key);
        return this.ofPublished(each, property && compiler.typeOfSymbol(property), written);
      });
    }
    const elements = compiler.tupleOf(type)?.elements;
    if (elements) return names.flatMap((each, index) => this.ofPublished(each, elements[index], written));
    // An array that is no tuple has lost its order, and only the names tell its classes apart.
    const [element] = compiler.isInstance(type) ? compiler.typeArgumentsOf(type) : [];
    const members = (element ? lineages.alternativesOf(element) : []).map((each) => this.ofType(each, written));
    return names.map((each): Listing => {
      const fitting = members.filter((member) => member.kind === "class" && member.beanName === each);
      return fitting.length === 1 ? fitting[0] : { kind: "refused", written };
    });
  }

  private refuseUnknown(written: ts.Node): Listing {
    const lines = [
      `The compiler cannot tell which classes '${oneLine(written.getText())}' stands for.`,
      "List a class, a const array of classes ('as const' if it comes from a library), or a module namespace.",
    ];
    return { kind: "refused", written, lines };
  }

  private ofType(type: Type, written: ts.Node, declaration?: ts.Node): Listing {
    const { compiler } = this.context;
    if (compiler.isError(type)) return { kind: "refused", written };
    const elements = compiler.tupleOf(type)?.elements;
    if (elements) return { kind: "array", written, items: elements.map((each) => this.ofType(each, written)) };
    const signature = type.flags & compiler.typeFlags.Union ? undefined : compiler.signatureOf(type, "construct");
    if (signature) return this.ofClass(type, signature, written, declaration);
    const isNamespace = (compiler.symbolOf(type)?.flags ?? 0) & compiler.symbolFlags.ValueModule;
    return isNamespace
      ? { kind: "namespace", written, items: this.classesIn(type, written) }
      : this.refuseUnknown(written);
  }

  /** The concrete classes that a module exports, by name as in a namespace object. */
  private classesIn(namespace: Type, written: ts.Node): Map<string, Listing> {
    const { compiler } = this.context;
    const items = new Map<string, Listing>();
    for (const property of compiler.propertiesOf(namespace).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const type = compiler.typeOfSymbol(property);
      const signature = this.classes.isClassValue(type) && compiler.signatureOf(type, "construct");
      if (!signature || this.objectionTo(type, signature)) continue;
      // The list has what `export type *` exports, and the lookup by name does not.
      if (!compiler.propertyOf(namespace, property.name)) continue;
      items.set(property.name, this.ofClass(type, signature, written, this.declarationBehind(property)));
    }
    return items;
  }

  private declarationBehind(property: Symbol): ts.Node | undefined {
    const { compiler, syntax } = this.context;
    const [declaration] = compiler.declarationsOf(property);
    if (!declaration || syntax.isClass(declaration)) return declaration;
    const { name, expression } = declaration as ts.ExportAssignment;
    let step = (name ?? expression) && stepFrom(this.context, name ?? expression);
    for (let depth = 0; step?.held && depth < MAX_NESTING; depth++) step = stepFrom(this.context, step.held);
    return step?.declaration;
  }

  private ofClass(type: Type, signature: Signature, written: ts.Node, declaration?: ts.Node): Listing {
    const { compiler, syntax } = this.context;
    const [node] = this.classes.nodesOf(signature.returned);
    // What a function makes is a new class at each call, known by the constant that holds it.
    const holder = syntax.is(declaration, "VariableDeclaration") ? declaration : undefined;
    const isOwnName = holder?.initializer
      ? syntax.isClass(syntax.inner(holder.initializer))
      : !holder || !!this.classes.nodeOf(compiler.symbolOf(type));
    const name = isOwnName ? node && className(this.context, node) : syntax.textOf(holder!.name);
    const objection = this.objectionTo(type, signature, declaration);
    if (!name || name === "default") {
      const lines = [
        `A class in '${oneLine(written.getText())}' has no name, so its bean would have none. Name the class.`,
      ];
      return { kind: "refused", written, lines };
    }
    if (objection) return { kind: "refused", written, lines: [`${name} ${objection}`] };
    const beanName = withSmallFirstLetter(name);
    const source = identityOf(this.context, this.classes, signature.returned, declaration);
    return { kind: "class", written, className: name, beanName, source, declaration: node, signature };
  }

  /** Why the container cannot make an instance. */
  private objectionTo(type: Type, { returned }: Signature, declaration?: ts.Node): string | undefined {
    const { compiler, syntax } = this.context;
    const chain = this.classes.nodesOf(returned);
    if (chain.some((each) => this.classes.isConfiguration(each)))
      return "is a configuration, whose beans a component would not register. Name it in @Import.";
    const node = syntax.isClass(declaration) ? declaration : this.classes.nodeOf(compiler.symbolOf(type));
    if (node && syntax.has(node, "Abstract")) return "is abstract. List a concrete class that extends it.";
    const constructor = chain
      .map(({ members }) => members.find((member) => syntax.is(member, "Constructor")))
      .find(Boolean);
    const isHidden = constructor && (syntax.has(constructor, "Private") || syntax.has(constructor, "Protected"));
    return isHidden ? "has no public constructor. Make it in a @Bean method." : undefined;
  }
}
