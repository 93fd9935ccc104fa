// Watch modes and warm caches, under edits that no import shows to the bundler.
import { EventEmitter, on } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { expect } from "chai";
import { makePackedProject, toolPath } from "../support/packed.js";
import { makeRecipeProject } from "../support/recipes.js";
import {
  edit,
  expectSuccess,
  expectToFollowFarSteps,
  farApp,
  sampleApp,
  sampleTest,
  STEPS,
} from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { runNode, writeFiles } from "../support/workspace.js";

const TOOLS = ["vite", "esbuild", "rollup", "@rollup/plugin-node-resolve", "webpack", "@rspack/core"];

function makeApp(typescript: string) {
  const directory = makePackedProject(sampleApp(), { typescript, tools: TOOLS });
  const require = createRequire(path.join(directory, "package.json"));
  const [input, dist] = ["src/main.ts", "dist"].map((name) => path.join(directory, name));
  const outcome = async (errors: string) => errors || (await runNode(["dist/main.js"], directory)).stdout;
  return { directory, require, input, dist, outcome, beanwire: require("beanwire/unplugin") };
}
type App = ReturnType<typeof makeApp>;

function webpackLike(
  { directory, require, input, dist, beanwire }: App,
  name: string,
  { transpile = true, ...rest } = {},
) {
  const make = name === "webpack" ? require("webpack") : require("@rspack/core").rspack;
  return make({
    mode: "development",
    context: directory,
    entry: input,
    output: { path: dist },
    resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
    module: { rules: transpile ? [] : [{ test: /\.ts$/, loader: "builtin:swc-loader" }] },
    plugins: [beanwire[name]({ transpile })],
    ...rest,
  });
}

const messagesOf = (errors) => errors.map((error) => error.message ?? error.text).join("\n");

function followRollup(watcher, built) {
  let errors = "";
  watcher.on("event", ({ code, error }) => {
    if (code === "START") errors = "";
    if (code === "ERROR") errors = error.message;
    if (code === "END") built(errors);
  });
  return () => watcher.close();
}

function followWebpack(compiler, built) {
  compiler.watch({}, (error, stats) => built(messagesOf(error ? [error] : stats.compilation.errors)));
  return promisify(compiler.close.bind(compiler));
}

/** Each starts to watch, calls `built` with the errors of every build, and gives the function that stops it. */
const WATCHERS: Record<string, (app: App, built: (errors: string) => void) => unknown> = {
  async Vite({ directory, require, input, beanwire }, built) {
    const config = { root: directory, logLevel: "silent", plugins: [beanwire.vite()] };
    return followRollup(await require("vite").build({ ...config, build: { ssr: input, watch: {} } }), built);
  },
  async esbuild({ require, input, dist, beanwire }, built) {
    const observer = { name: "observer", setup: (build) => build.onEnd(({ errors }) => built(messagesOf(errors))) };
    const options = { entryPoints: [input], outdir: dist, bundle: true, logLevel: "silent" };
    const context = await require("esbuild").context({ ...options, plugins: [beanwire.esbuild(), observer] });
    await context.watch();
    return () => context.dispose();
  },
  Rollup({ require, input, dist, beanwire }, built) {
    const plugins = [
      beanwire.rollup(),
      require("@rollup/plugin-node-resolve").nodeResolve({ extensions: [".ts", ".js"] }),
    ];
    return followRollup(require("rollup").watch({ input, output: { dir: dist }, plugins, onwarn() {} }), built);
  },
  webpack: (app, built) => followWebpack(webpackLike(app, "webpack"), built),
  Rspack: (app, built) => followWebpack(webpackLike(app, "rspack"), built),
  "Rspack with its own loader": (app, built) => followWebpack(webpackLike(app, "rspack", { transpile: false }), built),
};

