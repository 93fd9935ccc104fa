import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles } from "../../support/compile.js";
import { makeRecipeProject, readRecipe } from "../../support/recipes.js";
import { expectSuccess } from "../../support/sample-app.js";
import { makeProject, runNode, writeFiles } from "../../support/workspace.js";
import { DISTANT_TYPE, expectNoEngine, mainFor, wantedIs } from "./support.js";

/** Its two configurations have one name, so a bundler renames one. It exports only the other. */
const libraryAt = (main: string) => ({
  ...projectFiles(),
  ...DISTANT_TYPE,
  "package.json": { name: "cars", type: "module", exports: `./${main}`, peerDependencies: { beanwire: "*" } },
  "tsconfig.build.json": readRecipe("tsup").files["tsconfig.build.json"],
  "src/index.ts": `export { Config } from "./car-config.js";\n`,
});

/** Compiles an application with what the library would publish. */
async function use(library: string) {
  const directory = makeProject({ ...projectFiles(), "src/main.ts": mainFor("cars") });
  for (const name of ["package.json", "dist"])
    fs.cpSync(path.join(library, name), path.join(directory, "node_modules/cars", name), { recursive: true });
  const { diagnostics, typeErrors } = await compileProject(directory, "6.0");
  expect(typeErrors).to.deep.equal([]);
  const messages = diagnostics.map(({ message }) => message).join("\n");
  return messages || expectSuccess(await runNode(["dist/main.js"], directory)).trim();
}

for (const [tool, main, plugins] of [
  ["tsup", "dist/index.js", `esbuildPlugins: [beanwire.esbuild()], format: "esm"`],
  ["tsdown", "dist/index.mjs", "plugins: [beanwire.rollup()]"],
]) {
  describe(`a library bundled by ${tool}`, () => {
    it("keeps its metadata, so that an application follows its types and misses its beans", async () => {
      const { directory, follow } = makeRecipeProject(tool, libraryAt(main), { node: 22 });
      const usedWith = async (type) => {
        writeFiles(directory, wantedIs(type));
        expectSuccess(await follow());
        return use(directory);
      };
      expect(await usedWith("Fast")).to.equal("fast shared");
      expect(await usedWith("Slow")).to.equal("slow shared");
      expectNoEngine(await usedWith("Absent"));
    });

    it("is named as the cause where it made the declarations from the sources", async () => {
      const { directory, shell } = makeRecipeProject(tool, libraryAt(main), { node: 22 });
      writeFiles(directory, {
        [`${tool}.config.mjs`]: `import beanwire from "beanwire/unplugin";
          export default { entry: ["src/index.ts"], dts: true, ${plugins} };`,
      });
      expectSuccess(await shell(tool));
      expect(await use(directory)).to.match(
        /^\[beanwire\/not-a-configuration] Config has no beanwire metadata.*tsup or tsdown/s,
      );
    });
  });
}
