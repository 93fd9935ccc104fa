// What the loader tells the user, and `node --watch`. On older Nodes it runs on two threads, which `port` joins.
import fs from "node:fs";
import { isMainThread, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { writeError } from "../../project/blocking.js";

type Notice = { readonly printed: string } | { readonly watch: readonly string[] };

export class Notices {
  /** Node's watcher sets the variable for the program that it runs. */
  readonly isWatched = !!process.env.WATCH_REPORT_DEPENDENCIES;
  private readonly printed = new Set<string>();
  private readonly watched = new Set<string>();

  constructor(private readonly port?: MessagePort) {
    if (!port || !isMainThread || !this.isWatched) return;
    port.on("message", (notice: Notice) => this.take(notice)).unref();
    // The other thread ends the process straight after it has posted.
    process.once("exit", () => this.takeAll());
  }

  private take(notice: Notice): void {
    if ("printed" in notice) this.printed.add(notice.printed);
    else this.watch(notice.watch);
  }

  private takeAll(): void {
    for (let next; (next = this.port && receiveMessageOnPort(this.port));) this.take(next.message as Notice);
  }

  /** Prints a text once. */
  print(text: string): void {
    this.takeAll();
    if (this.printed.has(text)) return;
    this.printed.add(text);
    this.port?.postMessage({ printed: text } satisfies Notice);
    writeError(`${text.trimEnd()}\n`);
  }

  /** Node's watcher knows only the files that were loaded. Types leave no import, and an error stops the loading. */
  watch(names: Iterable<string>): void {
    const added = [...names].filter((name) => !this.watched.has(name) && fs.existsSync(name));
    for (const name of added) this.watched.add(name);
    if (!added.length) return;
    if (!isMainThread) this.port?.postMessage({ watch: added } satisfies Notice);
    else if (process.connected) process.send?.({ "watch:require": added });
  }
}
