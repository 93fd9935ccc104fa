// The rest of the set-up pages: the compilers' recipes, builds that skip beanwire, the plugin's options and the versions.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import { makePackedProject } from "../support/packed.js";
import { makeRecipeProject, readRecipe } from "../support/recipes.js";
import { expectMissingBean, expectSuccess, sampleApp, wantedIs } from "../support/sample-app.js";
import { startServer } from "../support/tsserver.js";
import { root, runNode, writeFiles } from "../support/workspace.js";

const TSC = "node_modules/typescript/bin/tsc";

describe("the recipes for compilers", () => {
  const commonjs = { "package.json": { type: "commonjs" } };
  const jestTest = {
    "src/app.test.ts": `import { summary } from "./app.js";
      declare const it: (name: string, test: () => void) => void;
      it("runs", () => console.log(summary()));`,
  };
  const recipes: [heading: string, typescript: string, files?: object][] = [
    ["beanwire build", "6.0"],
    ["beanwire build", "7.1"],
    ["ts-patch", "6.0"],
    ["ttypescript", "4.9"],
    ["ts-node", "6.0", commonjs],
    ["ts-jest", "6.0", { ...commonjs, ...readRecipe("ts-node").files, ...jestTest }],
    ["ts-loader", "6.0", readRecipe("ts-patch").files],
  ];
  for (const [heading, typescript, files] of recipes) {
    it(`${heading} runs the program and fails on a missing bean, on TypeScript ${typescript}`, async () => {
      const { directory, follow } = makeRecipeProject(heading, { ...sampleApp(), ...files }, { typescript });
      expect(expectSuccess(await follow())).to.include("shared utc glad");
      writeFiles(directory, wantedIs("Calendar"));
      expectMissingBean(await follow());
    });
  }
});

describe("the recipe for the editor", () => {
  it("shows a missing bean", async () => {
    const { directory } = makeRecipeProject("Editor", sampleApp());
    const server = startServer(path.join(directory, "node_modules/typescript/lib/tsserver.js"), directory);
    try {
      await server.type({ "src/app.ts": sampleApp()["src/app.ts"] as string, ...wantedIs("Calendar") });
      const texts = (await server.diagnostics("src/app.ts")).map(({ text }) => text);
      expect(texts).to.have.length(1);
      expect(texts[0]).to.include("[beanwire/missing-bean]");
    } finally {
      await server.stop();
    }
  });
});

describe("a build that skips beanwire", () => {
  const builds = {
    "tsc 6": ["6.0", `node ${TSC}; node dist/main.js`],
    "tsc 7": ["7.1", `node ${TSC}; node dist/main.js`],
    esbuild: ["6.0", "esbuild src/main.ts --bundle --target=es2022 --outdir=dist; node dist/main.js"],
    tsx: ["6.0", "tsx src/main.ts"],
  };
  for (const [name, [typescript, command]] of Object.entries(builds)) {
    it(`by ${name} throws not-transformed, and names the fix`, async () => {
      const { shell } = makeRecipeProject("esbuild", sampleApp(), { typescript, tools: ["tsx"] });
      const { status, stderr } = await shell(command);
      expect(stderr).to.match(/BeanError: \[beanwire\/not-transformed\].*beanwire\/unplugin/);
      expect(status).to.equal(1);
    });
  }

  const keepingDecorators = {
    "tsc with target ESNext": `node ${TSC} --target esnext; node dist/main.js`,
    "Node's type stripping": "node src/utc.ts",
  };
  for (const [name, command] of Object.entries(keepingDecorators)) {
    it(`by ${name} stops at the first decorator`, async () => {
      const { shell } = makeRecipeProject("beanwire build", sampleApp(), { typescript: "7.1", node: 24 });
      expect((await shell(command)).stderr).to.match(/@Configuration\n.*\n+SyntaxError/);
    });
  }
});

