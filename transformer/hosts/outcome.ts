// For tools that keep a module until its own file changes, and so must be told when ours would differ.
import type { ShownFinding } from "../project/findings.js";
import type { CompiledFile } from "../project/project.js";
import type { Bundling, Module } from "./bundling.js";

export interface Outcome {
  readonly module?: Module;
  readonly output?: CompiledFile;
  readonly errors: readonly ShownFinding[];
  readonly thrown?: unknown;
  /** Differs whenever the file must be loaded again. */
  readonly signature: string;
}

const FAILED = "\0";

export const isFailure = (signature: string): boolean => signature.startsWith(FAILED);

export function outcomeOf(bundling: Bundling, file: string): Outcome {
  try {
    const module = bundling.moduleOf(file);
    const errors = module?.errors ?? [];
    if (errors.length) return { module, errors, signature: FAILED + errors.map(({ text }) => text).join() };
    const output = module?.output();
    return { module, output, errors, signature: output?.code ?? "" };
  } catch (thrown) {
    return { errors: [], thrown, signature: FAILED + String(thrown) };
  }
}
