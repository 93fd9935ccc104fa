import { createRequire } from "node:module";
import path from "node:path";
import type { TypeScript } from "../compiler/classic.js";
import { CachedProject } from "./cached-project.js";
import { ClassicProject } from "./classic-project.js";
import { statOf } from "./disk-record.js";
import { loadNative } from "./load-native.js";
import { NativeProject } from "./native-project.js";
import type { OpenOptions, Project } from "./project.js";
import { SetupError } from "./setup-error.js";

const CONFIG = "tsconfig.json";
const SUPPORTED =
  "beanwire works with TypeScript 4.9 to 6, and with 7.1 and later 7.x. Install one: npm install --save-dev typescript@7";

/**
 * The tsconfig that `tsc` would take: `project`, which is the value of `-p` and names a file or its folder,
 * or else the nearest one in or above `directory`.
 */
export function findConfig(directory: string, project?: string): string {
  if (project !== undefined) {
    const given = path.resolve(directory, project);
    const file = statOf(given)?.isDirectory() ? path.join(given, CONFIG) : given;
    if (statOf(file)?.isFile()) return file;
    throw new SetupError(`There is no file '${file}'. Name a tsconfig file, or a folder that has a ${CONFIG}.`);
  }
  for (let folder = path.resolve(directory); ; folder = path.dirname(folder)) {
    if (statOf(path.join(folder, CONFIG))?.isFile()) return path.join(folder, CONFIG);
    if (folder === path.dirname(folder)) break;
  }
  throw new SetupError(`There is no ${CONFIG} in '${directory}' or above it. Make one: npx tsc --init`);
}

function resolveFrom(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

/** Opens a tsconfig with the TypeScript that Node finds from its folder. It throws a `SetupError` if none will do. */
export function openProject(configPath: string, options: OpenOptions = {}): CachedProject {
  return new CachedProject(openCompiler(configPath, options));
}

function openCompiler(configPath: string, options: OpenOptions): Project {
  configPath = findConfig(process.cwd(), configPath);
  const require = createRequire(configPath);
  const manifest = resolveFrom(require, "typescript/package.json");
  if (!manifest) throw new SetupError(`TypeScript is not installed for '${configPath}'. ${SUPPORTED}`);
  const { version } = require(manifest) as { version: string };
  const [major, minor] = version.split(".").map(Number);

  if (major < 7 && (major > 4 || (major === 4 && minor >= 9))) {
    return new ClassicProject(require("typescript") as TypeScript, configPath, options);
  }
  if (major === 7 && minor >= 1) {
    const native = loadNative((entry) => require(`typescript/${entry}`));
    return new NativeProject(native, configPath, options, () => native.api.close());
  }
  throw new SetupError(`The TypeScript in '${path.dirname(manifest)}' is version ${version}. ${SUPPORTED}`);
}
