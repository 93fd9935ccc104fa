// Each program has a new checker, with new types and symbols. Readers get handles in their place, which outlast it.
import { append } from "../collections.js";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";
import type { Revision } from "./revision.js";
import type { Dependency } from "./tracker.js";
import { isNode, mapObjects, objectsIn } from "./values.js";

/** One call of a member of `Compiler`. Making it again finds its handles in a later checker. */
export interface Answer {
  readonly name: keyof Compiler;
  /** Nodes, handles and plain data. It is about the first if that is a node, or else about the first handle. */
  args: readonly unknown[];
  /** The handles and nodes in them, besides that one. */
  readonly others: readonly object[];
  value: unknown;
  /** Those in the value, in order. */
  handles: readonly Handle[];
  /** The files of the nodes in the value and in `others`. */
  files: readonly Dependency[];
  readonly askedAt: number;
}

/** The answers about one node or handle, by question and further arguments. */
export type AnswerTable = Map<string, Answer>;

/** Any other list, such as a union's members, may come in another order from another checker. */
const ORDERED: readonly string[] = [
  "aliasOf",
  "baseTypesOf",
  "methodsOf",
  "resolvedSignatureOf",
  "signatureOf",
  "signaturesOf",
  "tupleOf",
  "typeArgumentsOf",
];

/** A type or a symbol. All answers about it stay true: if an edit may change one, it gets a new handle. */
export class Handle {
  /** Only a symbol has one. */
  declare readonly name?: string;
  readonly flags: number;
  /** How it prints, if its fingerprint does not tell it from the others of a list. */
  printed: string | undefined;
  readonly table: AnswerTable = new Map();
  /** The last round of dropping orphans that found a way to it. */
  keptIn = 0;

  constructor(
    real: Type | Symbol,
    readonly id: number,
    /** The same in any checker, and shared by few others. */
    readonly fingerprint: string,
    /** Absent once an edit may have changed what it stands for. */
    public origin: Answer | undefined,
  ) {
    this.flags = real.flags;
    if (isSymbol(real)) this.name = real.name;
  }

  /** Whoever still asks about it then gets a `LostHandle`, and no outdated answer. */
  retire(): void {
    this.origin = undefined;
    this.table.clear();
  }
}

/** A checker does not give what it should for a handle. Nothing that was kept can be trusted then. */
export class LostHandle extends Error {}

const isSymbol = (real: Type | Symbol): real is Symbol => "name" in real;

/** Pairs the handles with the types and symbols of one revision, as they are needed. */
export class Pairing {
  private readonly reals = new Map<Handle, Type | Symbol>();
  private readonly handles = new Map<Type | Symbol, Handle>();
  /** The fingerprints of which every older handle is paired. */
  private readonly searched = new Set<string>();

  constructor(
    readonly revision: Revision,
    /** All handles, by fingerprint. */
    private readonly known: Map<string, Handle[]>,
    private readonly nextId: () => number,
  ) {}

  /** The compiler's own answer. */
  ask({ name, args }: Answer): unknown {
    const reals = mapObjects(args, (each) => (each instanceof Handle ? this.realOf(each) : each)) as unknown[];
    return (this.revision.compiler[name] as (...args: unknown[]) => unknown)(...reals);
  }

  /** Its handle from an earlier revision, or else a new one, which comes from `origin`. */
  handleOf(real: Type | Symbol, origin: Answer): Handle {
    let handle = this.handles.get(real);
    if (handle) return handle;
    const fingerprint = this.fingerprintOf(real);
    if (!this.searched.has(fingerprint)) {
      this.searched.add(fingerprint);
      for (const older of this.known.get(fingerprint) ?? []) this.realOf(older);
      handle = this.handles.get(real);
      if (handle) return handle;
    }
    handle = new Handle(real, this.nextId(), fingerprint, origin);
    append(this.known, fingerprint, handle);
    this.pair(handle, real);
    return handle;
  }

  /** Keeps what a later checker will need to tell apart the handles of a new answer. */
  distinguish({ name, handles }: Answer): void {
    if (handles.length < 2 || ORDERED.includes(name)) return;
    const byFingerprint = new Map<string, Handle[]>();
    for (const handle of handles) if (handle.name === undefined) append(byFingerprint, handle.fingerprint, handle);
    for (const twins of byFingerprint.values()) {
      if (twins.length > 1) for (const each of twins) each.printed ??= this.print(this.realOf(each));
    }
  }

  private pair(handle: Handle, real: Type | Symbol): void {
    this.reals.set(handle, real);
    this.handles.set(real, handle);
  }

  private realOf(handle: Handle): Type | Symbol {
    const paired = this.reals.get(handle);
    if (paired) return paired;
    const { origin, fingerprint, printed } = handle;
    if (!origin) throw new LostHandle(`${fingerprint} was kept past an edit.`);
    const answered = objectsIn(this.ask(origin)).filter((each) => !isNode(each)) as (Type | Symbol)[];
    const position = origin.handles.indexOf(handle);
    const offered = ORDERED.includes(origin.name) ? answered.slice(position, position + 1) : [...new Set(answered)];
    const alike = offered.filter((each) => this.fingerprintOf(each) === fingerprint);
    const [real, rival] = alike.length > 1 ? alike.filter((each) => this.print(each) === printed) : alike;
    if (!real || rival || this.handles.has(real))
      throw new LostHandle(`${origin.name} does not give ${fingerprint} again.`);
    this.pair(handle, real);
    return real;
  }

  private print(real: Type | Symbol): string {
    return isSymbol(real) ? real.name : this.revision.compiler.print(real);
  }

  private fingerprintOf(real: Type | Symbol, isOutermost = true): string {
    const { compiler, homesOf } = this.revision;
    // The names of private and well-known symbols have a serial number.
    if (isSymbol(real)) return `${real.name.replace(/^(__[#@]\D*)\d+/, "$1")} ${homesOf(real).toSorted()[0]}`;
    const { Union, Intersection } = compiler.typeFlags;
    const symbol = compiler.symbolOf(real);
    const own = `${real.flags} ${symbol ? this.fingerprintOf(symbol) : compiler.literalOf(real)}`;
    if (!isOutermost) return own;
    const fingerprints = (types: readonly Type[]): string[] => types.map((each) => this.fingerprintOf(each, false));
    if (real.flags & (Union | Intersection)) return `${own} (${fingerprints(compiler.membersOf(real)).sort().join()})`;
    return compiler.isInstance(real) ? `${own} <${fingerprints(compiler.typeArgumentsOf(real)).join()}>` : own;
  }
}
