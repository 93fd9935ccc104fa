import { HttpError } from "./http-error.js";
import type { Note, NoteStore } from "./store.js";
import type { Transaction } from "./transaction.js";
import type { User } from "./users.js";

export interface Clock {
  now(): Date;
}

/** A singleton. `user` and `transaction` are proxies that reach the current request's objects. */
export class NoteService {
  constructor(
    private readonly store: NoteStore,
    private readonly transaction: Transaction,
    private readonly user: User,
    private readonly clock: Clock,
  ) {}

  list(): Note[] {
    return this.store.notesOf(this.author());
  }

  /** Adds a note for each text to the request's transaction. */
  async add(texts: Iterable<unknown> | AsyncIterable<unknown>): Promise<Note[]> {
    const notes: Note[] = [];
    for await (const text of texts) {
      const author = this.author();
      if (typeof text !== "string" || !text.trim()) throw new HttpError(400, "A note needs a text.");
      const note = { author, text, createdAt: this.clock.now().toISOString() };
      this.transaction.add(note);
      notes.push(note);
    }
    return notes;
  }

  private author(): string {
    if (!this.user.name) throw new HttpError(401, "Say who you are.");
    return this.user.name;
  }
}
