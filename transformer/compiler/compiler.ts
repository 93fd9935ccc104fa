import type ts from "typescript";
import type { Memoizer } from "../collections.js";

/** Opaque, and compared by identity. Only `flags` may be read directly. */
export type Type = Pick<ts.Type, "flags">;
/** Opaque, and compared by identity. Only `name` and `flags` may be read directly. */
export type Symbol = Pick<ts.Symbol, "name" | "flags">;

/** One parameter of a signature. */
export interface Parameter {
  /** Its type, with the signature's type arguments filled in. */
  readonly type: Type;
  /** For an element of a tuple, its label, which has a parameter's name, type and tokens. */
  readonly declaration?: ts.ParameterDeclaration;
  /** For an element of a tuple, with or without a label. The type of a `rest` element is that of each argument. */
  readonly element?: "required" | "optional" | "rest";
}

/** A call signature or a construct signature. */
export interface Signature {
  /** What a call gives, or the instance that a constructor makes. */
  readonly returned: Type;
  /** A rest parameter whose type is a tuple stands here as the tuple's elements. */
  readonly parameters: readonly Parameter[];
  /** How many arguments a call must pass. Where one signature stands for overloads, how many the shortest has. */
  readonly required?: number;
}

/**
 * All that the analysis asks of a compiler, for one program.
 * Syntax trees have the classic API's types in both generations: code here reads only what the two share.
 * A watcher keeps the answers (incremental/answers.ts), so each may rest only on its arguments' files and what those
 * import. A question with no node, type or symbol is asked of every program.
 */
export interface Compiler {
  // The numbers differ between versions, so they come from the host's own instance.
  readonly kinds: typeof ts.SyntaxKind;
  readonly nodeFlags: typeof ts.NodeFlags;
  readonly typeFlags: typeof ts.TypeFlags;
  readonly symbolFlags: typeof ts.SymbolFlags;

  /**
   * The only cache for an object that reads programs. A watcher keeps such objects, and its compiler renews each result
   * when an edit outdates the answers that it was made from.
   */
  readonly memoize: Memoizer;

  /** The project's sources, and the declaration files whose text mentions beanwire. */
  files(): readonly ts.SourceFile[];
  /** Says that these files are about to be read. A compiler in another process then asks ahead, in a few batches. */
  prefetch?(files: readonly ts.SourceFile[]): void;
  /** To be called before the analysis looks at the disk by itself, so that a cached result does not outlast what it saw. */
  noteLook?(look: "readFile" | "exists" | "entries", name: string): void;
  hasSyntaxErrors(file: ts.SourceFile): boolean;
  /** Whether the compiler itself reports an error anywhere. This checks the whole program, so ask it last. */
  hasTypeErrors(): boolean;

  /** The symbol that a name refers to, with imports and re-exports followed. For a file, its module. */
  symbolAt(node: ts.Node): Symbol | undefined;
  declarationsOf(symbol: Symbol): readonly ts.Node[];
  /** Whether one of the compiler's own `lib` files declares it. */
  isBuiltIn(symbol: Symbol): boolean;
  typeOfSymbol(symbol: Symbol): Type;
  /** The instance type of a class or interface. */
  declaredTypeOf(symbol: Symbol): Type;

  typeAt(node: ts.Node): Type;
  symbolOf(type: Type): Symbol | undefined;
  aliasOf(type: Type): { symbol: Symbol; typeArguments: readonly Type[] } | undefined;
  /** Whether it is a class instance, an interface, an array or a tuple. */
  isInstance(type: Type): boolean;
  /** Of a type for which `isInstance` holds. For a declared type these are its type parameters. */
  typeArgumentsOf(type: Type): readonly Type[];
  /** What a declared type extends. */
  baseTypesOf(declared: Type): readonly Type[];
  /** Of a union or an intersection. */
  membersOf(type: Type): readonly Type[];
  /** The element types, if it is a tuple of fixed length. */
  tupleOf(type: Type): { elements: readonly Type[]; isReadonly: boolean } | undefined;
  /** Whether it is a tuple of any length. */
  isTuple(type: Type): boolean;
  /** Whether it is a mapped type, or an object type in generic code with its type arguments filled in. */
  isComputed(type: Type): boolean;
  /** The enum that the type is, or is a member of. */
  enumOf(type: Type): Symbol | undefined;
  literalOf(type: Type): string | number | boolean | undefined;
  constraintOf(type: Type): Type | undefined;
  withoutNullish(type: Type): Type;
  awaited(type: Type): Type;
  /** An object literal's type as a variable would have it, where extra properties are no error. */
  widened(type: Type): Type;
  propertiesOf(type: Type): readonly Symbol[];
  /** Those with one of these names, or with a symbol for a name. The syntax often tells another process that there is none. */
  propertiesNamed(type: Type, names: readonly string[]): readonly Symbol[];
  propertyOf(type: Type, name: string): Symbol | undefined;
  hasStringIndex(type: Type): boolean;
  /** Of overloads, the one with the most parameters. */
  signatureOf(type: Type, kind: "call" | "construct"): Signature | undefined;
  /** Every overload, in the order of declaration. */
  signaturesOf(type: Type, kind: "call" | "construct"): Required<Signature>[];
  /** The overload that a call has chosen, with its type arguments filled in. */
  resolvedSignatureOf(call: ts.CallExpression | ts.NewExpression): Required<Signature> | undefined;
  /** The signatures of several methods of one type. A compiler in another process answers in one batch. */
  methodsOf(type: Type, names: readonly string[]): (Signature | undefined)[];
  /** Whether it stands for something that the compiler could not resolve, and has reported. */
  isError(type: Type): boolean;
  isAssignable(source: Type, target: Type): boolean;
  /** `isAssignable` for each source. A compiler in another process answers in one batch. */
  accepts(target: Type, sources: readonly Type[]): boolean[];
  print(type: Type): string;
}

/** The test of `propertiesNamed`. Both generations name a member whose key is a symbol `__@…`. */
export const isNamed =
  (names: readonly string[]) =>
  ({ name }: Pick<Symbol, "name">): boolean =>
    names.includes(name) || name.startsWith("__@");
