import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { DiskRecord } from "../../../transformer/project/disk-record.js";
import { withStub } from "../../support/cached.js";
import { makeFolder, writeFiles } from "../../support/workspace.js";

describe("a record of the disk", () => {
  let file: string;
  let record: DiskRecord;
  beforeEach(() => {
    fs.writeFileSync((file = path.join(makeFolder(), "a.ts")), "one");
    record = new DiskRecord();
  });
  const atTime = <Result>(time: number, work: () => Result) => withStub(Date, "now", () => time, work);

  it("sees an edit that falls in the same tick of the file system's clock", () => {
    const stats = fs.statSync(file);
    const evidence = atTime(stats.ctimeMs + 1, () => (record.readFile(file), record.evidence()!));
    fs.writeFileSync(file, "two");
    withStub(
      fs,
      "statSync",
      () => stats,
      () => {
        expect(new DiskRecord().accept(evidence)).to.equal(undefined);
        expect(record.update()).to.deep.equal({
          written: [file],
          isRearranged: false,
          isOnlyRelisted: false,
          differs: true,
        });
      },
    );
  });

  it("trusts the times of a settled file, but not after an edit that keeps its size and its time of change", () => {
    fs.utimesSync(file, 1, 1);
    const { ctimeMs } = fs.statSync(file);
    const evidence = atTime(ctimeMs + 60_000, () => (record.readFile(file), record.evidence()!));
    // If it tried to read the file, it would find no match.
    expect(withStub(fs, "readFileSync", undefined, () => new DiskRecord().accept(evidence))).to.deep.equal({
      reread: 0,
      edited: [],
    });
    while (fs.statSync(file).ctimeMs === ctimeMs) fs.writeFileSync(file, "two");
    fs.utimesSync(file, 1, 1);
    expect(new DiskRecord().accept(evidence)).to.equal(undefined);
  });

  it("does not trust a file that was just written, where the time of change is that of its creation", () => {
    const stats = Object.assign(fs.statSync(file), { ctimeMs: 1 });
    const withStats = <Result>(work: () => Result) => withStub(fs, "statSync", () => stats, work);
    const evidence = atTime(stats.mtimeMs + 1, () => withStats(() => (record.readFile(file), record.evidence()!)));
    fs.writeFileSync(file, "two");
    expect(withStats(() => new DiskRecord().accept(evidence))).to.equal(undefined);
  });

  it("trusts a settled folder, until something comes into it or a link in or above it leads elsewhere", () => {
    const folder = path.dirname(file);
    const relink = (target: string) => (fs.rmSync(`${folder}/link`), fs.symlinkSync(target, `${folder}/link`));
    const changes = {
      "a new file": () => fs.writeFileSync(`${folder}/one/inner/new.ts`, ""),
      "the target of a link": () => fs.writeFileSync(`${folder}/target.ts`, ""),
      "a link above": () => (fs.renameSync(`${folder}/one`, `${folder}/two`), relink("two")),
    };
    writeFiles(folder, { "one/inner/a.ts": "", "links/a.ts": "" });
    fs.symlinkSync("one", `${folder}/link`);
    fs.symlinkSync("../target.ts", `${folder}/links/b.ts`);
    atTime(Date.now() + 60_000, () => {
      record.exists(`${folder}/link/inner/new.ts`);
      record.realpath(`${folder}/link/inner/a.ts`);
      record.exists(`${folder}/links/b.ts`);
    });
    for (const [name, change] of Object.entries(changes)) {
      // The clock is put forward, so the change must not fall in the tick in which the folders were written.
      const tick = () => (fs.writeFileSync(file, ""), fs.statSync(file).ctimeMs);
      for (const first = tick(); tick() === first;);
      atTime(Date.now() + 60_000, () => {
        const evidence = record.evidence()!;
        expect(new DiskRecord().accept(evidence), name).to.not.equal(undefined);
        change();
        expect(new DiskRecord().accept(evidence), name).to.equal(undefined);
        expect([record.update().isRearranged, record.update().isRearranged], name).to.deep.equal([true, false]);
      });
    }
  });

  it("gives no evidence after a file was edited and put back, since the compiler may have read either text", () => {
    record.readFile(file);
    const { ctimeMs } = fs.statSync(file);
    fs.writeFileSync(file, "two");
    do fs.writeFileSync(file, "one");
    while (fs.statSync(file).ctimeMs === ctimeMs);
    expect(record.evidence()).to.equal(undefined);
    expect(record.update()).to.deep.equal({
      written: [file],
      isRearranged: false,
      isOnlyRelisted: false,
      differs: false,
    });
  });

  it("gives no evidence once a file that it saw missing has been read", () => {
    record.exists(`${file}x`);
    fs.writeFileSync(`${file}x`, "");
    record.readFile(`${file}x`);
    expect(record.evidence()).to.equal(undefined);
    expect(record.update().isRearranged).to.be.true;
    expect(new DiskRecord().accept(record.evidence()!)).to.not.equal(undefined);
  });
});
