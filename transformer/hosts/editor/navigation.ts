// What go to definition, hover and find references can say about beans. The plugin and the language server share it.
import type ts from "typescript";
import { type BeanNode, withProperties } from "../../link/graph.js";
import type { AnalysedProgram } from "./analysed-program.js";
import { beansOf, type Injection } from "./injections.js";
import { findAncestor, isClassMember, nodeAt } from "./syntax.js";

/** A position in a program. The index of injections costs an analysis, so each question asks for it last. */
export class Cursor {
  /** The innermost node at the position. */
  readonly name: ts.Node;

  constructor(
    private readonly analysed: AnalysedProgram,
    file: ts.SourceFile,
    position: number,
  ) {
    this.name = nodeAt(file, position);
  }

  /** What the container gives to the parameter, the property or the lookup under the cursor. */
  injections(): readonly Injection[] {
    const site = this.lookup() ?? this.parameter();
    return site ? this.analysed.injections().into(site) : [];
  }

  /** The beans to go to. */
  beans(): { node: BeanNode; declaration: ts.Node }[] {
    // `this.orders` is all over a service, and a second answer would turn each jump into a choice.
    if (this.isAfterDot() && !this.lookup()) return [];
    return this.injections()
      .flatMap((injection) =>
        withProperties(injection.parameter).flatMap((parameter) => beansOf({ ...injection, parameter })),
      )
      .flatMap((node) => {
        const declaration = this.analysed.injections().declarationOf(node);
        return declaration ? { node, declaration } : [];
      });
  }

  /** The parameters and lookups that the bean under the cursor may fill. */
  filledSites(): ts.Node[] {
    const syntax = this.analysed.syntax();
    const declarations = this.declarations().filter(
      (node) =>
        syntax.isClass(node) || isClassMember(syntax, node) || syntax.is(node.parent, "ObjectLiteralExpression"),
    );
    return declarations.length ? this.analysed.injections().filledBy(declarations) : [];
  }

  /** Those of what the name means. In `{ clock }` it means both the property and the variable. */
  private declarations(): readonly ts.Node[] {
    const { name, analysed } = this;
    const syntax = analysed.syntax();
    if (syntax.textOf(name) === undefined) return [];
    const { compiler } = analysed.view();
    const symbol = compiler.symbolAt(name);
    const declarations = symbol ? compiler.declarationsOf(symbol) : [];
    return syntax.is(name.parent, "ShorthandPropertyAssignment") ? [name.parent, ...declarations] : declarations;
  }

  /** It may be a property of an object parameter. */
  private parameter(): ts.Node | undefined {
    const syntax = this.analysed.syntax();
    const isParameter = (node: ts.Node): boolean => syntax.is(node, "Parameter");
    const isInParameter = (node: ts.Node): boolean =>
      (syntax.is(node, "BindingElement") || syntax.is(node, "PropertySignature")) && !!findAncestor(node, isParameter);
    return this.declarations().find((node) => isParameter(node) || isInParameter(node));
  }

  private isAfterDot(): boolean {
    const { parent } = this.name;
    return this.analysed.syntax().is(parent, "PropertyAccessExpression") && parent.name === this.name;
  }

  /** The call whose `get` is under the cursor. Only a container's has an injection. */
  private lookup(): ts.Node | undefined {
    const syntax = this.analysed.syntax();
    const callee = this.isAfterDot() ? this.name.parent : this.name;
    const isCalled = syntax.is(callee.parent, "CallExpression") && callee.parent.expression === callee;
    return isCalled && syntax.textOf(this.name) === "get" ? callee.parent : undefined;
  }
}
