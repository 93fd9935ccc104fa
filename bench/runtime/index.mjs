// Lookups, prototypes, start-up and scopes, beside hand-written wiring and the peers.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { describeTime, interleave, median, printTable, target } from "../statistics.mjs";
import { BY_HAND, CONTESTANTS, FACTORIES, OUR_COMPONENTS, OURS } from "./contestants.mjs";
import { writeSources } from "./sources.mjs";

const TITLES = {
  call: "Call",
  get: "`get`",
  type: "`get<T>()`",
  tree: "Ten prototypes",
  cold: "Cold start",
  request: "Context",
};
const isPeerWithClasses = (name) => ![OURS, OUR_COMPONENTS, BY_HAND, FACTORIES].includes(name);

export async function benchRuntime({ directory, rounds = 9, only }) {
  const names = Object.keys(CONTESTANTS).filter((name) => !only || !isPeerWithClasses(name) || name.includes(only));
  const jobs = writeSources(path.join(directory, "runtime"), names);
  const script = path.join(import.meta.dirname, "measure.mjs");
  const samples = await interleave(jobs, rounds, ({ work, module, library }) =>
    Number(execFileSync(process.execPath, ["--expose-gc", script, work, module, library], { encoding: "utf8" })),
  );

  printTable(
    names.map((name) => ({
      Wiring: name,
      ...Object.fromEntries(
        jobs.filter((job) => job.contestant === name).map((job) => [TITLES[job.work], describeTime(samples.get(job))]),
      ),
    })),
  );
  const time = (name, work) => median(samples.get(jobs.find((job) => job.contestant === name && job.work === work)));
  const best = (work) => Math.min(...names.filter(isPeerWithClasses).map((name) => time(name, work)));
  // Nobody feels a few nanoseconds in a lookup, or a few milliseconds in a start. A context is opened for each request.
  const request = time(OURS, "request") / best("request");
  return [target("Open a context, make three scoped beans, close it", "at most 1× the best peer", request, 1)];
}
