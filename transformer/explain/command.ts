import path from "node:path";
import { parseArgs } from "node:util";
import { explainChain } from "../graph/explain-chain.js";
import { ProfileDoubts } from "../graph/profile-sets.js";
import { readPicture } from "../graph/read-picture.js";
import { analysedProjects } from "../project/analysed-projects.js";
import { findConfig } from "../project/open-project.js";
import { SetupError } from "../project/setup-error.js";
import { didYouMean, quote } from "../wording.js";
import { compareTexts } from "./bean-text.js";
import { explainContainers } from "./wiring-text.js";

const HELP = `Usage: beanwire explain [options] [bean or class]
       beanwire explain [options] <bean> <other bean>

With one name, prints what each of the bean's parameters gets and why, who takes the bean, when it is active and what
closes it. With no name, prints that for every bean, in a stable order and without line numbers.
With two names, prints the chain of needs between the two beans.

  -p, --project <path>  The tsconfig file, or its folder. Default: the nearest tsconfig.json
  --profiles <a,b>      The active profiles, for containers whose own are not a literal
  -h, --help            Prints this

Example: beanwire explain --profiles prod > wiring.txt
`;

function readArguments(args: string[]) {
  const options = {
    project: { type: "string", short: "p" },
    profiles: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\nSee: beanwire explain --help`);
  }
}

function explainBeans(configPath: string, subject: string | undefined, profiles: string[] | undefined): string {
  const question = { subject, profiles, directory: path.dirname(configPath) };
  const doubts = new ProfileDoubts(profiles ?? []);
  const [sections, known] = [new Set<string>(), new Set<string>()];
  let hasContainer = false;
  for (const { project, analysis, ownContainers } of analysedProjects(configPath)) {
    // Warnings about other beans would bury the answer.
    const shown = analysis.diagnostics.filter(({ severity }) => subject === undefined || severity === "error");
    process.stderr.write(project.format(shown, false));
    hasContainer ||= ownContainers.length > 0;
    for (const container of ownContainers) doubts.consider(container);
    const answer = explainContainers(ownContainers, analysis.types, question);
    for (const section of answer.sections) sections.add(section);
    for (const name of answer.known) known.add(name);
  }
  if (!hasContainer) {
    throw new SetupError(
      `There is no createContainer call in '${configPath}' or in what it references. Name the application's tsconfig with -p.`,
    );
  }
  for (const warning of doubts.warnings()) process.stderr.write(`beanwire: warning: ${warning}\n`);
  if (sections.size) return [...sections].sort(compareTexts).join("\n");
  const advice = didYouMean(subject!, known) ?? "To list the beans, run: beanwire explain";
  throw new SetupError(`There is no bean or class ${quote(subject!)}. ${advice}`);
}

function explain(args: string[]): string {
  const { values, positionals } = readArguments(args);
  if (values.help) return HELP;
  if (positionals.length > 2) throw new SetupError("Name at most two beans.\nSee: beanwire explain --help");
  const configPath = findConfig(process.cwd(), values.project);
  const profiles = values.profiles?.split(/[\s,]+/).filter(Boolean);
  const [first, second] = positionals;
  if (second === undefined) return explainBeans(configPath, first, profiles);
  const { picture, report } = readPicture(configPath, profiles);
  process.stderr.write(report);
  return explainChain(picture, first, second);
}

/** Gives the exit code. Wiring errors go to stderr and do not fail it: the explanation is there to help mend them. */
export async function explainCommand(args: string[]): Promise<number> {
  process.stdout.write(explain(args));
  return 0;
}
