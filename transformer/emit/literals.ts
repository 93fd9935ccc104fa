import type { Code } from "./edits.js";

/** Code that stands as it is among the values of a literal. */
export class Verbatim {
  constructor(readonly code: Code) {}
}

const NEEDS_NO_ESCAPE = /^[\w .$#&@~-]*$/;

export const stringLiteral = (text: string): string =>
  NEEDS_NO_ESCAPE.test(text)
    ? `"${text}"`
    : JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

const labelOf = (key: string): string => `${/^[a-z]+$/i.test(key) ? key : stringLiteral(key)}: `;

/** Joins neighbouring strings, since wiring can have a great many. */
class Writer {
  private readonly code: Code[number][] = [];
  private texts: string[] = [];

  private add(part: Code[number]): void {
    if (typeof part === "string") this.texts.push(part);
    else this.finish().push(part);
  }

  finish(): Code[number][] {
    if (this.texts.length) this.code.push(this.texts.join(""));
    this.texts = [];
    return this.code;
  }

  write(value: unknown, tallLevels: number, indent: string): void {
    if (typeof value === "string") return this.add(stringLiteral(value));
    if (typeof value !== "object" || value === null) return this.add(String(value));
    if (value instanceof Verbatim) return value.code.forEach((part) => this.add(part));

    const isArray = Array.isArray(value);
    const isTall = tallLevels > 0;
    const inner = isTall ? `${indent}  ` : indent;
    const padding = isArray ? "" : " ";
    const [first, between] = isTall ? [`\n${inner}`, `,\n${inner}`] : [padding, ", "];
    let isEmpty = true;
    const writeItem = (item: unknown, key: string | number): void => {
      if (item === undefined && !isArray) return;
      this.add(isEmpty ? first : between);
      if (!isArray) this.add(labelOf(key as string));
      this.write(item, tallLevels - 1, inner);
      isEmpty = false;
    };
    this.add(isArray ? "[" : "{");
    if (isArray || value instanceof Map) value.forEach(writeItem);
    else for (const key in value) writeItem((value as Record<string, unknown>)[key], key);
    if (!isEmpty) this.add(isTall ? `\n${indent}` : padding);
    this.add(isArray ? "]" : "}");
  }
}

/**
 * Plain data as source code, with a `Map` as an object. Properties that are `undefined` are left out.
 * The outer `tallLevels` levels get a line for each item.
 */
export function literal(value: unknown, tallLevels = 0, indent = ""): Code {
  const writer = new Writer();
  writer.write(value, tallLevels, indent);
  return writer.finish();
}
