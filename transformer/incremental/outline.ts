// Most edits change what a function does or what a decorator says, and no type that other code can see.
import type ts from "typescript";
import { append } from "../collections.js";
import { type Syntax, walk } from "../compiler/syntax.js";

/** A function's body, or the decorators of one declaration. */
export interface Hole {
  readonly pos: number;
  readonly end: number;
  /** The function, if its return type is inferred from this body. */
  readonly infers?: ts.Node;
}

/** A file's text, and the parts of it that give no type to anything outside them, but for an inferred return type. */
export interface Outline {
  readonly text: string;
  readonly holes: readonly Hole[];
  /** Declared outside the holes. An assignment to one in a hole can undo its narrowing in a closure elsewhere. */
  readonly variables: readonly { readonly name: string; readonly pos: number; readonly end: number }[];
}

function bodyHole(syntax: Syntax, node: ts.Node): Hole | undefined {
  const { body, type } = node as ts.FunctionLikeDeclaration;
  if (!body) return undefined;
  const hole = { pos: body.pos, end: body.end };
  if (syntax.is(node, "Constructor")) {
    // Such a field takes its type from what the constructor assigns.
    const isBare = (member: ts.Node): boolean =>
      syntax.is(member, "PropertyDeclaration") && !member.type && !member.initializer;
    return node.parent.members.some(isBare) ? undefined : hole;
  }
  if (syntax.is(node, "ArrowFunction")) return type && hole;
  // The body of any other function in an expression may take part in inferring the types around it.
  if (!syntax.is(node, "FunctionDeclaration") && !syntax.isClass(node.parent)) return undefined;
  return type || syntax.is(node, "SetAccessor") ? hole : { ...hole, infers: node };
}

/** For the name of a parameter, its function; for that of a variable that is no `const`, its file. */
function scopeOfVariable(syntax: Syntax, name: ts.Identifier): ts.Node | undefined {
  let declaration = name.parent;
  if ((declaration as ts.NamedDeclaration).name !== name) return undefined;
  while (syntax.is(declaration, "BindingElement")) declaration = declaration.parent.parent;
  if (syntax.is(declaration, "Parameter"))
    return (declaration.parent as ts.FunctionLikeDeclaration).body && declaration.parent;
  const isVariable = syntax.is(declaration, "VariableDeclaration") && !syntax.constInitializer(declaration);
  return isVariable ? name.getSourceFile() : undefined;
}

export function outlineOf(syntax: Syntax, file: ts.SourceFile): Outline {
  const holes: Hole[] = [];
  const variables: Outline["variables"][number][] = [];
  // In JavaScript, assignments and comments in a body declare types.
  if (file.isDeclarationFile || !/\.[cm]?tsx?$/.test(file.fileName)) return { text: file.text, holes, variables };
  const bodies = new Map<ts.Node | undefined, Hole>();
  walk(file, true, (node) => {
    const body = bodies.get(node);
    if (body) return void holes.push(body);
    if (syntax.is(node, "Decorator")) {
      const pos = holes.at(-1)?.end === node.pos && isAfterDecorator(syntax, node) ? holes.pop()!.pos : node.pos;
      return void holes.push({ pos, end: node.end });
    }
    const scope = syntax.is(node, "Identifier") && scopeOfVariable(syntax, node);
    if (scope && !bodies.has((scope as ts.FunctionLikeDeclaration).body))
      variables.push({ name: node.text, pos: scope.pos, end: scope.end });
    const hole = bodyHole(syntax, node);
    if (hole) bodies.set((node as ts.FunctionLikeDeclaration).body, hole);
    return true;
  });
  return { text: file.text, holes, variables };
}

const isAfterDecorator = (syntax: Syntax, node: ts.Decorator): boolean => syntax.decoratorsOf(node.parent)[0] !== node;

/** The positions in `holes` of those that differ. Absent if anything outside them does, or may. */
export function editedHoles(before: Outline, after: Outline): number[] | undefined {
  if (before.holes.length !== after.holes.length) return undefined;
  const inside = ({ text, holes }: Outline, index: number): string => text.slice(holes[index].pos, holes[index].end);
  const ahead = ({ text, holes }: Outline, index: number): string =>
    text.slice(holes[index - 1]?.end ?? 0, holes[index]?.pos);
  const edited: number[] = [];
  for (let index = 0; index <= after.holes.length; index++) {
    if (ahead(before, index) !== ahead(after, index)) return undefined;
    if (index < after.holes.length && inside(before, index) !== inside(after, index)) edited.push(index);
  }
  const namesVariable = (outline: Outline, index: number): boolean => {
    const hole = outline.holes[index];
    const around = outline.variables.filter(({ pos, end }) => pos <= hole.pos && hole.end <= end);
    const words = new Set(around.length ? inside(outline, index).match(/[\p{ID_Continue}$]+/gu) : []);
    return around.some(({ name }) => words.has(name));
  };
  return edited.some((index) => namesVariable(before, index) || namesVariable(after, index)) ? undefined : edited;
}

/** Where a node stood. An editor's parser changes the nodes of an old tree, so they cannot be asked later. */
export type Span = Pick<ts.Node, "kind" | "pos" | "end">;

/** Finds in the edited file the node that stood at a span. Those inside an edited hole have none. */
export function counterpartsIn(
  file: ts.SourceFile,
  [before, after]: readonly [Outline, Outline],
  edited: readonly number[],
): (span: Span) => ts.Node | undefined {
  const byEnd = new Map<number, ts.Node[]>();
  walk(file, true, (node) => {
    append(byEnd, node.end, node);
    return true;
  });
  const moved = (position: number): number => {
    const last = edited.findLast((index) => before.holes[index].end <= position);
    return last === undefined ? position : position + after.holes[last].end - before.holes[last].end;
  };
  return ({ kind, pos, end }) => {
    if (edited.some((index) => before.holes[index].pos <= pos && end <= before.holes[index].end)) return undefined;
    const start = moved(pos);
    return byEnd.get(moved(end))?.find((node) => node.kind === kind && node.pos === start);
  };
}
