import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { compilerFolder, type Version } from "./compile.js";

export const serverOf = (version: Version) => path.join(compilerFolder(version), "lib/tsserver.js");

type Diagnostic = ts.server.protocol.Diagnostic;

/** Starts a real tsserver, which finds plugins in the project as an editor's does with the workspace's TypeScript. */
export function startServer(script: string, directory: string, env: NodeJS.ProcessEnv = {}) {
  const logFile = path.join(directory, "tsserver.log");
  const args = ["--useNodeIpc", "--disableAutomaticTypingAcquisition", "--pluginProbeLocations", directory];
  const child = fork(script, [...args, "--logVerbosity", "verbose", "--logFile", logFile], {
    cwd: directory,
    execArgv: [],
    silent: true,
    env: { ...process.env, NODE_OPTIONS: "", ...env },
  });
  const exited = once(child, "exit");
  const events: ts.server.protocol.Event[] = [];
  const waiting = new Map<number, (response: ts.server.protocol.Response) => void>();
  child.on("message", (message: ts.server.protocol.Event | ts.server.protocol.Response) => {
    if (message.type === "event") events.push(message);
    else waiting.get(message.request_seq)?.(message);
  });

  let count = 0;
  async function request(command: string, args: object) {
    const seq = ++count;
    const answered = new Promise<ts.server.protocol.Response>((resolve) => waiting.set(seq, resolve));
    child.send({ seq, type: "request", command, arguments: args });
    const response = await Promise.race([answered, exited.then(() => undefined)]);
    if (!response?.success) throw new Error(response?.message ?? "tsserver has exited");
    return response.body;
  }

  const full = (name: string) => path.join(directory, name);
  return {
    events,
    request,
    log: () => fs.readFileSync(logFile, "utf8"),
    /** Opens files with the text of unsaved buffers. */
    type: (files: Record<string, string>) =>
      request("updateOpen", {
        openFiles: Object.entries(files).map(([name, fileContent]) => ({ file: full(name), fileContent })),
      }),
    diagnostics: (name: string): Promise<Diagnostic[]> => request("semanticDiagnosticsSync", { file: full(name) }),
    async stop() {
      child.kill();
      await exited;
    },
  };
}
