// A whole build of 200 files with 2,000 beans, with and without beanwire.
import { rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expectWired, writeProject } from "./project.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { BEANWIRE, timeNode, TSPC, TYPESCRIPT_6, TYPESCRIPT_7 } from "./tools.mjs";

const PLAIN = ["-p", "tsconfig.plain.json"];

export async function benchBuild({ directory, rounds = 9 }) {
  const [classic, native] = ["build-6", "build-7"].map((name) => path.join(directory, name));
  writeProject(classic);
  writeProject(native);
  symlinkSync(TYPESCRIPT_7, path.join(native, "node_modules/typescript"), "junction");
  const jobs = [
    ["`tsc` 6", classic, [path.join(TYPESCRIPT_6, "bin/tsc"), ...PLAIN]],
    ["`tspc` 6 without the plugin", classic, [TSPC, ...PLAIN]],
    ["`tspc` 6 with the plugin", classic, [TSPC]],
    ["`tsc` 7", native, [path.join(TYPESCRIPT_7, "bin/tsc"), ...PLAIN]],
    ["`beanwire build` on TypeScript 7", native, [BEANWIRE, "build"]],
    ["The same with `BEANWIRE_CACHE=0`", native, [BEANWIRE, "build"], { BEANWIRE_CACHE: "0" }],
  ];
  function measure([, cwd, args, env]) {
    // A first build, which also writes the cache. A second would load no compiler.
    rmSync(path.join(cwd, "node_modules/.cache/beanwire"), { recursive: true, force: true });
    return timeNode(args, cwd, env).nanoseconds;
  }
  // Fills ts-patch's and the system's caches.
  jobs.forEach(measure);
  const samples = await interleave(jobs, rounds, measure);
  for (const project of [classic, native]) expectWired(project);

  printTable(jobs.map((job) => ({ Build: job[0], Time: describeTime(samples.get(job)) })));
  const [, tspc, plugin, tsc7, ours] = jobs.map((job) => median(samples.get(job)));
  return [
    target("`tspc` on 200 files with 2,000 beans", "at most 1.15× the build without the plugin", plugin / tspc, 1.15),
    target("`beanwire build` on TypeScript 7", "at most 4× `tsc` 7", ours / tsc7, 4),
  ];
}
