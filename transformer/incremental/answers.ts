// A `Compiler` that lasts through a project's revisions, and asks each new checker only what an edit has left open.
import type ts from "typescript";
import { compact, getOrMake } from "../collections.js";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";
import type { Changes, Files, TrackedFile } from "./files.js";
import { type Answer, Handle, Pairing, type AnswerTable } from "./handles.js";
import type { Span } from "./outline.js";
import type { Revision } from "./revision.js";
import type { Tracker } from "./tracker.js";
import { isNode, mapObjects, objectsIn } from "./values.js";

type NodeEntry = Span & { readonly table: AnswerTable };

const newMap = <Key, Value>(): Map<Key, Value> => new Map();
const entryFor = ({ kind, pos, end }: ts.Node, table: AnswerTable = new Map()): NodeEntry => ({
  kind,
  pos,
  end,
  table,
});

function isOutdated({ files, askedAt }: Answer): boolean {
  return files.length > 0 && files.some(({ changedAt }) => changedAt > askedAt);
}

function keyOf(argument: object): unknown {
  if (argument instanceof Handle) return { id: argument.id };
  const node = argument as ts.Node;
  return { file: node.getSourceFile().fileName, kind: node.kind, pos: node.pos, end: node.end };
}

export class TrackedAnswers {
  readonly compiler: Compiler;
  private readonly aboutNodes = new Map<TrackedFile, Map<ts.Node, NodeEntry>>();
  private readonly known = new Map<string, Handle[]>();
  private readonly anchored = new WeakSet<Handle>();
  private handleCount = 0;
  private rounds = 0;
  private pairing: Pairing;
  /** Some handle may come from a question that cannot be asked again. */
  private hasOrphans = false;

  constructor(
    private readonly tracker: Tracker,
    private readonly files: Files,
    first: Revision,
  ) {
    this.pairing = this.pairingFor(first);
    const members = Object.entries(first.compiler).map(([name, member]) => [
      name,
      typeof member === "function" ? this.asker(name as keyof Compiler) : member,
    ]);
    this.compiler = { ...(Object.fromEntries(members) as Compiler), memoize: tracker.memoize };
  }

  advance(revision: Revision, { retouched, affected }: Changes): void {
    for (const file of affected) this.aboutNodes.delete(file);
    for (const [file, counterpartOf] of retouched) this.move(file, counterpartOf);
    if (this.hasOrphans || affected.size) this.dropOrphans();
    this.pairing = this.pairingFor(revision);
  }

  private pairingFor(revision: Revision): Pairing {
    return new Pairing(revision, this.known, () => this.handleCount++);
  }

  private asker(name: keyof Compiler): (...args: unknown[]) => unknown {
    const { tracker } = this;
    return (...args) => {
      // As the callback of `map` or `some`, a question also gets a position and the array.
      if (Array.isArray(args[2]) && args[2][args[1] as number] === args[0]) args = [args[0]];
      const subject =
        args[0] instanceof Handle || isNode(args[0]) ? args[0] : args.find((each) => each instanceof Handle);
      if (!subject) {
        tracker.restOn(tracker.wholeProgram);
        return this.ask(name, args, args).value;
      }
      const table = this.tableOf(subject);
      const further = args.length > 1 ? args.map((each) => (each === subject ? null : each)) : undefined;
      const key = further ? name + JSON.stringify(mapObjects(further, keyOf)) : name;
      let answer = table.get(key);
      if (!answer || isOutdated(answer)) table.set(key, (answer = this.ask(name, args, further, answer)));
      if (name === "isBuiltIn" && answer.value) this.anchor(subject as Handle);
      for (const file of answer.files) tracker.restOn(file);
      return answer.value;
    };
  }

  /** Asking about its declaration keeps a built-in type's handle for good, whichever files come to use it. */
  private anchor(symbol: Handle): void {
    const { compiler, anchored } = this;
    if (!(symbol.flags & compiler.symbolFlags.Interface) || anchored.has(symbol)) return;
    anchored.add(symbol);
    const { name } = compiler.declarationsOf(symbol as Symbol)[0] as ts.NamedDeclaration;
    if (name) compiler.symbolAt(name);
  }

