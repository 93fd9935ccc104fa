// Which files an edit can affect.
import type ts from "typescript";
import { append, getOrMake, reachable } from "../collections.js";
import { Syntax } from "../compiler/syntax.js";
import { nameReturnType } from "./inferred-type.js";
import { counterpartsIn, editedHoles, exposureOfEdit, type Outline, outlineOf, type Span } from "./outline.js";
import type { FileFacts, Revision } from "./revision.js";
import { Dependency } from "./tracker.js";
import { isSameCollection } from "./values.js";

/** A file through all its versions. It changes with its text, and with any type that it imports. */
export class TrackedFile extends Dependency {
  facts: FileFacts | undefined;
  /** Absent if it does not parse. */
  outline: Outline | undefined;
  /** The names of its inferred return types, by hole. Worked out at the first edit of such a body. */
  returnTypes: (string | undefined)[] | undefined;
  /** The facts of the revision in which they were. */
  namedIn: FileFacts | undefined;
}

export interface Changes {
  /** The files with new text that gives every type as before, each with a way from its old nodes to its new ones. */
  readonly retouched: ReadonlyMap<TrackedFile, (span: Span) => ts.Node | undefined>;
  /** The files in which a name or a type may mean something else: edited, new and deleted ones, and their importers. */
  readonly affected: ReadonlySet<TrackedFile>;
}

const globalsOf = (files: readonly FileFacts[]): string =>
  files.flatMap(({ file, isGlobal }) => (isGlobal ? file.fileName : [])).join("\0");

export class Files {
  private readonly byName = new Map<string, TrackedFile>();
  private last: Pick<Revision, "basis" | "files"> | undefined;

  readonly of = (node: ts.Node): TrackedFile => this.named(node.getSourceFile().fileName);

  /** Takes in the next revision. Absent if it may differ from the last in anything. */
  advance(revision: Revision): Changes | undefined {
    const { last } = this;
    const { basis, files } = revision;
    if (last && (last.basis !== basis || globalsOf(last.files) !== globalsOf(files))) return undefined;
    this.last = { basis, files };

    const syntax = new Syntax(revision.compiler);
    const retouched = new Map<TrackedFile, (span: Span) => ts.Node | undefined>();
    const reshaped = new Set(last?.files.map(({ file }) => this.named(file.fileName)));
    for (const facts of files) {
      const tracked = this.named(facts.file.fileName);
      const before = tracked.facts;
      const resolvesAsBefore = before && isSameCollection(before.resolution, facts.resolution, Object.is);
      tracked.facts = facts;
      const counterparts = before?.file === facts.file ? undefined : this.reread(tracked, revision, syntax);
      if (resolvesAsBefore && (counterparts || before.file === facts.file)) reshaped.delete(tracked);
      else reshaped.add(tracked);
      if (counterparts) retouched.set(tracked, counterparts);
    }
    if (!last || !reshaped.size) return { retouched, affected: new Set() };

    const affected = this.withImporters(reshaped, files);
    const present = new Set(files);
    for (const tracked of affected) {
      if (tracked.facts!.isGlobal) return undefined;
      if (!present.has(tracked.facts!)) this.byName.delete(tracked.facts!.file.fileName);
      if (tracked.namedIn !== tracked.facts) tracked.returnTypes = undefined;
      retouched.delete(tracked);
    }
    return { retouched, affected };
  }

  private named(name: string): TrackedFile {
    return getOrMake(this.byName, name, () => new TrackedFile());
  }

  private withImporters(roots: Iterable<TrackedFile>, files: readonly FileFacts[]): Set<TrackedFile> {
    const importers = new Map<TrackedFile, TrackedFile[]>();
    for (const { file, imports } of files) {
      for (const name of imports) append(importers, this.named(name), this.named(file.fileName));
    }
    return reachable(roots, (each) => importers.get(each) ?? []);
  }

  /** Outlines a file's new text. If all its types are as they were, gives the way from its old nodes to its new ones. */
  private reread(tracked: TrackedFile, { compiler }: Revision, syntax: Syntax) {
    const { outline: before, returnTypes } = tracked;
    const { file } = tracked.facts!;
    const isBroken = !file.isDeclarationFile && compiler.hasSyntaxErrors(file);
    const after = (tracked.outline = isBroken ? undefined : outlineOf(syntax, file));
    const edited = before && after && editedHoles(before, after);
    const exposures = edited?.map((index) => exposureOfEdit(before!, after!, index));
    if (!edited || exposures!.includes("more")) return (tracked.returnTypes = undefined);

    const inferring = edited.filter((_, at) => exposures![at] === "return type");
    const nameAt = (index: number): string | undefined => nameReturnType(compiler, after.holes[index].body!.parent);
    if (inferring.some((index) => !returnTypes?.[index] || returnTypes[index] !== nameAt(index))) {
      tracked.returnTypes = after.exposures.map((each, index) => (each === "return type" ? nameAt(index) : undefined));
      tracked.namedIn = tracked.facts;
      return undefined;
    }
    return counterpartsIn(file, [before, after], edited);
  }
}
