// What the syntax trees that are here already tell, so that TypeScript 7's process need not be asked.
import { memoize } from "../collections.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";

/** JavaScript also declares members by assigning to them, and overloads in comments. */
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;

/** What a fetched tree has besides the public members. */
interface RemoteFile extends Ast.SourceFile {
  readonly nodeId?: unknown;
  getOrCreateNodeAtIndex?(index: number): Ast.Node;
}

type Shape = Ast.ClassDeclaration | Ast.InterfaceDeclaration;

/** @internal */
export class NativeTrees {
  private readonly byPath: ReadonlyMap<string, RemoteFile>;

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

  constructor(
    private readonly ast: NativeTypeScript["ast"],
    fetched: readonly Ast.SourceFile[],
  ) {
    this.byPath = new Map(fetched.map((file) => [file.path, file]));
  }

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
