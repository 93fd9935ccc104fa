import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../diagnostics.js";
import { withSlashes } from "../../project/file-names.js";
import { withInlineMap } from "../../project/single-file.js";
import { Workspace } from "../../project/workspace.js";
import type { Format } from "./sources.js";

export type Compile = (file: string, format: Format) => string;

/** Node's module hooks may run on a thread whose `process.stderr` is not flushed at exit. */
const print = (text: string): void => fs.writeFileSync(2, `${text.trimEnd()}\n`);

/** Not an exception: test runners catch one, try another way to load the file, and report that failure instead. */
function stop(): never {
  process.exit(1);
}

/** Makes the function that turns a source file into JavaScript. It starts no compiler until it is called. */
export function createCompile(): Compile {
  const tsconfig = process.env.BEANWIRE_TSCONFIG;
  const workspace = new Workspace(tsconfig && path.resolve(tsconfig));
  const printed = new Set<string>();
  let checked: readonly Diagnostic[] | undefined;

  function compile(file: string, format: Format): string {
    const project = workspace.find(file) ?? workspace.adopt(file);
    const { diagnostics } = project.analysis();
    for (const diagnostic of diagnostics === checked ? [] : diagnostics) {
      const text = project.format([diagnostic], false);
      if (!printed.has(text)) print(text);
      printed.add(text);
    }
    checked = diagnostics;
    if (diagnostics.some(({ severity }) => severity === "error")) stop();
    const { code, map } = project.compile(file, format);
    // Node reads a source's name as a URL, in which "#" and "%" have a meaning.
    const sources = [pathToFileURL(file).href];
    return withInlineMap({ code, map: JSON.stringify({ ...JSON.parse(map), sources }) });
  }

  return (file, format) => {
    try {
      return compile(withSlashes(file), format);
    } catch (error) {
      print((error as Error).message);
      return stop();
    }
  };
}
