// After each edit, what `beanwire build --watch` has written and printed equals a clean build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn, workspaceOn } from "../support/cli.js";
import { projectFiles } from "../support/compile.js";
import { makeFolder, readFiles, writeFiles } from "../support/workspace.js";

/** Files to write, or with `null` to delete, and the errors that then stand. */
type Step = [name: string, edits: Record<string, unknown>, errors: RegExp | undefined];

const REPORT = /compilation.*\n([^]*?)^.* - Found \d+ errors?\. Watching for file changes\.\n/m;

const outputOf = (directory: string, folders: string[]) => folders.map((each) => readFiles(path.join(directory, each)));

async function cleanBuild(directory: string, folders: string[]) {
  const copy = makeFolder("clean");
  const isSource = (name: string) => ![...folders, "node_modules/.cache"].includes(path.relative(directory, name));
  fs.cpSync(directory, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
  if (folders.includes("lib/dist")) {
    fs.unlinkSync(`${copy}/node_modules/lib`);
    fs.symlinkSync(`${copy}/lib`, `${copy}/node_modules/lib`, "junction");
  }
  const { stdout, stderr } = await beanwire(copy, "build");
  return { messages: (stdout + stderr).replaceAll(copy, directory).trim(), files: outputOf(copy, folders) };
}

/** Each file or new folder arrives in one move, so that no build sees half of it. */
function applyEdits(directory: string, edits: Step[1]) {
  const staging = makeFolder("staging");
  for (const [name, content] of Object.entries(edits)) {
    const target = path.join(directory, name);
    if (content === null) {
      fs.renameSync(target, path.join(staging, "deleted"));
      continue;
    }
    writeFiles(staging, { [name]: content });
    let moved = name;
    while (!fs.existsSync(path.join(directory, path.dirname(moved)))) moved = path.dirname(moved);
    fs.renameSync(path.join(staging, moved), path.join(directory, moved));
  }
}

async function followSteps(directory: string, folders: string[], steps: Step[]) {
  const child = spawn(process.execPath, [BIN, "build", "--watch", "--pretty", "false"], {
    cwd: directory,
    timeout: 280_000,
  });
  let text = "";
  child.stdout.on("data", (chunk) => (text += chunk));
  child.stderr.pipe(process.stderr);
  const ended = once(child, "close");
  try {
    for (const [name, edits, errors] of [["the start", {}, undefined] as Step, ...steps]) {
      applyEdits(directory, edits);
      while (!REPORT.test(text)) {
        await Promise.race([once(child.stdout, "data"), ended]);
        expect(child.exitCode ?? child.signalCode, `the watcher, after ${name}`).to.equal(null);
      }
      const messages = REPORT.exec(text)![1].trim();
      text = text.replace(REPORT, "");
      expect(messages, name).to.match(errors ?? /^$/);
      const clean = await cleanBuild(directory, folders);
      expect(messages, name).to.equal(clean.messages);
      // A solution that cannot be read leaves the last output alone.
      if (!messages.startsWith("beanwire:")) expect(outputOf(directory, folders), name).to.deep.equal(clean.files);
    }
  } finally {
    child.kill();
    await ended;
  }
}

const WANTING = application("./clock.js")
  .replace("clock: Clock", "clock: Wanted")
  .replace("import { Clock,", `import type { Wanted } from "./types.js";\nimport {`);

describe("beanwire build --watch", function () {
  this.timeout(300_000);

  for (const version of ["5.0", "6.0", "7.1"] as const) {
    it(`follows edits in one project on TypeScript ${version}`, async () => {
      const types = `export type { Clock as Wanted } from "./clock.js";`;
      const directory = projectOn(version, { "src/clock.ts": CLOCK, "src/types.ts": types, "src/main.ts": WANTING });
      const config = projectFiles({ compilerOptions: { declaration: true, sourceMap: true } })["tsconfig.json"];
      await followSteps(
        directory,
        ["dist"],
        [
          [
            "a type changes",
            { "src/types.ts": "export interface Wanted { zone: string; year: number }" },
            /missing-bean/,
          ],
          ["it changes back", { "src/types.ts": types }, undefined],
          ["a bean's name changes", { "src/clock.ts": CLOCK.replace("clock()", "watch()") }, undefined],
          ["a file appears in a new folder", { "src/new/deep/extra.ts": "export const a: number = '';" }, /TS2322/],
          ["its folder is deleted", { "src/new": null }, undefined],
          ["the tsconfig changes", { "tsconfig.json": config }, undefined],
          [
            "a package is missing",
            { "src/types.ts": `${types} import "./clock.js"; export type { A } from "late/index.js";` },
            /TS2307/,
          ],
          ["it is installed", { "node_modules/late/index.d.ts": "export type A = 1;" }, undefined],
          ["the module format changes", { "package.json": { type: "commonjs" } }, undefined],
          ["an imported file is deleted", { "src/types.ts": null }, /TS2307/],
          ["a file stops parsing", { "src/clock.ts": CLOCK.slice(0, -4) }, /TS1005/],
        ],
      );
    });

    it(`follows edits across references on TypeScript ${version}`, async () => {
      const directory = workspaceOn(version);
      const config = fs.readFileSync(`${directory}/lib/tsconfig.json`, "utf8");
      await followSteps(
        directory,
        ["app/dist", "lib/dist"],
        [
          ["the library loses a decorator", { "lib/src/clock.ts": CLOCK.replace("@Bean ", "") }, /^app.*missing-bean/],
          ["its bean returns renamed", { "lib/src/clock.ts": CLOCK.replace("clock()", "watch()") }, undefined],
          ["its tsconfig is deleted", { "lib/tsconfig.json": null }, /does not exist/],
          ["that returns", { "lib/tsconfig.json": config }, undefined],
        ],
      );
    });
  }
});
