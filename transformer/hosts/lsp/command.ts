import { parseArgs } from "node:util";
import { SetupError } from "../../project/setup-error.js";

const HELP = `Usage: beanwire lsp --stdio

Starts the language server, which an editor runs beside TypeScript's own.

  --stdio     Speak the Language Server Protocol on standard input and output
  -h, --help  Prints this
`;

function readArguments(args: string[]): { stdio?: boolean; help?: boolean } {
  const options = {
    stdio: { type: "boolean" },
    // VS Code passes this, and the protocol's library reads it: the server ends when that process does.
    clientProcessId: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\nSee: beanwire lsp --help`);
  }
}

/** Gives the exit code. The process then lasts until the editor ends it, or closes its input. */
export async function lspCommand(args: string[]): Promise<number> {
  const { stdio, help } = readArguments(args);
  if (help) process.stdout.write(HELP);
  else if (stdio) (await import("./server.js")).serve();
  else throw new SetupError("The language server is for an editor to start. Give it the command: beanwire lsp --stdio");
  return 0;
}
