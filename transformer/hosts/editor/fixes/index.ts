// Turns the fixes that rules describe into text edits. One that cannot be written safely is not offered.
import type ts from "typescript";
import type { TypeScript } from "../../../compiler/classic.js";
import { type Place, RULES } from "../../../diagnostics.js";
import type { Fix } from "../../../fixes.js";
import { nodeOfPlace } from "../syntax.js";
import { declareImplements, declareReturnType } from "./declared-types.js";
import { addPrimary, listComponent, setBeanOption } from "./decorators.js";
import { FileChange, type FixContext } from "./file-change.js";
import { internalsOf } from "./internals.js";
import { respell } from "./respell.js";

/** VS Code asks for fixes only for the codes that the server lists, and it asks no project's plugins for those. */
export function announceFixes(typescript: TypeScript): void {
  const errorCodes = Object.values(RULES).map(([code]) => code);
  if (typescript.getSupportedCodeFixes().includes(String(errorCodes[0]))) return;
  internalsOf(typescript).codefix.registerCodeFix({ errorCodes, getCodeActions: () => undefined });
}

/** The types in `fix` must be the checker's own. */
export function actionFor(context: FixContext, fix: Fix): ts.CodeFixAction | undefined {
  const { typescript, program } = context;

  /** `write` gives the description, or nothing if it has failed. */
  function edit<Node extends ts.Node>(
    node: Node | undefined,
    write: (change: FileChange, node: Node) => string | undefined,
  ): ts.CodeFixAction | undefined {
    const file = node?.getSourceFile();
    if (!node || !file || file.isDeclarationFile || program.isSourceFileFromExternalLibrary(file)) return undefined;
    const change = new FileChange(context, file);
    const description = write(change, node);
    return description ? { fixName: `beanwire/${fix.kind}`, description, changes: [change.finish()] } : undefined;
  }
  const named = <Node extends ts.Node>(place: Place, is: (node: ts.Node) => node is Node): Node | undefined =>
    [nodeOfPlace(place).parent].find(is);
  const methodAt = (place: Place): ts.MethodDeclaration | undefined => named(place, typescript.isMethodDeclaration);

  switch (fix.kind) {
    case "return-type":
      return edit(methodAt(fix.bean), (change, method) => declareReturnType(change, method, fix.type as ts.Type));
    case "implements": {
      const owner = (fix.implementer as ts.Type).getSymbol()?.declarations?.find(typescript.isClassLike);
      return edit(owner, (change, node) => declareImplements(change, node, fix.type as ts.Type));
    }
    case "list-component":
      return edit(named(fix.configuration, typescript.isClassLike), (change, owner) =>
        listComponent(change, owner, (fix.component as ts.Type).symbol),
      );
    case "primary":
      return edit(methodAt(fix.bean), addPrimary);
    case "override":
      return edit(methodAt(fix.bean), (change, method) => setBeanOption(change, method, "override", "true"));
    case "destroy":
      return edit(methodAt(fix.bean), (change, method) =>
        setBeanOption(change, method, "destroy", fix.method === false ? "false" : change.literal(fix.method)),
      );
    case "respell":
      return edit(nodeOfPlace(fix.place), (change, node) => respell(change, node, fix.wrong, fix.right));
  }
}
