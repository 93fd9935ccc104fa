// How a generated import names a file. Node wants "./a.js", while Jest and webpack want "./a" unless they are told
// otherwise. Whichever tool runs a project accepts the project's own imports, so generated ones are written like those.
import path from "node:path";
import type ts from "typescript";
import type { Context } from "../context.js";
import { type ProjectFiles, relativeTo } from "./project-files.js";

type Extension = "" | ".js" | ".ts";

interface Import {
  readonly specifier: ts.StringLiteral;
  readonly isTypeOnly: boolean;
}

/** `.mts` and `.cts` files have a module format of their own, so their imports say nothing about other files'. */
const formatOf = (fileName: string): string => /\.([cm]?)[jt]sx?$/.exec(fileName)?.[1] ?? "";

function importsOf({ syntax }: Context, file: ts.SourceFile): Import[] {
  return [...file.statements].flatMap((statement) => {
    const { moduleSpecifier, moduleReference, importClause, isTypeOnly } = statement as Partial<
      Pick<ts.ImportDeclaration, "moduleSpecifier" | "importClause"> &
        Pick<ts.ImportEqualsDeclaration, "moduleReference" | "isTypeOnly">
    >;
    const specifier = moduleSpecifier ?? (moduleReference as ts.ExternalModuleReference | undefined)?.expression;
    if (!syntax.is(specifier, "StringLiteral")) return [];
    return { specifier, isTypeOnly: !!isTypeOnly || (!!importClause && /^type[\s{*]/.test(importClause.getText())) };
  });
}

/** Writes the specifiers of the imports that a scan adds to a file. */
export class Specifiers {
  /** The extension that the imports in a file use for a `.ts` file. */
  private readonly extensionIn = this.context.compiler.memoize((from: string): Extension => {
    const { compiler } = this.context;
    const names = this.files.names();
    const isRelative = ({ specifier }: Import): boolean => specifier.text.startsWith(".");
    // An import of types never runs, so it may be written in a way that no tool accepts.
    const evidence = [
      (each: Import) => isRelative(each) && !each.isTypeOnly,
      isRelative,
      ({ specifier }: Import) => !specifier.text.startsWith("#"),
    ];
    const isOfSource = ({ specifier }: Import): boolean => {
      const symbol = compiler.symbolAt(specifier);
      const name = symbol && compiler.declarationsOf(symbol)[0]?.getSourceFile().fileName;
      return !!name && names.has(name) && /\.tsx?$/.test(name);
    };
    for (const isEvidence of evidence) {
      for (const name of [from, ...names]) {
        if (formatOf(name) !== formatOf(from)) continue;
        const found = importsOf(this.context, this.files.named(name)!).filter(isEvidence).find(isOfSource);
        if (!found) continue;
        const written = path.posix.extname(found.specifier.text);
        if (/^\.tsx?$/.test(written)) return found.isTypeOnly ? ".js" : ".ts";
        return /^\.jsx?$/.test(written) ? ".js" : "";
      }
    }
    return ".js";
  });

  constructor(
    private readonly context: Context,
    private readonly files: ProjectFiles,
  ) {}

  /** The specifier with which the file `from` imports another source. */
  of(fileName: string, from: string): string {
    const extension = this.extensionIn(from);
    const relative = relativeTo(from, fileName);
    if (extension === ".ts") return relative;
    return relative.replace(/\.([cm]?)[jt]sx?$/, (_, format: string) => (format ? `.${format}js` : extension));
  }
}
