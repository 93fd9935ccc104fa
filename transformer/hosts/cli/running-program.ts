import { type ChildProcess, spawn } from "node:child_process";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource } from "../../file-names.js";
import { sourceFor } from "../register/sources.js";
import { endBy } from "./signals.js";

const REGISTER = pathToFileURL(path.join(__dirname, "../register/index.js")).href;
const WATCHED = path.join(__dirname, "watched-program.js");

export interface Launch {
  /** Absolute. */
  readonly file: string;
  readonly args: readonly string[];
  readonly nodeOptions: readonly string[];
  readonly tsconfig?: string;
}

/** An exit code, or the signal that ended a process. */
export type Ending = number | NodeJS.Signals;

/** Ends this process as another has ended, or gives the status for that. */
export const endAs = (ending: Ending): number => (typeof ending === "number" ? ending : endBy(ending));

/** The files in one of the messages that Node sends for its own `--watch`. */
function loadedFilesIn(message: unknown): string[] {
  const reports = Object(message) as Record<string, unknown>;
  return [reports["watch:require"], reports["watch:import"]]
    .flat()
    .filter((name) => typeof name === "string")
    .map((name) => (name.startsWith("file:") ? fileURLToPath(name) : name))
    .filter((name) => path.isAbsolute(name));
}

/** Node runs each `--require` before any `--import`, and so before our loader. If one is a source, all wait for that. */
function withRequiresDeferred(options: readonly string[]): readonly string[] {
  const isFlag = (option: string | undefined): boolean => option === "-r" || option === "--require";
  const required = options.filter((_, index) => isFlag(options[index - 1]));
  const namesSource = (name: string): boolean =>
    isSource(path.resolve(name)) || !!sourceFor(path.resolve(name), undefined);
  if (!required.some(namesSource)) return options;
  const script = `import { createRequire } from "node:module";
    for (const name of ${JSON.stringify(required)}) createRequire(${JSON.stringify(path.resolve("[preload]"))})(name);`;
  const others = options.filter((option, index) => !isFlag(option) && !isFlag(options[index - 1]));
  return ["--import", `data:text/javascript,${encodeURIComponent(script)}`, ...others];
}

/** The user's program under `beanwire/register`, in a process that shares our input and output. */
export class RunningProgram {
  private readonly child: ChildProcess;
  readonly ended: Promise<Ending>;

  constructor(launch: Launch, env: Record<string, string> = {}, onLoad?: (fileName: string) => void) {
    const { file, args, nodeOptions, tsconfig } = launch;
    const preloads = [...(onLoad ? ["--require", WATCHED] : []), "--import", REGISTER];
    this.child = spawn(process.execPath, [...preloads, ...withRequiresDeferred(nodeOptions), file, ...args], {
      stdio: onLoad ? ["inherit", "inherit", "inherit", "ipc"] : "inherit",
      env: {
        ...process.env,
        ...env,
        ...(tsconfig && { BEANWIRE_TSCONFIG: tsconfig }),
        ...(onLoad && { WATCH_REPORT_DEPENDENCIES: "1" }),
      },
    });
    if (onLoad) this.child.on("message", (message) => loadedFilesIn(message).forEach((name) => onLoad(name)));
    this.ended = new Promise((resolve, reject) => {
      this.child.on("exit", (code, signal) => resolve(signal ?? code!)).on("error", reject);
    });
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }
}
