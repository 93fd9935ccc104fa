import type { Code } from "./edits.js";

/** Code that stands as it is among the values of a literal. */
export class Verbatim {
  constructor(readonly code: Code) {}
}

export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

/** Neighbouring strings are joined as they come, since wiring can have a great many. */
function add(code: Code[number][], part: Code[number]): void {
  const last = code.length - 1;
  if (typeof part === "string" && typeof code[last] === "string") code[last] += part;
  else code.push(part);
}

function write(code: Code[number][], value: unknown, tallLevels: number, indent: string): void {
  if (value instanceof Verbatim) return value.code.forEach((part) => add(code, part));
  if (typeof value === "string") return add(code, stringLiteral(value));
  if (typeof value !== "object" || value === null) return add(code, String(value));

  const isArray = Array.isArray(value);
  const inner = tallLevels > 0 ? `${indent}  ` : indent;
  const padding = isArray ? "" : " ";
  let isEmpty = true;
  add(code, isArray ? "[" : "{");
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    if (item === undefined && !isArray) continue;
    const space = tallLevels > 0 ? `\n${inner}` : isEmpty ? padding : " ";
    const label = isArray ? "" : `${/^[a-z]+$/i.test(key) ? key : stringLiteral(key)}: `;
    add(code, (isEmpty ? space : `,${space}`) + label);
    write(code, item, tallLevels - 1, inner);
    isEmpty = false;
  }
  add(code, (isEmpty ? "" : tallLevels > 0 ? `\n${indent}` : padding) + (isArray ? "]" : "}"));
}

/**
 * Plain data as source code. Properties that are `undefined` are left out.
 * The outer `tallLevels` levels get a line for each item.
 */
export function literal(value: unknown, tallLevels = 0, indent = ""): Code {
  const code: Code[number][] = [];
  write(code, value, tallLevels, indent);
  return code;
}