describe("beanwire/unplugin", () => {
  function makeApp(files: Record<string, unknown> = {}) {
    const directory = makePackedProject({ ...sampleApp(), ...files }, { tools: ["esbuild"] });
    const require = createRequire(path.join(directory, "package.json"));
    const beanwire = require("beanwire/unplugin");
    const build = (options?: object) =>
      require("esbuild")
        .build({
          absWorkingDir: directory,
          entryPoints: ["src/main.ts"],
          outdir: "dist",
          bundle: true,
          logLevel: "silent",
          plugins: [beanwire.esbuild(options)],
        })
        .then(
          async () => (await runNode(["dist/main.js"], directory)).stdout,
          (error: Error) => error.message,
        );
    return { directory, beanwire, build };
  }

  it("has types that each bundler accepts, from import and from require", async () => {
    const uses = `
      const vite: import("vite", { with: { "resolution-mode": "import" } }).PluginOption = beanwire.vite();
      const rollup: import("rollup").Plugin = beanwire.rollup({ tsconfig: "tsconfig.json" });
      const esbuild: import("esbuild").Plugin = beanwire.esbuild();
      const webpack: import("webpack").WebpackPluginInstance = beanwire.webpack({ transpile: false });
      const rspack: import("@rspack/core", { with: { "resolution-mode": "import" } }).RspackPluginInstance = beanwire.rspack();
      // @ts-expect-error
      const misspelt = () => beanwire.vite({ tsConfig: "" });
      console.log(vite && rollup && esbuild && webpack && rspack && beanwire.default.vite === beanwire.vite);`;
    const files = {
      "imports.mts": `import beanwire, { vite as named } from "beanwire/unplugin"; named();${uses}`,
      "requires.cts": `import beanwire = require("beanwire/unplugin");${uses}`,
      "tsconfig.json": { compilerOptions: { module: "NodeNext", strict: true, skipLibCheck: true } },
    };
    const tools = ["vite", "rollup", "esbuild", "webpack", "@rspack/core"];
    const directory = makePackedProject(files, { typescript: "7.1", tools });
    expectSuccess(await runNode([TSC], directory));
    for (const file of ["imports.mjs", "requires.cjs"])
      expect(expectSuccess(await runNode([file], directory))).to.equal("true\n");
  });

  it("takes the tsconfig that its option names, from the bundler's root folder", async () => {
    const strict = sampleApp({ plugin: { rules: { "unmanaged-configuration": "error" } } })["tsconfig.json"];
    const { build } = makeApp({
      "src/main.ts": `import { AppConfig } from "./app.js"; new AppConfig(); console.log("ran");`,
      "tsconfig.strict.json": strict,
    });
    expect(await build()).to.equal("ran\n");
    expect(await build({ tsconfig: "tsconfig.strict.json" })).to.include("[beanwire/unmanaged-configuration]");
    expect(await build({ tsconfig: "none.json" })).to.match(/There is no file .*none\.json/);
  });

  it("says so when a file with beans has no tsconfig", async () => {
    const { directory, build } = makeApp();
    fs.rmSync(path.join(directory, "tsconfig.json"));
    expect(await build()).to.include("There is no tsconfig.json");
  });

  it("finds a lookup by type in a file outside the tsconfig, and needs no tsconfig for another get", async () => {
    const { directory, build } = makeApp({
      "src/main.ts": `import "../outside.js";`,
      "tsconfig.json": { ...(sampleApp()["tsconfig.json"] as object), exclude: ["src/main.ts"] },
      "outside.ts": `import { app } from "./src/app.js";
        import type { Style } from "./src/report.js";
        console.log(app.get<Style>());`,
    });
    expect(await build()).to.equal("{ separator: ' ' }\n");
    fs.rmSync(path.join(directory, "tsconfig.json"));
    writeFiles(directory, { "outside.ts": `console.log(new Map([[Date, 1]]).get(Date));` });
    expect(await build()).to.equal("1\n");
  });

  it("gives a file outside the tsconfig to its own package, and not to a tsconfig above that", async () => {
    const inner = Object.entries(sampleApp()).map(([name, content]) => [`app/${name}`, content]);
    const { build } = makeApp({
      ...Object.fromEntries(inner),
      "tsconfig.json": { include: ["app/tool.ts"], compilerOptions: { plugins: [{ name: "beanwire/editor", no: 1 }] } },
      "src/main.ts": `import "../app/tool.js";`,
      "src/tsconfig.json": { files: ["main.ts"] },
      "app/tool.ts": `import { createContainer } from "beanwire";
        import { AppConfig } from "./src/app.js";
        console.log(createContainer(AppConfig).get(AppConfig, "service").zone);`,
    });
    expect(await build()).to.equal("utc\n");
  });

  it("wires beans from a referenced project that was never built", async () => {
    const { compilerOptions } = sampleApp()["tsconfig.json"] as { compilerOptions: object };
    const { build } = makeApp({
      "tsconfig.json": { compilerOptions, include: ["src"], references: [{ path: "lib" }] },
      "lib/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true } },
      "lib/src/index.ts": `import { Bean, Configuration } from "beanwire";
        @Configuration export class Library { @Bean greeting(who: string) { return "hello " + who; } }`,
      "src/main.ts": `import { createContainer } from "beanwire";
        import { Library } from "../lib/src/index.js";
        console.log(createContainer(Library, { beans: { who: "you" } }).get("greeting"));`,
    });
    expect(await build()).to.equal("hello you\n");
  });

  it("reads sources with a byte-order mark, CRLF or UTF-16", async () => {
    const files = sampleApp() as Record<string, string>;
    const { build } = makeApp({
      "src/app.ts": `\uFEFF// 😀 豆\n${files["src/app.ts"]}`.replaceAll("\n", "\r\n"),
      "src/utc.ts": Buffer.from(`\uFEFF${files["src/utc.ts"]}`, "utf16le"),
    });
    expect(await build()).to.include("shared utc glad");
    expect(await build({ transpile: true })).to.include("shared utc glad");
  });

  it("refuses options that it does not have", () => {
    const { beanwire } = makeApp();
    expect(() => beanwire.vite({ tsConfig: "a" })).to.throw("no option 'tsConfig'. Did you mean 'tsconfig'?");
    expect(() => beanwire.rollup({ rules: {} })).to.throw("go in the tsconfig entry");
    expect(() => beanwire.webpack({ tsconfig: 1 })).to.throw("'tsconfig' must be a string");
    expect(() => beanwire.esbuild("tsconfig.json")).to.throw("must be an object");
  });
});

describe("the table of versions", () => {
  const page = fs.readFileSync(path.join(root, "docs/tools.md"), "utf8");
  const rows = [...page.split("## Versions tested")[1].matchAll(/^\| `(\S+)` +\| ([^|]+?) +\|/gm)];
  const installedAs = (name: string) => {
    const folders = [".", "test/hosts", "test/hosts/vitest-5", "test/hosts/frameworks"].map((each) =>
      path.join(root, each),
    );
    const read = (...names: string[]) => JSON.parse(fs.readFileSync(path.join(...names, "package.json"), "utf8"));
    return folders.flatMap((folder) => {
      const { dependencies, devDependencies } = read(folder);
      return Object.entries<string>({ ...dependencies, ...devDependencies })
        .filter(([alias, range]) => alias === name || range.startsWith(`npm:${name}@`))
        .map(([alias]) => read(folder, "node_modules", alias).version);
    });
  };

  it("lists what the tests have installed", () => {
    expect(rows).to.have.length.above(8);
    for (const [, name, versions] of rows) {
      const installed = new Set(installedAs(name).map((version) => version.replace(/\.\d+$/, "")));
      expect(versions.split(", "), name).to.have.members([...installed]);
    }
  });
});
