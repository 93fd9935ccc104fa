import path from "node:path";
import { expect } from "chai";
import { ESLint } from "eslint";
import { root } from "../support/workspace.js";

describe("the linter, on the runtime's imports", () => {
  const eslint = new ESLint({ cwd: root });

  async function complaintsAbout(file, specifier) {
    const source = `export type { Anything } from "${specifier}";\n`;
    const [{ messages }] = await eslint.lintText(source, { filePath: path.join(root, "runtime", file) });
    return messages.map(({ message }) => message).join("\n");
  }

  it("refuses a circle within one floor, also of types", async () => {
    expect(await complaintsAbout("registry/definition.ts", "./choices.js")).to.include(
      "definition.ts → choices.ts → definition.ts",
    );
  });

  it("refuses an import from a higher floor, a package, or Node outside of beanwire/node", async () => {
    expect(await complaintsAbout("registry/near-misses.ts", "../scopes/ownership.js")).to.include("never up");
    expect(await complaintsAbout("scopes/slot.ts", "node:util")).to.include("imports nothing");
    expect(await complaintsAbout("node/async-scope.ts", "express")).to.include("only from Node");
  });

  it("allows an import from a lower floor", async () => {
    expect(await complaintsAbout("scopes/slot.ts", "../registry/definition.js")).to.equal("");
  });
});
