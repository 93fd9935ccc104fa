import { didYouMean, quote } from "../../wording.js";
import { findConfig } from "../../project/open-project.js";
import { SetupError } from "../../project/setup-error.js";
import { errorSummary, printProblems } from "./report.js";
import { ReferenceCycle, Solution } from "./solution.js";
import { watch } from "./watch.js";

/** As tsc's. */
const STATUS = { success: 0, errorsWithoutOutput: 1, errorsWithOutput: 2, referenceCycle: 4 };

interface Flags {
  project?: string;
  watch?: boolean;
  noEmit?: boolean;
  pretty?: boolean;
}

const SWITCHES = new Map<string, "watch" | "noEmit" | "pretty">([
  ["-w", "watch"],
  ["--watch", "watch"],
  ["--noEmit", "noEmit"],
  ["--pretty", "pretty"],
]);

/** By hand, because tsc's `--pretty false` is beyond `util.parseArgs`. */
function readFlags(args: readonly string[]): Flags {
  const flags: Flags = {};
  const queue = args.flatMap((each) => /^(--\w+)=(.*)$/s.exec(each)?.slice(1) ?? each);
  for (let flag = queue.shift(); flag !== undefined; flag = queue.shift()) {
    const key = SWITCHES.get(flag);
    if (key) {
      flags[key] = queue[0] === "true" || queue[0] === "false" ? queue.shift() === "true" : true;
    } else if (flag === "-p" || flag === "--project") {
      flags.project = queue.shift();
      if (!flags.project || flags.project.startsWith("-"))
        throw new SetupError(`${flag} needs a value: a tsconfig file, or its folder.`);
    } else if (flag.startsWith("-")) {
      const advice = didYouMean(flag, ["--project", "--watch", "--noEmit", "--pretty"]);
      throw new SetupError(
        `Unknown option ${quote(flag)}. ${advice ?? "Compiler options go in the tsconfig. For ours, run: beanwire --help"}`,
      );
    } else {
      throw new SetupError(`Unexpected argument ${quote(flag)}. Name a project with -p; its tsconfig lists the files.`);
    }
  }
  return flags;
}

/** `beanwire build`. It gives the exit status; in watch mode it never ends. */
export async function buildCommand(args: readonly string[]): Promise<number> {
  const flags = readFlags(args);
  const solution = new Solution(findConfig(process.cwd(), flags.project), flags);
  try {
    const { pretty: configured, preserveWatchOutput } = solution.options();
    const { FORCE_COLOR, NO_COLOR } = process.env;
    const pretty = flags.pretty ?? configured ?? (!NO_COLOR && (process.stdout.isTTY || Number(FORCE_COLOR) > 0));
    if (flags.watch) await watch(solution, { pretty, clears: process.stdout.isTTY && !preserveWatchOutput });

    solution.update();
    const { problems, isOutputSkipped } = solution.outcome();
    process.stdout.write(printProblems(problems, pretty) + (pretty ? errorSummary(problems) : ""));
    if (!problems.some(({ isError }) => isError)) return STATUS.success;
    return isOutputSkipped ? STATUS.errorsWithoutOutput : STATUS.errorsWithOutput;
  } catch (error) {
    if (!(error instanceof ReferenceCycle)) throw error;
    console.error(`beanwire: ${error.message}`);
    return STATUS.referenceCycle;
  } finally {
    solution.close();
  }
}
