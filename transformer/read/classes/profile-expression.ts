import { MAX_NESTING } from "../../limits.js";
import { quote } from "../../wording.js";
import type { ProfileExpression } from "../model.js";

class Malformed extends Error {}

/** Parses `dev`, `!prod` or `prod & (eu | us)`. As in Spring, `&` and `|` do not mix without parentheses. */
export function parseProfile(text: string): { expression: ProfileExpression } | { problem: string } {
  const tokens = text.match(/[!&|(),]|[^\s!&|(),]+/g) ?? [];
  let position = 0;
  const unexpected = (wanted: string): Malformed => {
    const token = tokens[position];
    if (token === ",") return new Malformed("it has a comma, where '|' means any of several profiles");
    return new Malformed(`it has ${token === undefined ? "nothing" : quote(token)} where ${wanted} should be`);
  };

  function operand(depth: number): ProfileExpression {
    if (depth > MAX_NESTING) throw new Malformed(`it nests more than ${MAX_NESTING} levels deep`);
    const token = tokens[position];
    if (token === undefined || "&|),".includes(token)) throw unexpected("a profile name");
    position++;
    if (token === "!") return { not: operand(depth + 1) };
    if (token !== "(") return token;
    const inner = chain(depth + 1);
    if (tokens[position] !== ")") throw unexpected("')'");
    position++;
    return inner;
  }

  function chain(depth: number): ProfileExpression {
    const operands = [operand(depth)];
    const operator = tokens[position];
    for (; tokens[position] === "&" || tokens[position] === "|";) {
      if (tokens[position++] !== operator) throw new Malformed("it mixes '&' and '|' without parentheses");
      operands.push(operand(depth));
    }
    return operands.length === 1 ? operands[0] : operator === "&" ? { all: operands } : { any: operands };
  }

  try {
    const expression = chain(0);
    if (position < tokens.length) throw unexpected("'&' or '|'");
    return { expression };
  } catch (error) {
    if (error instanceof Malformed) return { problem: error.message };
    throw error;
  }
}

export function matchesProfiles(expression: ProfileExpression, profiles: readonly string[]): boolean {
  if (typeof expression === "string") return profiles.length ? profiles.includes(expression) : expression === "default";
  const matches = (each: ProfileExpression): boolean => matchesProfiles(each, profiles);
  if ("not" in expression) return !matches(expression.not);
  return "all" in expression ? expression.all.every(matches) : expression.any.some(matches);
}

/** The expression as text again, with the given spelling of names and operators. */
export function printProfile(
  expression: ProfileExpression,
  name: (profile: string) => string = String,
  [and, or] = ["&", "|"],
): string {
  if (typeof expression === "string") return name(expression);
  const operand = (each: ProfileExpression): string => {
    const text = printProfile(each, name, [and, or]);
    return typeof each === "string" || "not" in each ? text : `(${text})`;
  };
  if ("not" in expression) return `!${operand(expression.not)}`;
  return "all" in expression
    ? expression.all.map(operand).join(` ${and} `)
    : expression.any.map(operand).join(` ${or} `);
}
