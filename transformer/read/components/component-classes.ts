// Which classes the container can make, under which names, and which of them a module exports.
import type ts from "typescript";
import type { Signature, Symbol, Type } from "../../compiler/compiler.js";
import type { Classes } from "../classes/classes.js";
import { className } from "../classes/source-class.js";
import type { Context } from "../context.js";
import { definitionBehind, identityOf } from "./class-identity.js";
import { nameFromFile, withSmallFirstLetter } from "./component-names.js";

export type Obstacle = "configuration" | "abstract" | "hidden constructor" | "inherited protected constructor";

/** A value with a construct signature. */
export interface ComponentClass {
  /** Absent if neither the class nor anything that holds it has a name. */
  readonly className: string | undefined;
  readonly beanName: string | undefined;
  /** Tells it from other classes of its name. */
  readonly identity: unknown;
  readonly declaration?: ts.ClassLikeDeclaration;
  /** The class, or the constant that holds what a function made. */
  readonly definition?: ts.Node;
  readonly signature: Signature;
  /** Why it cannot be listed. */
  readonly obstacle?: Obstacle;
}

/** The values that a module namespace has, each kind in order of name. */
export interface Exports {
  readonly classes: readonly (readonly [name: string, value: ComponentClass])[];
  readonly namespaces: readonly (readonly [name: string, type: Type])[];
}

/** Describes a class as a possible component, in the same way for `@Components` and for `@Scan`. */
export class ComponentClasses {
  readonly exportsOf = this.context.compiler.memoize((namespace: Type): Exports => {
    const { compiler } = this.context;
    const classes: [string, ComponentClass][] = [];
    const namespaces: [string, Type][] = [];
    for (const property of compiler.propertiesOf(namespace).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = property;
      const type = compiler.typeOfSymbol(property);
      const signature = this.classes.isClassValue(type) ? compiler.signatureOf(type, "construct") : undefined;
      if (!signature && !this.isNamespace(type)) continue;
      // The list has what `export type *` exports, and the lookup by name does not.
      if (name === "export=" || !compiler.propertyOf(namespace, name)) continue;
      const exportedAs = name === "default" ? undefined : name;
      if (signature) classes.push([name, this.of(type, signature, this.definitionOf(property), exportedAs)]);
      else namespaces.push([name, type]);
    }
    return { classes, namespaces };
  });

  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
  ) {}

  isNamespace(type: Type): boolean {
    const { compiler } = this.context;
    if (!(type.flags & compiler.typeFlags.Object)) return false;
    return !!((compiler.symbolOf(type)?.flags ?? 0) & compiler.symbolFlags.ValueModule) && !compiler.isInstance(type);
  }

  isError({ signature }: ComponentClass): boolean {
    const { lineages } = this.context;
    return lineages.declares(signature.returned, (symbol) => lineages.isBuiltIn(symbol, "Error"));
  }

  /** `definition` declares the name that holds the value. `knownAs` is the name under which it is exported or imported. */
  of(type: Type, signature: Signature, definition?: ts.Node, knownAs?: string): ComponentClass {
    const [declaration] = this.classes.nodesOf(signature.returned);
    const name = this.ownNameOf(type, declaration, definition) ?? knownAs ?? this.nameOfDefault(definition);
    return {
      className: name,
      beanName: name && withSmallFirstLetter(name),
      identity: identityOf(this.context, this.classes, signature.returned, definition),
      declaration,
      definition,
      signature,
      obstacle: this.obstacleTo(type, signature, definition),
    };
  }

  private ownNameOf(type: Type, node?: ts.ClassLikeDeclaration, definition?: ts.Node): string | undefined {
    const { compiler, syntax } = this.context;
    // What a function makes is a new class at each call, known by the constant that holds it.
    const holder = syntax.is(definition, "VariableDeclaration") ? definition : undefined;
    const isOwnName = holder?.initializer
      ? syntax.isClass(syntax.inner(holder.initializer))
      : !holder || !!this.classes.nodeOf(compiler.symbolOf(type));
    const name = isOwnName ? node && className(this.context, node) : syntax.textOf(holder!.name);
    return name === "default" ? undefined : name;
  }

  private nameOfDefault(definition: ts.Node | undefined): string | undefined {
    const { syntax } = this.context;
    const isDefault = definition && (syntax.has(definition, "Default") || syntax.is(definition, "ExportAssignment"));
    return isDefault ? nameFromFile(definition.getSourceFile().fileName) : undefined;
  }

  /** The class that a module exports under a name, or the constant that holds it. */
  definitionOf(property: Symbol): ts.Node | undefined {
    const { compiler, syntax } = this.context;
    const declarations = compiler.declarationsOf(property);
    const declaration = declarations.find((each) => syntax.isClass(each)) ?? syntax.valueAmong(declarations);
    if (!declaration || syntax.isClass(declaration)) return declaration;
    const { name, expression } = declaration as ts.ExportAssignment;
    const definition = (name ?? expression) && definitionBehind(this.context, name ?? expression);
    return definition ?? (syntax.is(declaration, "ExportAssignment") ? declaration : undefined);
  }

  private obstacleTo(type: Type, { returned }: Signature, definition?: ts.Node): Obstacle | undefined {
    const { compiler, syntax } = this.context;
    const chain = this.classes.nodesOf(returned);
    if (chain.some((each) => this.classes.isConfiguration(each))) return "configuration";
    const node = syntax.isClass(definition) ? definition : this.classes.nodeOf(compiler.symbolOf(type));
    if (node && syntax.has(node, "Abstract")) return "abstract";
    const constructor = chain
      .map(({ members }) => members.find((member) => syntax.is(member, "Constructor")))
      .find(Boolean);
    if (!constructor) return undefined;
    if (syntax.has(constructor, "Protected"))
      return constructor.parent === chain[0] ? "hidden constructor" : "inherited protected constructor";
    return syntax.has(constructor, "Private") ? "hidden constructor" : undefined;
  }
}
