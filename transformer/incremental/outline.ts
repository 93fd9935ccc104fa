// Most edits change what a function does or what a decorator says, and no type that other code can see.
import type ts from "typescript";
import { append } from "../collections.js";
import { type Syntax, walk } from "../compiler/syntax.js";
import { TYPESCRIPT_FILE } from "../file-names.js";

/**
 * What the code outside a hole can learn from the code inside it: nothing, the return type that is inferred from it,
 * or the types of other things too. No hole decides what another file compiles to, unless a type does.
 */
export type Exposure = "nothing" | "return type" | "more";

/** A function's body that lies in no other, or the decorators of one declaration. */
export interface Hole {
  readonly pos: number;
  readonly end: number;
  /** Absent for decorators. */
  readonly body?: ts.Node;
}

/** A file's text, and its holes. An edit that stays inside them is one where "only a body changed". */
export interface Outline {
  readonly text: string;
  readonly holes: readonly Hole[];
  /** By hole. */
  readonly exposures: readonly Exposure[];
  /** Declared outside the holes, and no constants. An assignment to one in a hole can undo its narrowing elsewhere. */
  readonly variables: ReadonlySet<string>;
}

const GIVES_VALUE = /\breturn\b(?!\s*;)|\byield\b/;
/** An array that is declared without a type takes one from what these are given. */
const ARRAY_GROWERS = ["push", "unshift"];

/** As in `it("adds", () => {…});`, where nothing receives a type from the call or from the callback. */
function isCallbackOfStatement(syntax: Syntax, routine: ts.Node): boolean {
  const call = routine.parent;
  return (
    syntax.is(call, "CallExpression") &&
    call.parent.kind === syntax.kinds.ExpressionStatement &&
    call.expression !== routine &&
    !ARRAY_GROWERS.includes(syntax.lastName(call.expression)?.text ?? "") &&
    call.arguments.every((each) => each === routine || syntax.stringOf(each) !== undefined)
  );
}

function exposureOf(syntax: Syntax, routine: ts.FunctionLikeDeclaration, text: string): Exposure {
  const { body, type, parent } = routine;
  const givesNoValue = (): boolean =>
    body!.kind === syntax.kinds.Block && !GIVES_VALUE.test(text.slice(body!.pos, body!.end));
  if (syntax.is(routine, "Constructor")) {
    // Such a field takes its type from what the constructor assigns.
    const isBare = (member: ts.Node): boolean =>
      syntax.is(member, "PropertyDeclaration") && !member.type && !member.initializer;
    return routine.parent.members.some(isBare) ? "more" : "nothing";
  }
  if (routine.kind === syntax.kinds.FunctionDeclaration || syntax.isClass(parent))
    return type || routine.kind === syntax.kinds.SetAccessor || givesNoValue() ? "nothing" : "return type";
  if (routine.kind === syntax.kinds.ArrowFunction) {
    if (type) return "nothing";
    if (syntax.is(parent, "VariableDeclaration") || syntax.is(parent, "PropertyDeclaration")) return "return type";
  }
  // The body of any other function in an expression may take part in inferring the types around it.
  return isCallbackOfStatement(syntax, routine) && givesNoValue() ? "nothing" : "more";
}

function isVariableName(syntax: Syntax, name: ts.Identifier): boolean {
  let declaration = name.parent;
  if ((declaration as ts.NamedDeclaration).name !== name) return false;
  while (syntax.is(declaration, "BindingElement")) declaration = declaration.parent.parent;
  return syntax.is(declaration, "VariableDeclaration") && !syntax.constInitializer(declaration);
}

export function outlineOf(syntax: Syntax, file: ts.SourceFile): Outline {
  const { text } = file;
  const [holes, exposures, variables] = [[] as Hole[], [] as Exposure[], new Set<string>()];
  // In JavaScript, assignments and comments in a body declare types.
  if (file.isDeclarationFile || !TYPESCRIPT_FILE.test(file.fileName)) return { text, holes, exposures, variables };
  const { ImportDeclaration, InterfaceDeclaration, TypeAliasDeclaration, TypeReference } = syntax.kinds;
  const withoutCode = [ImportDeclaration, InterfaceDeclaration, TypeAliasDeclaration, TypeReference];
  walk(file, true, (node) => {
    const routine = node.parent as ts.FunctionLikeDeclaration | undefined;
    if (routine?.body === node && routine.parameters) {
      holes.push({ pos: node.pos, end: node.end, body: node });
      return void exposures.push(exposureOf(syntax, routine, text));
    }
    if (syntax.is(node, "Decorator")) {
      const followsAnother = holes.at(-1)?.end === node.pos && syntax.decoratorsOf(node.parent)[0] !== node;
      if (!followsAnother) exposures.push("nothing");
      return void holes.push({ pos: followsAnother ? holes.pop()!.pos : node.pos, end: node.end });
    }
    if (syntax.is(node, "Identifier") && isVariableName(syntax, node)) variables.add(node.text);
    return withoutCode.includes(node.kind) ? undefined : true;
  });
  return { text, holes, exposures, variables };
}

export const textOfHole = ({ text, holes }: Outline, index: number): string =>
  text.slice(holes[index].pos, holes[index].end);

export const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));

/** The positions in `holes` of those that differ. Absent if anything outside them does. */
export function editedHoles(before: Outline, after: Outline): number[] | undefined {
  if (before.holes.length !== after.holes.length) return undefined;
  const ahead = ({ text, holes }: Outline, index: number): string =>
    text.slice(holes[index - 1]?.end ?? 0, holes[index]?.pos);
  const edited: number[] = [];
  for (let index = 0; index <= after.holes.length; index++) {
    if (ahead(before, index) !== ahead(after, index)) return undefined;
    if (index < after.holes.length && textOfHole(before, index) !== textOfHole(after, index)) edited.push(index);
  }
  return edited;
}

/** What an edit of one hole can change outside it. */
export function exposureOfEdit(before: Outline, after: Outline, index: number): Exposure {
  const exposures = [before, after].map((outline) => {
    const text = outline.variables.size ? textOfHole(outline, index) : "";
    // An escape may spell any name.
    const namesVariable = text.includes("\\u") || [...wordsIn(text)].some((word) => outline.variables.has(word));
    return namesVariable ? "more" : outline.exposures[index];
  });
  return exposures.includes("more") ? "more" : exposures.includes("return type") ? "return type" : "nothing";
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
