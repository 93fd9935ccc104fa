// `@Scan` in real tools: its generated imports load, and a new, moved or deleted file rewires the container.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { expect } from "chai";
import { BIN } from "../support/cli.js";
import { projectFiles, type Setup } from "../support/compile.js";
import { makePackedProject, toolPath } from "../support/packed.js";
import { build, commandOf, PROGRAM_5_0, PROGRAM_6_0, setupFor } from "../support/plugin-hosts.js";
import { makeRecipeProject, readRecipe } from "../support/recipes.js";
import { expectSuccess, GENERATIONS } from "../support/sample-app.js";
import { serverOf, startServer } from "../support/tsserver.js";
import { startWatcher } from "../support/watcher.js";
import { makeProject, type Run, runNode, writeFiles } from "../support/workspace.js";

type Files = Record<string, string | undefined>;

/** No file imports a job, so only the scan can load one. It shows a "+" if its constructor has got something. */
const job = (name: string, up = "..", parameter?: string) => `import type { Clock } from "${up}/clock.js";
import type { Job } from "${up}/job.js";

export class ${name} implements Job {
  word = "${name.toLowerCase()}";
  ${parameter ? `constructor(needed: ${parameter}) { if (needed) this.word += "+"; }` : ""}
}
`;

const SOURCES: Files = {
  "src/job.ts": "export interface Job { word: string }\n",
  "src/clock.ts": `export class Clock { zone = "utc"; }\n`,
  "src/jobs/backup.ts": job("Backup"),
  "src/jobs/notes.ts": `export const note = 1;\nthrow new Error("This file offers no class, and must not load.");\n`,
  "src/config.ts": `import { Bean, Configuration, Scan } from "beanwire";
import type { Job } from "./job.js";

@Configuration
@Scan("./jobs", "./clock")
export class AppConfig {
  @Bean summary(jobs: Job[]): string { return "jobs: [" + jobs.map(({ word }) => word).join() + "]"; }
}
`,
  "src/app.ts": `import { createContainer } from "beanwire";
import { AppConfig } from "./config.js";

export const summary = () => createContainer(AppConfig).get(AppConfig, "summary");
`,
  "src/main.ts": `import { summary } from "./app.js";\n\nconsole.log(summary());\n`,
};

const WITH_CLOCK: [Files, string] = [{ "src/jobs/backup.ts": job("Backup", "..", "Clock") }, "jobs: [backup+]"];

/** Each edit, with what the program then prints. */
const STEPS: [Files, string][] = [
  [{}, "jobs: [backup]"],
  WITH_CLOCK,
  [{ "src/jobs/sweep.ts": job("Sweep") }, "jobs: [backup+,sweep]"],
  [{ "src/jobs/sweep.ts": undefined, "src/jobs/a/sweep.ts": job("Sweep", "../..") }, "jobs: [sweep,backup+]"],
  [{ "src/jobs/backup.ts": undefined }, "jobs: [sweep]"],
];

/** For the tools that take "./x", but not "./x.js", for x.ts. */
const bare = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text?.replaceAll('.js"', '"')]));

const BARE_COMMONJS: Setup = { type: "commonjs", compilerOptions: { isolatedModules: true } };

function apply(directory: string, files: Files) {
  for (const [name, text] of Object.entries(files)) {
    if (text === undefined) fs.rmSync(path.join(directory, name));
    else writeFiles(directory, { [name]: text });
  }
}

/** Runs a tool anew after each edit, with whatever it has cached. */
async function expectRunsToFollow(directory: string, run: () => Promise<Run>, spell = (files: Files) => files) {
  for (const [files, expected] of STEPS) {
    apply(directory, spell(files));
    expect(expectSuccess(await run())).to.include(expected);
  }
}

/** Waits after each edit until the watcher's output prints what it should. */
async function expectOutputToFollow(directory: string, steps = STEPS, spell = (files: Files) => files) {
  for (const [files, expected] of steps) {
    apply(directory, spell(files));
    let output = "";
    for (const limit = Date.now() + 90_000; !output.includes(expected) && Date.now() < limit;) {
      const { stdout, stderr } = await runNode(["dist/main.js"], directory);
      output = stdout + stderr;
      // A watcher may write its output before it listens for the next edit.
      await delay(output.includes(expected) ? 1500 : 300);
    }
    expect(output).to.include(expected);
  }
}

async function whileWatching(args: string[], directory: string, work: () => Promise<void>, env?: NodeJS.ProcessEnv) {
  const watcher = startWatcher(args, directory, /\n/, env);
  await work().finally(watcher.stop);
}

