// The changes to a file, as data. to-tree.ts and to-text.ts each know how to apply them.
import type ts from "typescript";

/** Generated TypeScript, with nodes of the user's own source in between. */
export type Code = readonly (string | ts.Node)[];

export interface AddMembers {
  readonly kind: "add-members";
  readonly node: ts.ClassLikeDeclaration;
  /** Whole lines, indented as members of a top-level class. */
  readonly code: Code;
}

/** Ends a file with one more statement. */
export interface AddStatement {
  readonly kind: "add-statement";
  readonly node: ts.SourceFile;
  readonly code: Code;
}

export type DeclarationEdit = AddMembers | AddStatement;

export type Edit =
  | DeclarationEdit
  /** Gives a method a last parameter that may be left out, or one before its rest parameter. */
  | { readonly kind: "add-parameter"; readonly node: ts.MethodDeclaration; readonly name: string }
  /** Adds whole statements, one on each line, after the statement of the file that has the position `after`. */
  | { readonly kind: "add-imports"; readonly node: ts.SourceFile; readonly after: number; readonly code: Code }
  /** Removes a decorator. */
  | { readonly kind: "erase"; readonly node: ts.Decorator }
  /** Turns `this` into `this["property"]`. */
  | { readonly kind: "route"; readonly node: ts.Node; readonly property: string }
  | { readonly kind: "rename"; readonly node: ts.PrivateIdentifier; readonly name: string }
  | { readonly kind: "add-arguments"; readonly node: ts.CallExpression; readonly code: Code };

export interface FileEdits {
  readonly file: ts.SourceFile;
  /** For the JavaScript. A node in their code is moved there from a decorator. One from anywhere else, or one that stands twice, is a name and is copied. */
  readonly code: Edit[];
  /** For the declaration file. A node in their code is a type or a name, and is copied. */
  readonly declarations: readonly DeclarationEdit[];
}

export const textOfCode = (code: Code): string =>
  code.map((part) => (typeof part === "string" ? part : part.getText())).join("");
