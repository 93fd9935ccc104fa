import { TYPESCRIPT_FILE } from "../../file-names.js";
import { isError, type ShownFinding } from "../../project/findings.js";
import { withInlineMap } from "../../project/single-file.js";
import { Bundling, sourceOf } from "../bundling.js";
import type { Options } from "../host-options.js";

interface Message {
  text: string;
  location?: { file: string; line: number; column: number; length: number; lineText: string };
}

interface Loaded {
  contents?: string;
  loader?: "ts" | "tsx";
  errors?: Message[];
  warnings?: Message[];
  watchFiles?: string[];
  watchDirs?: string[];
}

interface Build {
  readonly initialOptions: { readonly absWorkingDir?: string };
  onStart(callback: () => void): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (module: { path: string; suffix: string; with?: { type?: string } }) => Loaded | undefined,
  ): void;
  onDispose(callback: () => void): void;
}

/** esbuild counts columns in bytes. */
function toMessage({ message, place }: ShownFinding): Message {
  if (!place) return { text: message };
  const { file, line, lineText } = place;
  const column = Buffer.byteLength(lineText.slice(0, place.column));
  const length = Buffer.byteLength(lineText.slice(place.column, place.column + place.length));
  return { text: message, location: { file, line, column, length, lineText } };
}

function load(bundling: Bundling, file: string): Loaded {
  try {
    const module = bundling.moduleOf(file);
    if (!module) return {};
    const findings = bundling.takeFindings(module.project);
    const output = module.output();
    return {
      contents: output && withInlineMap(output),
      loader: file.endsWith(".tsx") ? "tsx" : "ts",
      errors: findings.filter(isError).map(toMessage),
      warnings: findings.filter((finding) => !isError(finding)).map(toMessage),
    };
  } catch (error) {
    // Thrown, it would take the files to watch with it.
    return { errors: [{ text: (error as Error).message }] };
  }
}

export function esbuildPlugin(options: Options): { name: string; setup(build: Build): void } {
  return {
    name: "beanwire",
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      const bundling = new Bundling(options, root, options.transpile ?? false);
      const watched = new Set<string>();
      build.onStart(() => {
        watched.clear();
        bundling.startBuild();
      });
      build.onLoad({ filter: TYPESCRIPT_FILE, namespace: "file" }, ({ path, suffix, with: attributes }) => {
        const file = sourceOf(path + suffix, attributes?.type);
        if (!file) return undefined;
        const loaded = load(bundling, file);
        if (watched.has(path)) return loaded;
        const { files, folders } = bundling.watched();
        for (const each of files) watched.add(each);
        return { ...loaded, watchFiles: files, watchDirs: folders };
      });
      build.onDispose(() => bundling.workspace.close());
    },
  };
}
