import type ts from "typescript";
import { placeOf, walk } from "../../compiler/syntax.js";
import { closureTiming, immediateCall } from "./closures.js";
import type { Context } from "../context.js";
import type { Use } from "../model.js";

/** A use in source code, with the `this` that a rewrite would replace. */
export interface SourceUse extends Use {
  readonly self?: ts.Node;
}

/** The functions around a node, inside one member. */
interface Nesting {
  /** Whether `this` is still the configuration. */
  readonly ownsThis: boolean;
  readonly isLater: () => boolean;
}

export interface UseReader {
  /** The key under which the class's model lists a member of this name. */
  keyOf(name: ts.Node): string | undefined;
  /** The name of the configuration that an expression's type is, if it is one. */
  configurationAt(receiver: ts.Node): string | undefined;
}

function argumentKind({ syntax }: Context, args: readonly ts.Node[]): Use["call"] {
  const isBlank = (argument: ts.Node): boolean => {
    const value = syntax.inner(argument);
    const { NullKeyword, VoidExpression } = syntax.kinds;
    return value.kind === NullKeyword || value.kind === VoidExpression || value.getText() === "undefined";
  };
  return !args.length ? "bare" : args.some(isBlank) ? "blank" : "real";
}

/** A use is made on `this` or `super`, or on a parameter with a dot. */
const MAY_USE = /\bthis\b|\bsuper\b|\./;

/** Finds each mention of a configuration's members in one method, accessor, constructor or initialiser. */
export function readUses(context: Context, reader: UseReader, root: ts.Node, isStatic: boolean): SourceUse[] {
  if (!MAY_USE.test(root.getFullText())) return [];
  const { syntax } = context;
  const { kinds } = syntax;
  const uses: SourceUse[] = [];
  const runsNow = closureTiming(context);
  const parameters = new Set((root as ts.SignatureDeclaration).parameters?.map(({ name }) => syntax.textOf(name)));
  const isGenerator = !!(root as ts.FunctionLikeDeclaration).asteriskToken;
  // A method that declares its `this` may be called on another object, which has no lookups.
  const mayBeBorrowed = parameters.has("this");
  /** Locals set by `const self = this`. */
  const selves = new Map<string, ts.Node>();

  /** Records the member that is read from `receiver`, and gives the node that reads it. */
  function record(receiver: ts.Node, nesting: Nesting, extra: Partial<SourceUse>): ts.Node | undefined {
    const value = syntax.outer(receiver);
    const access = value.parent;
    const isDotted = syntax.is(access, "PropertyAccessExpression");
    if (!(isDotted || syntax.is(access, "ElementAccessExpression")) || access.expression !== value) return undefined;
    const name = isDotted ? access.name : access.argumentExpression;
    const member = isDotted ? reader.keyOf(name) : syntax.stringOf(name);
    if (member === undefined) return undefined;

    const call = immediateCall(context, access);
    const isDirect = !!call && call.expression === syntax.outer(access);
    uses.push({
      member,
      ...extra,
      call: call && (isDirect ? argumentKind(context, call.arguments ?? []) : "blank"),
      later: nesting.isLater(),
      place: placeOf(isDirect ? call : access),
      self: isDirect && !syntax.is(name, "PrivateIdentifier") ? extra.self : undefined,
    });
    return access;
  }

  /** `other.dao()` and `this.other.dao()`, where `other` is an injected configuration. */
  function recordOther(receiver: ts.Node, nesting: Nesting): void {
    const access = syntax.outer(receiver).parent;
    if (!syntax.is(access, "PropertyAccessExpression") || access.name === receiver) return;
    const call = syntax.outer(access).parent;
    if (!syntax.is(call, "CallExpression") || syntax.inner(call.expression) !== access) return;
    const on = reader.configurationAt(receiver);
    if (on) record(receiver, nesting, { on });
  }

  function recordSelf(node: ts.Node, nesting: Nesting): void {
    const access = record(node, nesting, {
      self: node.kind === kinds.ThisKeyword && !mayBeBorrowed ? node : undefined,
    });
    if (access) return recordOther(access, nesting);
    const holder = syntax.outer(node).parent;
    const local = syntax.constInitializer(holder) && syntax.textOf((holder as ts.VariableDeclaration).name);
    if (local) selves.set(local, holder);
    else uses.push({ later: true });
  }

  function isSelf(name: ts.Identifier): boolean {
    const declaration = selves.get(name.text);
    const symbol = name.parent !== declaration && context.compiler.symbolAt(name);
    return !!symbol && context.compiler.declarationsOf(symbol)[0] === declaration;
  }

  walk<Nesting>(root, { ownsThis: !isStatic, isLater: () => isGenerator }, (node, nesting) => {
    switch (node.kind) {
      case kinds.ThisKeyword:
        if (nesting.ownsThis) recordSelf(node, nesting);
        return undefined;
      case kinds.SuperKeyword:
        if (nesting.ownsThis) record(node, nesting, { super: true });
        return undefined;
      case kinds.Identifier: {
        const { text } = node as ts.Identifier;
        if (selves.has(text) && isSelf(node as ts.Identifier)) recordSelf(node, nesting);
        else if (parameters.has(text)) recordOther(node, nesting);
        return undefined;
      }
      case kinds.Decorator:
      case kinds.TypeQuery:
      case kinds.TypeReference:
        return undefined;
      case kinds.ArrowFunction:
      case kinds.FunctionExpression:
      case kinds.FunctionDeclaration:
      case kinds.MethodDeclaration:
      case kinds.GetAccessor:
      case kinds.SetAccessor:
      case kinds.Constructor:
      case kinds.PropertyDeclaration:
      case kinds.ClassStaticBlockDeclaration: {
        if (node === root) return nesting;
        // Asked only for a closure that has a use in it, since the answer may need the checker.
        const isLater = context.compiler.memoize<void, boolean>(() => nesting.isLater() || !runsNow(node));
        return { ownsThis: nesting.ownsThis && node.kind === kinds.ArrowFunction, isLater };
      }
      default:
        return nesting;
    }
  });
  return uses;
}
