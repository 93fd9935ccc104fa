import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { makeProject, root, runNode } from "../support/workspace.js";

describe("the runtime for bundlers", () => {
  it("bundles whole for a browser in at most 13.5 kB, minified and gzipped", () => {
    const { outputFiles } = buildSync({
      stdin: { contents: `export * from "beanwire";`, resolveDir: makeProject({}) },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    expect(outputFiles[0].text).to.include("createContainer");
    expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).to.be.at.most(13_500);
  });

  it("passes the runtime's tests", async () => {
    const env = { NODE_OPTIONS: "--conditions=module" };
    const resolved = await runNode(["-p", `require.resolve("beanwire")`], root, env);
    expect(resolved.stdout).to.match(/dist.esm.index\.js/);
    const { status, stdout, stderr } = await runNode(
      ["node_modules/mocha/bin/mocha.js", "test/runtime/compiled.test.ts"],
      root,
      env,
    );
    expect(stdout).to.match(/\d{3} passing/);
    expect(status, stdout + stderr).to.equal(0);
  });
});
