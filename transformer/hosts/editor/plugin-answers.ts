// Adds the beans to the answers of TypeScript's own language service.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { hoverText } from "./hover-text.js";
import type { Cursor } from "./navigation.js";
import { placeOfName, spanOf } from "./syntax.js";

/** A declaration as an editor lists it: its name, within the whole of it. */
function documentSpanOf(declaration: ts.Node): ts.DocumentSpan {
  const { file, start, length } = placeOfName(declaration);
  return { fileName: file.fileName, textSpan: { start, length }, contextSpan: spanOf(declaration) };
}

const isSame = (a: ts.DocumentSpan, b: ts.DocumentSpan): boolean =>
  a.fileName === b.fileName && a.textSpan.start === b.textSpan.start;

export function withBeanDefinitions(
  { isClassLike, ScriptElementKind }: TypeScript,
  cursor: Cursor,
  found: ts.DefinitionInfoAndBoundSpan | undefined,
): ts.DefinitionInfoAndBoundSpan | undefined {
  const definitions = [...(found?.definitions ?? [])];
  for (const { node, declaration } of cursor.beans()) {
    const span = documentSpanOf(declaration);
    if (definitions.some((each) => isSame(each, span))) continue;
    definitions.push({
      ...span,
      name: node.bean.name,
      kind: isClassLike(declaration) ? ScriptElementKind.classElement : ScriptElementKind.memberFunctionElement,
      containerName: node.configuration?.model.name ?? "beans",
      containerKind: ScriptElementKind.classElement,
    });
  }
  return definitions.length ? { textSpan: found?.textSpan ?? spanOf(cursor.name), definitions } : found;
}

export function withBeanHover(
  cursor: Cursor,
  found: ts.QuickInfo | undefined,
  directory: string,
): ts.QuickInfo | undefined {
  const text = found && hoverText(cursor.injections(), directory);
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
  if (!found?.length) return found;
  const known = found.flatMap(({ references }) => references);
  const added = cursor
    .filledSites()
    .map((site) => ({ ...documentSpanOf(site), isWriteAccess: false, isDefinition: false }))
    .filter((span) => !known.some((each) => isSame(each, span)));
  const [first, ...others] = found;
  return [{ ...first, references: [...first.references, ...added] }, ...others];
}
