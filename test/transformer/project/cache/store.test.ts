import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect } from "chai";
import { withLock } from "../../../../transformer/project/cache/lock.js";
import { Store } from "../../../../transformer/project/cache/store.js";
import { withStub } from "../../../support/cached.js";
import { makeFolder } from "../../../support/workspace.js";

const ROOMY = { bytes: 1e6, files: 100, days: 30 };

function age(folder: string, days: number) {
  for (const name of fs.readdirSync(folder)) {
    const time = new Date(fs.statSync(path.join(folder, name)).mtimeMs - days * 24 * 60 * 60 * 1000);
    fs.utimesSync(path.join(folder, name), time, time);
  }
}

describe("the cache's store", () => {
  const limits = { size: { bytes: 2500 }, number: { files: 2 }, age: { days: 2.5 } };
  for (const [name, limit] of Object.entries(limits)) {
    it(`drops what was used longest ago, when over its limit of ${name}`, () => {
      const folder = makeFolder();
      const store = new Store(folder, { ...ROOMY, ...limit });
      const value = "x".repeat(1000);
      store.write("used", value);
      age(folder, 1);
      store.write("unused", value);
      age(folder, 1);
      store.read("used");
      age(folder, 2);
      store.write("new", value);
      expect(["used", "unused", "new"].map((key) => store.read(key))).to.deep.equal([value, undefined, value]);
    });
  }

  for (const code of ["ENOSPC", "EROFS"]) {
    it(`keeps the old value and leaves no litter when writing fails with ${code}`, () => {
      const folder = makeFolder();
      const store = new Store(folder);
      store.write("key", "old");
      const { writeFileSync } = fs;
      const fail = (file: string) => {
        if (code === "ENOSPC") writeFileSync(file, "");
        throw Object.assign(new Error(code), { code });
      };
      withStub(fs, "writeFileSync", fail, () => store.inTurn("turn", () => store.write("key", "new")));
      expect(store.read("key")).to.equal("old");
      expect(fs.readdirSync(folder)).to.have.length(1);
    });
  }
});

describe("the cache's lock", () => {
  const holders = {
    "a process that has died": () => `${spawnSync(process.execPath, ["-v"]).pid} 20 ${os.hostname()}\n`,
    "a worker of this process that was ended": () => `${process.pid} 999 ${os.hostname()}\n`,
    "nobody that it can read": () => "\0\0",
  };
  for (const [name, holder] of Object.entries(holders)) {
    it(`is taken over from ${name}`, () => {
      const file = path.join(makeFolder(), "lock");
      fs.writeFileSync(file, holder());
      const own = withLock(file, () => fs.readFileSync(file, "utf8"));
      expect(own).to.match(new RegExp(`^${process.pid} (?!999)\\d+ `));
      expect(fs.existsSync(file)).to.be.false;
    });
  }

  it("is taken over from a process that has held it for long", () => {
    const folder = makeFolder();
    fs.writeFileSync(`${folder}/lock`, "1 20 another machine\n");
    age(folder, 1);
    expect(withLock(`${folder}/lock`, () => fs.readFileSync(`${folder}/lock`, "utf8"))).to.include(os.hostname());
  });

  it("does not fail where a file that is being deleted cannot be looked at, as on Windows", () => {
    const file = path.join(makeFolder(), "lock");
    fs.writeFileSync(file, "");
    const refuse = () => {
      fs.unlinkSync(file);
      throw Object.assign(new Error("EPERM"), { code: "EPERM" });
    };
    expect(withStub(fs, "lstatSync", refuse, () => withLock(file, () => fs.existsSync(file)))).to.be.true;
  });

  it("is released when the work throws", () => {
    const file = path.join(makeFolder(), "lock");
    expect(() => withLock(file, () => JSON.parse(""))).to.throw(SyntaxError);
    expect(fs.existsSync(file)).to.be.false;
  });
});
