// Starts from source through beanwire/register beside tsx, on the service that imports heavy types.
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { editBody, editImports, editSignature, TSX_ENV, writeService } from "./service.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { REGISTER, SETTLE_MS, timeNode } from "./tools.mjs";

/** `limits` are multiples of tsx's time, by the compiler's version. A row that loads the program takes fewer rounds. */
const ROWS = [
  { work: "A start with nothing changed", limits: { 6: 1, 7: 1 } },
  { work: "A start after an edit of a body", edit: editBody, limits: { 6: 2, 7: 2 } },
  { work: "A start after an edit of a signature", edit: editSignature, isSlow: true, limits: { 7: 4 } },
  { work: "A start after a new import", edit: editImports, isSlow: true, limits: { 7: 4 } },
];

function timeStart(args, cwd, printed, env) {
  const { nanoseconds, stdout } = timeNode(args, cwd, env);
  if (stdout.trim() !== printed) throw new Error(`Expected "${printed}" in ${cwd}, and got: ${stdout}`);
  return nanoseconds;
}

async function benchOn(typescript, cwd, rounds) {
  writeService(cwd, { typescript });
  await delay(SETTLE_MS);
  let tag = 0;
  const starts = [
    () => timeStart(["--import", "tsx", "src/plain.ts"], cwd, `loaded ${tag}`, TSX_ENV),
    () => timeStart([...REGISTER, "src/main.ts"], cwd, `wired ${tag}`),
  ];
  // Fills both caches.
  for (const start of starts) start();
  const results = [];
  for (const { work, edit, isSlow, limits } of ROWS) {
    const samples = await interleave(starts, isSlow ? Math.ceil(rounds / 2) : rounds, (start) => {
      edit?.(cwd, ++tag);
      return start();
    });
    const [tsx, ours] = samples.values();
    results.push({ work: `${work}, TypeScript ${typescript}`, tsx, ours, limit: limits[typescript] });
  }
  return results;
}

export async function benchStart({ directory, rounds = 9 }) {
  const results = [];
  for (const typescript of [6, 7])
    results.push(...(await benchOn(typescript, path.join(directory, `start-${typescript}`), rounds)));
  const ratioOf = ({ ours, tsx }) => median(ours) / median(tsx);
  printTable(
    results.map((result) => ({
      "From source": result.work,
      "`beanwire/register`": describeTime(result.ours),
      tsx: describeTime(result.tsx),
      Ratio: `${ratioOf(result).toFixed(1)}×`,
    })),
  );
  return results
    .filter(({ limit }) => limit)
    .map((result) => target(result.work, `at most ${result.limit}× tsx`, ratioOf(result), result.limit));
}