  private tableOf(subject: Handle | ts.Node): AnswerTable {
    if (subject instanceof Handle) return subject.table;
    const file = this.files.of(subject);
    this.tracker.restOn(file);
    return getOrMake(getOrMake(this.aboutNodes, file, newMap<ts.Node, NodeEntry>), subject, entryFor).table;
  }

  private ask(name: keyof Compiler, args: readonly unknown[], further: unknown, outdated?: Answer): Answer {
    const { pairing, tracker } = this;
    const others = compact(objectsIn(further));
    const handles: Handle[] = [];
    const files: TrackedFile[] = [];
    const answer: Answer = { name, args, others, handles, files, value: undefined, askedAt: tracker.revision };
    const noteFile = (node: ts.Node): ts.Node => {
      const file = this.files.of(node);
      if (files.at(-1) !== file) files.push(file);
      if (!file.facts) pairing.revision.retain?.(node.getSourceFile());
      return node;
    };
    others.filter(isNode).forEach(noteFile);
    answer.value = mapObjects(pairing.ask(answer), (each) => {
      if (isNode(each)) return noteFile(each);
      const handle = pairing.handleOf(each as Type | Symbol, answer);
      if (handle.origin === outdated) handle.origin = answer;
      handles.push(handle);
      return handle;
    });
    answer.handles = compact(handles);
    answer.files = compact(files);
    pairing.distinguish(answer);
    if (outdated) this.giveUp(outdated);
    // Only the node that a question is about is carried over to a file's next version.
    if (others.some(isNode)) this.giveUp(answer);
    return answer;
  }

  private giveUp(answer: Answer): void {
    this.hasOrphans ||= answer.handles.some(({ origin }) => origin === answer);
  }

  /** Carries a file's answers over to its new nodes. */
  private move(file: TrackedFile, counterpartOf: (span: Span) => ts.Node | undefined): void {
    const entries = this.aboutNodes.get(file)?.values() ?? [];
    const moved = newMap<ts.Node, NodeEntry>();
    this.aboutNodes.set(file, moved);
    for (const entry of entries) {
      const node = counterpartOf(entry);
      if (node) moved.set(node, entryFor(node, entry.table));
      for (const answer of entry.table.values()) {
        if (node) answer.args = [node, ...answer.args.slice(1)];
        else this.giveUp(answer);
      }
    }
  }

  /**
   * Keeps the handles that the answers about the remaining nodes lead to, and has each come from there.
   * What an unaffected file can reach, an edit cannot have changed.
   */
  private dropOrphans(): void {
    this.hasOrphans = false;
    const round = ++this.rounds;
    const isKept = (handle: Handle): boolean => handle.keptIn === round;
    const tables: AnswerTable[] = [];
    for (const nodes of this.aboutNodes.values()) nodes.forEach(({ table }) => tables.push(table));
    function keep(answer: Answer): void {
      for (const handle of answer.handles) {
        if (isKept(handle)) continue;
        handle.keptIn = round;
        handle.origin = answer;
        tables.push(handle.table);
      }
    }
    const isAskable = (answer: Answer): boolean =>
      answer.others.every((each) => (each instanceof Handle ? isKept(each) : !isOutdated(answer)));

    let waiting: [AnswerTable, string, Answer][] = [];
    function sort(answer: Answer, key: string, table: AnswerTable): void {
      if (answer.others.length) waiting.push([table, key, answer]);
      else keep(answer);
    }
    do {
      for (let table; (table = tables.pop());) table.forEach(sort);
      waiting = waiting.filter(([, , answer]) => {
        if (!isAskable(answer)) return true;
        keep(answer);
        if (answer.others.some(isNode)) this.giveUp(answer);
        return false;
      });
    } while (tables.length);
    for (const [table, key] of waiting) table.delete(key);

    this.known.forEach((handles, fingerprint) => {
      if (handles.every(isKept)) return;
      for (const handle of handles) if (!isKept(handle)) handle.retire();
      const remaining = handles.filter(isKept);
      if (remaining.length) this.known.set(fingerprint, remaining);
      else this.known.delete(fingerprint);
    });
  }
}
