// How a library tells which of its classes a bean method makes, so that no scan makes them a second time.
// The class may not be in scope in the declaration file, and a bundler may move it, so it goes by its name.
import path from "node:path";
import type ts from "typescript";
import { packageNameOf } from "../lookups/lookup-keys.js";

/** `module` is the name of its file without folders and extensions, which tells two classes of one name apart. */
export type PublishedClass = readonly [className: string, module: string];

const moduleOf = (fileName: string): string => path.basename(fileName).replace(/(\.d)?\.[cm]?tsx?$/, "");

/** Those of some class identities that the project's own files declare at their top level. */
export const publishClasses = (identities: readonly unknown[]): PublishedClass[] =>
  identities.flatMap((identity): PublishedClass[] => {
    const [, fileName, className] = (typeof identity === "string" && /^(.*\.[cm]?tsx?) (\S+)$/.exec(identity)) || [];
    return fileName && !/\.d\.[cm]?ts$/.test(fileName) ? [[className, moduleOf(fileName)]] : [];
  });

const keyOf = (file: ts.SourceFile, ...names: string[]): string => [packageNameOf(file.fileName), ...names].join(" ");

/** What stands for these classes in `BeanModel.constructs`. `file` declares the bean method. */
export const publishedIdentitiesOf = (file: ts.SourceFile, classes: readonly PublishedClass[]): string[] =>
  classes.flatMap(([className, module]) => [keyOf(file, className), keyOf(file, className, module)]);

/** The one of those that a library's scanned class answers to. */
export function publishedIdentityOf(
  declaration: ts.Node | undefined,
  className: string,
  hasNamesake: boolean,
): string | undefined {
  const file = declaration?.getSourceFile();
  if (!file?.isDeclarationFile) return undefined;
  return hasNamesake ? keyOf(file, className, moduleOf(file.fileName)) : keyOf(file, className);
}
