// Requests that run in TypeScript 7's process while ours goes on.
import { createRequire } from "node:module";
import { expect } from "chai";
import type { NativeTypeScript, Sync } from "../../../transformer/compiler/native-api.js";
import { backgroundOf } from "../../../transformer/compiler/native-background.js";
import type { DiskObserver } from "../../../transformer/project/disk-observer.js";
import { loadNative } from "../../../transformer/project/native/load.js";
import { makeProject } from "../../support/workspace.js";

describe("a request to TypeScript 7 in the background", () => {
  let native: NativeTypeScript;
  let directory: string;
  let read: string[];
  const targetOf = (name: string) => native.api.parseConfigFile(`${directory}/${name}.json`).options.outDir;

  beforeEach(() => {
    const config = (outDir: string) => ({ compilerOptions: { outDir }, files: [] });
    directory = makeProject({ "a.json": config("a"), "b.json": config("b"), "c.json": config("c") });
    read = [];
    const ignore = () => {};
    const observer = { readFile: (name: string) => read.push(name), exists: ignore, realpath: ignore, entries: ignore };
    native = loadNative((entry) => createRequire(__filename)(`typescript-7.1/${entry}`), observer as DiskObserver);
    // The first request also makes the connection.
    targetOf("c");
  });
  afterEach(() => native.api.close());

  // A new version of TypeScript that fails this only loses speed, but we want to know.
  it("is sent at once, and answered when it is taken, with the compiler's questions about the disk", () => {
    const { channel } = Reflect.get(native.api, "client");
    const { writeTuple } = channel;
    let written = 0;
    channel.writeTuple = (...message: unknown[]) => {
      written++;
      writeTuple.apply(channel, message);
    };
    const take = native.inBackground(() => targetOf("a"));
    expect(written).to.equal(1);
    expect(read).to.not.include(`${directory}/a.json`);
    expect([take(), take()]).to.deep.equal([`${directory}/a`, `${directory}/a`]);
    expect(read.filter((name) => name.endsWith("/a.json"))).to.have.length(1);
  });

  it("keeps its own answer when other requests come between", () => {
    const takeA = native.inBackground(() => targetOf("a"));
    const takeB = native.inBackground(() => targetOf("b"));
    expect([targetOf("c"), takeB(), takeA()]).to.deep.equal(["c", "b", "a"].map((name) => `${directory}/${name}`));
  });

  it("fails for the one who takes it, and for nobody else", () => {
    const take = native.inBackground(() => targetOf("missing"));
    expect(targetOf("a")).to.equal(`${directory}/a`);
    expect(take).to.throw("missing.json");
    expect(targetOf("b")).to.equal(`${directory}/b`);
  });

  it("gives what needs no request, and passes on what is thrown before one", () => {
    expect(native.inBackground(() => "known")()).to.equal("known");
    expect(() => native.inBackground(() => JSON.parse("{"))).to.throw(SyntaxError);
    expect(targetOf("a")).to.equal(`${directory}/a`);
  });

  it("is made when it is taken, and once, over a connection of another make", () => {
    let asked = 0;
    const take = backgroundOf({ client: { channel: {} } } as unknown as Sync.API)(() => ++asked);
    expect([asked, take(), take()]).to.deep.equal([0, 1, 1]);
  });
});
