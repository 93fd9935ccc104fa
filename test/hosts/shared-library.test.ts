import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { readFiles, root, runNode } from "../support/workspace.js";

const example = path.join(root, "examples/shared-library");

describe("the shared library example", () => {
  it("builds with no message from the library's compiled files, and prints what its README says", async () => {
    const [, stdout] = fs.readFileSync(path.join(example, "README.md"), "utf8").match(/```text\n(.*?)```/s)!;
    expect(await runNode(["run.mjs"], example)).to.deep.equal({ status: 0, stdout, stderr: "" });

    const installed = Object.keys(readFiles(path.join(example, "app/node_modules/service-kit")));
    expect(installed.filter((name) => !/^dist\/.*\.(js|d\.ts)$/.test(name))).to.deep.equal(["package.json"]);
  });
});
