// Starts and test runs from source through beanwire/register, on the service that imports heavy types.
import { readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { editBody, TEST_FILES, TSX_ENV, writeService } from "./service.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { timeNode } from "./tools.mjs";

const REGISTER = ["--import", "beanwire/register"];
const CORES = os.availableParallelism();
/** A file that was written in the last seconds is read again at each start. That should hold for no generated file. */
const SETTLE_MS = 3000;

function timeStart(args, cwd, printed, env) {
  const { nanoseconds, stdout } = timeNode(args, cwd, env);
  if (stdout.trim() !== printed) throw new Error(`Expected "${printed}" in ${cwd}, and got: ${stdout}`);
  return nanoseconds;
}

function timeTests(cwd) {
  const log = path.join(cwd, "spy.log");
  writeFileSync(log, "");
  const spy = ["--require", path.join(import.meta.dirname, "compiler-spy.cjs")];
  const { nanoseconds } = timeNode([...spy, ...REGISTER, "--test", `--test-concurrency=${CORES}`, ...TEST_FILES], cwd);
  return { nanoseconds, analyses: readFileSync(log, "utf8").split("analysis").length - 1 };
}

async function benchOn(typescript, cwd, rounds) {
  writeService(cwd, { typescript });
  await delay(SETTLE_MS);
  let tag = 0;
  const starts = {
    tsx: () => timeStart(["--import", "tsx", "src/plain.ts"], cwd, `loaded ${tag}`, TSX_ENV),
    ours: () => timeStart([...REGISTER, "src/main.ts"], cwd, `wired ${tag}`),
  };
  const sample = async (count, before = () => {}) => {
    const samples = await interleave(Object.values(starts), count, (start) => (before(), start()));
    return [...samples.values()];
  };
  const edit = () => editBody(cwd, ++tag);
  // Fills both caches.
  await sample(1);
  const [tsx, ours] = await sample(rounds);
  const fewRounds = Math.ceil(rounds / 3);
  const [tsxEdited, oursEdited] = await sample(fewRounds, edit);
  const edited = Array.from({ length: fewRounds }, () => (edit(), timeTests(cwd)));
  const unchanged = Array.from({ length: fewRounds }, () => timeTests(cwd));
  const analyses = Math.max(...edited.map((each) => each.analyses));
  if (!analyses) throw new Error("The spy saw no analysis after an edit.");

  const on = `TypeScript ${typescript}`;
  const row = (work, times, peer) => ({
    "From source": `${work}, ${on}`,
    "`beanwire/register`": describeTime(times),
    tsx: peer ? describeTime(peer) : "",
  });
  const timesOf = (runs) => runs.map(({ nanoseconds }) => nanoseconds);
  const tests = `${TEST_FILES.length} test files under \`node --test\``;
  return {
    rows: [
      row("A second start, nothing changed", ours, tsx),
      row("A start after an edit", oursEdited, tsxEdited),
      row(`${tests}, nothing changed`, timesOf(unchanged)),
      row(`${tests}, after an edit`, timesOf(edited)),
    ],
    targets: [
      target(`A second start from source, ${on}`, "no slower than tsx", median(ours) / median(tsx), 1),
      target(`${tests} after an edit, ${on}`, `at most ${CORES} analyses, one for each core`, analyses, CORES, ""),
    ],
  };
}

export async function benchStart({ directory, rounds = 9 }) {
  const results = [];
  for (const typescript of [6, 7])
    results.push(await benchOn(typescript, path.join(directory, `start-${typescript}`), rounds));
  printTable(results.flatMap(({ rows }) => rows));
  return results.flatMap(({ targets }) => targets);
}
