// Turns the fixes that rules describe into text edits. One that cannot be written safely is not offered.
import type ts from "typescript";
import type { Place } from "../../../diagnostics.js";
import type { Fix } from "../../../fixes.js";
import { nodeOfPlace } from "../syntax.js";
import { declareImplements, declareReturnType } from "./declared-types.js";
import { addPrimary, isSpread, listComponent, setBeanOption } from "./decorators.js";
import { FileChange, type FixContext } from "./file-change.js";
import { respell } from "./respell.js";

export interface QuickFix {
  readonly kind: Fix["kind"];
  readonly description: string;
  readonly file: ts.SourceFile;
  readonly edits: readonly ts.TextChange[];
}

/** The types in `fix` must be the checker's own. */
export function writeFix(context: FixContext, fix: Fix): QuickFix | undefined {
  const { view, syntax } = context;
  const { compiler } = view;

  /** `write` gives the description, or nothing if it has failed. */
  function edit<Node extends ts.Node>(
    node: Node | undefined,
    write: (change: FileChange, node: Node) => string | undefined,
  ): QuickFix | undefined {
    const file = node?.getSourceFile();
    if (!node || !file || file.isDeclarationFile || view.isInstalled(file)) return undefined;
    const change = new FileChange(context, file);
    const description = write(change, node);
    return description ? { kind: fix.kind, description, file, edits: change.finish() } : undefined;
  }
  const classAmong = (nodes: readonly ts.Node[]): ts.ClassLikeDeclaration | undefined =>
    nodes.find((node) => syntax.isClass(node));
  /** A spread bean's properties all stand at its method, which a fix that is meant for one of them must not change. */
  function methodAt(place: Place): ts.MethodDeclaration | undefined {
    const { parent } = nodeOfPlace(place);
    return syntax.is(parent, "MethodDeclaration") && !isSpread(context, parent) ? parent : undefined;
  }

  switch (fix.kind) {
    case "return-type":
      return edit(methodAt(fix.bean), (change, method) => declareReturnType(change, method, fix.type));
    case "implements": {
      const symbol = compiler.symbolOf(fix.implementer);
      const owner = symbol && classAmong(compiler.declarationsOf(symbol));
      return edit(owner, (change, node) => declareImplements(change, node, fix.type));
    }
    case "list-component":
      return edit(classAmong([nodeOfPlace(fix.configuration).parent]), (change, owner) =>
        listComponent(change, owner, compiler.symbolOf(fix.component)!),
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
