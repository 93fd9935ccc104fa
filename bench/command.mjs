// The command in a developer's loop, on the service with heavy libraries: a restart after an edit, and a repeated check.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { root } from "../scripts/root.mjs";
import { editBody, TSX_ENV, writeService } from "./service.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { BEANWIRE, timeNode } from "./tools.mjs";

const TSX = path.join(root, "node_modules/tsx/dist/cli.mjs");
const VERSIONS = [6, 7];
/** The first restarts also fill caches. */
const WARM_UP_EDITS = 3;
/** Lets a watcher finish what it does after a start, so that it neither misses the edit nor slows the next one down. */
const REST_MS = 700;
const PATIENCE_MS = 120_000;

/** `word` is what the program prints before its tag. */
async function startWatcher(cwd, typescript, args, word, env) {
  writeService(cwd, { typescript });
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["pipe", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function waitFor(tag) {
    const timer = setTimeout(() => child.kill(), PATIENCE_MS);
    try {
      for (let line; !(line = await lines.next()).done;) if (line.value.endsWith(`${word} ${tag}`)) return;
      throw new Error(`The watcher in ${cwd} never printed "${word} ${tag}":\n${errors}`);
    } finally {
      clearTimeout(timer);
    }
  }
  await waitFor(0);
  let tag = 0;
  return {
    stop: () => (child.kill(), closed),
    /** From saving the file to the new program's output. */
    async restart() {
      await delay(REST_MS);
      const start = process.hrtime.bigint();
      editBody(cwd, ++tag);
      await waitFor(tag);
      return Number(process.hrtime.bigint() - start);
    },
  };
}

async function benchRestart(directory, rounds) {
  const watchers = [];
  try {
    const tsx = [TSX, "watch", "--clear-screen=false", "src/plain.ts"];
    watchers.push(await startWatcher(path.join(directory, "restart-tsx"), 6, tsx, "loaded", TSX_ENV));
    for (const version of VERSIONS) {
      const args = [BEANWIRE, "run", "--watch", "src/main.ts"];
      watchers.push(await startWatcher(path.join(directory, `restart-${version}`), version, args, "wired"));
    }
    await interleave(watchers, WARM_UP_EDITS, (watcher) => watcher.restart());
    const samples = await interleave(watchers, rounds, (watcher) => watcher.restart());
    const [peer, ...ours] = watchers.map((each) => samples.get(each));
    return VERSIONS.map((version, index) => ({
      work: `Restart under \`beanwire run --watch\` after a body edit, TypeScript ${version}`,
      peerName: "`tsx watch`",
      limit: 1.5,
      peer,
      ours: ours[index],
    }));
  } finally {
    await Promise.all(watchers.map((watcher) => watcher.stop()));
  }
}

async function benchCheck(directory, version, rounds) {
  const cwd = path.join(directory, `check-${version}`);
  writeService(cwd, { typescript: version });
  const record = "node_modules/.cache/tsc.tsbuildinfo";
  const jobs = [
    ["node_modules/typescript/bin/tsc", "--noEmit", "--incremental", "--tsBuildInfoFile", record],
    [BEANWIRE, "check"],
  ];
  const measure = (args) => timeNode(args, cwd).nanoseconds;
  // The first check of each.
  jobs.forEach(measure);
  const samples = await interleave(jobs, rounds, measure);
  const [peer, ours] = jobs.map((job) => samples.get(job));
  const work = `\`beanwire check\` again, nothing changed, TypeScript ${version}`;
  return { work, peerName: "`tsc --noEmit --incremental`", limit: 1, peer, ours };
}

export async function benchCommand({ directory, rounds = 9 }) {
  const results = await benchRestart(directory, rounds);
  for (const version of VERSIONS) results.push(await benchCheck(directory, version, rounds));
  printTable(
    results.map(({ work, peerName, peer, ours }) => ({
      Work: work,
      beanwire: describeTime(ours),
      Peer: `${describeTime(peer)}, ${peerName}`,
    })),
  );
  return results.map(({ work, peerName, limit, peer, ours }) =>
    target(work, `at most ${limit}× ${peerName}`, median(ours) / median(peer), limit),
  );
}
