// One application of format 1, installed twice: on today's runtime, and with a nested copy of the runtime of its time.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import { readFixture } from "../support/fixtures.js";
import { makeProject, readFiles, runNode } from "../support/workspace.js";

const fixture = readFixture("application-format-1");
const packages = path.join(fixture.directory, "packages");
const DIGEST = "9def35081dff677471b452e83a21e7c32a9118ac1af9e393addc4176a72c6607";

describe("beside a nested copy of the runtime of format 1", () => {
  const directory = makeProject({});
  const install = (name, target) =>
    fs.cpSync(path.join(packages, name), path.join(directory, "node_modules", target), { recursive: true });
  install("application", "current");
  install("application", "older");
  install("runtime-of-format-1", "older/node_modules/beanwire");
  const copies = Object.fromEntries(
    ["current", "older"].map((name) => [name, createRequire(path.join(directory, "main.js"))(name)]),
  );

  /** What the application prints during `work`. */
  async function printedBy(work) {
    const [lines, { log }] = [[], console];
    console.log = (...words) => lines.push(words.join(" "));
    await work().finally(() => (console.log = log));
    return lines;
  }

  it("keeps both as they were released", () => {
    const files = JSON.stringify(readFiles(packages));
    expect(createHash("sha256").update(files).digest("hex")).to.equal(DIGEST);
    expect(copies.older.BeanError).to.not.equal(copies.current.BeanError);
  });

  it("prints the same on the older runtime as the fixture does on today's", async () => {
    expect((await runNode(["-e", `require("older").main()`], directory)).stdout).to.equal(fixture.output);
  });

  for (const scopeFrom of Object.keys(copies)) {
    const { AsyncScope, ScopeContext, BeanError } = copies[scopeFrom];

    for (const containerFrom of Object.keys(copies)) {
      const { createSite } = copies[containerFrom];

      it(`closes the contexts of the ${scopeFrom} AsyncScope in the ${containerFrom} container`, async () => {
        const request = new AsyncScope();
        const site = await createSite("a", request).start();
        expect(await printedBy(() => request.run(undefined, () => site.get("audit")))).to.deep.equal([
          "open a session",
          "open a disk",
          "audit of a session on a disk",
          "close a session",
        ]);
        expect(await printedBy(() => site.close())).to.deep.equal(["close a disk"]);
      });

      it(`shares errors between the ${scopeFrom} ScopeContext and the ${containerFrom} container`, async () => {
        const context = new ScopeContext();
        const site = createSite("a", { current: () => context });
        site.get("faulty");
        expect(context.close()).to.equal(context.close());
        expect((await context.close().catch((error) => error)).message).to.equal("Failed to close: faulty");
        expect(() => site.get("faulty")).to.throw(BeanError, "scope-inactive");
      });
    }

    for (const order of [Object.keys(copies), Object.keys(copies).reverse()]) {
      it(`closes the beans of both containers in one ${scopeFrom} context, the ${order[0]} one first there`, async () => {
        const request = new AsyncScope();
        const sites = order.map((name) => copies[name].createSite(name, request));
        const lines = await printedBy(() =>
          request.run(undefined, () => sites.map((site) => site.get("session").name)),
        );
        expect(lines.slice(2)).to.have.members(["close current session", "close older session"]);
      });
    }
  }
});
