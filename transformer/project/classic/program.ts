// What every host on TypeScript 4.9 to 6 does with one program.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { Diagnostic } from "../../diagnostics.js";
import type { Code } from "../../emit/edits.js";
import { applyToTree } from "../../emit/to-tree.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import type { PluginEntry } from "../../plugin-options.js";

export const analyseProgram = (typescript: TypeScript, program: ts.Program, entry: PluginEntry): Analysis =>
  new ClassicSession(typescript).analyse(program, entry);

export function toClassicDiagnostic(
  typescript: TypeScript,
  { code, severity, message, place }: Diagnostic,
): ts.Diagnostic {
  const { Error, Warning } = typescript.DiagnosticCategory;
  return {
    code,
    category: severity === "error" ? Error : Warning,
    messageText: message,
    file: place?.file as ts.SourceFile | undefined,
    start: place?.start,
    length: place?.length,
  };
}

/** Whether the program read this file in place of a referenced project's declarations. */
export const isFromReference = (program: ts.Program, fileName: string): boolean =>
  (
    program as unknown as { isSourceOfProjectReferenceRedirect(fileName: string): boolean }
  ).isSourceOfProjectReferenceRedirect(fileName);

interface EmitResolver {
  isEntityNameVisible(name: ts.Node, enclosing: ts.Node): unknown;
}

/**
 * A declaration file keeps an import or a local class only if the compiler saw it used there.
 * Asking whether a name is visible is how it sees that, and must come before it writes the file.
 */
function keepNamedDeclarations(
  typescript: TypeScript,
  program: ts.Program,
  { node: owner, code }: { node: ts.Node; code: Code },
): void {
  const checker = program.getTypeChecker() as unknown as { getEmitResolver(file: ts.SourceFile): EmitResolver };
  const keep = (name: ts.Node): void =>
    void checker.getEmitResolver(owner.getSourceFile()).isEntityNameVisible(name, owner);
  const keepInType = (node: ts.Node): void => {
    if (typescript.isTypeReferenceNode(node)) keep(node.typeName);
    else if (typescript.isTypeQueryNode(node)) keep(node.exprName);
    node.forEachChild(keepInType);
  };
  for (const part of code) {
    if (typeof part === "string") continue;
    if (typescript.isTypeNode(part)) {
      keepInType(part);
    } else {
      // The compiler looks a name up as a value only where it stands in a `typeof`.
      let first = part;
      while (typescript.isPropertyAccessExpression(first)) first = first.expression;
      const name = typescript.factory.createIdentifier((first as ts.Identifier).text);
      keep(
        Object.assign(name, { parent: Object.assign(typescript.factory.createTypeQueryNode(name), { parent: owner }) }),
      );
    }
  }
}

export function emitsDeclarations(program: ts.Program): boolean {
  const { declaration, composite } = program.getCompilerOptions();
  return !!(declaration || composite);
}

/** The transformers that apply an analysis, for one call of `program.emit`. */
export function transformersFor(
  typescript: TypeScript,
  program: ts.Program,
  analysis: Analysis,
  target?: ts.SourceFile,
): Required<Pick<ts.CustomTransformers, "before" | "afterDeclarations">> {
  const edits = analysis.edits();
  const withDeclarations = emitsDeclarations(program);
  if (withDeclarations) {
    for (const each of target ? [edits.get(target.fileName)] : edits.values()) {
      for (const edit of each?.declarations ?? []) keepNamedDeclarations(typescript, program, edit);
    }
  }
  const transformer =
    (kind: "code" | "declarations"): ts.CustomTransformerFactory =>
    (context) => {
      const transformSourceFile = (file: ts.SourceFile): ts.SourceFile => {
        const own = edits.get(file.fileName)?.[kind];
        return own?.length ? applyToTree(typescript, context, file, own) : file;
      };
      return {
        transformSourceFile,
        transformBundle: (bundle) => context.factory.updateBundle(bundle, bundle.sourceFiles.map(transformSourceFile)),
      };
    };
  // Otherwise a builder emits declarations only to compare them, and our metadata would have it check importers again.
  return { before: [transformer("code")], afterDeclarations: withDeclarations ? [transformer("declarations")] : [] };
}
