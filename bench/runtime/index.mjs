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
  const toBestPeer = (title, work) => target(title, "at most 1× the best peer", time(OURS, work) / best(work), 1);
  const toHand = (title, work) => target(title, "at most 2× by hand", time(OURS, work) / time(BY_HAND, work), 2);
  const cold = (name) => time(name, "cold");
  return [
    toHand("A rewritten call to a warm singleton", "call"),
    target("The same", "at most 0.33× the best peer's `get`", time(OURS, "call") / best("get"), 1 / 3),
    toBestPeer('`get("name")` of a warm singleton', "get"),
    target("`get<T>()` of a warm singleton", 'at most 1× `get("name")`', time(OURS, "type") / time(OURS, "get"), 1),
    toHand("A tree of ten prototypes", "tree"),
    toBestPeer("The same", "tree"),
    target("Cold start of 1,000 bean methods", "at most 1.15× by hand", cold(OURS) / cold(BY_HAND), 1.15),
    target("The same", "at most 1.6× InferDI with factory functions", cold(OURS) / cold(FACTORIES), 1.6),
    target(
      "Cold start of 1,000 components",
      "at most 1.2× the best peer's classes",
      cold(OUR_COMPONENTS) / best("cold"),
      1.2,
    ),
    toBestPeer("Open a context, make three scoped beans, close it", "request"),
  ];
}
