// The `memoize` of a session's compiler records what each result rests on, and keeps it for as long as that holds.
import type ts from "typescript";
import { compact, type Memoizer } from "../collections.js";
import type { Finding, Report } from "../diagnostics.js";
import { isNode, isSameValue } from "./values.js";

/** Something that a result may rest on: a file, or another result. */
export class Source {
  /** The revision in which it last became different. */
  changedAt = 0;
  /** The last computation that read it, so that each lists it about once. */
  readIn = 0;
  /** Whether it is the whole program, or rests on that. */
  restsOnProgram = false;
}

class Result<Key = unknown, Value = unknown> extends Source {
  value: Value | undefined;
  /** Absent until it is worked out. */
  sources: readonly Source[] | undefined;
  /** What it and its sources reported, which each reader must hear again. */
  findings: Set<Finding> | undefined;
  checkedAt = 0;

  constructor(
    readonly make: (key: Key) => Value,
    readonly key: Key,
  ) {
    super();
  }
}

interface Computation {
  readonly id: number;
  readonly sources: Source[];
  findings: Set<Finding> | undefined;
}

/** What some work outside any result has given and used. */
export interface Heard<Value> {
  readonly value: Value;
  /** All that it and the results that it used have reported. */
  readonly findings: readonly Finding[];
  /** The files that it asked about by itself, and what it used that rests on the whole program. */
  readonly sources: readonly Source[];
  readonly checkedAt: number;
}

export class Tracker {
  /** Counts the programs. */
  revision = 0;
  /** What a question about no node and no type rests on. It changes with every revision. */
  readonly wholeProgram = Object.assign(new Source(), { restsOnProgram: true });
  /** What has been reported and used outside any result. */
  private heard: { readonly findings: Set<Finding>; readonly sources: Set<Source> } | undefined;
  private running: Computation | undefined;
  private computations = 0;

  constructor(private readonly fileOf: (node: ts.Node) => Source) {}

  readonly report: Report = (finding) => {
    if (this.running) (this.running.findings ??= new Set()).add(finding);
    else this.heard?.findings.add(finding);
  };

  /** Results point at their sources and never back, so one that nobody can ask for is freed with its key. */
  readonly memoize: Memoizer = <Key, Value>(make: (key: Key) => Value) => {
    let byObject: WeakMap<object, Result<Key, Value>> | undefined;
    let byValue: Map<Key, Result<Key, Value>> | undefined;
    return (key: Key): Value => {
      const store = (typeof key === "object" && key ? (byObject ??= new WeakMap()) : (byValue ??= new Map())) as Map<
        Key,
        Result<Key, Value>
      >;
      let result = store.get(key);
      if (!result) store.set(key, (result = new Result(make, key)));
      if (result.checkedAt !== this.revision) this.update(result as Result);
      if (result.sources!.length) this.restOn(result);
      result.findings?.forEach(this.report);
      return result.value!;
    };
  };

  advance(changed: Iterable<Source>): void {
    this.wholeProgram.changedAt = ++this.revision;
    for (const source of changed) source.changedAt = this.revision;
  }

  hearing<Value>(work: () => Value): Heard<Value> {
    const heard = (this.heard = { findings: new Set<Finding>(), sources: new Set<Source>() });
    try {
      return { value: work(), findings: [...heard.findings], sources: [...heard.sources], checkedAt: this.revision };
    } finally {
      this.heard = undefined;
    }
  }

  restOn(source: Source): void {
    const { running } = this;
    if (!running) {
      if (source.restsOnProgram || !(source instanceof Result)) this.heard?.sources.add(source);
    } else if (source.readIn !== running.id) {
      source.readIn = running.id;
      running.sources.push(source);
    }
  }

  /** In the order of reading, so that a source is never updated for a key that an earlier one has withdrawn. */
  areUnchanged(sources: readonly Source[], since: number): boolean {
    for (const source of sources) {
      if (source instanceof Result && source.checkedAt !== this.revision) this.update(source);
      if (source.changedAt > since) return false;
    }
    return true;
  }

  private update(result: Result): void {
    const { sources, checkedAt } = result;
    if (!sources || !this.areUnchanged(sources, checkedAt)) this.compute(result);
    result.restsOnProgram = result.sources!.some(({ restsOnProgram }) => restsOnProgram);
    result.checkedAt = this.revision;
  }

  private compute(result: Result): void {
    const { make, key } = result;
    const outer = this.running;
    const running: Computation = (this.running = { id: ++this.computations, sources: [], findings: undefined });
    try {
      // An editor's parser moves the nodes of an edited file into its next tree.
      if (isNode(key)) this.restOn(this.fileOf(key));
      const value = make(key);
      const isSame = result.sources && !result.findings && !running.findings && isSameValue(result.value, value);
      if (!isSame) [result.value, result.changedAt] = [value, this.revision];
      result.sources = compact(running.sources);
      result.findings = running.findings;
    } finally {
      this.running = outer;
    }
  }
}
