import path from "node:path";
import { statOf } from "../../project/disk.js";
import { foldersAbove, isSource, realPathOf } from "../../file-names.js";
import { SetupError } from "../../project/setup-error.js";
import { didYouMean, quote } from "../../wording.js";
import { sourceFor } from "../register/sources.js";
import { endAs, type Launch, RunningProgram } from "./running-program.js";
import { relaySignals } from "./signals.js";

const USAGE = "beanwire run [--watch] <file> [arguments]";
/** Node's options whose value is often the next argument. Any other takes its value after "=". */
const NODE_OPTIONS_WITH_VALUE = /^(?:-r|-C|--require|--import|--conditions|--env-file(?:-if-exists)?)$/;

const isNodeOption = (flag: string): boolean =>
  flag === "--expose-gc" ||
  /^--(?:cpu|heap)-prof/.test(flag) ||
  (process.allowedNodeEnvironmentFlags.has(flag) && !flag.startsWith("--watch"));

function findEntry(name: string): string {
  const given = path.resolve(name);
  const file = sourceFor(given, undefined) ?? given;
  if (!statOf(file)?.isFile()) throw new SetupError(`There is no file '${given}'. Name the program's entry: ${USAGE}`);
  // Node names a file by its real path. If no project lies there, the file belongs to the one that links to it.
  const real = realPathOf(file);
  const hasProject = foldersAbove(real).some((folder) => statOf(path.join(folder, "tsconfig.json")));
  return hasProject || !isSource(file) ? real : file;
}

async function readArguments(args: readonly string[]): Promise<Launch & { watch: boolean }> {
  const queue = [...args];
  const nodeOptions: string[] = [];
  let watch = false;
  let project: string | undefined;
  while (queue[0]?.startsWith("-")) {
    const argument = queue.shift()!;
    if (argument === "--") break;
    const [flag, attached] = /^(--[\w-]+)=(.*)$/s.exec(argument)?.slice(1) ?? [argument];
    const takeValue = (): string => {
      const value = attached ?? queue.shift();
      if (!value || value.startsWith("-")) throw new SetupError(`${flag} needs a value.`);
      return value;
    };
    if (argument === "-w" || argument === "--watch") watch = true;
    else if (flag === "-p" || flag === "--project") project = takeValue();
    else if (NODE_OPTIONS_WITH_VALUE.test(flag)) nodeOptions.push(flag, takeValue());
    else if (isNodeOption(flag)) nodeOptions.push(argument);
    else {
      const advice =
        didYouMean(flag, ["--watch", "--project"]) ?? `The program's own arguments follow its file: ${USAGE}`;
      throw new SetupError(`Unknown option ${quote(argument)}. ${advice}`);
    }
  }
  if (!queue.length) throw new SetupError(`Name the file to run: ${USAGE}`);
  project ??= process.env.BEANWIRE_TSCONFIG || undefined;
  const tsconfig = project && (await import("../../project/open-project.js")).findConfig(process.cwd(), project);
  const file = findEntry(queue[0]);
  if (realPathOf(file) !== file) nodeOptions.push("--preserve-symlinks-main");
  return { file, args: queue.slice(1), nodeOptions, tsconfig, watch };
}

/** `beanwire run`. It gives the program's exit status, or ends by the signal that ended the program. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const { watch, ...launch } = await readArguments(args);
  if (watch) return endAs(await new (await import("./restarter.js")).Restarter(launch).run());
  const stopRelaying = relaySignals({ pass: (signal) => program.signal(signal) });
  const program = new RunningProgram(launch);
  return endAs(await program.ended.finally(stopRelaying));
}
