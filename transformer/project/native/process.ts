// How TypeScript 7's compiler is started. Its API has no option for this, so `spawn` is replaced for the one call.
import childProcess, { type ChildProcess, type SpawnOptions, type StdioOptions } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { withValues } from "../with-values.js";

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

/** TypeScript blocks on the file descriptors of Node's pipes, and Bun's pipes show none. */
function spawnOverNamedPipes(command: string, args: readonly string[], errors: number | "inherit"): ChildProcess {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "beanwire-"));
  try {
    const [input, output] = ["input", "output"].map((name) => openPipe(path.join(folder, name)));
    const child = spawn(command, args, { stdio: [input.reader, output.writer, errors] });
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

/**
 * Takes the compiler's standard error. It panics whenever our process ends in the middle of a request, as at Ctrl+C,
 * and that must not reach the terminal. A pipe could fill up while we wait for an answer, so this is a nameless file.
 */
export class ErrorLog {
  private descriptor: number | undefined;

  constructor() {
    const name = path.join(os.tmpdir(), `beanwire-${randomUUID()}.log`);
    try {
      this.descriptor = fs.openSync(name, "ax+", 0o600);
      fs.unlinkSync(name);
    } catch {
      // Without a temporary folder, the compiler writes to our own standard error.
    }
  }

  get target(): number | "inherit" {
    return this.descriptor ?? "inherit";
  }

  firstLine(): string {
    const buffer = Buffer.alloc(500);
    const length = this.descriptor === undefined ? 0 : fs.readSync(this.descriptor, buffer, 0, buffer.length, 0);
    return buffer.toString("utf8", 0, length).trim().split("\n")[0];
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

/**
 * TypeScript keeps the number of the input's descriptor, which Node closes when the process dies. A later request would
 * then go to whatever has that number next. So it stays open until TypeScript ends the process itself.
 */
function keepInputOpen(compiler: ChildProcess): void {
  const { stdin } = compiler;
  const kill = compiler.kill.bind(compiler);
  compiler.stdin = null;
  compiler.kill = (signal) => {
    stdin?.destroy();
    return kill(signal);
  };
}

/** Runs `connect`, which starts the compiler. */
export function startCompiler<Result>(connect: () => Result, log: ErrorLog | undefined): Result {
  const errors = log?.target ?? "inherit";
  // On Windows TypeScript makes a named pipe by itself.
  const needsNamedPipes = !!process.versions.bun && process.platform !== "win32";
  let compiler: ChildProcess | undefined;
  function spawnCompiler(command: string, args: readonly string[], options: SpawnOptions): ChildProcess {
    if (needsNamedPipes) return spawnOverNamedPipes(command, args, errors);
    const stdio = Array.isArray(options.stdio) ? (options.stdio.with(2, errors) as StdioOptions) : options.stdio;
    return (compiler = spawn(command, args, { ...options, stdio }));
  }
  const result = withValues(childProcess, { spawn: spawnCompiler }, connect);
  if (compiler) keepInputOpen(compiler);
  return result;
}
