#!/usr/bin/env node
import fs from "node:fs";
import Module from "node:module";
import { didYouMean, quote } from "../../wording.js";
import { SetupError } from "../../project/setup-error.js";

const HELP = `Usage: beanwire <command> [options]

Commands:
  build   Compile a project and the projects it references, as tsc does, with the beans wired
  check   Report errors and write nothing: the same as build --noEmit
  run     Run a source file: beanwire run [options] <file> [arguments]
  graph   Print each container's beans and edges: see beanwire graph --help
  explain Say which bean each parameter gets, and why: see beanwire explain --help
  lsp     Start the language server for an editor: beanwire lsp --stdio

Options of build and check:
  -p, --project <path>   A tsconfig file or its folder (default: the nearest tsconfig.json)
  -w, --watch            Build again when a file changes
      --noEmit           Write nothing
      --pretty [false]   Colours and source lines in messages (default: on a terminal)

Options of run, before the file:
  -p, --project <path>   A tsconfig file or its folder (default: the one that has the file)
  -w, --watch            Restart the program when a file changes
      --inspect, --env-file=.env, and Node's other options

  -h, --help             Print this
  -v, --version          Print the version
`;

/** Each is loaded only when it runs. */
const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  build: async (args) => (await import("./build-command.js")).buildCommand(args),
  check: async (args) => (await import("./build-command.js")).buildCommand(["--noEmit", ...args]),
  run: async (args) => (await import("./run-command.js")).runCommand(args),
  graph: async (args) => (await import("../../graph/command.js")).graphCommand(args),
  explain: async (args) => (await import("../../explain/command.js")).explainCommand(args),
  lsp: async (args) => (await import("../lsp/command.js")).lspCommand(args),
};

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  // All that follows the file of `run` is the program's.
  const ours = name === "run" ? rest.slice(0, 1) : args;
  const has = (...flags: string[]): boolean => ours.some((each) => flags.includes(each));
  if (name === undefined) return print(HELP) + 1;
  if (name === "help" || (!["graph", "explain", "lsp"].includes(name) && has("-h", "--help"))) return print(HELP);
  if (has("-v", "--version")) {
    const manifest = fs.readFileSync(require.resolve("beanwire/package.json"), "utf8");
    return print(`${(JSON.parse(manifest) as { version: string }).version}\n`);
  }
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name](rest);
  const names = Object.keys(COMMANDS);
  throw new SetupError(
    `${quote(name)} is no command. ${didYouMean(name, names) ?? `Start with one of ${names.join(", ")}.`}`,
  );
}

// As tsc does, from Node 22 on: V8 then need not compile the compiler at each start.
if (process.env.BEANWIRE_CACHE !== "0") (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(error instanceof SetupError ? `beanwire: ${error.message}` : error);
    process.exitCode = 1;
  },
);
