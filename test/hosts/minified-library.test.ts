// The wiring must not depend on the names that classes and parameters have at run time.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { build } from "esbuild";
import { compileProject } from "../support/compile.js";
import { layOut, readFixture } from "../support/fixtures.js";
import { setupFor } from "../support/versions.js";
import { makeFolder, runNode } from "../support/workspace.js";

const fixture = readFixture("library-composed");
const CLASS_NAMES = /\bclass (AppConfig|Database|Shop|Pool|Migrator|Ledger|Rounding) ?\{/;

describe("a library of composed configurations and its application, minified by esbuild", () => {
  for (const [version, type] of [
    ["4.9", "module"],
    ["6.0", "commonjs"],
    ["7.1", "module"],
  ] as const) {
    it(`print the same as before, from TypeScript ${version} and the type ${type}`, async () => {
      const directory = await layOut(fixture, version, { ...setupFor(version), type });
      const inProject = (name: string) => path.join(directory, name);
      const minify = { bundle: true, minify: true, platform: "node", logLevel: "silent" } as const;

      // The library is published minified, so the application is built against that.
      const library = inProject("node_modules/shop/dist/index.js");
      const format = type === "module" ? "esm" : "cjs";
      await build({
        ...minify,
        format,
        entryPoints: [library],
        outfile: library,
        allowOverwrite: true,
        external: ["beanwire"],
      });
      expect(fs.readFileSync(library, "utf8")).to.not.match(CLASS_NAMES);
      const { diagnostics, typeErrors } = await compileProject(directory, version);
      expect([...typeErrors, ...diagnostics]).to.deep.equal([]);
      const expected = { status: 0, stdout: fixture.output, stderr: "" };
      expect(await runNode(["dist/main.js"], directory)).to.deep.equal(expected);

      // This folder has no packages, so the bundle must hold everything.
      const outfile = path.join(makeFolder("bundle"), "main.cjs");
      await build({ ...minify, entryPoints: [inProject("dist/main.js")], outfile });
      expect(fs.readFileSync(outfile, "utf8")).to.not.match(CLASS_NAMES);
      expect(await runNode([outfile], path.dirname(outfile))).to.deep.equal(expected);
    });
  }
});