const buildAndRun = (directory: string, compile: () => Promise<Run>) => async () => {
  expectSuccess(await compile());
  return runNode(["dist/main.js"], directory);
};

describe("@Scan", function () {
  this.timeout(600_000);

  for (const typescript of GENERATIONS) {
    describe(`on TypeScript ${typescript}`, () => {
      const packed = (setup?: Setup) => makePackedProject({ ...projectFiles(setup), ...SOURCES }, { typescript });

      for (const type of ["module", "commonjs"] as const) {
        it(`follows the files under beanwire/register, in a ${type} package`, async () => {
          const directory = packed({ type });
          await expectRunsToFollow(directory, () =>
            runNode(["--import", "beanwire/register", "src/main.ts"], directory),
          );
        });
      }

      it("follows the files in incremental builds", async () => {
        const directory = packed({ compilerOptions: { incremental: true } });
        await expectRunsToFollow(
          directory,
          buildAndRun(directory, () => runNode([BIN, "build"], directory)),
        );
      });

      it("follows the files under beanwire build --watch", async () => {
        const directory = packed();
        await whileWatching([BIN, "build", "--watch"], directory, () => expectOutputToFollow(directory));
      });
    });
  }

  describe("with the tsconfig entry", () => {
    it("follows the files in incremental builds", async () => {
      const directory = makeProject({
        ...projectFiles(setupFor(PROGRAM_5_0, { compilerOptions: { incremental: true } })),
        ...SOURCES,
      });
      const compile = async () => {
        const { status, output } = await build(PROGRAM_5_0, directory);
        return { status, stdout: output, stderr: "" };
      };
      await expectRunsToFollow(directory, buildAndRun(directory, compile));
    });

    it("follows the files in watch mode", async () => {
      const directory = makeProject({ ...projectFiles(setupFor(PROGRAM_6_0)), ...SOURCES });
      const { script, env } = commandOf(PROGRAM_6_0, directory);
      await whileWatching([script, "--watch"], directory, () => expectOutputToFollow(directory), env);
    });

    const tsNode = readRecipe("ts-node").files["tsconfig.json"];

    it("works under ts-node, and says so if 'files' is off", async () => {
      const { directory, follow } = makeRecipeProject(
        "ts-node",
        { ...projectFiles({ type: "commonjs" }), ...SOURCES },
        { tools: ["@types/node"] },
      );
      expect(expectSuccess(await follow())).to.include(STEPS[0][1]);
      writeFiles(directory, { "tsconfig.json": tsNode.replace('"files": true', '"files": false') });
      const { status, stderr } = await follow();
      expect(stderr)
        .to.include("matches only files that the tsconfig leaves out")
        .and.include("turn on the option 'files'");
      expect(status).to.equal(1);
    });

    it("follows an edit of a scanned file under ts-loader in watch mode", async () => {
      const files = { ...projectFiles(setupFor(PROGRAM_6_0, { type: "commonjs" })), ...bare(SOURCES) };
      const { directory } = makeRecipeProject("ts-loader", files);
      // In production mode webpack keeps no module from one build to the next.
      const args = [toolPath("webpack-cli", "bin/cli.js"), "--watch", "--mode", "development"];
      await whileWatching(args, directory, () => expectOutputToFollow(directory, [STEPS[0], WITH_CLOCK], bare));
    });
  });

  describe("in a bundle", () => {
    for (const bundler of ["Vite", "esbuild", "Rollup", "webpack", "Rspack"]) {
      it(`is built by ${bundler}`, async () => {
        const { directory, shell, follow } = makeRecipeProject(
          bundler,
          { ...projectFiles(), ...SOURCES, ...STEPS[2][0] },
          { typescript: "7.1" },
        );
        expectSuccess(await (bundler === "Vite" ? shell("vite build --ssr src/main.ts --minify") : follow()));
        expect(expectSuccess(await runNode(["dist/main.js"], directory))).to.equal("jobs: [backup,sweep]\n");
      });
    }

    it("follows the files under webpack --watch", async () => {
      const { directory } = makeRecipeProject("webpack", { ...projectFiles(), ...SOURCES }, { typescript: "7.1" });
      await whileWatching([toolPath("webpack-cli", "bin/cli.js"), "--watch"], directory, () =>
        expectOutputToFollow(directory),
      );
    });

    it("follows the files under vite build --watch", async () => {
      const { directory } = makeRecipeProject("Vite", { ...projectFiles(), ...SOURCES }, { typescript: "7.1" });
      const args = [toolPath("vite", "bin/vite.js"), "build", "--ssr", "src/main.ts", "--watch"];
      await whileWatching(args, directory, () => expectOutputToFollow(directory));
    });
  });

  describe("in a test runner", () => {
    const test = (imports: string) => ({
      "test/app.test.ts": `${imports}\nimport { summary } from "../src/app.js";\nit("is wired", () => console.log(summary()));`,
    });

    it("follows the files under Jest, which is told nothing about extensions", async () => {
      const { directory, follow } = makeRecipeProject(
        "Jest",
        { ...projectFiles(BARE_COMMONJS), ...bare({ ...SOURCES, ...test("") }) },
        { typescript: "7.1" },
      );
      const overrides = JSON.stringify({ cacheDirectory: "<rootDir>/.jest", watchman: false, moduleNameMapper: {} });
      const recipe = readRecipe("Jest").files["jest.config.cjs"];
      writeFiles(directory, { "jest.config.cjs": `${recipe}Object.assign(module.exports, ${overrides});` });
      await expectRunsToFollow(directory, follow, bare);
    });

    it("follows the files under Vitest", async () => {
      const files = { ...projectFiles(), ...SOURCES, ...test(`import { it } from "vitest";`) };
      const { directory, shell } = makeRecipeProject("Vitest", files, { typescript: "7.1" });
      await expectRunsToFollow(directory, () => shell("vitest run --reporter=default --silent=false"));
    });
  });

  it("follows the files under Bun", async () => {
    const { directory, shell } = makeRecipeProject("Bun", { ...projectFiles(), ...SOURCES }, { typescript: "6.0" });
    await expectRunsToFollow(directory, () => shell(`${toolPath("bun", "bin/bun.exe")} src/main.ts`));
  });

  it("follows the files under next build, in a project whose imports are all aliases", async () => {
    const aliased = (files: Files): Files =>
      Object.fromEntries(
        Object.entries(bare(files)).map(([name, text]) => [name, text?.replace(/from "[./]+/g, 'from "@/')]),
      );
    const compilerOptions = {
      target: "ES2022",
      module: "esnext",
      moduleResolution: "bundler",
      jsx: "react-jsx",
      noEmit: true,
      paths: { "@/*": ["./src/*"] },
    };
    const { directory, shell } = makeRecipeProject(
      "Next.js",
      {
        ...aliased(SOURCES),
        "app/layout.tsx":
          "export default function Layout({ children }: any) { return <html><body>{children}</body></html>; }",
        "app/page.tsx": `import { summary } from "@/app";\nexport default function Page() { console.log(summary()); return <p />; }`,
        "tsconfig.json": { compilerOptions, include: ["src", "app"] },
        "package.json": {},
      },
      { typescript: "6.0", copies: ["next", "react", "react-dom", "@types/react", "@types/node"] },
    );
    writeFiles(directory, {
      "recipe.mjs": readRecipe("Next.js").files["next.config.mjs"],
      // By default Next asks the network for advisories.
      "next.config.mjs": `import recipe from "./recipe.mjs";
        export default { turbopack: { ...recipe.turbopack, root: import.meta.dirname },
          agentRules: false, experimental: { agentUpgrade: false }, typescript: { ignoreBuildErrors: true } };`,
    });
    for (const [files, expected] of [STEPS[0], [STEPS[2][0], "jobs: [backup,sweep]"] as const]) {
      apply(directory, aliased(files));
      expect(expectSuccess(await shell("next build"))).to.include(expected);
    }
  });

  it("shows in the editor a mistake in a new file, until it is mended", async () => {
    const config = projectFiles({ compilerOptions: { plugins: [{ name: "beanwire/editor" }] } });
    const directory = makeProject({ ...config, ...SOURCES });
    const server = startServer(serverOf("6.0"), directory);
    async function expectRules(file: string, expected: string[]) {
      let rules: string[] | undefined;
      for (
        const limit = Date.now() + 60_000;
        String(rules) !== String(expected) && Date.now() < limit;
        await delay(200)
      )
        rules = (await server.diagnostics(file)).map(({ text }) => /^\[beanwire\/(.*?)\]/.exec(text)?.[1] ?? text);
      expect(rules).to.deep.equal(expected);
    }
    try {
      await server.type({ "src/config.ts": SOURCES["src/config.ts"]! });
      await expectRules("src/config.ts", []);
      apply(directory, { "src/jobs/sweep.ts": job("Sweep", "..", "Date") });
      await server.type({ "src/jobs/sweep.ts": job("Sweep", "..", "Date") });
      await expectRules("src/jobs/sweep.ts", ["missing-bean"]);
      await server.type({ "src/jobs/sweep.ts": job("Sweep") });
      await expectRules("src/jobs/sweep.ts", []);
    } finally {
      await server.stop();
    }
  });
});
