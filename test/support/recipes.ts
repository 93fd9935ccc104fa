// Follows the recipes of docs/setup.md and docs/ts-patch.md, so that the pages are what the tests run.
import fs from "node:fs";
import path from "node:path";
import { makePackedProject, type PackedSetup, toolPath } from "./packed.js";
import { root, run, type Run } from "./workspace.js";

const PAGES = ["docs/setup.md", "docs/ts-patch.md"];

/** The code blocks under a heading. A block that starts with a comment such as `// build.mjs` is that file. */
export function readRecipe(heading: string, page?: string) {
  const sections = (page ? [page] : PAGES).flatMap((each) =>
    fs.readFileSync(path.join(root, each), "utf8").split(/^##+ /m),
  );
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`No recipe has the heading "${heading}".`);
  const blocks = [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)];
  const lines = blocks.filter(([, language]) => language === "sh").flatMap(([, , text]) => text.trim().split("\n"));
  const isInstall = (line: string) => line.startsWith("npm install");
  const files = blocks.flatMap(([, , text]) => [...text.matchAll(/^(?:\/\/|#) (\S+)\n(.*)/gs)]);
  return {
    files: Object.fromEntries(files.map(([, name, text]) => [name, text])),
    // Each test chooses its own TypeScript, and has beanwire installed already.
    packages: lines
      .filter(isInstall)
      .flatMap((line) => line.split(" ").slice(2))
      .map((word) => word.replace(/@[\d.]+$/, ""))
      .filter((word) => !word.startsWith("--") && !word.endsWith(".tgz") && word !== "typescript"),
    commands: lines.filter((line) => !isInstall(line)),
  };
}

function linkCommands(directory: string, name: string) {
  const installed = (file: string) => path.join(directory, "node_modules", name, file);
  const { bin = {} } = JSON.parse(fs.readFileSync(installed("package.json"), "utf8"));
  const commands: Record<string, string> = typeof bin === "string" ? { [path.basename(name)]: bin } : bin;
  for (const [command, file] of Object.entries(commands))
    fs.symlinkSync(installed(file), path.join(directory, "node_modules/.bin", command));
}

export interface RecipeSetup extends PackedSetup {
  /** The major version of Node to run the commands with. By default it is the one that runs the tests. */
  node?: number;
  /** Another page that has the recipe, such as "docs/migrating.md". */
  page?: string;
}

/** No colours, and no tool reports to its maker. */
export const QUIET = { NO_COLOR: "1", NEXT_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" };

export const nodeOf = (major?: number) => (major ? toolPath(`node-${major}`, "bin/node") : process.execPath);

/** A project with the files, set up by a recipe. `follow` runs the recipe's commands until one fails. */
export function makeRecipeProject(heading: string, files: Record<string, unknown>, setup: RecipeSetup = {}) {
  const recipe = readRecipe(heading, setup.page);
  const tools = [...recipe.packages, ...(setup.tools ?? [])];
  const directory = makePackedProject({ ...files, ...recipe.files }, { ...setup, tools });
  const binaries = path.join(directory, "node_modules/.bin");
  fs.mkdirSync(binaries, { recursive: true });
  for (const name of [...tools, ...(setup.copies ?? [])]) linkCommands(directory, name);
  const PATH = [binaries, path.dirname(nodeOf(setup.node)), process.env.PATH].join(path.delimiter);
  // Without npx, which would fetch a command that the recipe forgot to install.
  const shell = (command: string): Promise<Run> =>
    run("sh", ["-ec", command.replace(/^npx /gm, "")], directory, { PATH, ...QUIET });
  return { directory, shell, follow: () => shell(recipe.commands.join("\n")) };
}
