// Packs the VS Code extension: `npm run vsix [-- <file>]`. It writes beanwire.vsix unless another file is named.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { install } from "./install.mjs";
import { root } from "./root.mjs";

const source = path.join(root, "vscode");
const target = path.resolve(process.argv[2] ?? "beanwire.vsix");
const run = (script, args, cwd) => execFileSync(process.execPath, [script, ...args], { cwd, stdio: "inherit" });

install(root, "--ignore-scripts");
install(source, "--ignore-scripts");
run(path.join(root, "node_modules/typescript-7.1/bin/tsc"), [], source);

/** The licences of the packages that the bundle includes. */
function noticesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)].map((name) => {
    const folder = path.resolve(source, name);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${path.basename(folder)}\n\n${readFileSync(path.join(folder, licence), "utf8")}`;
  });
}

const staging = mkdtempSync(path.join(os.tmpdir(), "beanwire-vsix-"));
try {
  const { metafile } = (await import("esbuild")).buildSync({
    absWorkingDir: source,
    entryPoints: ["extension.ts"],
    outfile: path.join(staging, "dist/extension.js"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
    metafile: true,
  });
  writeFileSync(path.join(staging, "dist/NOTICES.txt"), noticesOf(metafile).join("\n\n"));
  for (const name of ["package.json", "README.md", "../LICENSE"])
    cpSync(path.join(source, name), path.join(staging, path.basename(name)));
  const flags = ["--no-dependencies", "--allow-missing-repository", "--out", target];
  run(path.join(source, "node_modules/@vscode/vsce/vsce"), ["package", ...flags], staging);
} finally {
  rmSync(staging, { recursive: true });
}
