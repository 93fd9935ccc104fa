// ts-node, ts-jest and ts-loader drive a language service, and ask about one file at a time.
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { compilerFolder, projectFiles, type Setup } from "../support/compile.js";
import { LEFT_DOOR, NO_DOOR, RIGHT_DOOR, SOURCES, STEPS } from "../support/edit-series.js";
import { toolPath } from "../support/packed.js";
import { type Host, notesIn, PLAIN_6_0, PROGRAM_5_0, PROGRAM_6_0, setupFor, TTSC } from "../support/plugin-hosts.js";
import { startWatcher } from "../support/watcher.js";
import { linkPackage, makeProject, runNode, writeFiles } from "../support/workspace.js";

/** These tools resolve `./x`, but not `./x.js`, to a TypeScript file. */
const bare = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('.js"', '"')]));

const compilerOf = ({ patcher }: Host) => (patcher === "ttypescript" ? patcher : `${patcher}/compiler`);

function settings(host: Host, { compilerOptions, plugin }: Setup = {}) {
  const moduleResolution = host.version === "6.0" ? "bundler" : "node";
  const options = { module: "CommonJS", moduleResolution, ...compilerOptions };
  return projectFiles(setupFor(host, { type: "commonjs", compilerOptions: options, plugin }));
}

function project(host: Host, tools: string[], files: Record<string, unknown> = {}, setup?: Setup) {
  const directory = makeProject({ ...settings(host, setup), ...bare(SOURCES), ...files });
  // As a library, ttypescript takes the compiler that is installed beside it.
  if (host === TTSC)
    fs.cpSync(toolPath(host.patcher), path.join(directory, "node_modules", host.patcher), { recursive: true });
  for (const tool of [host === TTSC ? "resolve" : host.patcher, ...tools]) linkPackage(directory, tool, toolPath(tool));
  linkPackage(directory, "typescript", compilerFolder(host.version));
  return directory;
}

const environment = (host: Host) => ({ TSP_COMPILER_TS_PATH: compilerFolder(host.version) });

async function runTool(host: Host, directory: string, ...args: string[]) {
  const { status, stdout, stderr } = await runNode(args, directory, environment(host));
  return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
}

/** Lines of source that a tool quotes beside a stack trace do not count. */
const count = (output: string, rule: string) =>
  output.split("\n").filter((line) => line.includes(`[beanwire/${rule}]`) && !line.includes("`[beanwire/")).length;

function expectFailure({ status, output }: { status: number; output: string }, rule: string) {
  expect(count(output, rule), output).to.equal(1);
  expect(status, output).to.equal(1);
}

function expectSuccess({ status, output }: { status: number; output: string }) {
  expect(count(output, "unmanaged-configuration"), output).to.equal(1);
  expect(status, output).to.equal(0);
}

const BAD_OPTION = { plugin: { rules: [] } };

describe("ts-node", () => {
  const tsNode = (host: Host, directory: string, ...args: string[]) =>
    runTool(
      host,
      directory,
      toolPath("ts-node", "dist/bin.js"),
      "--files",
      "-C",
      compilerOf(host),
      ...args,
      "src/main.ts",
    );

  for (const host of [TTSC, PROGRAM_5_0, PLAIN_6_0, PROGRAM_6_0]) {
    describe(host.name, () => {
      it("runs the program, and keeps a warning out of its output", async () => {
        const result = await tsNode(host, project(host, []));
        expectSuccess(result);
        expect(result.stdout).to.equal("fast red left one\n");
        expect(notesIn(result.output)).to.equal(0);
      });

      it("stops at a wiring error", async () => {
        expectFailure(await tsNode(host, project(host, [], bare(NO_DOOR))), "missing-bean");
      });

      if (host.version !== "6.0") return;

      it("stops at a bad option", async () => {
        expectFailure(await tsNode(host, project(host, [], {}, BAD_OPTION)), "invalid-plugin-option");
      });

      it("says that --transpile-only cannot work", async () => {
        const result = await tsNode(host, project(host, []), "--transpile-only");
        expectFailure(result, "not-transformed");
        expect(result.output).to.include("Turn off 'transpileOnly'");
      });
    });
  }

  it("leaves files without beans to --transpile-only", async () => {
    const main = `import { BeanError, type Bean } from "beanwire"; console.log(typeof BeanError);`;
    const { output } = await tsNode(PROGRAM_6_0, project(PROGRAM_6_0, [], { "src/main.ts": main }), "-T");
    expect(output).to.equal("function\n");
  });
});

