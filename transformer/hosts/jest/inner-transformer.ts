// The project's own Jest transformer. These types name none of Jest's packages, which we do not depend on.
import { quote } from "../../wording.js";
import { refuseOption } from "../host-options.js";

export interface TransformOptions {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly transformerConfig: unknown;
}

export interface Transformed {
  readonly code: string;
  readonly map?: object | string | null;
}

type Step<Result> = (text: string, file: string, options: TransformOptions) => Result;

export interface Transformer {
  process: Step<Transformed>;
  processAsync?: Step<Transformed | Promise<Transformed>>;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<string | Promise<string>>;
}

type Exported = Partial<Transformer> & { createTransformer?(options: object): Transformer; default?: Exported };

function resolve(name: string, rootDir: string): string {
  // Jest brings babel-jest along, where a strict package manager shows it only to Jest's own packages.
  const paths = [rootDir, ...Object.keys(require.cache).filter((file) => /[\\/]jest-config[\\/]/.test(file))];
  try {
    return require.resolve(name, { paths });
  } catch {
    return refuseOption(`The transformer ${quote(name)} is not found from '${rootDir}'. Install it, or name another.`);
  }
}

export function loadTransformer(name: string, options: object, rootDir: string): Transformer {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The user names the module.
  const exports = require(resolve(name, rootDir)) as Exported;
  const exported = exports.default ?? exports;
  const transformer = exported.createTransformer?.(options) ?? exported;
  if (typeof transformer.process !== "function") {
    refuseOption(`${quote(name)} is no synchronous Jest transformer. Use "@swc/jest", "babel-jest" or "ts-jest".`);
  }
  return transformer as Transformer;
}
