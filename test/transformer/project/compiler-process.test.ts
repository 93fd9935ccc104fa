import childProcess from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { expect } from "chai";
import { startCompiler } from "../../../transformer/project/native/process.js";

describe("the process of TypeScript 7", () => {
  it("keeps its input's descriptor after it has died, so that no request reaches another file", async () => {
    const { child, descriptor } = startCompiler(() => {
      const child = childProcess.spawn(process.execPath, ["-e", ""], { stdio: ["pipe", "pipe", "inherit"] });
      return { child, descriptor: child.stdin["_handle"].fd };
    }, undefined);
    await once(child, "close");
    expect(() => fs.writeSync(descriptor, "request")).to.throw(/EPIPE/);
    child.kill();
    expect(() => fs.writeSync(descriptor, "request")).to.throw(/EBADF/);
  });
});
