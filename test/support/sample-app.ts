// The small program that the host tests build, and edits to it that only a whole-program analysis can notice.
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { projectFiles, type Setup } from "./compile.js";
import { type Run, writeFiles } from "./workspace.js";

export const GENERATIONS = ["6.0", "7.1"];

const clockConfig = (name: string, primary: boolean) => `import { Bean, Configuration, Primary } from "beanwire";
import type { Clock } from "./clock.js";

@Configuration
export class Config {
  @Bean ${primary ? "@Primary " : ""}${name}(): Clock { return { zone: "${name}" }; }
}
`;

/** The two files have classes of one name. Which bean is primary shows in the wiring of a third. */
const primaryIs = (name: "utc" | "local") => ({
  "src/utc.ts": clockConfig("utc", name === "utc"),
  "src/local.ts": clockConfig("local", name === "local"),
});

/** No bundler sees this file, since it has only types. No bean is a Calendar. */
export const wantedIs = (type: "Clock" | "Calendar") => ({
  "src/wanted.ts": `import type { ${type} } from "./clock.js";\nexport type Wanted = ${type};\n`,
});

/** A component, a class to autowire, and a lookup by type in a file whose text shows nothing of beanwire. */
const REPORT = {
  "src/report.ts": `export interface Style { separator: string }
export class Joiner { constructor(readonly style: Style) {} }
export class Report { constructor(readonly joiner: Joiner) {} }
`,
  "src/beans.ts": `export type { Container as Beans } from "beanwire";\n`,
  "src/line.ts": `import type { Beans } from "./beans.js";
import type { Report } from "./report.js";

export const lineOf = (beans: Beans, words: string[]) => words.join(beans.get<Report>().joiner.style.separator);
`,
};

const APP = `import { autowire, Bean, Components, Configuration, createContainer, Import, Lazy } from "beanwire";
import { Config as Local } from "./local.js";
import { lineOf } from "./line.js";
import { Joiner, Report, type Style } from "./report.js";
import { Mood, Service } from "./service.js";
import { Config as Utc } from "./utc.js";
import type { Wanted } from "./wanted.js";

class Failure extends Error {}

@Configuration
@Import(Utc, Local)
@Components(Joiner)
export class AppConfig {
  @Bean dao() { return { rows: 1 }; }
  @Bean service(wanted: Wanted) { return new Service(this.dao(), wanted.zone, Mood.Glad); }
  @Bean style(): Style { return { separator: " " }; }
  @Bean report() { return autowire(Report); }
  @Bean @Lazy broken(): object { const dao = this.dao(); throw new Failure("rows: " + dao.rows); }
}

export const app = createContainer(AppConfig);

export function summary() {
  const { dao, zone, mood } = app.get(AppConfig, "service");
  return lineOf(app, [dao === app.get("dao") ? "shared" : "copied", zone, mood]);
}
`;

const placeIn = (text: string, part: string) => {
  const lines = text.slice(0, text.indexOf(part)).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
};

/** Where the bean `broken` throws, after an erased decorator and a rewritten call on the same line. */
export const THROW = placeIn(APP, "new Failure");
const PARAMETER = placeIn(APP, "wanted: Wanted");

export const sampleApp = (setup?: Setup): Record<string, unknown> => ({
  ...projectFiles(setup),
  ...primaryIs("utc"),
  ...wantedIs("Clock"),
  "src/clock.ts": `export interface Clock { zone: string }\nexport interface Calendar { zone: string; day?: number }\n`,
  "src/service.ts": `export enum Mood { Glad = "glad" }
export class Service {
  constructor(readonly dao: object, readonly zone: string, readonly mood: Mood) {}
}
`,
  ...REPORT,
  "src/app.ts": APP,
  "src/main.ts": `import { app, summary } from "./app.js";

console.log(summary());
try {
  app.get("broken");
} catch (error) {
  console.log(((error as Error).cause as Error).stack);
}
`,
});

