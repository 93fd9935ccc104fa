// The `memoize` of a session's compiler records what each result rests on, and keeps it for as long as that holds.
import type ts from "typescript";
import { compact, type Memoizer } from "../collections.js";
import type { Finding, Report } from "../diagnostics.js";
import { isNode, isSameValue } from "./values.js";

/** Something that a result may rest on: a file, or another result. */
export class Dependency {
  /** The revision in which it last became different. */
  changedAt = 0;
  /** The last computation that read it, so that each lists it about once. */
  readIn = 0;
  /** Whether it is the whole program, or rests on that. */
  restsOnProgram = false;
}

class Result<Key = unknown, Value = unknown> extends Dependency {
  value: Value | undefined;
  /** Absent until it is worked out. */
  dependencies: readonly Dependency[] | undefined;
  /** What it and its dependencies reported, which is reported again to each reader. */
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
  readonly dependencies: Dependency[];
  findings: Set<Finding> | undefined;
}

/** What some work outside any result has given and used. */
export interface Recording<Value> {
  readonly value: Value;
  /** All that it and the results that it used have reported. */
  readonly findings: readonly Finding[];
  /** The files that it asked about by itself, and what it used that rests on the whole program. */
  readonly dependencies: readonly Dependency[];
  readonly checkedAt: number;
}

/**
 * Keeps memoized results from one revision to the next, and checks each one when it is asked for:
 * 1. A result that was already checked in this revision is given as it is.
 * 2. Otherwise its dependencies are brought up to date in turn. If none has changed since, the result holds.
 * 3. Otherwise it is computed again. If the value is the same, the results that depend on it still hold.
 *
 * So a revision costs one check of each dependency that is reached, and the work of the results that are outdated.
 */
export class Tracker {
  /** Counts the programs. */
  revision = 0;
  /** What a question about no node and no type rests on. It changes with every revision. */
  readonly wholeProgram = Object.assign(new Dependency(), { restsOnProgram: true });
  /** What has been reported and used outside any result. */
  private recording: { readonly findings: Set<Finding>; readonly dependencies: Set<Dependency> } | undefined;
  private running: Computation | undefined;
  private computations = 0;

  constructor(private readonly fileOf: (node: ts.Node) => Dependency) {}

  readonly report: Report = (finding) => {
    if (this.running) (this.running.findings ??= new Set()).add(finding);
    else this.recording?.findings.add(finding);
  };

  /** Results point at their dependencies and never back, so one that nobody can ask for is freed with its key. */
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
      if (result.dependencies!.length) this.restOn(result);
      result.findings?.forEach(this.report);
      return result.value!;
    };
  };

  advance(changed: Iterable<Dependency>): void {
    this.wholeProgram.changedAt = ++this.revision;
    for (const dependency of changed) dependency.changedAt = this.revision;
  }

  record<Value>(work: () => Value): Recording<Value> {
    const recording = (this.recording = { findings: new Set<Finding>(), dependencies: new Set<Dependency>() });
    try {
      return {
        value: work(),
        findings: [...recording.findings],
        dependencies: [...recording.dependencies],
        checkedAt: this.revision,
      };
    } finally {
      this.recording = undefined;
    }
  }

  restOn(dependency: Dependency): void {
    const { running } = this;
    if (!running) {
      if (dependency.restsOnProgram || !(dependency instanceof Result)) this.recording?.dependencies.add(dependency);
    } else if (dependency.readIn !== running.id) {
      dependency.readIn = running.id;
      running.dependencies.push(dependency);
    }
  }

  /** In the order of reading, so that a dependency is never updated for a key that an earlier one has withdrawn. */
  areUnchanged(dependencies: readonly Dependency[], since: number): boolean {
    for (const dependency of dependencies) {
      if (dependency instanceof Result && dependency.checkedAt !== this.revision) this.update(dependency);
      if (dependency.changedAt > since) return false;
    }
    return true;
  }

  private update(result: Result): void {
    const { dependencies, checkedAt } = result;
    if (!dependencies || !this.areUnchanged(dependencies, checkedAt)) this.compute(result);
    result.restsOnProgram = result.dependencies!.some(({ restsOnProgram }) => restsOnProgram);
    result.checkedAt = this.revision;
  }

  private compute(result: Result): void {
    const { make, key } = result;
    const outer = this.running;
    const running: Computation = (this.running = { id: ++this.computations, dependencies: [], findings: undefined });
    try {
      // An editor's parser moves the nodes of an edited file into its next tree.
      if (isNode(key)) this.restOn(this.fileOf(key));
      const value = make(key);
      const isSame = result.dependencies && !result.findings && !running.findings && isSameValue(result.value, value);
      if (!isSame) [result.value, result.changedAt] = [value, this.revision];
      result.dependencies = compact(running.dependencies);
      result.findings = running.findings;
    } finally {
      this.running = outer;
    }
  }
}
