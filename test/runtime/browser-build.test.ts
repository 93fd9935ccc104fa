import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { readFixture } from "../support/fixtures.js";
import { makeProject, runNode } from "../support/workspace.js";

describe("the runtime for bundlers", () => {
  it("bundles whole for a browser in at most 17.7 kB, minified and gzipped", () => {
    const { outputFiles } = buildSync({
      stdin: { contents: `export * from "beanwire";`, resolveDir: makeProject({}) },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    expect(outputFiles[0].text).to.include("createContainer");
    expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).to.be.at.most(17_700);
  });

  it("runs an application in a minified bundle", async () => {
    const fixture = readFixture("application-format-1");
    const directory = makeProject({ "main.js": `require("./lib").main();` });
    fs.cpSync(path.join(fixture.directory, "packages/application/lib"), path.join(directory, "lib"), {
      recursive: true,
    });
    const { metafile } = buildSync({
      absWorkingDir: directory,
      entryPoints: ["main.js"],
      outfile: "bundle.js",
      bundle: true,
      minify: true,
      platform: "node",
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).join()).to.include("dist/esm/node.js").and.not.include("dist/runtime");
    expect(await runNode(["bundle.js"], directory)).to.deep.equal({ status: 0, stdout: fixture.output, stderr: "" });
  });
});
