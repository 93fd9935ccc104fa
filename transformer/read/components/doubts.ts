// What the rule `doubtful-component` must know about the classes of listed modules and of scans.
import type ts from "typescript";
import { reachable } from "../../collections.js";
import type { Type } from "../../compiler/compiler.js";
import { placeOf } from "../../compiler/syntax.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import type { ModuleMember, SkippedExport } from "../model.js";
import type { ComponentClass, ComponentClasses } from "./component-classes.js";
import type { Listing } from "./component-lists.js";

interface Shape {
  readonly hasCode: boolean;
  readonly hasUnsetField: boolean;
  readonly hasVariableField: boolean;
}

/** Tells what the classes of a listed module look like, and which of its exports the listing skips. */
export class Doubts {
  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
    private readonly componentClasses: ComponentClasses,
  ) {}

  kindOf(listed: ComponentClass): ModuleMember {
    if (this.componentClasses.isError(listed)) return "error";
    return this.isData(listed) ? "data" : "service";
  }

  /** Its instance would hold nothing and do nothing. */
  isBlank(listed: ComponentClass): boolean {
    const shape = this.shapeOf(listed);
    return !!shape && shape.hasUnsetField && !shape.hasCode;
  }

  /** What the namespaces among some listings export, and a reader would expect them to list. */
  skippedIn(listings: readonly Listing[]): SkippedExport[] {
    return listings.flatMap((listing): SkippedExport[] => {
      if (listing.kind === "array") return this.skippedIn(listing.items);
      const place = listing.kind === "namespace" && placeOf(listing.written);
      if (!place) return [];
      const { classes, namespaces } = this.componentClasses.exportsOf(listing.type);
      const hidden = classes.flatMap(([, each]): SkippedExport[] =>
        each.obstacle === "inherited protected constructor" && this.isOwn(each) && !this.hasFactory(each)
          ? [{ kind: "protected", name: each.className!, identities: [each.identity], place }]
          : [],
      );
      const nested = namespaces.flatMap(([name, type]): SkippedExport[] => {
        const identities = this.servicesUnder(type).map(({ identity }) => identity);
        return identities.length ? [{ kind: "namespace", name, identities, place }] : [];
      });
      return [...hidden, ...nested];
    });
  }

  private servicesUnder(namespace: Type): ComponentClass[] {
    const { compiler } = this.context;
    const { exportsOf } = this.componentClasses;
    const isInSource = (type: Type): boolean =>
      compiler.declarationsOf(compiler.symbolOf(type)!).some((node) => !node.getSourceFile().isDeclarationFile);
    const nestedIn = (type: Type): Type[] =>
      exportsOf(type)
        .namespaces.map(([, each]) => each)
        .filter(isInSource);
    return [...reachable([namespace].filter(isInSource), nestedIn)]
      .flatMap((type) => exportsOf(type).classes.map(([, each]) => each))
      .filter((each) => !each.obstacle && this.isOwn(each) && this.kindOf(each) === "service");
  }

  private isOwn({ declaration }: ComponentClass): boolean {
    return !!declaration && !declaration.getSourceFile().isDeclarationFile;
  }

  private membersOf({ signature }: ComponentClass): ts.ClassElement[] {
    return this.classes.nodesOf(signature.returned).flatMap(({ members }) => [...members]);
  }

  /** A static method such as `create` shows that the constructor is hidden on purpose. */
  private hasFactory(listed: ComponentClass): boolean {
    const { syntax } = this.context;
    return this.membersOf(listed).some((each) => syntax.is(each, "MethodDeclaration") && syntax.has(each, "Static"));
  }

  /** Like an entity or a DTO: it takes no arguments, and has a public field that nothing sets, or has fields and no code. */
  private isData(listed: ComponentClass): boolean {
    const shape = this.shapeOf(listed);
    return !!shape && (shape.hasUnsetField || (!shape.hasCode && shape.hasVariableField));
  }

  /** Absent unless it is a class of the project that has no constructor. */
  private shapeOf(listed: ComponentClass): Shape | undefined {
    const { syntax } = this.context;
    if (listed.signature.parameters.length || !this.isOwn(listed)) return undefined;
    const members = this.membersOf(listed).filter((each) => !syntax.has(each, "Static"));
    if (members.some((each) => syntax.is(each, "Constructor"))) return undefined;
    const fields = members.filter((each) => syntax.is(each, "PropertyDeclaration"));
    const isHidden = (field: ts.PropertyDeclaration): boolean =>
      syntax.has(field, "Private") || syntax.has(field, "Protected") || syntax.is(field.name, "PrivateIdentifier");
    const isUnset = (field: ts.PropertyDeclaration): boolean =>
      !field.initializer && !isHidden(field) && !syntax.has(field, "Abstract") && !/\?\s*:/.test(field.getText());
    return {
      hasCode: members.length > fields.length || fields.some(({ initializer }) => syntax.isClosure(initializer)),
      hasUnsetField: fields.some(isUnset),
      hasVariableField: fields.some((field) => !isHidden(field) && !syntax.has(field, "Readonly")),
    };
  }
}