describe("watch mode", () => {
  let stop;
  afterEach(() => stop?.());

  Object.entries(WATCHERS).forEach(([name, watch], index) => {
    const typescript = index % 2 ? "6.0" : "7.1";
    it(`of ${name} follows types, decorators and new files, on TypeScript ${typescript}`, async () => {
      const app = makeApp(typescript);
      const emitter = new EventEmitter();
      const builds = on(emitter, "built");
      stop = await watch(app, (errors) => emitter.emit("built", errors));
      const until = async (expected: string) => {
        while (!(await app.outcome((await builds.next()).value[0])).includes(expected));
      };
      for (const [files, expected] of STEPS) await edit(app.directory, files, until(expected));
    });
  });

  const layouts = {
    "one project": `{ plugins: [beanwire.vite()] }`,
    "several projects": `{ test: { projects: [{ plugins: [beanwire.vite()], test: { name: "unit" } }] } }`,
  };
  for (const [layout, config] of Object.entries(layouts)) {
    it(`of Vitest with ${layout} runs the tests again`, async () => {
      const { directory } = makeRecipeProject("Vitest", {
        ...sampleApp(),
        ...sampleTest(`import { it } from "vitest";`),
      });
      writeFiles(directory, {
        "vitest.config.mts": `import beanwire from "beanwire/unplugin"; export default ${config}`,
      });
      const outcome = /shared \w+ glad|\[beanwire\/[\w-]+\]/;
      const watcher = startWatcher([toolPath("vitest", "vitest.mjs"), "--watch"], directory, outcome);
      stop = watcher.stop;
      for (const [files, expected] of STEPS)
        await watcher.expectBuild(files, (text) => expect(text).to.include(expected));
    });
  }
});

describe("a warm cache", () => {
  const caches = [
    ["webpack", "7.1", { cache: { type: "filesystem" } }],
    ["rspack", "6.0", { cache: { type: "persistent" } }],
    ["rspack", "7.1", { cache: { type: "persistent" }, transpile: false }],
  ] as const;
  for (const [name, typescript, options] of caches) {
    it(`of ${name}${"transpile" in options ? " with its own loader" : ""} is never stale`, async () => {
      const app = makeApp(typescript);
      const location = path.join(app.directory, "cache");
      const place =
        name === "webpack" ? { cacheDirectory: location } : { storage: { type: "filesystem", directory: location } };
      for (const [index, [files, expected]] of STEPS.entries()) {
        writeFiles(app.directory, files);
        const compiler = webpackLike(app, name, { ...options, cache: { ...options.cache, ...place } });
        const stats = await promisify(compiler.run.bind(compiler))();
        const { errors, modules } = stats.toJson({ all: false, errors: true, modules: true, cachedModules: true });
        await promisify(compiler.close.bind(compiler))();
        expect(await app.outcome(messagesOf(errors))).to.include(expected);
        const runtime = modules.find((module) => module.name?.includes("node_modules/beanwire/"));
        expect(runtime.built, "the cache is in use").to.equal(index === 0);
      }
    });
  }

  it("of Vitest 5, which is on by default, is never stale and hides no warning", async () => {
    const { directory, shell } = makeRecipeProject(
      "Vitest",
      {
        ...farApp(),
        ...sampleTest(`import { it } from "vitest";`),
        "test/warned.test.ts": `import { it } from "vitest";
          import { AppConfig } from "../src/app.js";
          it("warns", () => void new AppConfig());`,
      },
      { typescript: "7.1", node: 24, versions: { vitest: toolPath("vitest-5", "node_modules/vitest") } },
    );
    await expectToFollowFarSteps(directory, () => shell("vitest run"));
    const output = expectSuccess(await shell("DEBUG=vitest:cache:fs vitest run"));
    expect(output)
      .to.match(/RUN +v5/)
      .and.match(/\[read\] \S*src\/app\.ts is cached/);
    expect(output)
      .to.include("[beanwire/unmanaged-configuration]")
      .and.not.match(/deprecated/i);
  });

  it("of Vitest 4 is never stale", async () => {
    const files = { ...sampleApp(), ...sampleTest(`import { it } from "vitest";`) };
    const { directory, shell } = makeRecipeProject("Vitest", files, { typescript: "7.1" });
    for (const [index, [edited, expected]] of STEPS.entries()) {
      writeFiles(directory, edited);
      const { stdout, stderr } = await shell("DEBUG=vitest:cache:fs vitest run --experimental.fsModuleCache");
      expect(stdout + stderr).to.include(expected);
      if (index === 1) expect(stderr, "the cache is in use").to.match(/\[read\] \S*service\.ts is cached/);
    }
  });
});
