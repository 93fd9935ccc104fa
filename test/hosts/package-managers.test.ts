// The packed package under Yarn's default linker, and beside a prerelease of TypeScript.
import { execSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "chai";
import { application, CLOCK } from "../support/cli.js";
import { projectFiles } from "../support/compile.js";
import { packedTarball, toolPath } from "../support/packed.js";
import { expectSuccess } from "../support/sample-app.js";
import { makeFolder, run, runNode, writeFiles } from "../support/workspace.js";

describe("Yarn's Plug'n'Play", function () {
  this.timeout(300_000);

  async function install(typescript: string) {
    const directory = makeFolder("yarn");
    const registry = execSync("npm config get registry", { encoding: "utf8" }).trim();
    writeFiles(directory, {
      ...projectFiles({ type: "commonjs" }),
      "package.json": { dependencies: { beanwire: `file:${packedTarball()}`, typescript } },
      ".yarnrc.yml": JSON.stringify({
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
        enableTelemetry: false,
        enableImmutableInstalls: false,
        globalFolder: "./.yarn/global",
      }),
      "yarn.lock": "",
      "src/clock.ts": CLOCK,
      "src/main.ts": application("./clock.js"),
    });
    const yarn = (...args: string[]) => runNode([toolPath("@yarnpkg/cli-dist", "bin/yarn.js"), ...args], directory);
    expectSuccess(await yarn("install"));
    return yarn;
  }

  it("builds and runs a CommonJS project on TypeScript 6", async () => {
    const yarn = await install("6.0.3");
    expectSuccess(await yarn("beanwire", "build"));
    expect(expectSuccess(await yarn("node", "dist/main.js"))).to.equal("It is UTC\n");
    expect(expectSuccess(await yarn("beanwire", "run", "src/main.ts"))).to.equal("It is UTC\n");
  });

  it("is refused on TypeScript 7, with the way out", async () => {
    const yarn = await install("7.1.2");
    const { status, stderr } = await yarn("beanwire", "build");
    expect(stderr).to.match(/^beanwire: TypeScript 7 cannot find packages .* "nodeLinker: node-modules" .*\n$/);
    expect(status).to.equal(1);
  });
});

describe("npm", () => {
  it("installs the package beside a prerelease of TypeScript", async () => {
    const directory = makeFolder("prerelease");
    writeFiles(directory, {
      "package.json": { dependencies: { beanwire: `file:${packedTarball()}`, typescript: "file:./nightly" } },
      "nightly/package.json": { name: "typescript", version: "7.2.0-dev.20261201" },
    });
    // Both commands fail if a peer's range refuses the version.
    for (const command of [["install", "--prefer-offline", "--no-audit"], ["ls"]])
      expectSuccess(await run("npm", [...command, "--strict-peer-deps"], directory));
    expect(fs.realpathSync(`${directory}/node_modules/typescript`)).to.equal(`${directory}/nightly`);
  });
});
