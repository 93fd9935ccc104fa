// What `@Scan` compiles to: an import of each file that offers a class, and `Definition.scanned`.
import type ts from "typescript";
import { getOrMake } from "../collections.js";
import type { Syntax } from "../compiler/syntax.js";
import { hasMatch } from "../compiler/text-search.js";
import type { Context } from "../read/context.js";
import type { Route, ScannedClass } from "../read/scan/scans.js";
import type { Code, Edit } from "./edits.js";
import { stringLiteral, Verbatim } from "./literals.js";
import { typeQueryOf } from "./published-types.js";

const isWord = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);
const indexed = (name: string): string => `[${stringLiteral(name)}]`;
const accessTo = (members: readonly string[]): string =>
  members.map((name) => (isWord(name) ? `.${name}` : indexed(name))).join("");

/** `a.b` with only `a` as a node, which can then be copied any number of times. */
function copyOfName(syntax: Syntax, name: ts.Node): Code {
  const members: string[] = [];
  for (; syntax.is(name, "PropertyAccessExpression"); name = name.expression) members.unshift(name.name.text);
  return [name, accessTo(members)];
}

/** The imports that the scans in one file need. */
export class ScanImports {
  /** By specifier. `depth` is the most classes that one of the file's classes extends. */
  private readonly modules = new Map<string, { readonly local: string; depth: number }>();
  private prefix: string | undefined;
  private first: ts.Node | undefined;

  constructor(
    private readonly context: Context,
    private readonly file: ts.SourceFile,
  ) {}

  /**
   * The code of `Definition.scanned` for the class `owner`. It has getters, because a class that nothing needs may be
   * in a module that is still loading.
   */
  tableOf(owner: ts.Node, classes: readonly ScannedClass[]): Verbatim | undefined {
    if (!classes.length) return undefined;
    this.first ??= owner;
    const getters = classes.flatMap(({ id, route }, index): Code => [
      `${index ? "," : ""}\n        get ${stringLiteral(id)}() { return `,
      ...this.valueOf(route!),
      "; }",
    ]);
    return new Verbatim(["{", ...getters, "\n      }"]);
  }

  /** They follow the user's own imports, so that one such as "dotenv/config" has run. */
  edits(): Edit[] {
    const { context, file, modules, first } = this;
    const { syntax } = context;
    if (!modules.size) return [];
    const statements = [...file.statements];
    const isRequire = (node: ts.Node): boolean =>
      syntax.is(node, "ImportEqualsDeclaration") && node.moduleReference.kind === syntax.kinds.ExternalModuleReference;
    const imports = statements.filter((each) => syntax.is(each, "ImportDeclaration") || isRequire(each));
    const before = ({ end }: ts.Node): boolean => end <= first!.pos;
    const after = imports.findLast(before) ?? imports.at(0) ?? statements.findLast(before) ?? statements[0];
    // A CommonJS file under verbatimModuleSyntax, or one in JavaScript, can have no `import … from`.
    const requires = imports.some(isRequire) && !imports.some((each) => !isRequire(each) && !isOfTypes(each));
    // Where a base class's file imports its subclasses, as through a barrel, only a start at a subclass can load them.
    const inOrder = [...modules].sort(([, a], [, b]) => b.depth - a.depth);
    const lines = inOrder.map(([specifier, { local }]) => {
      const from = stringLiteral(specifier);
      if (!imports.length) return `const ${local} = require(${from});`;
      return requires ? `import ${local} = require(${from});` : `import * as ${local} from ${from};`;
    });
    return [{ kind: "add-imports", node: file, after: statements.indexOf(after), code: [lines.join("\n")] }];
  }

  private valueOf(route: Route): Code {
    const access = accessTo(route.members);
    if (route.kind === "name") return [...copyOfName(this.context.syntax, route.name), access];
    const { modules } = this;
    const module = getOrMake(modules, route.specifier, () => ({
      local: `${this.freePrefix()}${modules.size + 1}`,
      depth: 0,
    }));
    module.depth = Math.max(module.depth, route.depth);
    const { local } = module;
    // To an ES module, the default export of a CommonJS file is its whole `exports`.
    const mayBeWrapped = /\.c[jt]s$/.test(route.fileName) && route.members[0] === "default";
    return [mayBeWrapped ? `(${local}.default.__esModule ? ${local}.default : ${local})${access}` : local + access];
  }

  private freePrefix(): string {
    if (this.prefix) return this.prefix;
    let prefix = "scanned";
    while (hasMatch(this.file, new RegExp(`${prefix}\\d`))) prefix += "_";
    return (this.prefix = prefix);
  }
}

const isOfTypes = (declaration: ts.Node): boolean => /^import\s+type[\s{*]/.test(declaration.getText());

/** The type of a scanned class in the declaration file of the class `owner`. */
export function scannedType(context: Context, route: Route, owner: ts.Node): Code {
  const { members } = route;
  if (route.kind === "import") {
    const module = `typeof import(${stringLiteral(route.specifier)})`;
    return [members.every(isWord) ? module + accessTo(members) : `(${module})${members.map(indexed).join("")}`];
  }
  const query = typeQueryOf(context, route.name, owner);
  if (!query) return ["unknown"];
  return members.length ? ["(", ...query, `)${members.map(indexed).join("")}`] : query;
}
