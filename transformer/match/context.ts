import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import type { Syntax } from "../compiler/syntax.js";
import type { Lineages } from "./lineages.js";

/** What matching needs to know of a program. The readers' context is one of these. */
export interface MatchContext {
  /** Answers questions about types and symbols, on any version of TypeScript. */
  readonly compiler: Compiler;
  /** Answers questions about nodes. */
  readonly syntax: Syntax;
  /** Knows what each type extends and implements. */
  readonly lineages: Lineages;
}

/** What hints need to know beyond types. */
export interface OracleSettings {
  /** The project's folder, to which the paths in messages are relative. */
  readonly directory: string;
  /** Whether a class is a configuration, in source or in a library. */
  readonly isConfiguration: (node: ts.ClassLikeDeclaration) => boolean;
}
