// The language server's diagnostics after an edit, beside a watch rebuild after the same edit, on the service with heavy
// libraries. It also runs alone: `node bench/editor.mjs [rounds]`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { writeService } from "./service.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { BEANWIRE } from "./tools.mjs";

const EDITED = "src/feature0/configuration.ts";
/** The first edits also fill caches. */
const WARM_UP_EDITS = 4;
/** Lets each finish what it does after an answer, so that it does not slow the other down. */
const REST_MS = 500;
const PATIENCE_MS = 180_000;

/** Odd edits give a bean a parameter that nothing fills, and even ones take it away again. */
const editedText = (text, count) => (count % 2 ? text.replace("repository0(", "repository0(since: Date, ") : text);

/** `connect` gives a function that makes an edit and resolves when that many errors are reported. */
async function startContestant(cwd, typescript, args, connect) {
  writeService(cwd, { typescript });
  const file = path.join(cwd, EDITED);
  const text = readFileSync(file, "utf8");
  const child = spawn(process.execPath, [BEANWIRE, ...args], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(child, "close");
  async function patiently(work) {
    const timer = setTimeout(() => child.kill(), PATIENCE_MS);
    const failure = closed.then(() => Promise.reject(new Error(`beanwire ${args[0]} gave no answer in ${cwd}.`)));
    return Promise.race([work, failure]).finally(() => clearTimeout(timer));
  }
  const edit = await patiently(connect(child, { cwd, file, text }));
  let count = 0;
  return {
    stop: () => (child.kill(), closed),
    async measure() {
      await delay(REST_MS);
      const start = process.hrtime.bigint();
      await patiently(edit(editedText(text, ++count), count % 2));
      return Number(process.hrtime.bigint() - start);
    },
  };
}

async function connectToWatcher(child, { file }) {
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function waitFor(errors) {
    for (let line; !(line = await lines.next()).done;) if (line.value.includes(`Found ${errors} error`)) return;
    throw new Error("The watcher has ended.");
  }
  await waitFor(0);
  return (text, errors) => (writeFileSync(file, text), waitFor(errors));
}

async function connectToServer(child, { cwd, file, text }) {
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const uri = pathToFileURL(file).href;
  let version = 0;
  let onErrors;
  connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => onErrors?.(diagnostics.length));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(cwd).href,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version, text },
  });
  // It answers once it has checked the project.
  await connection.sendRequest("textDocument/hover", { textDocument: { uri }, position: { line: 0, character: 0 } });
  return (text, errors) =>
    new Promise((resolve) => {
      onErrors = (count) => count === errors && resolve();
      const textDocument = { uri, version: ++version };
      connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    });
}

export async function benchEditor({ directory, rounds = 16 }) {
  const rows = [];
  const targets = [];
  for (const version of [6, 7]) {
    const contestants = [];
    const start = async (name, args, connect) =>
      contestants.push(
        await startContestant(path.join(directory, `editor-${name}-${version}`), version, args, connect),
      );
    try {
      await start("watch", ["check", "--watch"], connectToWatcher);
      await start("server", ["lsp", "--stdio"], connectToServer);
      await interleave(contestants, WARM_UP_EDITS, (each) => each.measure());
      const samples = await interleave(contestants, rounds, (each) => each.measure());
      const [watch, server] = contestants.map((each) => samples.get(each));
      rows.push({
        "From an edit of the wiring to its diagnostics": `TypeScript ${version}`,
        "`beanwire check --watch`": describeTime(watch),
        "`beanwire lsp`": describeTime(server),
      });
      const work = `Diagnostics in the editor after an edit, TypeScript ${version}`;
      targets.push(target(work, "at most 2× a watch rebuild", median(server) / median(watch), 2));
    } finally {
      await Promise.all(contestants.map((each) => each.stop()));
    }
  }
  printTable(rows);
  return targets;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const directory = path.join(import.meta.dirname, "generated/editor");
  rmSync(directory, { recursive: true, force: true });
  printTable(await benchEditor({ directory, rounds: process.argv[2] && Number(process.argv[2]) }));
}
