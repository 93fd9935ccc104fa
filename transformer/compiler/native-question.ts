import { getOrMake } from "../collections.js";

/** Keeps a batch within the number of arguments that a call can have. */
const BATCH_SIZE = 5000;

/** Keeps its answers, and asks about many keys at once. */
export class Question<Key, Answer> {
  readonly answers = new Map<Key, Answer>();

  /** `tell` gives the answers that need no asking. */
  constructor(
    private readonly ask: (keys: Key[]) => readonly Answer[],
    private readonly tell?: (key: Key) => Answer | undefined,
  ) {}

  private isKnown(key: Key): boolean {
    if (this.answers.has(key)) return true;
    const told = this.tell?.(key);
    if (told !== undefined) this.answers.set(key, told);
    return told !== undefined;
  }

  all(keys: readonly Key[]): Answer[] {
    const unknown = keys.filter((key) => !this.isKnown(key));
    const open = unknown.length > 1 ? [...new Set(unknown)] : unknown;
    for (let start = 0; start < open.length; start += BATCH_SIZE) {
      const part = open.slice(start, start + BATCH_SIZE);
      this.ask(part).forEach((answer, index) => this.answers.set(part[index], answer));
    }
    return keys.map((key) => this.answers.get(key)!);
  }

  of(key: Key): Answer {
    return this.answers.get(key) ?? (this.isKnown(key) ? this.answers.get(key)! : this.all([key])[0]);
  }
}

/** The same for a question about two things. */
export class PairQuestion<First, Second, Answer> {
  private readonly pairs = new Map<First, Map<Second, readonly [First, Second]>>();
  private readonly question: Question<readonly [First, Second], Answer>;

  constructor(ask: (pairs: (readonly [First, Second])[]) => readonly Answer[]) {
    this.question = new Question(ask);
  }

  all(pairs: readonly (readonly [First, Second])[]): Answer[] {
    const keyOf = (pair: readonly [First, Second]): readonly [First, Second] =>
      getOrMake(
        getOrMake(this.pairs, pair[0], () => new Map()),
        pair[1],
        () => pair,
      );
    return this.question.all(pairs.map(keyOf));
  }

  of(first: First, second: Second): Answer {
    return this.all([[first, second]])[0];
  }
}
