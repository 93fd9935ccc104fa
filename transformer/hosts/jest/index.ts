// beanwire/jest: applies our edits, and hands the file to the transformer that the project already uses.
import { createHash } from "node:crypto";
import { withJoinedMaps } from "../../project/join-maps.js";
import type { CompiledFile } from "../../project/project.js";
import { checkOptions } from "../host-options.js";
import { loadTransformer, type Transformed, type Transformer, type TransformOptions } from "./inner-transformer.js";
import { type JestSession, sessionFor } from "./session.js";

interface JestOptions {
  /** The transformer that strips the types, such as "@swc/jest". By default it is Jest's own, "babel-jest". */
  transformer?: string;
  /** That transformer's options. */
  options?: object;
  /** The tsconfig to use, relative to `rootDir`. By default each file gets the one that lists it. */
  tsconfig?: string;
}

/** One file, as the inner transformer gets it. */
interface Handed {
  readonly inner: Transformer;
  readonly edited: CompiledFile | undefined;
  readonly isCovered: boolean;
  readonly args: [text: string, file: string, options: TransformOptions];
}

const TYPES = { transformer: "string", options: "object", tsconfig: "string" } as const;

const NEEDS_ISOLATION =
  "[beanwire] ts-jest has checked the types of generated code. Set 'isolatedModules' in the tsconfig that it reads, " +
  "and check types with 'beanwire check'.\n";

function rethrow(error: unknown, { edited }: Handed): never {
  if (edited && (error as Error).name === "TSError") throw new Error(NEEDS_ISOLATION + (error as Error).message);
  throw error;
}

const finish = (result: Transformed, { edited }: Handed): Transformed =>
  edited ? withJoinedMaps(result, edited.map) : result;

/** The edited text is in the key, so it changes with the wiring however far away the cause is. */
function keyOf({ edited, isCovered, args: [text, file, options] }: Handed, innerKey: string | undefined): string {
  const parts = [innerKey, text, edited?.map, file, options.configString, isCovered];
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/**
 * Makes the Jest transformer, which wires the beans and then hands each file to a transformer that strips the types.
 * Jest calls it when its configuration names this module.
 * @example
 * // jest.config.cjs
 * module.exports = { transform: { "\\.tsx?$": ["beanwire/jest", { transformer: "@swc/jest" }] } };
 */
function createTransformer(given?: JestOptions): Required<Transformer> {
  const settings = checkOptions("beanwire/jest", TYPES, given);
  const { transformer = "babel-jest", options: innerOptions = {} } = settings;
  let loaded: { inner: Transformer; session: JestSession } | undefined;

  function hand(source: string, file: string, options: TransformOptions): Handed {
    // Only here does Jest tell its root folder.
    const { rootDir } = options.config;
    const inRoot = (name: string): string => name.replace("<rootDir>", () => rootDir);
    const { inner, session } = (loaded ??= {
      inner: loadTransformer(inRoot(transformer), innerOptions, rootDir),
      session: sessionFor(settings, settings.tsconfig && inRoot(settings.tsconfig), rootDir),
    });
    const edited = session.edited(file);
    // Jest has taken a "#!" line off its own text.
    const text = edited ? edited.code.replace(/^#!.*/, "") : source;
    // Jest measures the coverage, since only it gets the map that leads back to the user's text.
    const handedOptions = { ...options, instrument: false, transformerConfig: innerOptions };
    return { inner, edited, isCovered: options.instrument, args: [text, file, handedOptions] };
  }

  return {
    getCacheKey(...given) {
      const handed = hand(...given);
      return keyOf(handed, handed.inner.getCacheKey?.(...handed.args));
    },
    async getCacheKeyAsync(...given) {
      const handed = hand(...given);
      const { inner, args } = handed;
      return keyOf(handed, await (inner.getCacheKeyAsync ?? inner.getCacheKey)?.apply(inner, args));
    },
    process(...given) {
      const handed = hand(...given);
      try {
        return finish(handed.inner.process(...handed.args), handed);
      } catch (error) {
        return rethrow(error, handed);
      }
    },
    async processAsync(...given) {
      const handed = hand(...given);
      const { inner, args } = handed;
      try {
        return finish(await (inner.processAsync ?? inner.process).apply(inner, args), handed);
      } catch (error) {
        return rethrow(error, handed);
      }
    },
  };
}

export = { createTransformer };
