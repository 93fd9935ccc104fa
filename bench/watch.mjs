// A rebuild under `tspc --watch` after one edit, with and without the plugin.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { expectWired, moduleSource, writeProject } from "./project.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { TSPC } from "./tools.mjs";

const STAMP_OUTPUT = path.join(import.meta.dirname, "stamp-output.cjs");
const EDITED = 100;
/** What each edit changes, and the most that a rebuild should take, as a multiple of one without the plugin. */
const EDITS = {
  "method bodies": { editOf: (count) => ({ tag: count }) },
  "the wiring (an alias)": { editOf: (count) => ({ alias: `alias${count}` }), limit: 3 },
  // This one also changes the container's file.
  "the wiring (a new bean)": { editOf: (count) => ({ extra: `extra${count}` }), limit: 3 },
};
/** The first rebuilds also fill the compiler's own caches. */
const WARM_UP_EDITS = 3;

async function startWatcher(cwd, config) {
  writeProject(cwd);
  const child = spawn(
    process.execPath,
    ["--require", STAMP_OUTPUT, TSPC, "--watch", "--preserveWatchOutput", "-p", config],
    { cwd },
  );
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  /** A watcher may build twice for one edit, so what it said before `since` does not count. */
  async function waitFor(text, since = 0) {
    for (let line; !(line = await lines.next()).done;) {
      if (line.value.includes("error TS")) break;
      const time = parseInt(line.value);
      if (line.value.includes(text) && time >= since) return time;
    }
    child.kill();
    throw new Error(`The watcher in ${cwd} failed before it said "${text}".`);
  }
  await waitFor("Found 0 errors");
  let count = 0;
  return {
    cwd,
    stop: () => child.kill(),
    // From the watcher's first word, so that its fixed delay does not flatter the ratio.
    async rebuild(editOf) {
      const edited = Number(process.hrtime.bigint());
      writeFileSync(path.join(cwd, `src/module${EDITED}.ts`), moduleSource(EDITED, editOf(++count)));
      const start = await waitFor("File change detected", edited);
      return (await waitFor("Found 0 errors")) - start;
    },
  };
}

export async function benchWatch({ directory, rounds = 15 }) {
  const watchers = [
    await startWatcher(path.join(directory, "watch-plain"), "tsconfig.plain.json"),
    await startWatcher(path.join(directory, "watch"), "tsconfig.json"),
  ];
  try {
    const rows = [];
    const targets = [];
    for (const [kind, { editOf, limit }] of Object.entries(EDITS)) {
      await interleave(watchers, WARM_UP_EDITS, (watcher) => watcher.rebuild(editOf));
      const samples = await interleave(watchers, rounds, (watcher) => watcher.rebuild(editOf));
      const [plain, ours] = watchers.map((each) => samples.get(each));
      rows.push({
        "`tspc --watch`, after an edit of": kind,
        "Without the plugin": describeTime(plain),
        "With it": describeTime(ours),
      });
      if (!limit) continue;
      targets.push(
        target(
          `A watch rebuild after an edit of ${kind}`,
          `at most ${limit}× the same without the plugin`,
          median(ours) / median(plain),
          limit,
        ),
      );
    }
    expectWired(watchers[1].cwd);
    printTable(rows);
    return targets;
  } finally {
    for (const watcher of watchers) watcher.stop();
  }
}
