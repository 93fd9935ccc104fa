// The program must get each signal once. One that went to the whole process group, as Ctrl+C does, has reached it already.
import { spawn } from "node:child_process";
import { constants, tmpdir } from "node:os";

const isWindows = process.platform === "win32";

/** Those that ask the command to end. */
export const ENDING_SIGNALS: readonly NodeJS.Signals[] = isWindows
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const SIGNALS: readonly NodeJS.Signals[] = isWindows ? ENDING_SIGNALS : [...ENDING_SIGNALS, "SIGUSR1", "SIGUSR2"];

/** Node does not tell where a signal was sent. So `cat` stands in our group: it dies of the group's, or else still echoes. */
class SignalProbe {
  private readonly cat = spawn("cat", { stdio: ["pipe", "pipe", "ignore"], cwd: tmpdir() });
  private readonly death = new Promise<NodeJS.Signals | null>((resolve) => {
    this.cat.on("exit", (_, signal) => resolve(signal)).on("error", () => resolve(null));
  });

  constructor() {
    this.cat.stdin.on("error", () => {});
  }

  async got(signal: NodeJS.Signals): Promise<boolean> {
    const echo = new Promise((resolve) => this.cat.stdout.once("data", resolve));
    this.cat.stdin.write("\n");
    return (await Promise.race([this.death, echo])) === signal;
  }

  close(): void {
    this.cat.stdin.end();
  }
}

export interface SignalListener {
  /** Called at once, for every signal. */
  received?(signal: NodeJS.Signals): void;
  /** Called for a signal that only this process got. */
  pass(signal: NodeJS.Signals): void;
}

/** Keeps signals from ending this process. Gives the function that undoes that. */
export function relaySignals(listener: SignalListener): () => void {
  // A Windows console sends its signals to all of its processes.
  let probe = isWindows ? undefined : new SignalProbe();
  async function relay(signal: NodeJS.Signals): Promise<void> {
    listener.received?.(signal);
    const asked = probe;
    if (!asked) return;
    probe = new SignalProbe();
    if (!(await asked.got(signal))) listener.pass(signal);
    asked.close();
  }
  for (const signal of SIGNALS) process.on(signal, relay);
  return () => {
    for (const signal of SIGNALS) process.off(signal, relay);
    probe?.close();
  };
}

/** Ends this process by a signal, which tells a shell to stop its script too. Else gives the status that a shell would show. */
export function endBy(signal: NodeJS.Signals): number {
  if (!isWindows && ENDING_SIGNALS.includes(signal)) process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}
