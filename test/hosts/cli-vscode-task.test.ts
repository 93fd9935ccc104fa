// Runs the tasks of docs/cli.md, and reads their output line by line with their own problem matchers.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, BIN, CLOCK, projectOn } from "../support/cli.js";
import { startWatcher } from "../support/watcher.js";
import { root, runNode } from "../support/workspace.js";

const page = fs.readFileSync(path.join(root, "docs/cli.md"), "utf8");
const [check, watch] = JSON.parse(/tasks\.json[^]*?```json\n([^]*?)```/.exec(page)![1]).tasks;
type Task = typeof check;

function argumentsOf({ command }: Task) {
  expect(command).to.match(/^npx beanwire /);
  return [BIN, ...command.split(" ").slice(2)];
}

/** A background task's problems are those between its two patterns. */
function problemsIn(output: string, { problemMatcher: { pattern, background, fileLocation } }: Task) {
  expect(fileLocation).to.deep.equal(["relative", "${workspaceFolder}"]);
  const { regexp, ...groups } = pattern;
  const problems = [];
  let isActive = !background;
  for (const line of output.split(/\r?\n/)) {
    if (background && new RegExp(background.beginsPattern).test(line)) isActive = true;
    if (background && new RegExp(background.endsPattern).test(line)) isActive = false;
    const match = isActive && new RegExp(regexp).exec(line);
    if (match) problems.push(Object.fromEntries(Object.keys(groups).map((key) => [key, match[groups[key]]])));
  }
  return problems;
}

const MAIN = "src/(my app)/main.ts";
const BROKEN = {
  "src/clock.ts": `${CLOCK}new ClockConfig();\nexport const typeError: number = "";`,
  [MAIN]: application("../clock.js", ""),
};
const MISSING = {
  file: MAIN,
  line: "4",
  column: "18",
  severity: "error",
  code: "missing-bean",
  message: "No bean of type Clock for parameter 'clock' of AppConfig.greeting.",
};
const WARNING = { file: "src/clock.ts", line: "6", severity: "warning", code: "unmanaged-configuration" };
/** VS Code runs a task on a terminal, where colours are the default. */
const TERMINAL = { FORCE_COLOR: "1" };

describe("the VS Code tasks", function () {
  this.timeout(300_000);

  it("find our errors and warnings, and leave type errors to the language server", async () => {
    const { stdout } = await runNode(argumentsOf(check), projectOn("7.1", BROKEN), TERMINAL);
    expect(stdout).to.include("TS2322");
    const [missing, warning, ...others] = problemsIn(stdout, check);
    expect([missing, others]).to.deep.equal([MISSING, []]);
    expect(warning).to.include(WARNING);
  });

  it("follow edits in the background", async () => {
    const end = new RegExp(watch.problemMatcher.background.endsPattern, "m");
    const watcher = startWatcher(argumentsOf(watch), projectOn("7.1", BROKEN), end, TERMINAL);
    const sees = (expected: object[]) => (output: string) =>
      expect(problemsIn(output, watch).filter(({ severity }) => severity === "error")).to.deep.equal(expected);
    try {
      await watcher.expectBuild({}, sees([MISSING]));
      await watcher.expectBuild({ [MAIN]: application("../clock.js") }, sees([]));
      await watcher.expectBuild({ [MAIN]: BROKEN[MAIN] }, sees([MISSING]));
    } finally {
      await watcher.stop();
    }
  });
});
