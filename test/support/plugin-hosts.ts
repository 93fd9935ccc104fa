// The real commands that read the tsconfig entry.
import fs from "node:fs";
import path from "node:path";
import { compilerFolder, type Reported, type Setup, type Version } from "./compile.js";
import { linkPackage, root, runNode } from "./workspace.js";

export interface Host {
  name: string;
  version: Version;
  /** The package whose command runs the compiler. */
  patcher: "ts-patch" | "ts-patch-3" | "ttypescript";
  transformProgram: boolean;
}

function host(version: Version, patcher: Host["patcher"], transformProgram: boolean): Host {
  const command = patcher === "ttypescript" ? "ttsc" : "tspc";
  const name = `${command} ${version}, ${transformProgram ? "transformProgram" : "plain"}`;
  return { name, version, patcher, transformProgram };
}

export const TTSC = host("4.9", "ttypescript", false);
export const PLAIN_5_0 = host("5.0", "ts-patch-3", false);
export const PROGRAM_5_0 = host("5.0", "ts-patch-3", true);
export const PLAIN_5_9 = host("5.9", "ts-patch-3", false);
export const PROGRAM_5_9 = host("5.9", "ts-patch-3", true);
export const PLAIN_6_0 = host("6.0", "ts-patch", false);
export const PROGRAM_6_0 = host("6.0", "ts-patch", true);
export const HOSTS = [TTSC, PLAIN_5_0, PROGRAM_5_0, PLAIN_5_9, PROGRAM_5_9, PLAIN_6_0, PROGRAM_6_0];

/** The settings of a project for this host. */
export const setupFor = (
  { version, transformProgram }: Host,
  { type, compilerOptions, plugin }: Setup = {},
): Setup => ({
  type,
  compilerOptions: { skipLibCheck: true, experimentalDecorators: version === "4.9", ...compilerOptions },
  plugin: { ...(transformProgram && { transformProgram }), ...plugin },
});

/** The script and environment that run a host in a project. */
export function commandOf({ version, patcher }: Host, directory: string) {
  // ttypescript takes its compiler from the working directory.
  if (patcher === "ttypescript" && !fs.existsSync(path.join(directory, "node_modules/typescript")))
    linkPackage(directory, "typescript", compilerFolder(version));
  const script = path.join(root, "node_modules", patcher, patcher === "ttypescript" ? "bin/tsc" : "bin/tspc.js");
  return { script, env: { TSP_COMPILER_TS_PATH: compilerFolder(version) } };
}

export async function build(host: Host, directory: string, ...args: string[]) {
  const { script, env } = commandOf(host, directory);
  const { status, stdout, stderr } = await runNode([script, ...args], directory, env);
  return { status, output: stdout + stderr };
}

/** Each diagnostic in a compiler's output, with its further lines, and without its code. */
export const diagnosticsIn = (output: string) =>
  [...output.replaceAll("\r", "").matchAll(/^(?:\S+: )?(?:error|warning) TS\d+: .*(?:\n {2}.*)*/gm)]
    .map(([text]) => text.replace(/ TS\d+:/, ":"))
    .sort();

/** Diagnostics from a build in this process, as `diagnosticsIn` would give them. */
export const asPrinted = (diagnostics: Reported[]) =>
  diagnostics
    .map(
      ({ file, line, column, severity, message }) =>
        `${file ? `${file}(${line},${column}): ` : ""}${severity}: ${message}`,
    )
    .sort();

/** The severity and rule of each diagnostic, or the whole text of one that is not ours. */
export const rulesIn = (output: string) =>
  diagnosticsIn(output)
    .map((text) => /(error|warning): \[beanwire\/([a-z-]+)\]/.exec(text)?.slice(1).join(" ") ?? text)
    .sort();

/** How often the entry said what it cannot promise. */
export const notesIn = (output: string) => output.match(/^\[beanwire\] /gm)?.length ?? 0;
