// Projects outside the checkout that have this package as users get it: from a tarball, installed by npm.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { compilerFolder, type Version } from "./compile.js";
import { linkPackage, makeFolder, root, writeFiles } from "./workspace.js";

const npm = (command: string, cwd: string) =>
  execSync(`npm ${command} --loglevel=error`, { cwd, encoding: "utf8", env: { ...process.env, NODE_OPTIONS: "" } });

let tarball: string | undefined;
let installation: string | undefined;

/** The path of the package's tarball, made once in each test process from what is already built. */
export function packedTarball() {
  if (tarball) return tarball;
  // npm runs `prepare` even under --ignore-scripts, and that would rebuild dist/ under the other tests.
  const copy = makeFolder("pack");
  const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  delete manifest.scripts.prepare;
  writeFiles(copy, { "package.json": manifest });
  for (const name of [...manifest.files, "README.md", "LICENSE"]) {
    const source = path.join(root, name);
    if (fs.existsSync(source)) fs.cpSync(source, path.join(copy, name), { recursive: true });
  }
  return (tarball = path.join(copy, npm("pack --silent", copy).trim().split("\n").at(-1)!));
}

function installedModules() {
  if (!installation) {
    const directory = makeFolder("install");
    writeFiles(directory, { "package.json": { private: true } });
    npm(`install "${packedTarball()}" --prefer-offline --no-audit --no-fund`, directory);
    installation = path.join(directory, "node_modules");
  }
  return installation;
}

/** A package that is installed for the host tests, or else in the checkout; or a file inside it. */
export function toolPath(name: string, file = "") {
  const candidates = ["test/hosts/node_modules", "node_modules", "test/hosts/frameworks/node_modules"].map((folder) =>
    path.join(root, folder, name),
  );
  const found = candidates.find((candidate) => fs.existsSync(candidate));
  if (!found) throw new Error(`The package ${name} is not installed. "npm run test:hosts" installs it.`);
  return path.join(fs.realpathSync(found), file);
}

function copyFile(source: string, target: string) {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.linkSync(source, target);
  } catch {
    // A hard link, which is far quicker, cannot cross file systems.
    fs.copyFileSync(source, target);
  }
}

function copyPackage(directory: string, name: string) {
  const [source, target] = [path.join(root, "test/hosts"), directory].map((each) =>
    path.join(each, "node_modules", name),
  );
  if (fs.existsSync(target) || !fs.existsSync(source)) return;
  for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (fs.statSync(path.join(source, file)).isFile()) copyFile(path.join(source, file), path.join(target, file));
  }
  const { dependencies, optionalDependencies } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  for (const each of Object.keys({ ...dependencies, ...optionalDependencies })) copyPackage(directory, each);
}

export interface PackedSetup {
  /** The version to link in as `typescript`, such as "4.9" or "7.1". `false` leaves the project without one. */
  typescript?: string | false;
  /** Further packages to link in, such as "vite" or "@types/node". */
  tools?: string[];
  /** Folders to link in place of those that `toolPath` finds, by package. */
  versions?: Record<string, string>;
  /** Packages to install with their dependencies, for a tool that follows no link out of the project. */
  copies?: string[];
  /** The start of the folder's name. */
  name?: string;
}

/** A project folder with the files, its own copy of the installed tarball, and links to the tools. */
export function makePackedProject(
  files: Record<string, unknown>,
  { typescript = "6.0", tools = [], versions = {}, copies = [], name }: PackedSetup = {},
) {
  const directory = makeFolder(name);
  fs.cpSync(installedModules(), path.join(directory, "node_modules"), { recursive: true, verbatimSymlinks: true });
  if (typescript) linkPackage(directory, "typescript", compilerFolder(typescript as Version));
  for (const tool of tools) linkPackage(directory, tool, versions[tool] ?? toolPath(tool));
  for (const tool of copies) copyPackage(directory, tool);
  writeFiles(directory, files);
  return directory;
}
