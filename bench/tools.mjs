import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "../scripts/root.mjs";

// By path: several compilers are installed.
export const TSPC = path.join(root, "node_modules/ts-patch/bin/tspc.js");
export const TYPESCRIPT_6 = path.join(root, "node_modules/typescript");
export const TYPESCRIPT_7 = path.join(root, "node_modules/typescript-7.1");
export const BEANWIRE = path.join(root, "dist/transformer/hosts/cli/main.js");

export const REGISTER = ["--import", "beanwire/register"];
/** A file that was written in the last seconds is read again at each start. That should hold for no generated file. */
export const SETTLE_MS = 3000;

/** Runs a Node script to its end, which must be a success. */
export function timeNode(args, cwd, env = {}) {
  const start = process.hrtime.bigint();
  const preload = ["--require", path.join(import.meta.dirname, "peak-memory.cjs")];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  const megabytes = Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024;
  return { nanoseconds: Number(process.hrtime.bigint() - start), megabytes, stdout };
}
