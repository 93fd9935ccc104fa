import type { Outcome } from "beanwire";
import type { Log } from "./log.js";
import type { Note, NoteStore } from "./store.js";

/**
 * One request's writes. They wait here until the request is over: all requests share one SQLite connection,
 * so a `BEGIN` that stayed open across an `await` would take in the writes of the others.
 */
export class Transaction {
  #pending: Note[] = [];

  constructor(
    private readonly store: NoteStore,
    private readonly log: Log,
  ) {}

  add(note: Note): void {
    this.#pending.push(note);
  }

  rollBack(): void {
    if (this.#pending.length)
      this.log.info(`rolled back ${this.#pending.length} of ${this.#pending[0].author}'s notes`);
    this.#pending = [];
  }

  /** The container calls this when the request ends, however it ends. */
  close({ failed }: Outcome): void {
    if (failed) this.rollBack();
    else this.store.insert(this.#pending);
  }
}