describe("hosts whose cache we cannot key", () => {
  const host = PROGRAM_6_0;

  it("ts-node-dev is told of, with the way out", async () => {
    const directory = project(host, []);
    const args = [toolPath("ts-node-dev", "lib/bin.js"), "--respawn", "--files", "-C", compilerOf(host), "src/main.ts"];
    const watcher = startWatcher(args, directory, /fast red left one/, environment(host));
    try {
      await watcher.expectBuild({}, (output) => {
        expect(notesIn(output), output).to.equal(1);
        expect(output).to.match(/ts-node-dev .* may keep stale wiring\. Use "beanwire run --watch/);
      });
    } finally {
      await watcher.stop();
    }
  });

  it("so is ts-node in a process that loads a file again after an edit, as mocha --watch does", async () => {
    const script = `require("ts-node").register({ files: true, compiler: "${compilerOf(host)}" });
      require("./src/names.ts");
      console.error("edited");
      require("node:fs").appendFileSync("src/names.ts", "\\nexport const more = 1;");
      delete require.cache[require.resolve("./src/names.ts")];
      require("./src/names.ts");`;
    const { output } = await runTool(host, project(host, ["ts-node"], { "again.js": script }), "again.js");
    expect(output.split("edited\n").map(notesIn), output).to.deep.equal([0, 1]);
    expect(output).to.include("Start a new process for each run.");
  });

  it("so is a tool that we do not know, and that drives a language service", async () => {
    const script = `const ts = require("${compilerOf(host)}");
      const { options, fileNames } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
      const service = ts.createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => true,
        getCompilationSettings: () => options,
        getScriptFileNames: () => fileNames,
        getScriptVersion: () => "1",
        getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
      });
      for (const name of fileNames) service.getEmitOutput(name);`;
    const { output } = await runTool(host, project(host, [], { "tool.js": script }), "tool.js");
    expect(notesIn(output), output).to.equal(1);
    expect(output).to.include(`Use "beanwire/unplugin"`);
  });
});

describe("ts-jest", function () {
  this.timeout(300_000);

  const test = (prints: string) => ({
    "src/main.test.ts": `import { summary } from "./main";
      declare const it: any, expect: any;
      it("is wired", () => expect(summary).toBe("${prints}"));`,
  });

  function jestProject(host: Host, config: object = {}, setup?: Setup) {
    const transform = { "\\.ts$": ["ts-jest", { compiler: compilerOf(host) }] };
    // The checkout is linked in, and is no source of this project.
    const jest = { transform, roots: ["src"], cacheDirectory: "<rootDir>/cache", watchman: false, ...config };
    return project(host, ["ts-jest"], { "jest.config.json": jest, ...test("fast red left one") }, setup);
  }
  const script = () => toolPath("jest", "bin/jest.js");
  const jest = (host: Host, directory: string) => runTool(host, directory, script());

  for (const host of [PLAIN_6_0, PROGRAM_6_0]) {
    describe(host.name, () => {
      it("passes with a warning, then fails on an error that stands in an unchanged file", async () => {
        const directory = jestProject(host);
        const first = await jest(host, directory);
        expectSuccess(first);
        expect(notesIn(first.output)).to.equal(1);
        expect(first.output).to.match(/ts-jest's cache may keep stale wiring.*"beanwire\/jest"/);
        writeFiles(directory, bare(NO_DOOR));
        expectFailure(await jest(host, directory), "missing-bean");
        expectFailure(await jest(host, directory), "missing-bean");
      });

      it("fails on a bad option", async () => {
        expectFailure(await jest(host, jestProject(host, {}, BAD_OPTION)), "invalid-plugin-option");
      });

      it("says that isolatedModules cannot work", async () => {
        const result = await jest(host, jestProject(host, {}, { compilerOptions: { isolatedModules: true } }));
        expectFailure(result, "not-transformed");
        expect(result.output).to.include("'isolatedModules' for ts-jest");
      });
    });
  }

  // ts-jest's cache key covers only the files within two imports of a source.
  it("without its cache, follows an edit that is many imports away", async () => {
    const directory = jestProject(PROGRAM_6_0, { cache: false });
    const first = await jest(PROGRAM_6_0, directory);
    expectSuccess(first);
    expect(notesIn(first.output)).to.equal(0);
    writeFiles(directory, { ...bare(RIGHT_DOOR), ...test("fast red right one") });
    expectSuccess(await jest(PROGRAM_6_0, directory));
  });

  it("follows it in watch mode", async () => {
    const directory = jestProject(PROGRAM_6_0, { cache: false });
    const watcher = startWatcher([script(), "--watchAll"], directory, /Ran all test suites/, environment(PROGRAM_6_0));
    const passes = (output: string) => expect(output).to.include("1 passed, 1 total");
    try {
      await watcher.expectBuild({}, passes);
      await watcher.expectBuild({ ...bare(RIGHT_DOOR), ...test("fast red right one") }, passes);
      await watcher.expectBuild(bare(NO_DOOR), (output) => expect(count(output, "missing-bean"), output).to.equal(1));
      await watcher.expectBuild({ ...bare(LEFT_DOOR), ...test("fast red left one") }, passes);
      const [, { files, prints }] = STEPS;
      await watcher.expectBuild({ ...bare(files), ...test(prints!) }, passes);
    } finally {
      await watcher.stop();
    }
  });
});

describe("ts-loader", function () {
  this.timeout(300_000);

  function webpackProject(host: Host, options: object = {}, setup?: Setup) {
    const script = `const compiler = require("webpack")({
        mode: "development",
        devtool: false,
        target: "node",
        entry: "./src/main.ts",
        resolve: { extensions: [".ts", ".js"] },
        cache: { type: "filesystem" },
        module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: ${JSON.stringify({ compiler: compilerOf(host), ...options })} }] },
      });
      function report(error, stats) {
        if (error) throw error;
        for (const { message } of stats.toJson({ all: false, errors: true }).errors) console.error(message);
        process.exitCode = stats.hasErrors() ? 1 : 0;
        console.error("finished");
      }
      if (process.argv[2]) compiler.watch({}, report);
      else compiler.run((error, stats) => compiler.close(() => report(error, stats)));`;
    return project(host, ["ts-loader", "webpack"], { "bundle.js": script }, setup);
  }
  const bundle = (host: Host, directory: string) => runTool(host, directory, "bundle.js");

  function printedBy(directory: string) {
    let printed;
    const console = { log: (text: string) => (printed = text) };
    new Function("console", fs.readFileSync(path.join(directory, "dist/main.js"), "utf8"))(console);
    return printed;
  }

  for (const host of [PLAIN_6_0, PROGRAM_6_0]) {
    describe(host.name, () => {
      it("bundles with a warning, then fails on an error, also from a warm cache", async () => {
        const directory = webpackProject(host);
        const first = await bundle(host, directory);
        expectSuccess(first);
        expect(notesIn(first.output)).to.equal(host.transformProgram ? 0 : 1);
        expect(printedBy(directory)).to.equal("fast red left one");
        writeFiles(directory, bare(NO_DOOR));
        expectFailure(await bundle(host, directory), "missing-bean");
        expectFailure(await bundle(host, directory), "missing-bean");
      });

      it("fails on a bad option", async () => {
        expectFailure(await bundle(host, webpackProject(host, {}, BAD_OPTION)), "invalid-plugin-option");
      });

      it("says that transpileOnly cannot work", async () => {
        const result = await bundle(host, webpackProject(host, { transpileOnly: true }));
        expectFailure(result, "not-transformed");
        expect(result.output).to.include("Turn off 'transpileOnly'");
      });
    });
  }

  it("follows a type-only edit from a warm cache", async () => {
    const directory = webpackProject(PROGRAM_6_0);
    for (const { name, files, prints } of STEPS.slice(0, 3)) {
      writeFiles(directory, bare(files));
      expectSuccess(await bundle(PROGRAM_6_0, directory));
      expect(printedBy(directory), name).to.equal(prints);
    }
  });

  it("follows every edit in watch mode", async () => {
    const directory = webpackProject(PROGRAM_6_0);
    const watcher = startWatcher(["bundle.js", "watch"], directory, /^finished/m, environment(PROGRAM_6_0));
    try {
      for (const { name, files, prints, error } of STEPS) {
        await watcher.expectBuild(bare(files), (output) => {
          expect(output.match(/TS9900\d\d/g) ?? [], `${name}: ${output}`).to.have.length(error ? 1 : 0);
          if (error) expect(count(output, error), output).to.equal(1);
          else expect(printedBy(directory), name).to.equal(prints);
        });
      }
    } finally {
      await watcher.stop();
    }
  });
});
