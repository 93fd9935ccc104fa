// Go to definition, hover and find references, with the beans added to the compiler's answers.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { hoverText } from "./hover-text.js";
import { beansOf, type Injection, type Injections } from "./injections.js";
import { documentSpanOf, nodeAt, spanOf } from "./syntax.js";

/** A position in a program. `injections` costs an analysis, so it is asked for last. */
export interface Cursor {
  readonly typescript: TypeScript;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  readonly position: number;
  readonly directory: string;
  injections(): Injections;
}

/** The name under the cursor, and the declarations of what it names. */
function nameAt({ typescript, checker, file, position }: Cursor): [ts.Node, readonly ts.Node[]] {
  const name = nodeAt(file, position);
  if (!typescript.isMemberName(name) && !typescript.isStringLiteralLike(name)) return [name, []];
  const shorthand = checker.getShorthandAssignmentValueSymbol(name.parent);
  const declarations = [checker.getSymbolAtLocation(name), shorthand].flatMap((symbol) => {
    const isAlias = symbol && symbol.flags & typescript.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  });
  return [name, declarations];
}

const isAfterDot = ({ typescript }: Cursor, name: ts.Node): boolean =>
  !!name.parent && typescript.isPropertyAccessExpression(name.parent) && name.parent.name === name;

/** The call whose `get` is this name. Only a container's has an injection. */
function lookupAt(cursor: Cursor, name: ts.Node): ts.Node | undefined {
  const callee = isAfterDot(cursor, name) ? name.parent : name;
  const isCalled =
    callee.parent && cursor.typescript.isCallExpression(callee.parent) && callee.parent.expression === callee;
  return isCalled && name.getText() === "get" ? callee.parent : undefined;
}

const injectionsInto = (cursor: Cursor, site: ts.Node | undefined): readonly Injection[] =>
  site ? cursor.injections().into(site) : [];

const isSame = (a: ts.DocumentSpan, b: ts.DocumentSpan): boolean =>
  a.fileName === b.fileName && a.textSpan.start === b.textSpan.start;

export function withBeanDefinitions(
  cursor: Cursor,
  found: ts.DefinitionInfoAndBoundSpan | undefined,
): ts.DefinitionInfoAndBoundSpan | undefined {
  const { isParameter, isClassLike, ScriptElementKind } = cursor.typescript;
  const [name, declarations] = nameAt(cursor);
  // `this.orders` is all over a service, and a second answer would turn each jump into a choice.
  const parameter = isAfterDot(cursor, name) ? undefined : declarations.find(isParameter);
  const definitions = [...(found?.definitions ?? [])];
  for (const node of injectionsInto(cursor, lookupAt(cursor, name) ?? parameter).flatMap(beansOf)) {
    const declaration = cursor.injections().declarationOf(node);
    const span = declaration && documentSpanOf(declaration);
    if (!span || definitions.some((each) => isSame(each, span))) continue;
    definitions.push({
      ...span,
      name: node.bean.name,
      kind: isClassLike(declaration) ? ScriptElementKind.classElement : ScriptElementKind.memberFunctionElement,
      containerName: node.configuration?.model.name ?? "beans",
      containerKind: ScriptElementKind.classElement,
    });
  }
  return definitions.length ? { textSpan: found?.textSpan ?? spanOf(name), definitions } : found;
}

export function withBeanHover(cursor: Cursor, found: ts.QuickInfo | undefined): ts.QuickInfo | undefined {
  const [name, declarations] = nameAt(cursor);
  const site = lookupAt(cursor, name) ?? declarations.find(cursor.typescript.isParameter);
  const text = found && hoverText(injectionsInto(cursor, site), cursor.directory);
  if (!text) return found;
  const documentation = found.documentation ?? [];
  return {
    ...found,
    documentation: [...documentation, { kind: "text", text: documentation.length ? `\n\n${text}` : text }],
  };
}

export function withFilledParameters(
  cursor: Cursor,
  found: ts.ReferencedSymbol[] | undefined,
): ts.ReferencedSymbol[] | undefined {
  const { isClassElement, isClassLike, isObjectLiteralElement } = cursor.typescript;
  const declarations = nameAt(cursor)[1].filter(
    (node) => isClassElement(node) || isClassLike(node) || isObjectLiteralElement(node),
  );
  if (!found?.length || !declarations.length) return found;
  const known = found.flatMap(({ references }) => references);
  const added = cursor
    .injections()
    .filledBy(declarations)
    .map((site) => ({ ...documentSpanOf(site), isWriteAccess: false, isDefinition: false }))
    .filter((span) => !known.some((each) => isSame(each, span)));
  const [first, ...others] = found;
  return [{ ...first, references: [...first.references, ...added] }, ...others];
}
