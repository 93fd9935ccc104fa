// beanwire/bun: loading it sets up Bun's runtime, and calling it makes a plugin for Bun.build.
import { SetupError } from "../../project/setup-error.js";
import { Bundling, errorWithoutStack, sourceOf } from "../bundling.js";
import { checkOptions, type Options } from "../host-options.js";

type Loaded = { contents: string; loader: "ts" | "tsx" } | undefined;

/** The runtime's has only `onLoad`. */
interface Build {
  onLoad(options: { filter: RegExp; namespace: string }, callback: (module: { path: string }) => Loaded): void;
  onStart(callback: () => void): void;
  onEnd(callback: () => void): void;
}

interface Plugin {
  name: string;
  setup(build: object): void;
}

const { Bun } = globalThis as { Bun?: { plugin(plugin: Plugin): void } };
if (!Bun) throw new Error("[beanwire] beanwire/bun runs only in Bun. In Node, use beanwire/register.");

/** At run time a path keeps its query. */
const SOURCES = { filter: /\.(?:[cm]?ts|tsx)(?:\?.*)?$/, namespace: "file" };

/** It must not be async, or `require` could not load a source. */
function load(bundling: Bundling, path: string): Loaded {
  const file = sourceOf(path);
  try {
    const output = file && bundling.outputOrThrow(file);
    // Bun reads no source map of a plugin's. Our edits keep every line in its place.
    return output ? { contents: output.code, loader: file.endsWith(".tsx") ? "tsx" : "ts" } : undefined;
  } catch (error) {
    throw error instanceof SetupError ? errorWithoutStack(error.message) : error;
  }
}

/** Bun watches only what it reads by itself: no file that a plugin gives, and none that has only types. */
function watchInputs({ workspace }: Bundling, watched: Set<string>): void {
  for (const file of workspace.inputs()) {
    // One that is gone by now needs no watching.
    if (!watched.has(file)) import(`${file}?raw`, { with: { type: "text" } }).catch(() => {});
    watched.add(file);
  }
}

function setUpRuntime(build: Build): void {
  const bundling = new Bundling({ tsconfig: process.env.BEANWIRE_TSCONFIG }, process.cwd(), false);
  const isWatching = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");
  const [loaded, watched] = [new Set<string>(), new Set<string>()];
  build.onLoad(SOURCES, ({ path }) => {
    if (!sourceOf(path)) return undefined;
    // Under --hot, a file that is loaded again is the only sign of an edit.
    if (isWatching && loaded.has(path)) {
      loaded.clear();
      watched.clear();
      bundling.startBuild();
    }
    loaded.add(path);
    try {
      return load(bundling, path);
    } finally {
      if (isWatching && !watched.has(path)) watchInputs(bundling, watched);
    }
  });
}

/**
 * Makes the plugin for `Bun.build`. To run or test with Bun, preload this module instead.
 * @example
 * await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", plugins: [beanwire()] });
 */
function beanwire(options?: Pick<Options, "tsconfig">): Plugin {
  const bundling = new Bundling(checkOptions("beanwire/bun", { tsconfig: "string" }, options), process.cwd(), false);
  return {
    name: "beanwire",
    setup(build: Build) {
      build.onStart(() => bundling.startBuild());
      build.onLoad(SOURCES, ({ path }) => load(bundling, path));
      build.onEnd(() => bundling.workspace.close());
    },
  };
}

Bun.plugin({ name: "beanwire", setup: setUpRuntime });

export = beanwire;
