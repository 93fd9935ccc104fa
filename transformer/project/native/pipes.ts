// TypeScript 7 talks to its compiler by blocking on the file descriptors of Node's pipes. Bun's pipes show none.
import childProcess, { type ChildProcess } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const { execFileSync, spawn } = childProcess;

function openPipe(file: string): { reader: number; writer: number } {
  execFileSync("mkfifo", [file]);
  // Opening one end waits for the other, unless both are open already.
  const both = fs.openSync(file, "r+");
  const ends = { reader: fs.openSync(file, "r"), writer: fs.openSync(file, "w") };
  fs.closeSync(both);
  return ends;
}

/** As much of a Node stream as TypeScript uses. */
function asNodeStream(fd: number): object {
  let isOpen = true;
  function destroy(): void {
    if (isOpen) fs.closeSync(fd);
    isOpen = false;
  }
  return { _handle: { fd }, pause() {}, unref() {}, destroy };
}

function spawnOverNamedPipes(command: string, args: readonly string[]): ChildProcess {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "beanwire-"));
  try {
    const [input, output] = ["input", "output"].map((name) => openPipe(path.join(folder, name)));
    const child = spawn(command, args, { stdio: [input.reader, output.writer, "inherit"] });
    fs.closeSync(input.reader);
    fs.closeSync(output.writer);
    return Object.defineProperties(child, {
      stdin: { value: asNodeStream(input.writer) },
      stdout: { value: asNodeStream(output.reader) },
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Runs `connect`, which starts the compiler. On Windows TypeScript makes a named pipe by itself. */
export function withBlockingPipes<Result>(connect: () => Result): Result {
  if (!process.versions.bun || process.platform === "win32") return connect();
  Object.assign(childProcess, { spawn: spawnOverNamedPipes });
  try {
    return connect();
  } finally {
    Object.assign(childProcess, { spawn });
  }
}
