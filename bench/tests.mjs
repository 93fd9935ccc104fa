// Runs of `node --test` through beanwire/register, on the service that imports heavy types.
import { readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { editBody, editSignature, TEST_FILES, writeService } from "./service.mjs";
import { describeTime, printTable, target } from "./statistics.mjs";
import { REGISTER, SETTLE_MS, timeNode } from "./tools.mjs";

const CORES = os.availableParallelism();
const ROWS = {
  "with nothing changed": undefined,
  "after an edit of a body": editBody,
  "after an edit of a signature": editSignature,
};

function timeTests(cwd) {
  const log = path.join(cwd, "spy.log");
  writeFileSync(log, "");
  const spy = ["--require", path.join(import.meta.dirname, "compiler-spy.cjs")];
  const { nanoseconds } = timeNode([...spy, ...REGISTER, "--test", `--test-concurrency=${CORES}`, ...TEST_FILES], cwd);
  return { nanoseconds, analyses: readFileSync(log, "utf8").split("analysis").length - 1 };
}

export async function benchTests({ directory, rounds = 3 }) {
  const [rows, targets] = [[], []];
  for (const typescript of [6, 7]) {
    const cwd = path.join(directory, `tests-${typescript}`);
    writeService(cwd, { typescript });
    await delay(SETTLE_MS);
    if (!timeTests(cwd).analyses) throw new Error("The spy saw no analysis in the first run.");
    let tag = 0;
    for (const [when, edit] of Object.entries(ROWS)) {
      const runs = Array.from({ length: rounds }, () => (edit?.(cwd, ++tag), timeTests(cwd)));
      const work = `${TEST_FILES.length} test files under \`node --test\` ${when}, TypeScript ${typescript}`;
      const analyses = Math.max(...runs.map((each) => each.analyses));
      rows.push({ Work: work, Time: describeTime(runs.map(({ nanoseconds }) => nanoseconds)), Analyses: analyses });
      if (edit === editSignature) targets.push(target(work, "one analysis", analyses, 1, ""));
    }
  }
  printTable(rows);
  return targets;
}
