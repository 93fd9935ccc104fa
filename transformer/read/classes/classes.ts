import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import { postOrder } from "../../../runtime/post-order.js";
import type { Context } from "../context.js";
import type { DeclaredClass } from "./declared-class.js";
import { metadataTuple, readLibraryClass } from "./metadata.js";
import { className, hasDecorator, readSourceClass } from "./source-class.js";

/** The classes of one program, each read once. */
export class Classes {
  readonly read = this.context.compiler.memoize((node: ts.ClassLikeDeclaration): DeclaredClass => {
    const { context } = this;
    if (node.getSourceFile().isDeclarationFile) return readLibraryClass(context, node);
    const name = className(context, node);
    const namesakes = this.nodesOf(this.instanceTypeOf(node)).filter((each) => className(context, each) === name);
    const privatePrefix = name + "~".repeat(Math.max(0, namesakes.length - 1));
    return readSourceClass(context, node, privatePrefix, (receiver) => this.configurationAt(receiver));
  });

  /** The class that a type is an instance of, then its bases. A mixin's result is an intersection of classes. */
  readonly nodesOf = this.context.compiler.memoize((instance: Type): ts.ClassLikeDeclaration[] => {
    const { compiler } = this.context;
    const classesIn = (type: Type): Symbol[] =>
      (type.flags & compiler.typeFlags.Intersection ? compiler.membersOf(type) : [type])
        .flatMap((part) => (compiler.isInstance(part) && compiler.symbolOf(part)) || [])
        .filter((symbol) => symbol.flags & compiler.symbolFlags.Class)
        .reverse();
    const basesOf = (symbol: Symbol): Symbol[] =>
      compiler.baseTypesOf(compiler.declaredTypeOf(symbol)).flatMap(classesIn);
    return [...postOrder(classesIn(instance), basesOf)].reverse().flatMap((symbol) => this.nodeOf(symbol) ?? []);
  });

  readonly instanceTypeOf = this.context.compiler.memoize((node: ts.ClassLikeDeclaration): Type => {
    const { compiler } = this.context;
    const type = compiler.typeAt(node);
    const symbol = compiler.symbolOf(type);
    return symbol ? compiler.declaredTypeOf(symbol) : type;
  });

  constructor(private readonly context: Context) {}

  chainOf(instance: Type): DeclaredClass[] {
    return this.nodesOf(instance).map(this.read);
  }

  nodeOf(symbol: Symbol | undefined): ts.ClassLikeDeclaration | undefined {
    const { compiler, syntax } = this.context;
    if (!symbol || !(symbol.flags & compiler.symbolFlags.Class)) return undefined;
    return compiler.declarationsOf(symbol).find((node) => syntax.isClass(node));
  }

  /** Whether it is the type of a class itself, or of what a mixin made of one. */
  isClassValue(type: Type): boolean {
    const { compiler } = this.context;
    const parts = type.flags & compiler.typeFlags.Intersection ? compiler.membersOf(type) : [type];
    return parts.some((part) => !compiler.isInstance(part) && this.nodeOf(compiler.symbolOf(part)));
  }

  /** Cheaper than `read`, and safe while a class is being read. */
  isConfiguration(node: ts.ClassLikeDeclaration): boolean {
    return hasDecorator(this.context, node, "Configuration") || !!metadataTuple(this.context, node);
  }

  /** Its name in the source, which a library's declarations may have changed. */
  nameOf(node: ts.ClassLikeDeclaration): string {
    return node.getSourceFile().isDeclarationFile ? this.read(node).name : className(this.context, node);
  }

  private configurationAt(receiver: ts.Node): string | undefined {
    const { compiler } = this.context;
    const nodes = this.nodesOf(compiler.withoutNullish(compiler.typeAt(receiver)));
    const node = nodes.find((each) => this.isConfiguration(each));
    return node && this.nameOf(node);
  }
}
