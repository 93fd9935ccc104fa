import { parseArgs } from "node:util";
import { didYouMean, quote } from "../wording.js";
import { findConfig } from "../project/open-project.js";
import { SetupError } from "../project/setup-error.js";
import { toDot } from "./dot.js";
import { toHtml } from "./html.js";
import { toMermaid } from "./mermaid.js";
import { type Reading, readPicture } from "./read-picture.js";

const FORMATS = new Map<string, (reading: Reading) => string>([
  ["mermaid", ({ picture }) => toMermaid(picture)],
  ["dot", ({ picture }) => toDot(picture)],
  ["json", ({ picture }) => `${JSON.stringify(picture, null, 2)}\n`],
  ["html", ({ picture, otherViews }) => toHtml(picture, otherViews)],
]);

const HELP = `Usage: beanwire graph [options]

Prints the beans and edges of each container.

  -p, --project <path>  The tsconfig file, or its folder. Default: the nearest tsconfig.json
  --format <format>     mermaid (the default), dot, json or html
  --profiles <a,b>      The active profiles, for containers whose own are not a literal
  -h, --help            Prints this

Example: beanwire graph --format html > beans.html
`;

function readArguments(args: string[]): { project?: string; format?: string; profiles?: string; help?: boolean } {
  const options = {
    project: { type: "string", short: "p" },
    format: { type: "string" },
    profiles: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ args, options }).values;
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\nSee: beanwire graph --help`);
  }
}

function draw(args: string[]): string {
  const { project, format = "mermaid", profiles, help } = readArguments(args);
  if (help) return HELP;
  const print = FORMATS.get(format);
  if (!print) {
    const advice = didYouMean(format, FORMATS.keys()) ?? `Use one of ${[...FORMATS.keys()].join(", ")}.`;
    throw new SetupError(`There is no format ${quote(format)}. ${advice}`);
  }
  const configPath = findConfig(process.cwd(), project);
  const reading = readPicture(configPath, profiles?.split(/[\s,]+/).filter(Boolean), { otherViews: format === "html" });
  process.stderr.write(reading.report);
  if (reading.picture.containers.length) return print(reading);
  throw new SetupError(
    `There is no createContainer call in '${configPath}' or in what it references. Name the application's tsconfig with -p.`,
  );
}

/** Gives the exit code. Wiring errors go to stderr and do not fail it: the picture is there to help mend them. */
export async function graphCommand(args: string[]): Promise<number> {
  process.stdout.write(draw(args));
  return 0;
}
