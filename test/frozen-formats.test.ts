import { createHash } from "node:crypto";
import path from "node:path";
import { expect } from "chai";
import { FORMAT } from "../runtime/format.js";
import { FIXTURES } from "./support/fixtures.js";
import { readFiles } from "./support/workspace.js";

/** The digest of the library that stands for each format's published code. The fixtures run them. */
const FROZEN: Record<number, string> = {
  1: "1a407314ab0224d22eb891e57021b8c3d2cad0a353ea6fbff1bf76c14952e15c",
  2: "f418aa47ad79be9b66f263d10dee978f84e6b7d016585eae683a1a587d4fab13",
  3: "e272928072c0d3a4b449e83ca1bd0956827c37b2c6e8e10b5fdc1b3b2eea6e24",
};

describe("published formats", () => {
  for (let format = 1; format <= FORMAT; format++) {
    it(`keeps the library of format ${format} as it was compiled`, () => {
      const files = readFiles(path.join(FIXTURES, `library-format-${format}/packages/shop/lib`));
      expect(createHash("sha256").update(JSON.stringify(files)).digest("hex")).to.equal(FROZEN[format]);
    });
  }
});
