import { analyse, type Analysis, type Settings } from "../analyse.js";
import { nativeCompiler } from "../compiler/native.js";
import type { NativeTypeScript, Sync } from "../compiler/native-api.js";
import type { SessionOptions } from "./session.js";

/** @internal */
export interface NativeSources {
  readonly program: Sync.Program;
  /** The files that `Compiler.files` gives. */
  readonly wanted: readonly string[];
  /** For every file but the compiler's own, a text that differs whenever its content does. Absent if that is unknown. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
}

/**
 * Analyses the successive programs of one project on TypeScript 7. An analysis holds until the next is asked for.
 * @internal
 */
export class NativeSession {
  constructor(
    private readonly native: NativeTypeScript,
    readonly options: SessionOptions = {},
  ) {}

  analyse({ program, wanted }: NativeSources, settings: Settings): Analysis {
    return analyse(nativeCompiler(this.native, program, wanted), settings);
  }
}
