import type { Compiler } from "../compiler/compiler.js";
import { Syntax } from "../compiler/syntax.js";
import type { Report } from "../diagnostics.js";
import { Api } from "./api.js";
import { Lineages } from "../match/lineages.js";

/** What every reader of one program shares. */
export interface Context {
  /** Answers questions about types and symbols, on any generation of TypeScript. */
  readonly compiler: Compiler;
  /** Answers questions about syntax. */
  readonly syntax: Syntax;
  /** Recognises beanwire's own decorators, functions and types. */
  readonly api: Api;
  /** Finds what a type extends and implements. */
  readonly lineages: Lineages;
  /** Takes the findings about what is read. */
  readonly report: Report;
}

export function createContext(compiler: Compiler, report: Report): Context {
  const syntax = new Syntax(compiler);
  return { compiler, syntax, api: new Api(compiler, syntax), lineages: new Lineages(compiler, syntax), report };
}
