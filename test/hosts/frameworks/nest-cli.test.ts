import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { toolPath } from "../../support/packed.js";
import { makeRecipeProject, readRecipe } from "../../support/recipes.js";
import { expectSuccess } from "../../support/sample-app.js";
import { startWatcher } from "../../support/watcher.js";
import { writeFiles } from "../../support/workspace.js";
import { DISTANT_TYPE, expectNoEngine, mainFor, nestProject, wantedIs } from "./support.js";

/** Nest's own transformer rewrites the alias, also in a file that only our plugin knows to be due. */
const sources = (compilerOptions = {}) => ({
  ...nestProject({ paths: { "@app/*": ["./src/*"] }, ...compilerOptions }),
  ...DISTANT_TYPE,
  "src/app.ts": mainFor("@app/car-config.js"),
  "src/main.ts": `import "./app.js";\n`,
});
/** In a CommonJS project, Nest's bundlers resolve no import that ends in `.js`. */
const bundledSources = () =>
  Object.fromEntries(
    Object.entries(sources()).map(([name, text]) => [
      name,
      typeof text === "string" ? text.replaceAll('.js"', '"') : text,
    ]),
  );
const STRAY = { "src/stray.ts": `import { Config } from "./engine-config.js";\nnew Config();\n` };
const keepingOutput = (plugins) => ({ "nest-cli.json": { compilerOptions: { plugins } } });

describe("the Nest CLI", () => {
  it("builds, with warnings and metadata, and fails on a missing bean", async () => {
    const { directory, follow } = makeRecipeProject("Nest CLI", { ...sources(), ...STRAY });
    const output = expectSuccess(await follow());
    expect(output).to.include("fast shared");
    expect(output.match(/\[beanwire\/unmanaged-configuration]/g)).to.have.length(1);
    expect(fs.readFileSync(path.join(directory, "dist/car-config.d.ts"), "utf8")).to.include('"@beanwire"');

    writeFiles(directory, wantedIs("Absent"));
    const { status, stdout, stderr } = await follow();
    expectNoEngine(stdout + stderr);
    expect(stripVTControlCharacters(stderr).match(/car-config\.ts:8:\d+ - error/g)).to.have.length(1);
    expect(status).to.equal(1);
  });

  it("is never stale with a cache that Nest keeps, nor trusts one from a build without it", async () => {
    const { directory, shell } = makeRecipeProject("Nest CLI", sources());
    const build = (files) => {
      writeFiles(directory, files);
      return shell("nest build && node dist/main.js");
    };
    expect((await build(keepingOutput([]))).stderr).to.include("not-transformed");
    const refused = await build(keepingOutput(["beanwire/nest"]));
    expect(refused.stdout).to.include("That file is deleted. Run the command again.");
    expect(refused).to.include({ status: 1, stderr: "" });

    expect(expectSuccess(await build({}))).to.include("fast shared");
    expect(expectSuccess(await build(wantedIs("Slow")))).to.include("slow shared");
    for (const files of [wantedIs("Absent"), {}]) expectNoEngine((await build(files)).stderr);
  });

  for (const [typescript, noEmitOnError] of [
    ["6.0", false],
    ["5.0", true],
  ] as const) {
    it(`follows a distant type under start --watch, on TypeScript ${typescript}${noEmitOnError ? " with noEmitOnError" : ""}`, async () => {
      const { directory } = makeRecipeProject(
        "Nest CLI",
        sources({ noEmitOnError, baseUrl: typescript === "5.0" ? "." : undefined }),
        { typescript },
      );
      const args = [toolPath("@nestjs/cli", "bin/nest.js"), "start", "--watch"];
      const { expectBuild, stop } = startWatcher(args, directory, /\w+ shared|\w+ copied|Error: |Found [1-9]\d* error/);
      const prints = (text) => (output) => expect(output).to.include(text);
      const renamed = DISTANT_TYPE["src/engine-config.ts"].replace('"fast"', '"faster"');
      try {
        await expectBuild({}, prints("fast shared"));
        await expectBuild(wantedIs("Slow"), prints("slow shared"));
        await expectBuild(wantedIs("Absent"), expectNoEngine);
        await expectBuild({ "src/engine-config.ts": renamed }, expectNoEngine);
        await expectBuild(wantedIs("Fast"), prints("faster shared"));
      } finally {
        await stop();
      }
    });
  }

  it("builds with Rspack", async () => {
    const { directory, follow } = makeRecipeProject("Nest with a bundler", bundledSources());
    expect(expectSuccess(await follow())).to.include("fast shared");
    writeFiles(directory, wantedIs("Absent"));
    const { status, stdout, stderr } = await follow();
    expectNoEngine(stdout + stderr);
    expect(status).to.be.above(0);
  });

  it("refuses the entry under webpack, and builds as that message says", async () => {
    const { directory, shell } = makeRecipeProject("Nest CLI", bundledSources(), { tools: ["ts-loader"] });
    const command = "nest build --builder webpack && node dist/main.js";
    const refused = await shell(command);
    expect(refused.stdout + refused.stderr).to.include("beanwire/nest serves only Nest's 'tsc' builder");
    expect(refused.status).to.be.above(0);
    const config = readRecipe("Nest with a bundler").files["rspack.config.js"].replaceAll("rspack", "webpack");
    writeFiles(directory, { ...keepingOutput([]), "webpack.config.js": config });
    expect(expectSuccess(await shell(command))).to.include("fast shared");
  });
});
