// `// beanwire-ignore <rule>`: which lines of a file each such comment speaks of.
import type ts from "typescript";
import { append } from "./collections.js";

const MARK = "beanwire-ignore";
const COMMENT = /\/\/[ \t]*beanwire-ignore(?![\w-])(.*)/g;
/** A line break, and the spaces and comments that follow it. */
const LINE_START = /(?:\r\n|[\r\n])[^\S\r\n]*(?:\/\*[^]*?\*\/[^\S\r\n]*)*(?:\/\/.*)?/y;

/** The nodes around a position, outermost first. A node starts with the comments before it. */
function nodesAround(file: ts.SourceFile, position: number): ts.Node[] {
  const nodes: ts.Node[] = [file];
  for (const node of nodes) {
    const child = node.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined));
    if (child) nodes.push(child);
  }
  return nodes;
}

/** Text in a string or a template may look like a comment. */
function isInToken(file: ts.SourceFile, position: number): boolean {
  const node = nodesAround(file, position).at(-1)!;
  return node !== file && typeof (node as ts.LiteralLikeNode).text === "string" && node.getStart(file) <= position;
}

/** Where the code below a line starts: past further comments, but not past an empty line. */
function nextCode(text: string, lineEnd: number): number | undefined {
  const pattern = new RegExp(LINE_START);
  pattern.lastIndex = lineEnd;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (/\S/.test(text.charAt(pattern.lastIndex))) return pattern.lastIndex;
    if (!match[0].trim()) break;
  }
  return undefined;
}

/** Decorators on their own lines belong to the line of the name that they decorate. */
function startsCovered(file: ts.SourceFile, code: number): number[] {
  if (file.text[code] !== "@") return [code];
  const decorator = nodesAround(file, code).at(-1)!;
  const { modifiers = [], name } = decorator.parent as Partial<ts.MethodDeclaration>;
  return [...modifiers, ...(name ? [name] : [])].map((node) => node.getStart(file)).filter((start) => start >= code);
}

/** For each line, counted from 0, the words of each comment that is about it. */
export function readIgnoreComments(file: ts.SourceFile): Map<number, string[][]> {
  const comments = new Map<number, string[][]>();
  for (const match of file.text.includes(MARK) ? file.text.matchAll(COMMENT) : []) {
    const code = nextCode(file.text, match.index + match[0].length);
    if (code === undefined || isInToken(file, match.index)) continue;
    const words = match[1].match(/\w+(?:-\w+)*/g) ?? [];
    const lines = startsCovered(file, code).map((start) => file.getLineAndCharacterOfPosition(start).line);
    for (const line of new Set(lines)) append(comments, line, words);
  }
  return comments;
}
