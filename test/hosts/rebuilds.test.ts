import { expect } from "chai";
import { projectFiles } from "../support/compile.js";
import {
  BEAN_SERIES,
  cleanBuilds,
  COMPONENT_SERIES,
  LEFT_DOOR,
  NO_DOOR,
  outputOf,
  type Series,
  SOURCES,
  WARNING,
} from "../support/edit-series.js";
import {
  build,
  commandOf,
  diagnosticsIn,
  type Host,
  HOSTS,
  notesIn,
  PLAIN_6_0,
  PROGRAM_5_0,
  PROGRAM_6_0,
  rulesIn,
  setupFor,
  TTSC,
} from "../support/plugin-hosts.js";
import { startWatcher } from "../support/watcher.js";
import { makeProject, runNode, writeFiles } from "../support/workspace.js";

function watch(host: Host, directory: string, ...args: string[]) {
  const { script, env } = commandOf(host, directory);
  return startWatcher(
    [script, ...args, "--watch", "--preserveWatchOutput"],
    directory,
    /Watching for file changes/,
    env,
  );
}

async function expectWatchToFollow(
  series: Series,
  host: Host,
  compilerOptions: Record<string, unknown>,
  ...args: string[]
) {
  const setup = setupFor(host, { compilerOptions });
  const clean = await cleanBuilds(host.version, setup, series);
  const directory = makeProject({ ...projectFiles(setup), ...series.sources });
  const watcher = watch(host, directory, ...args);
  try {
    for (const [index, { name, files, error }] of series.steps.entries()) {
      await watcher.expectBuild(files, (output) => {
        expect(diagnosticsIn(output), name).to.deep.equal(clean[index].diagnostics);
        expect(output, name).to.include(error ? "Found 1 error." : "Found 0 errors.");
        expect(notesIn(output), name).to.equal(host.transformProgram || index ? 0 : 1);
        if (args.includes("--noEmit")) expect(outputOf(directory)).to.deep.equal({});
        else if (!error) expect(outputOf(directory), name).to.deep.equal(clean[index].files);
      });
    }
  } finally {
    await watcher.stop();
  }
}

async function expectBuildsToFollow(
  series: Series,
  host: Host,
  compilerOptions: Record<string, unknown>,
  ...args: string[]
) {
  const setup = setupFor(host, { compilerOptions });
  const clean = await cleanBuilds(host.version, setup, series);
  const directory = makeProject({ ...projectFiles(setup), ...series.sources });
  for (const [index, { name, files, error, prints }] of series.steps.entries()) {
    writeFiles(directory, files);
    const { status, output } = await build(host, directory, ...args);
    expect(diagnosticsIn(output), name).to.deep.equal(clean[index].diagnostics);
    // `-b` writes nothing for a project with errors.
    if (!error || !args.includes("-b")) expect(outputOf(directory), name).to.deep.equal(clean[index].files);
    expect(status !== 0, name).to.equal(!!error);
    if (prints) expect((await runNode(["dist/main.js"], directory)).stdout, name).to.equal(`${prints}\n`);
  }
}

describe("rebuilds equal clean builds", function () {
  this.timeout(600_000);

  for (const host of HOSTS) {
    it(`--watch: ${host.name}`, () => expectWatchToFollow(BEAN_SERIES, host, { declaration: host.version === "5.9" }));
  }
  it(`--watch --noEmit: ${PROGRAM_6_0.name}`, () => expectWatchToFollow(BEAN_SERIES, PROGRAM_6_0, {}, "--noEmit"));
  for (const host of [PROGRAM_5_0, PROGRAM_6_0]) {
    it(`-b --watch: ${host.name}`, () => expectWatchToFollow(BEAN_SERIES, host, { composite: true }, "-b"));
  }

  for (const host of [TTSC, PROGRAM_5_0, PLAIN_6_0, PROGRAM_6_0]) {
    const compilerOptions = { declaration: host === PROGRAM_5_0, sourceMap: true };
    it(`--incremental: ${host.name}`, () => expectBuildsToFollow(BEAN_SERIES, host, compilerOptions, "--incremental"));
  }

  describe("after an edit of a component's constructor, a listed module or a lookup", () => {
    it("--watch", () => expectWatchToFollow(COMPONENT_SERIES, PROGRAM_6_0, {}));
    it("--incremental", () => expectBuildsToFollow(COMPONENT_SERIES, PROGRAM_6_0, {}, "--incremental"));
    it("-b", () => expectBuildsToFollow(COMPONENT_SERIES, PROGRAM_6_0, { composite: true }, "-b"));
  });

  for (const host of [TTSC, PLAIN_6_0, PROGRAM_6_0]) {
    it(`--watch with noEmitOnError writes everything once the first error is fixed: ${host.name}`, async () => {
      const setup = setupFor(host, { compilerOptions: { noEmitOnError: true } });
      const [clean] = await cleanBuilds(host.version, setup);
      const directory = makeProject({ ...projectFiles(setup), ...SOURCES, ...NO_DOOR });
      const watcher = watch(host, directory);
      try {
        await watcher.expectBuild({}, (output) => {
          expect(rulesIn(output)).to.deep.equal(["error missing-bean", WARNING]);
          expect(outputOf(directory)).to.deep.equal({});
        });
        await watcher.expectBuild(LEFT_DOOR, (output) => {
          expect(rulesIn(output)).to.deep.equal([WARNING]);
          expect(outputOf(directory)).to.deep.equal(clean.files);
        });
      } finally {
        await watcher.stop();
      }
    });
  }
});
