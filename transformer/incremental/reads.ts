// Which function bodies an analysis has left unread. Until an edit gives it a reason to read one, it would come to the
// same result. Nothing here knows what the readers look for: it watches each way into a body, whoever takes it.
import type ts from "typescript";
import type { Analysis } from "../analyse.js";
import { getOrMake } from "../collections.js";
import type { Compiler } from "../compiler/compiler.js";
import { Syntax } from "../compiler/syntax.js";
import { NOTE_SEARCH } from "../compiler/text-search.js";
import { type Hole, outlineOf } from "./outline.js";
import type { Reads } from "./unread-edits.js";

export interface NotedAnalysis extends Analysis {
  /** Absent if they were not noted, or if any edit may change the result. */
  readonly reads?: Reads;
}

type Method = (this: ts.Node, ...args: unknown[]) => unknown;

interface WatchedFile {
  readonly holes: readonly Hole[];
  /** The positions in `holes` of the bodies that nobody has entered. */
  readonly unread: Set<number>;
  readonly searches: Set<RegExp>;
}

function ownerOf(object: object, key: PropertyKey): object {
  while (!Object.hasOwn(object, key)) object = Object.getPrototypeOf(object) as object;
  return object;
}

class Recorder {
  readonly files = new Map<ts.SourceFile, WatchedFile>();
  hasReadAll = false;
  private readonly undo: (() => void)[] = [];
  private readonly watchedPrototypes = new Set<object>();
  /** The compiler and a node's own methods read a file's text for positions, which tells the analysis nothing of a body. */
  private ignored: "nothing" | "text" | "all" = "nothing";

  private ignoring<Result>(ignored: "text" | "all", work: () => Result): Result {
    const before = this.ignored;
    if (before !== "all") this.ignored = ignored;
    try {
      return work();
    } finally {
      this.ignored = before;
    }
  }

  private define(object: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const own = Object.getOwnPropertyDescriptor(object, key);
    Object.defineProperty(object, key, { configurable: true, ...descriptor });
    this.undo.push(() => (own ? Object.defineProperty(object, key, own) : Reflect.deleteProperty(object, key)));
  }

  private onRead(object: object, key: string, note: () => void): void {
    const { get, value } = Object.getOwnPropertyDescriptor(ownerOf(object, key), key)!;
    this.define(object, key, { get: () => (note(), get ? get.call(object) : value) as unknown });
  }

  watch(syntax: Syntax, file: ts.SourceFile): void {
    const { text, holes } = outlineOf(syntax, file);
    const unread = new Set(holes.flatMap(({ body }, index) => (body?.kind === syntax.kinds.Block ? index : [])));
    if (!unread.size) return;
    const searches = new Set<RegExp>();
    this.files.set(file, { holes, unread, searches });
    for (const index of unread) {
      const enter = (): void => void (this.ignored !== "all" && unread.delete(index));
      for (const key of ["statements", "forEachChild"]) this.onRead(holes[index].body!, key, enter);
    }
    // A line's number depends on all the text before it.
    for (const key of ["text", "getLineAndCharacterOfPosition", "getLineStarts"])
      this.onRead(file, key, () => this.ignored === "nothing" && unread.clear());
    this.define(file, NOTE_SEARCH, {
      value: (pattern: RegExp) => (this.ignored !== "all" && searches.add(pattern), text),
    });
    // Tokens and names are of another class than other nodes.
    for (const sample of [file, file.endOfFileToken]) this.watchMethods(sample);
  }

  /** Has the methods of all nodes of this one's class count for the text that they give, and not for the whole file. */
  private watchMethods(sample: ts.Node): void {
    const prototype = ownerOf(sample, "getStart") as Record<string, Method>;
    if (this.watchedPrototypes.has(prototype)) return;
    this.watchedPrototypes.add(prototype);
    for (const key of ["getStart", "getText", "getFullText"]) {
      const method = prototype[key];
      const call = (node: ts.Node, args: unknown[]): unknown => {
        if (key !== "getStart" && this.ignored === "nothing") this.noteText(node);
        return this.ignoring("text", () => method.apply(node, args));
      };
      this.define(prototype, key, {
        value(this: ts.Node, ...args: unknown[]) {
          return call(this, args);
        },
      });
    }
  }

  private noteText(node: ts.Node): void {
    const { holes, unread } = this.files.get(node.getSourceFile()) ?? {};
    for (const index of unread ?? [])
      if (holes![index].pos < node.end && node.pos < holes![index].end) unread!.delete(index);
  }

  /** A checker in this process enters the bodies whose types it infers, and those are noted like any other. */
  around(compiler: Compiler): Compiler {
    const members = Object.entries(compiler).map(([name, member]: [string, unknown]) => {
      if (typeof member !== "function") return [name, member];
      const ask = (...args: unknown[]): unknown => {
        this.hasReadAll ||= name === "hasTypeErrors";
        // Asking ahead changes no answer.
        return this.ignoring(name === "prefetch" ? "all" : "text", () => member.apply(compiler, args));
      };
      return [name, ask];
    });
    return Object.fromEntries(members) as Compiler;
  }

  stop(): void {
    for (const undo of this.undo.reverse()) undo();
  }
}

function readsOf({ files }: Recorder, analysis: Analysis): Reads {
  const patterns = new Map<string, number>();
  const numberOf = ({ source, flags }: RegExp): number =>
    getOrMake(patterns, JSON.stringify([source, flags]), () => patterns.size);
  // Edits and findings stand at positions, which an edit moves.
  const placed = new Set([
    ...analysis.edits().keys(),
    ...analysis.diagnostics.map(({ place }) => place?.file.fileName),
  ]);
  const entries = [...files]
    .filter(([{ fileName }, { unread }]) => unread.size && !placed.has(fileName))
    .map(([{ fileName }, { unread, searches }]) => [
      fileName,
      { unread: [...unread], searches: [...new Set([...searches].map(numberOf))] },
    ]);
  return {
    files: Object.fromEntries(entries) as Reads["files"],
    patterns: [...patterns.keys()].map((each) => JSON.parse(each) as [string, string]),
  };
}

/** Runs an analysis and works out its edits, and notes meanwhile what is read. */
export function notingReads(compiler: Compiler, analyse: (compiler: Compiler) => Analysis): NotedAnalysis {
  const recorder = new Recorder();
  const syntax = new Syntax(compiler);
  try {
    for (const file of compiler.files()) recorder.watch(syntax, file);
    const analysis = analyse(recorder.around(compiler));
    if (analysis.hidesErrors || analysis.diagnostics.some(({ severity }) => severity === "error")) return analysis;
    analysis.edits();
    return recorder.hasReadAll ? analysis : Object.assign(analysis, { reads: readsOf(recorder, analysis) });
  } finally {
    recorder.stop();
  }
}
