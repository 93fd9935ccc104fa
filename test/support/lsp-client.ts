// An editor for tests, on the protocol's own library.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "chai";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN } from "./cli.js";

const PATIENCE_MS = 60_000;

export async function startLanguageServer(directory: string, folders = [""]) {
  const env = { ...process.env, NODE_OPTIONS: "" };
  const child = spawn(process.execPath, [BIN, "lsp", "--stdio"], { cwd: directory, env });
  const exited = once(child, "exit");
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const uriOf = (name) => pathToFileURL(path.join(directory, name)).href;
  const nameOf = (uri) => path.relative(directory, fileURLToPath(uri)).replaceAll("\\", "/");
  const folderOf = (name) => ({ name, uri: uriOf(name) });
  const open = new Map();
  const published = new Map();
  const log = [];
  child.stderr.on("data", (chunk) => log.push(String(chunk)));
  connection.onNotification("window/logMessage", ({ message }) => void log.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(nameOf(uri), diagnostics);
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: null,
    workspaceFolders: folders.map(folderOf),
    capabilities: { workspace: { workspaceFolders: true } },
  });
  await connection.sendNotification("initialized", {});

  const textOf = (name) => {
    const file = path.join(directory, name);
    return open.get(name) ?? (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
  };
  const documentOf = (name) => TextDocument.create("", "", 0, textOf(name));
  const request = (method, name, params) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params });
  const spelt = (name, range) => `${name} ${documentOf(name).getText(range)}`;
  /** Each as its file, the text that it stands on, and its rule. */
  const shown = () =>
    [...published].flatMap(([name, list]) =>
      list.map(({ range, code = "failure" }) => `${name.endsWith(".json") ? name : spelt(name, range)} ${code}`),
    );
  let version = 0;

  return {
    child,
    log,
    published,
    request,
    textOf,
    nameOf,
    async type(files) {
      for (const [name, text] of Object.entries(files)) {
        const textDocument = { uri: uriOf(name), version: ++version };
        await (open.has(name)
          ? connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
          : connection.sendNotification("textDocument/didOpen", {
              textDocument: { ...textDocument, languageId: "typescript", text },
            }));
        open.set(name, text);
      }
    },
    close(name) {
      open.delete(name);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    changeFolders: (added, removed) =>
      connection.sendNotification("workspace/didChangeWorkspaceFolders", {
        event: { added: added.map(folderOf), removed: removed.map(folderOf) },
      }),
    /** Asks at the `|` in a piece of the file. */
    at(method, name, marked) {
      const start = textOf(name).indexOf(marked.replace("|", ""));
      expect(start, marked).to.not.equal(-1);
      const position = documentOf(name).positionAt(start + marked.indexOf("|"));
      return request(method, name, { position, context: { includeDeclaration: true } });
    },
    spell: (locations) => locations.map(({ uri, range }) => spelt(nameOf(uri), range)),
    /** The diagnostics once the server has seen all that was typed. It answers a request only then. */
    async settled() {
      await request("hover", "nothing.ts", { position: { line: 0, character: 0 } });
      return shown();
    },
    /** Waits for diagnostics that the server must send by itself. */
    async expectShown(expected) {
      const matches = () => shown().sort().join() === expected.toSorted().join();
      for (const start = Date.now(); !matches() && Date.now() - start < PATIENCE_MS;) await delay(20);
      expect(shown(), log.join("\n")).to.have.members(expected);
    },
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const [status] = await exited;
      connection.dispose();
      expect(status, log.join("\n")).to.equal(0);
    },
  };
}
