// `beanwire run --watch`: keeps the project in memory, and starts the program again after each change.
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { DiskRecord } from "../../project/disk-record.js";
import { entriesOf } from "../../project/disk.js";
import { foldersAbove, isInstalled, isSource, packageStoresAbove } from "../../file-names.js";
import { isError } from "../../project/findings.js";
import { findConfig } from "../../project/open-project.js";
import { SetupError } from "../../project/setup-error.js";
import { Workspace } from "../../project/workspace.js";
import { Handover } from "../register/handover.js";
import { FolderWatcher, linkTargetsOf } from "./folder-watcher.js";
import { type Ending, type Launch, RunningProgram } from "./running-program.js";
import { ENDING_SIGNALS, relaySignals } from "./signals.js";

/** How long a program may take to close. */
const GRACE_SECONDS = 10;
const COMPILER_INPUT = /\.(?:[cm]?[jt]sx?|json)$/;
/** A package's folder, or the file that npm or pnpm writes when an install is done. */
const INSTALL = /[\\/]node_modules[\\/](?:(?:@[^\\/]+[\\/])?[^.\\/][^\\/]*|\.package-lock\.json|\.modules\.yaml)$/;

const say = (message: string): void => console.error(`beanwire: ${message}`);

/** What to print, and the program's environment unless an error keeps it from starting. */
interface Prepared {
  readonly messages: string;
  readonly env?: Record<string, string>;
}

export class Restarter {
  private readonly workspace: Workspace;
  private readonly handover = new Handover();
  /** Files that the program has loaded and the project does not have, such as plain JavaScript. */
  private readonly others = new Set<string>();
  private readonly othersOnDisk = new DiskRecord();
  private hasSeenInstall = false;
  private inputs = new Set<string>();
  private linkTargets: readonly string[] = [];
  private last: Prepared | undefined;
  private running: RunningProgram | undefined;
  private closing: RunningProgram | undefined;
  private ending: Promise<Ending> | undefined;

  private readonly watcher = new FolderWatcher({
    folders: () => this.folders(),
    ignores: (name, isWrite) => !this.heeds(name, isWrite),
    look: () => this.look(),
  });

  constructor(private readonly launch: Launch) {
    this.workspace = new Workspace(launch.tsconfig, { watch: true });
  }

  /** Resolves once a signal has ended it. */
  async run(): Promise<Ending> {
    const stopRelaying = relaySignals({
      received: (signal) => ENDING_SIGNALS.includes(signal) && this.end(signal),
      pass: (signal) => (this.running ?? this.closing)?.signal(signal),
    });
    const { file, nodeOptions } = this.launch;
    const envFiles = nodeOptions.filter((_, index) => nodeOptions[index - 1]?.startsWith("--env-file"));
    for (const name of [file, ...envFiles]) this.follow(path.resolve(name));
    try {
      await this.watcher.run();
      return await this.ending!;
    } finally {
      await this.stopProgram();
      stopRelaying();
      this.workspace.close();
      this.handover.close();
    }
  }

  private end(signal: NodeJS.Signals): void {
    this.ending ??= (this.running ?? this.closing)?.ended ?? Promise.resolve(signal);
    this.watcher.end();
  }

  /** Lets in the signals that came while the compiler had this thread. One whole turn of the event loop must pass for that. */
  private async isEnding(): Promise<boolean> {
    await setImmediate();
    await setImmediate();
    return !!this.ending;
  }

  private follow(name: string): void {
    if (this.others.has(name) || this.inputs.has(name) || isInstalled(name)) return;
    this.others.add(name);
    this.othersOnDisk.readFile(name);
    this.watcher.lookAgain();
  }

  private heeds(name: string, isWrite: boolean): boolean {
    if (INSTALL.test(name)) return (this.hasSeenInstall = true);
    // The program may write a log or a database beside its sources.
    return !isWrite || COMPILER_INPUT.test(name) || this.others.has(name) || this.linkTargets.includes(name);
  }

  private folders(): string[] {
    const { file, tsconfig = file } = this.launch;
    const files = [tsconfig, ...this.inputs, ...this.others];
    this.linkTargets = linkTargetsOf(files);
    const holders = [...files, ...this.linkTargets].map((name) => path.dirname(name));
    for (const store of packageStoresAbove(file)) {
      const scopes = entriesOf(store).directories.filter((name) => name.startsWith("@"));
      holders.push(store, ...scopes.map((name) => path.join(store, name)));
    }
    // What a project lacks to open may come into any folder above it.
    if (!this.last?.env) holders.push(process.cwd(), ...foldersAbove(tsconfig));
    try {
      return [...holders, ...this.workspace.folders()];
    } catch {
      // A project that cannot be read. The next look reports it.
      return holders;
    }
  }

  private async prepare(): Promise<Prepared> {
    const { workspace, launch } = this;
    try {
      const project = isSource(launch.file)
        ? (workspace.find(launch.file) ?? workspace.adopt(launch.file))
        : workspace.open(launch.tsconfig ?? findConfig(isInstalled(launch.file) ? "." : path.dirname(launch.file)));
      this.inputs = workspace.inputs();
      const findings = project.findings();
      const messages = findings.map(({ text }) => `${text}\n`).join("");
      return { messages, env: findings.some(isError) ? undefined : this.handover.write(project) };
    } catch (error) {
      // Ctrl+C also ends the process of TypeScript 7, in the middle of an answer.
      if (!(error instanceof SetupError) && !(await this.isEnding())) throw error;
      return { messages: `${(error as Error).message}\n` };
    }
  }

  private async look(): Promise<boolean> {
    const { last } = this;
    const othersDiffer = this.othersOnDisk.update().differs;
    for (const name of this.others) this.othersOnDisk.readFile(name);
    // A package without types is no change to the project, but may be what the program has failed on.
    const mayBeMended = this.hasSeenInstall && !this.running;
    this.hasSeenInstall = false;
    const differs = this.workspace.refresh() || mayBeMended || othersDiffer || !last;
    // A project that failed to open cannot tell what differs, so it is tried again.
    if (!differs && last.env) return false;
    if (await this.isEnding()) return false;
    if (differs && last) say("Restarting after a change.");
    // The old program closes while the new one is compiled.
    const [, prepared] = await Promise.all([this.stopProgram(), this.prepare()]);
    this.last = prepared;
    if ((await this.isEnding()) || (!differs && !prepared.env && prepared.messages === last.messages)) return false;
    process.stderr.write(prepared.messages);
    if (prepared.env) this.startProgram(prepared.env);
    else say("The program cannot start. Waiting for a change.");
    return true;
  }

  private startProgram(env: Record<string, string>): void {
    const program = (this.running = new RunningProgram(this.launch, env, (name) => this.follow(name)));
    void program.ended.then((ending) => {
      if (this.running !== program) return;
      this.running = undefined;
      const how = typeof ending === "number" ? `with code ${ending}` : `by ${ending}`;
      if (!this.ending) say(`The program ended ${how}. Waiting for a change.`);
    });
  }

  private async stopProgram(): Promise<void> {
    const program = this.running;
    if (!program) return;
    [this.running, this.closing] = [undefined, program];
    program.signal("SIGTERM");
    const timer = setTimeout(() => {
      say(`The program has not closed ${GRACE_SECONDS} seconds after SIGTERM, so it is killed.`);
      program.signal("SIGKILL");
    }, GRACE_SECONDS * 1000);
    await program.ended.finally(() => clearTimeout(timer));
    this.closing = undefined;
  }
}
