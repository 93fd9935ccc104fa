import type { Compiler } from "../compiler/compiler.js";
import { Syntax } from "../compiler/syntax.js";
import type { Report } from "../diagnostics.js";
import { Api } from "./api.js";
import { Lineages } from "../match/lineages.js";

/** What every reader of one program shares. */
export interface Context {
  readonly compiler: Compiler;
  readonly syntax: Syntax;
  readonly api: Api;
  readonly lineages: Lineages;
  readonly report: Report;
}

export function createContext(compiler: Compiler, report: Report): Context {
  const syntax = new Syntax(compiler);
  return { compiler, syntax, api: new Api(compiler, syntax), lineages: new Lineages(compiler, syntax), report };
}