/** A test with a configuration of its own, in a folder that the tsconfig does not include. */
export const sampleTest = (imports: string) => ({
  "test/app.test.ts": `${imports}
import assert from "node:assert";
import { Bean, Configuration, createContainer } from "beanwire";
import { AppConfig, summary } from "../src/app.js";

@Configuration
class Doubles {
  @Bean({ override: true }) dao() { return { rows: 7 }; }
}

it("swaps a bean", () => {
  assert.deepEqual(createContainer([AppConfig, Doubles]).get(AppConfig, "service").dao, { rows: 7 });
  console.log(summary());
});
`,
});

/** Edits in turn, each with what the program then prints or the build says. None touches the file with the container. */
export const STEPS: [files: Record<string, unknown>, expected: string][] = [
  [{}, "shared utc glad"],
  [primaryIs("local"), "shared local glad"],
  [wantedIs("Calendar"), "[beanwire/missing-bean]"],
  // A new file that nothing imports.
  [
    { "src/merge.d.ts": `import "./clock.js";\ndeclare module "./clock.js" { interface Clock extends Calendar {} }\n` },
    "shared local glad",
  ],
  [primaryIs("utc"), "shared utc glad"],
];

/** The type that the container's file wants, three imports away from it. */
export const farTypeIs = (type: string) => ({
  "src/far/choice.ts": `import type { Named } from "beanwire";
import type { Calendar, Clock } from "../clock.js";
export type Choice = ${type};
`,
});

/** The sample, for `FAR_STEPS`. */
export const farApp = (setup?: Setup) => ({
  ...sampleApp(setup),
  ...farTypeIs("Clock"),
  "src/wanted.ts": `export type { Need as Wanted } from "./far/need.js";\n`,
  "src/far/need.ts": `export type { Choice as Need } from "./choice.js";\n`,
});

/** Like `STEPS`, but each edit is to one type, in a file that no tool loads. */
export const FAR_STEPS: typeof STEPS = [
  [{}, "shared utc glad"],
  [farTypeIs(`Named<"local", Clock>`), "shared local glad"],
  [farTypeIs("Calendar"), "[beanwire/missing-bean]"],
  [farTypeIs("Clock"), "shared utc glad"],
];

/** Runs a tool after each of `FAR_STEPS`, with whatever it has cached. */
export async function expectToFollowFarSteps(directory: string, start: () => Promise<Run>) {
  for (const [files, expected] of FAR_STEPS) {
    writeFiles(directory, files);
    const run = await start();
    if (expected.includes("missing-bean")) expectMissingBean(run);
    else expect(expectSuccess(run)).to.include(expected);
  }
}

/** Writes files and waits for their effect. A watcher may not be listening yet, so it writes them until then. */
export async function edit(directory: string, files: Record<string, unknown>, effect: Promise<unknown>) {
  writeFiles(directory, files);
  const timer = setInterval(() => writeFiles(directory, files), 3000).unref();
  await effect.finally(() => clearInterval(timer));
}

export function expectSuccess({ status, stdout, stderr }: Run) {
  expect(status, stdout + stderr).to.equal(0);
  return stdout + stderr;
}

/** The output of main.ts, with a stack trace that leads to the very place in the source. */
export function expectSampleRan(run: Run) {
  const output = expectSuccess(run);
  expect(output).to.include("shared utc glad");
  expect(/Error: rows: 1\n(.*)/.exec(output)?.[1]).to.include(`src/app.ts:${THROW.line}:${THROW.column}`);
}

/** The failure that `wantedIs("Calendar")` brings. */
export function expectMissingBean({ status, stdout, stderr }: Run) {
  const output = stripVTControlCharacters(stdout + stderr);
  expect(output).to.include("[beanwire/missing-bean] No bean of type");
  expect(output).to.match(new RegExp(`src/app\\.ts\\S*[(:]${PARAMETER.line}[,:]`));
  expect(status, output).to.be.above(0);
}
