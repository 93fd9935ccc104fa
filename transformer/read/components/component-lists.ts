// Opens the arguments of `@Components` down to single classes, keeping the shape in which the runtime will meet them.
import type ts from "typescript";
import type { ComponentNames } from "../../../runtime/format.js";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import { capitalize, oneLine } from "../../wording.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";
import { definitionBehind, identityOf } from "./class-identity.js";
import type { ComponentClass, ComponentClasses, Obstacle } from "./component-classes.js";

export interface ListedClass extends ComponentClass {
  readonly kind: "class";
  readonly className: string;
  readonly beanName: string;
  /** It comes with a whole module, so nobody may have meant it. */
  readonly isInModule?: true;
}

export type Listing = {
  /** The argument, or the element of an array literal there, that a diagnostic stands on. */
  readonly written: ts.Node;
  /** The expression that names it, in whichever file. */
  readonly expression?: ts.Node;
} & (
  | ListedClass
  | { readonly kind: "array"; readonly items: readonly Listing[]; readonly isSpread?: boolean }
  | { readonly kind: "namespace"; readonly items: ReadonlyMap<string, Listing>; readonly type: Type }
  /** `lines` is absent if the compiler has reported it. */
  | { readonly kind: "refused"; readonly lines?: readonly string[] }
);

const OBJECTIONS: Record<Obstacle, string> = {
  configuration: "is a configuration, whose beans a component would not register. Name it in @Import.",
  abstract: "is abstract. List a concrete class that extends it.",
  "hidden constructor": "has no public constructor. Make it in a @Bean method.",
  "inherited protected constructor": "only inherits a protected constructor. Give it a public one that calls super.",
};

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

/** Turns the arguments of `@Components`, or the types that a library publishes for them, into listings. */
export class ComponentLists {
  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
    private readonly componentClasses: ComponentClasses,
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
    if ((mayVary && !this.isAmbientConstant(declaration)) || depth > MAX_NESTING) return this.refuseUnknown(written);
    const name = syntax.lastName(expression)?.text;
    const listing = held
      ? this.ofExpression(held, written, depth + 1)
      : this.ofType(compiler.typeAt(expression), written, declaration, name === "default" ? undefined : name);
    return { ...listing, expression };
  }

  /** One type of a library's declarations. Its components have the names that they were compiled with. */
  ofPublished(names: ComponentNames, type: Type | undefined, written: ts.Node, definition?: ts.Node): Listing[] {
    const { compiler, lineages } = this.context;
    if (names === null) return [];
    if (!type) return [{ kind: "refused", written }];
    if (typeof names === "string") {
      const listed = this.publishedClass(names, type, definition);
      return [listed && !listed.obstacle ? { ...listed, written } : { kind: "refused", written }];
    }
    if (!Array.isArray(names)) {
      return Object.entries(names).flatMap(([key, each]) => {
        const property = compiler.propertyOf(type, key);
        return this.ofPublished(
          each,
          property && compiler.typeOfSymbol(property),
          written,
          property && this.componentClasses.definitionOf(property),
        );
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

  /** What `typeof A`, `typeof import("./a.js").A` or `(typeof all)["A"]` names. */
  definitionIn(written: ts.Node): ts.Node | undefined {
    const { compiler, syntax } = this.context;
    if (syntax.is(written, "IndexedAccessType") && syntax.is(written.indexType, "LiteralType")) {
      const key = syntax.stringOf(written.indexType.literal);
      const property = key === undefined ? undefined : compiler.propertyOf(compiler.typeAt(written.objectType), key);
      return property && this.componentClasses.definitionOf(property);
    }
    const name = syntax.is(written, "TypeQuery")
      ? written.exprName
      : syntax.is(written, "ImportType") && written.qualifier;
    return name ? definitionBehind(this.context, name) : undefined;
  }

  /** The class that a library's declarations give for a bean's name. */
  publishedClass(beanName: string, type: Type, definition: ts.Node | undefined): ListedClass | undefined {
    const { compiler } = this.context;
    const isUnknown = compiler.isError(type) || type.flags & compiler.typeFlags.Union;
    const signature = isUnknown ? undefined : compiler.signatureOf(type, "construct");
    if (!signature) return undefined;
    const listed = this.componentClasses.of(type, signature, definition);
    const identity = identityOf(this.context, this.classes, signature.returned, definition, beanName);
    const className = listed.beanName === beanName ? listed.className! : capitalize(beanName);
    return { ...listed, kind: "class", className, beanName, identity };
  }

  /** `declare const Parser: …` in a source file says as much as it does in a declaration file. */
  private isAmbientConstant(declaration: ts.Node | undefined): boolean {
    const { compiler, syntax } = this.context;
    if (!syntax.is(declaration, "VariableDeclaration") || declaration.initializer) return false;
    const list = declaration.parent;
    return !!(list.flags & compiler.nodeFlags.Const) && syntax.is(list.parent, "VariableStatement");
  }

  private refuseUnknown(written: ts.Node): Listing {
    const lines = [
      `The compiler cannot tell which classes '${oneLine(written.getText())}' stands for.`,
      "List a class, a const array of classes ('as const' if it comes from a library), or a module namespace.",
    ];
    return { kind: "refused", written, lines };
  }

  private ofType(type: Type, written: ts.Node, definition?: ts.Node, knownAs?: string): Listing {
    const { compiler } = this.context;
    if (compiler.isError(type)) return { kind: "refused", written };
    const elements = compiler.tupleOf(type)?.elements;
    if (elements) return { kind: "array", written, items: elements.map((each) => this.ofType(each, written)) };
    const signature = type.flags & compiler.typeFlags.Union ? undefined : compiler.signatureOf(type, "construct");
    if (signature) return this.ofClass(this.componentClasses.of(type, signature, definition, knownAs), written);
    if (!this.componentClasses.isNamespace(type)) return this.refuseUnknown(written);
    const concrete = this.componentClasses.exportsOf(type).classes.filter(([, { obstacle }]) => !obstacle);
    const items = new Map(concrete.map(([name, each]) => [name, this.ofClass(each, written, true)]));
    return { kind: "namespace", written, items, type };
  }

  private ofClass(listed: ComponentClass, written: ts.Node, isInModule?: true): Listing {
    const { className, beanName, obstacle } = listed;
    if (!className || !beanName) {
      const lines = [
        `A class in '${oneLine(written.getText())}' has no name, so its bean would have none.`,
        "Name the class, or put it in a const and list that.",
      ];
      return { kind: "refused", written, lines };
    }
    if (obstacle) return { kind: "refused", written, lines: [`${className} ${OBJECTIONS[obstacle]}`] };
    return { ...listed, kind: "class", written, className, beanName, isInModule };
  }
}
