// What a library's declaration files say about its configurations. See docs/format.md.
import type { ComponentNames, Signatures } from "../../../runtime/format.js";
import type { PublishedClass } from "../components/published-classes.js";
import type { Member, Options } from "../model.js";
import type { Nature } from "../types/bean-type.js";

/** What one bean method's body needs through `autowire`. */
export interface PublishedAutowiring {
  readonly member: string;
  readonly position: number;
  /** `target` is a position in the class's list of autowired types, and `needs` has positions of its parameters. */
  readonly calls: readonly {
    readonly target: number;
    readonly overload?: number;
    readonly owner: string;
    readonly needs: readonly number[];
  }[];
  /** The members of bases that it calls through `super`. */
  readonly superCalls: readonly string[];
}

/** One configuration class, without what it inherits. */
export interface Metadata {
  readonly format: number;
  readonly name: string;
  readonly options: Options;
  readonly beans: readonly {
    readonly method: string;
    readonly static?: boolean;
    readonly private?: boolean;
    readonly options: Options;
    readonly nature?: Nature;
    /** The library's own classes that its body makes, and that its type does not show. */
    readonly constructs?: readonly PublishedClass[];
  }[];
  readonly members: readonly Member[];
  /** One for each type in the member `COMPONENTS`. */
  readonly components?: readonly ComponentNames[];
  /** One for each type in the member `SCANNED`. */
  readonly scanned?: readonly (readonly [scanId: string, beanName: string])[];
  readonly autowiring?: readonly PublishedAutowiring[];
  /** The same as in the JavaScript of the class. */
  readonly signatures?: Signatures;
}
