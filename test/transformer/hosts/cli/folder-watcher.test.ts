import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect } from "chai";
import { FolderWatcher } from "../../../../transformer/hosts/cli/folder-watcher.js";

describe("the folder watcher", () => {
  it("watches a folder that was found by a look without a change", async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "beanwire-"));
    const file = path.join(folder, "late.ts");
    const heard = new Set<string>();
    let folders: string[] = [];
    const watcher = new FolderWatcher({
      folders: () => folders,
      ignores: (name) => (heard.add(name), watcher.end(), true),
      look: () => ((folders = [folder]), false),
    });
    setImmediate(() => fs.writeFileSync(file, ""));
    await watcher.run();
    fs.rmSync(folder, { recursive: true });
    expect([...heard]).to.deep.equal([file]);
  });
});
