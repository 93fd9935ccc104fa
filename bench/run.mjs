// `npm run bench [-- <part>… --rounds N --only <peer>]` prints the figures of docs/performance.md, and our targets.
import { mkdirSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { benchBuild } from "./build.mjs";
import { benchCommand } from "./command.mjs";
import { benchContexts } from "./contexts.mjs";
import { benchEditor } from "./editor.mjs";
import { benchGrowth } from "./growth.mjs";
import { benchWatch } from "./watch.mjs";
import { benchRuntime } from "./runtime/index.mjs";
import { benchScan } from "./scan.mjs";
import { benchSize } from "./size.mjs";
import { benchStart } from "./start.mjs";
import { benchTests } from "./tests.mjs";
import { printTable } from "./statistics.mjs";

const PARTS = {
  runtime: benchRuntime,
  size: benchSize,
  contexts: benchContexts,
  build: benchBuild,
  start: benchStart,
  tests: benchTests,
  command: benchCommand,
  watch: benchWatch,
  editor: benchEditor,
  scan: benchScan,
  growth: benchGrowth,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, only: { type: "string" } },
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part '${unknown}'. The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

const directory = path.join(import.meta.dirname, "generated");
rmSync(directory, { recursive: true, force: true });
mkdirSync(directory);
console.log(
  `Node ${process.versions.node} on ${os.type()} ${os.arch()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}\n`,
);

const targets = [];
for (const name of positionals.length ? positionals : Object.keys(PARTS)) {
  targets.push(
    ...(await PARTS[name]({ directory, rounds: values.rounds && Number(values.rounds), only: values.only })),
  );
}
if (targets.length) printTable(targets);
