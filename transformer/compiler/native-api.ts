// TypeScript 7's modules. Their types come from a development dependency, so the shipped declarations leave out all that names them.
/** @internal */
import type * as Ast from "typescript-7.1/ast" with { "resolution-mode": "import" };
/** @internal */
import type * as Fs from "typescript-7.1/fs" with { "resolution-mode": "import" };
/** @internal */
import type * as Sync from "typescript-7.1/sync" with { "resolution-mode": "import" };

/** @internal */
export type { Ast, Sync };

/** @internal */
export interface NativeTypeScript {
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
  readonly fs: typeof Fs;
  /** The connection to the compiler's process. */
  readonly api: Sync.API;
}
