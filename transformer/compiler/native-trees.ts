// What the syntax trees that are here already tell, so that TypeScript 7's process need not be asked.
import { memoize, NONE } from "../collections.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { NativeNames } from "./native-names.js";

/** JavaScript also declares members by assigning to them, and overloads in comments. */
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;

/** What a fetched tree has besides the public members. */
interface RemoteFile extends Ast.SourceFile {
  readonly nodeId?: unknown;
  getOrCreateNodeAtIndex?(index: number): Ast.Node;
}

type Shape = Ast.ClassDeclaration | Ast.InterfaceDeclaration;

/**
 * A class or a member, with the expressions of its decorators.
 * @internal
 */
export interface Decorated {
  readonly node: Ast.Node;
  readonly decorators: readonly Ast.Expression[];
  /** Those that have decorators. */
  readonly members: readonly Decorated[];
}

/** @internal */
export const mayHaveConfiguration = ({ isDeclarationFile, text }: Ast.SourceFile): boolean =>
  !isDeclarationFile && text.includes("Configuration");

/** @internal */
export class NativeTrees {
  readonly files: Ast.SourceFile[] = [];
  readonly names: NativeNames;
  private readonly byPath = new Map<string, RemoteFile>();

  /** A file's top-level classes that have decorators. */
  readonly decoratedIn = memoize(({ statements, text }: Ast.SourceFile): Decorated[] =>
    [...statements]
      .filter((node) => this.ast.isClassDeclaration(node) && text.slice(node.pos, node.end).includes("@"))
      .flatMap(this.decorated),
  );

  /** A symbol's declarations, if they are all here. */
  readonly declarationsOf = memoize((symbol: Sync.Symbol | undefined): Ast.Node[] | undefined => {
    const declarations = symbol?.declarations ?? [];
    const isHere = declarations.length > 0 && declarations.every(({ path }) => this.byPath.has(path));
    return isHere ? declarations.map(this.resolve) : undefined;
  });

  /** The same, if each is a class or an interface that shows all of its own members. */
  readonly shapesOf = memoize((symbol: Sync.Symbol | undefined): Shape[] | undefined => {
    const { ast } = this;
    const declarations = this.declarationsOf(symbol);
    const isShape = (node: Ast.Node): node is Shape =>
      (ast.isClassDeclaration(node) || ast.isInterfaceDeclaration(node)) &&
      !JAVASCRIPT_FILE.test(node.getSourceFile().fileName);
    return declarations?.every(isShape) ? declarations : undefined;
  });

  /** By name, the instance methods that a class declares once and with a body. Each is its own whole signature. */
  readonly soleMethodsOf = memoize(
    (symbol: Sync.Symbol | undefined): Map<string, Ast.MethodDeclaration | undefined> => {
      const { ast } = this;
      const methods = new Map<string, Ast.MethodDeclaration | undefined>();
      const shapes = this.shapesOf(symbol);
      for (const member of shapes?.length === 1 ? shapes[0].members : []) {
        const { name } = member as { name?: Ast.Node };
        if (!name || ast.isPrivateIdentifier(name)) continue;
        // Another spelling may be an overload of any of them.
        if (!ast.isIdentifier(name)) return new Map();
        const { text } = name;
        const isSole = ast.isMethodDeclaration(member) && !!member.body && !member.postfixToken && !methods.has(text);
        methods.set(text, isSole && !(member.modifierFlags & ast.ModifierFlags.Static) ? member : undefined);
      }
      return methods;
    },
  );

  private readonly ast: NativeTypeScript["ast"];

  /** Fetches the files. While the compiler packs one, the one before it is looked through. */
  constructor({ ast, inBackground }: NativeTypeScript, program: Sync.Program, fileNames: readonly string[]) {
    this.ast = ast;
    this.names = new NativeNames(ast, !program.getProjectReferences()?.length);
    let last: (() => Ast.SourceFile) | undefined;
    for (const name of fileNames) {
      const next = inBackground(() => program.getSourceFile(name)!);
      if (last) this.take(last());
      last = next;
    }
    if (last) this.take(last());
  }

  private take(file: Ast.SourceFile): void {
    this.files.push(file);
    this.byPath.set(file.path, file);
    if (mayHaveConfiguration(file) && this.decoratedIn(file).length) this.names.importsOf(file);
  }

  private readonly decorated = (node: Ast.Node): Decorated | readonly never[] => {
    const { ast } = this;
    const decorators: Ast.Expression[] = [];
    (node as Ast.ClassDeclaration).modifiers?.forEach(
      (each) => ast.isDecorator(each) && decorators.push(each.expression),
    );
    if (!decorators.length) return NONE;
    return {
      node,
      decorators,
      members: ast.isClassDeclaration(node) ? [...node.members].flatMap(this.decorated) : NONE,
    };
  };

  /** A handle's own `resolve` is made anew for each handle, which costs more than finding the node. */
  readonly resolve = (handle: Sync.NodeHandle): Ast.Node => {
    const file = this.byPath.get(handle.path);
    const node = file?.nodeId === handle.sourceFileId ? file.getOrCreateNodeAtIndex?.(handle.index) : undefined;
    return node?.kind === handle.kind ? node : handle.resolve()!;
  };

  /** Whether a class or interface surely has no type parameter, not even one from around it. */
  isPlain(symbol: Sync.Symbol | undefined): boolean {
    return !!this.shapesOf(symbol)?.every((node) => !node.typeParameters && this.ast.isSourceFile(node.parent));
  }
}
