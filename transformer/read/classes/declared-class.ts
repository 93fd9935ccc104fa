import type ts from "typescript";
import type { Metadata } from "./metadata-model.js";
import type { Member } from "../model.js";
import type { Nature } from "../types/bean-type.js";
import type { Decorated } from "./options.js";

/** One `@Bean` method as it is written, before its type is known. */
export interface DeclaredBean extends Decorated {
  /** The key in the emitted definition: `Class#name` for a `#private` method. */
  readonly method: string;
  /** The method is static. */
  readonly static?: boolean;
  /** The method is `private` or `#private`, so only calls reach the bean. */
  readonly private?: boolean;
  /** In source only. */
  readonly node?: ts.MethodDeclaration;
  /** For a library's private method, whose type is not published. */
  readonly nature?: Nature;
  /** For a library's method, the classes that its body makes. */
  readonly constructs?: Metadata["beans"][number]["constructs"];
}

/** One class as it is written, in source or in a library's metadata, without what it inherits. */
export interface DeclaredClass extends Decorated {
  /** Its declaration, in a source file or a declaration file. */
  readonly node: ts.ClassLikeDeclaration;
  /** Its name in the source. */
  readonly name: string;
  /** It has `@Configuration`, or the metadata of a class that had. */
  readonly isConfiguration: boolean;
  /** It is known only from a declaration file. */
  readonly isLibrary: boolean;
  /** Its own `@Bean` methods, in source order. */
  readonly beans: readonly DeclaredBean[];
  /** Its methods, accessors and constructor, with the members that their code mentions. */
  readonly members: readonly Member[];
  /** The arguments of `@Import`, or for a library their types. */
  readonly imports: readonly ts.Node[];
  /** The arguments of `@Components`, or for a library their types. */
  readonly components: readonly ts.Node[];
  /** The arguments of `@Scan`, or for a library the types of the classes that they offer. */
  readonly scans: readonly ts.Node[];
  /** The arguments of `@Exports`, if it has that. A library has the names that they came to among its options. */
  readonly exports?: readonly ts.Node[];
  /** For a library, the types of what its `autowire` calls make. */
  readonly autowired: readonly ts.Node[];
  /** What a library says of those three, and what its beans take. */
  readonly published?: Pick<Metadata, "components" | "scanned" | "autowiring" | "signatures">;
  /** Some of its beans could not be read as the user meant them, and that has been reported. */
  readonly incomplete?: boolean;
  /** Why a library's metadata cannot be used. */
  readonly unreadable?: string;
}

export const CONSTRUCTOR = "constructor";
export const memberKey = (method: string, isStatic?: boolean): string => (isStatic ? `static ${method}` : method);
