import type ts from "typescript";
import type { TypeScript } from "./classic.js";

interface AugmentingFile extends ts.SourceFile {
  /** An internal member. `declare global` counts too. */
  readonly moduleAugmentations?: readonly unknown[];
}

/** Whether a change to the file can reach files that do not import it. */
export const isGlobal = (typescript: TypeScript, file: AugmentingFile): boolean =>
  (!typescript.isExternalModule(file) && !file.fileName.endsWith(".json")) ||
  !!file.moduleAugmentations?.length ||
  file.statements.some(typescript.isNamespaceExportDeclaration);
