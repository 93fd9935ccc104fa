// For Vite's development server and Vitest, which load modules on demand and keep each until its own file changes.
import fs from "node:fs";
import { isInstalled, TYPESCRIPT_FILE, withSlashes } from "../../file-names.js";
import { isError } from "../../project/findings.js";
import type { CompiledFile } from "../../project/project.js";
import type { Bundling } from "../bundling.js";
import { isFailure, type Outcome, outcomeOf } from "../outcome.js";
import { failOn, type RollupContext } from "./rollup.js";

export interface ViteServer {
  readonly watcher: {
    add(files: string[]): unknown;
    on(event: string, listener: (file: string) => void): unknown;
    emit(event: string, file: string): unknown;
  };
  readonly ws: { send(payload: { type: "full-reload" }): void };
}

/** Lets a burst of changes, as from a switch of branches, cost one analysis. */
const SETTLE_MS = 10;

export class DevServer {
  /** The signature of each file that was asked for. */
  private readonly served = new Map<string, string>();
  private readonly watched = new Set<string>();
  private server: ViteServer | undefined;
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private isBehindDisk = false;
  private isAnnouncing = false;

  constructor(private readonly bundling: Bundling) {}

  /** Under Vitest the last call gives the server whose watcher serves all of its projects. */
  attach(server: ViteServer): void {
    if (this.server?.watcher === server.watcher) return;
    this.server = server;
    for (const event of ["add", "change", "unlink"]) server.watcher.on(event, (file) => this.note(withSlashes(file)));
  }

  close(): void {
    clearTimeout(this.timer);
    this.bundling.workspace.close();
  }

  transform(context: RollupContext, file: string): CompiledFile | undefined {
    const { output, errors, thrown } = this.serve(file, (text) => context.warn(text));
    if (thrown) throw thrown;
    failOn(context, errors);
    return output;
  }

  /** Also for a module that Vitest then takes from its cache, and never transforms. */
  serve(file: string, warn: (text: string) => void): Outcome {
    const outcome = this.outcomeOf(file);
    for (const finding of outcome.module ? this.bundling.takeFindings(outcome.module.project) : []) {
      if (!isError(finding)) warn(finding.text);
    }
    // While a change is unannounced, another of the server's environments may still hold the older output.
    if (!this.changed.size || !this.served.has(file)) this.served.set(file, outcome.signature);
    if (!this.watched.has(file)) this.watchInputs();
    return outcome;
  }

  private outcomeOf(file: string): Outcome {
    if (this.isBehindDisk) this.bundling.workspace.refresh();
    this.isBehindDisk = false;
    return outcomeOf(this.bundling, file);
  }

  /** The server watches its root folder by itself, but inputs may lie outside that. */
  private watchInputs(): void {
    const added = [...this.bundling.workspace.inputs()].filter((file) => !this.watched.has(withSlashes(file)));
    for (const file of added) this.watched.add(withSlashes(file));
    if (added.length) this.server?.watcher.add(added);
  }

  private note(file: string): void {
    const isInput = this.watched.has(file) || TYPESCRIPT_FILE.test(file) || /\/(?:package|tsconfig)\.json$/.test(file);
    if (this.isAnnouncing || !isInput || isInstalled(file)) return;
    this.changed.add(file);
    this.isBehindDisk = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.announce(this.server!), SETTLE_MS).unref();
  }

  /** Announces just the modules whose output has changed, so that hot updates of all others stay hot. */
  private announce({ watcher, ws }: ViteServer): void {
    let hadFailed = false;
    const stale: string[] = [];
    for (const [file, before] of this.served) {
      if (!fs.existsSync(file)) {
        this.served.delete(file);
        continue;
      }
      const { signature } = this.outcomeOf(file);
      if (signature === before) continue;
      this.served.set(file, signature);
      hadFailed ||= isFailure(before);
      if (!this.changed.has(file)) stale.push(file);
    }
    this.changed.clear();
    this.watchInputs();
    this.isAnnouncing = true;
    try {
      for (const file of stale) watcher.emit("change", file);
    } finally {
      this.isAnnouncing = false;
    }
    // A module that never loaded has no hot update to replace the error that the page shows.
    if (hadFailed) ws.send({ type: "full-reload" });
  }
}
