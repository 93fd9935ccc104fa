// A class is found by searching for its name, and a stack trace shows nothing else of it.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import globals from "globals";
import { root } from "./support/workspace.js";

const CLASS = /^\s*(?:export )?(?:default )?(?:abstract )?class (\w+)/gm;

const classes = ["runtime", "transformer"]
  .flatMap((folder) => fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    [...fs.readFileSync(path.join(root, file), "utf8").matchAll(CLASS)].map(([, name]) => ({ name, file })),
  );

describe("the classes of the source", () => {
  it("each have a name of their own", () => {
    expect(classes.map(({ name }) => name)).to.include.members(["BeanError", "Diagnostics"]);
    expect(classes.filter((one) => classes.some((other) => other !== one && other.name === one.name))).to.deep.equal(
      [],
    );
  });

  it("do not shadow a built-in of JavaScript, Node or browsers", () => {
    const builtIns = { ...globals.builtin, ...globals.node, ...globals.browser };
    expect(classes.filter(({ name }) => Object.hasOwn(builtIns, name))).to.deep.equal([]);
  });
});
