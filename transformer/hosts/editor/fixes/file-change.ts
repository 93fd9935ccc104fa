import type ts from "typescript";
import type { TypeScript } from "../../../compiler/classic.js";
import { type ImportAdder, type InternalChecker, internalsOf } from "./internals.js";

/** One request for quick fixes. */
export interface FixContext {
  readonly typescript: TypeScript;
  readonly program: ts.Program;
  readonly checker: InternalChecker;
  readonly service: ts.LanguageService;
  readonly host: ts.LanguageServiceHost;
  readonly format: ts.FormatCodeSettings;
  readonly preferences: ts.UserPreferences;
}

/** The edits that one fix makes in one file. */
export class FileChange {
  private readonly edits: ts.TextChange[] = [];
  private readonly imports = new Set<ts.Symbol>();
  private importsValue = false;

  constructor(
    readonly context: FixContext,
    readonly file: ts.SourceFile,
  ) {}

  replace(start: number, end: number, newText: string): this {
    this.edits.push({ span: { start, length: end - start }, newText });
    return this;
  }

  replaceNode(node: ts.Node, text: string): this {
    return this.replace(node.getStart(), node.end, text);
  }

  insert(position: number, text: string): this {
    return this.replace(position, position, text);
  }

  /** Adds an item to a list in brackets: on a line of its own if the last has one. */
  append(list: ts.NodeArray<ts.Node>, text: string): this {
    const last = list.at(-1);
    if (!last) return this.insert(list.pos, text);
    return this.insert(last.end, `,${lineBreakIn(this.file.text.slice(last.pos, last.getStart())) ?? " "}${text}`);
  }

  /** Adds a decorator after another: on a line of its own if that has one. */
  addDecorator(after: ts.Decorator, text: string): this {
    const [gap] = /^\s*/.exec(this.file.text.slice(after.end))!;
    return this.insert(after.end, `${lineBreakIn(gap) ?? " "}@${text}`);
  }

  /** Fails if no path leads to it, as for a package that only another package has. */
  addImport(exported: ts.Symbol, isValue: boolean): boolean {
    this.imports.add(exported);
    this.importsValue ||= isValue;
    return this.importAdderFor([exported]).hasFixes();
  }

  /** A string literal in the quotes of the file's first import. */
  literal(value: string): string {
    const first = this.file.statements.find(this.context.typescript.isImportDeclaration);
    const json = JSON.stringify(value);
    return first?.moduleSpecifier.getText()[0] === "'" && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json;
  }

  finish(): ts.FileTextChanges {
    const textChanges = [...this.importEdits(), ...this.edits].sort((a, b) => a.span.start - b.span.start);
    return { fileName: this.file.fileName, textChanges };
  }

  /** The language service picks each import's path and style, as for its own fixes. */
  private importAdderFor(symbols: Iterable<ts.Symbol>): ImportAdder {
    const { typescript, program, host } = this.context;
    // Under `emitDecoratorMetadata`, a type in a decorated signature must be imported as a type.
    const preferences = { ...this.context.preferences, preferTypeOnlyAutoImports: !this.importsValue };
    const adder = internalsOf(typescript).codefix.createImportAdder(this.file, program, preferences, host);
    for (const exported of symbols) adder.addImportFromExportedSymbol(exported, !this.importsValue);
    return adder;
  }

  private importEdits(): readonly ts.TextChange[] {
    const { typescript, host, format, preferences } = this.context;
    const { formatting, textChanges } = internalsOf(typescript);
    const context = { host, preferences, formatContext: formatting.getFormatContext(format, host) };
    const files = textChanges.ChangeTracker.with(context, (tracker) =>
      this.importAdderFor(this.imports).writeFixes(tracker),
    );
    return files.flatMap((each) => each.textChanges);
  }
}

/** The last line break in some white space, with the indentation after it. */
const lineBreakIn = (gap: string): string | undefined => gap.match(/\r?\n[ \t]*/g)?.at(-1);
