import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { makeRecipeProject, readRecipe } from "../support/recipes.js";
import {
  expectMissingBean,
  expectSampleRan,
  expectSuccess,
  GENERATIONS,
  sampleApp,
  wantedIs,
} from "../support/sample-app.js";
import { runNode, writeFiles } from "../support/workspace.js";

const BUNDLERS = ["Vite", "esbuild", "Rollup", "webpack", "Rspack"];

function makeApp(bundler: string, files: Record<string, unknown>, typescript = "6.0", name = "my #1 app") {
  const project = makeRecipeProject(bundler, { ...sampleApp(), ...files }, { typescript, name });
  // Vite's recipe builds a page, which vite-page.test.ts opens. These tests run their bundles in Node.
  const build = bundler === "Vite" ? () => project.shell("vite build --ssr src/main.ts --sourcemap") : project.follow;
  return { ...project, build, start: () => runNode(["--enable-source-maps", "dist/main.js"], project.directory) };
}

for (const bundler of BUNDLERS) {
  describe(`the recipe for ${bundler}`, () => {
    for (const typescript of GENERATIONS) {
      it(`fails on a missing bean, and else builds with exact source maps, on TypeScript ${typescript}`, async () => {
        const { directory, build, start } = makeApp(bundler, wantedIs("Calendar"), typescript);
        expectMissingBean(await build());
        expect(fs.existsSync(path.join(directory, "dist/main.js"))).to.be.false;

        writeFiles(directory, wantedIs("Clock"));
        expectSuccess(await build());
        expectSampleRan(await start());
        const { sources } = JSON.parse(fs.readFileSync(path.join(directory, "dist/main.js.map"), "utf8"));
        expect(sources.filter((name) => name.includes("src/app.ts")).join()).to.match(
          /^(?:\.\.|webpack:\/\/\/\.)\/src\/app\.ts$/,
        );
      });
    }

    it("warns once, and builds JSX, a query suffix and a file outside the tsconfig", async () => {
      const files = {
        ...sampleApp({ compilerOptions: { jsx: "react", jsxFactory: "h" } }),
        "src/view.tsx": `import { Bean, Configuration } from "beanwire";
          const h = (tag: string, _: null, child: unknown) => tag + ":" + child;
          @Configuration export class Views {
            @Bean static label() { return "hello"; }
            @Bean view(): string { return <b>{Views.label()}</b>; }
          }`,
        "outside/extra.ts": `import { Bean, Configuration, createContainer } from "beanwire";
          import { Views } from "../src/view.js";
          @Configuration class Extra { @Bean page(view: string) { return "page " + view; } }
          console.log(createContainer([Views, Extra]).get("page"));`,
        // Rollup's resolver knows no suffix on a TypeScript file.
        "src/main.ts": `import "../outside/extra.ts${bundler === "Rollup" ? "" : "?v=1"}";`,
      };
      // Under a folder with a `#`, which it warns of, Vite does not strip the types of a file that has a query.
      const { build, start } = makeApp(bundler, files, "6.0", bundler === "Vite" ? "my app" : undefined);
      expect(expectSuccess(await build()).match(/\[beanwire\/static-call\]/g)).to.have.length(1);
      expect(expectSuccess(await start())).to.equal("page b:hello\n");
    });

    it("fails on a syntax error in a file with beans", async () => {
      const { build } = makeApp(bundler, {
        "src/main.ts": `import { Bean, Configuration } from "beanwire";
          @Configuration export class Broken { @Bean one() { return [1, 2; } }`,
      });
      const { status, stdout, stderr } = await build();
      expect(stdout + stderr).to.match(/src\/main\.ts[(:]2[,:]/);
      expect(status).to.be.above(0);
    });
  });
}

describe("a minified bundle", () => {
  it("has its components, autowiring and lookups by type", async () => {
    const script = readRecipe("esbuild").files["build.mjs"].replace("bundle: true", "bundle: true, minify: true");
    const { directory, shell, start } = makeApp("esbuild", { "minify.mjs": script }, "7.1");
    expectSuccess(await shell("node minify.mjs"));
    expect(fs.readFileSync(path.join(directory, "dist/main.js"), "utf8")).not.to.match(
      /(?:class|new) (?:Joiner|Report)/,
    );
    expect(expectSuccess(await start())).to.include("shared utc glad");
  });
});

describe("another Vite plugin's transform", () => {
  it("is kept by the server as by the build, though it is listed first", async () => {
    const { shell, start } = makeApp(
      "Vite",
      {
        "both.config.mjs": `import beanwire from "beanwire/unplugin";
          const handler = (code, id) => (id.endsWith("utc.ts") ? code.replace('zone: "utc"', 'zone: "gmt"') : null);
          export default {
            plugins: [{ name: "earlier", enforce: "pre", transform: { order: "pre", handler } }, beanwire.vite()],
            server: { middlewareMode: true, ws: false },
          };`,
        "serve.mjs": `import { createServer } from "vite";
          const server = await createServer({ configFile: "both.config.mjs" });
          await server.ssrLoadModule("/src/main.ts").finally(() => server.close());`,
      },
      "7.1",
      "app",
    );
    expect(expectSuccess(await shell("node serve.mjs"))).to.include("shared gmt glad");
    expectSuccess(await shell("vite build --config both.config.mjs --ssr src/main.ts"));
    expect(expectSuccess(await start())).to.include("shared gmt glad");
  });
});

describe("an import with the type text", () => {
  // Rollup leaves that type to a plugin, and Vite has only ?raw.
  const withTextPlugin = {
    "text.config.mjs": `import fs from "node:fs";
      import config from "./rollup.config.mjs";
      const asModule = (id) => "export default " + JSON.stringify(fs.readFileSync(id, "utf8"));
      config.plugins.push({ name: "text", load: (id, { attributes }) => (attributes.type ? asModule(id) : null) });
      export default config;`,
  };
  for (const bundler of ["esbuild", "Rollup", "webpack", "Rspack"]) {
    it(`gives the file as it is written under ${bundler}`, async () => {
      const { build, shell, start } = makeApp(
        bundler,
        {
          ...withTextPlugin,
          "src/main.ts": `import text from "./utc.ts" with { type: "text" };\nconsole.log(text);`,
        },
        "7.1",
      );
      expectSuccess(await (bundler === "Rollup" ? shell("rollup --config text.config.mjs") : build()));
      expect(expectSuccess(await start())).to.equal(`${sampleApp()["src/utc.ts"]}\n`);
    });
  }
});

describe("a bundle that both imports and requires the package", () => {
  for (const bundler of ["esbuild", "webpack", "Rspack"]) {
    it(`has one copy of it under ${bundler}`, async () => {
      const { build, start } = makeApp(bundler, {
        "src/required.cjs": `exports.required = require("beanwire").ScopeContext;`,
        "src/main.ts": `import { ScopeContext } from "beanwire";
          import { required } from "./required.cjs";
          console.log(typeof required, required === ScopeContext);`,
      });
      expectSuccess(await build());
      expect(expectSuccess(await start())).to.equal("function true\n");
    });
  }
});
