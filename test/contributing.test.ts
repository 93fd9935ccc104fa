// The walks in CONTRIBUTING.md go stale when the lines that they change are moved or reworded.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { root } from "./support/workspace.js";

const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
const page = read("CONTRIBUTING.md");
const SOURCE_PATH = /`((?:runtime|transformer)\/[\w/.-]+\.ts)`/g;

describe("CONTRIBUTING.md", () => {
  it("changes lines that stand exactly once in the file that it names before them", () => {
    const diffs = [...page.matchAll(/^```diff\n([^]*?)^```$/gm)];
    expect(diffs).not.to.be.empty;
    for (const { 1: diff, index } of diffs) {
      const [, file] = [...page.slice(0, index).matchAll(SOURCE_PATH)].at(-1);
      // Only up to an assignment, since whoever follows a walk changes the assigned value.
      const [before] = diff
        .replace(/^\+.*\n/gm, "")
        .replace(/^[ -]/gm, "")
        .split(/(?<= = )/);
      expect(read(file).split(`\n${before}`).length - 1, `${file} has\n${before}`).to.equal(1);
    }
  });
});
