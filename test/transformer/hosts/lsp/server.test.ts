import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn, workspaceOn } from "../../../support/cli.js";
import { compilerFolder, projectFiles } from "../../../support/compile.js";
import { describeServer, MAIN, MISSING, NO_CLOCK } from "../../../support/lsp-cases.js";
import { startLanguageServer } from "../../../support/lsp-client.js";
import { linkPackage, makeFolder, makeProject, runNode, writeFiles } from "../../../support/workspace.js";

describeServer("6.0");
describeServer("7.1");

const BROKEN = { "src/main.ts": MAIN, "src/clock.ts": NO_CLOCK };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

describe("the language server", () => {
  let server;

  afterEach(async () => {
    await server?.stop();
    server = undefined;
  });

  for (const version of ["6.0", "7.1"] as const) {
    it(`follows a referenced project's unsaved text, on TypeScript ${version}`, async () => {
      server = await startLanguageServer(workspaceOn(version));
      expect(await server.settled()).to.deep.equal([]);
      const found = await server.at("references", "lib/src/clock.ts", "|clock()");
      expect(server.spell(found)).to.deep.equal(["app/src/main.ts clock"]);
      await server.type({ "lib/src/clock.ts": NO_CLOCK });
      await server.expectShown([`app/${MISSING}`]);
      await server.type({ "lib/src/clock.ts": CLOCK.replace("clock()", "clock(zone: string)") });
      await server.expectShown(["app/src/main.ts createContainer missing-bean"]);
    });
  }

  it("serves every project of its folders, each with its own compiler, and follows the folders", async () => {
    const project = { ...projectFiles(), ...BROKEN };
    const directory = makeProject({ ...under("one/a", project), ...under("one/b", project), ...under("two", project) });
    linkPackage(directory, "typescript", compilerFolder("7.1"));
    linkPackage(path.join(directory, "one/b"), "typescript", compilerFolder("5.9"));
    server = await startLanguageServer(directory, ["one"]);
    await server.expectShown([`one/a/${MISSING}`, `one/b/${MISSING}`]);
    await server.changeFolders(["two"], ["one"]);
    await server.expectShown([`two/${MISSING}`]);
  });

  it("serves a single file, under the name that the editor has for it", async () => {
    const directory = makeFolder();
    fs.symlinkSync(projectOn("7.1", BROKEN), path.join(directory, "link"), "junction");
    server = await startLanguageServer(directory, []);
    await server.type({ "link/src/main.ts": `\n${MAIN}` });
    await server.expectShown([`link/${MISSING}`]);
  });

  it("checks a test that no tsconfig lists, for as long as it is open", async () => {
    const test = application("../src/clock.js", "");
    server = await startLanguageServer(projectOn("7.1", { "src/clock.ts": CLOCK, "test/main.ts": test }));
    expect(await server.settled()).to.deep.equal([]);
    await server.type({ "test/main.ts": test });
    await server.expectShown([MISSING.replace("src", "test")]);
    await server.close("test/main.ts");
    await server.expectShown([]);
  });

  it("says on the tsconfig that TypeScript is missing", async () => {
    const directory = makeProject({ ...projectFiles(), ...BROKEN });
    server = await startLanguageServer(directory);
    await server.expectShown(["tsconfig.json failure"]);
    expect(server.published.get("tsconfig.json")[0].message).to.match(/^TypeScript is not installed.*\n.*restart/);
  });

  it("starts TypeScript 7 again when its process dies", async function () {
    if (process.platform === "win32") this.skip();
    server = await startLanguageServer(projectOn("7.1", BROKEN));
    const killCompiler = () => {
      const children = execFileSync("pgrep", ["-P", String(server.child.pid)], { encoding: "utf8" });
      for (const id of children.trim().split("\n")) process.kill(Number(id), "SIGKILL");
    };
    await server.expectShown([MISSING]);
    killCompiler();
    await server.type({ "src/clock.ts": CLOCK });
    await server.expectShown([]);
    await server.settled();
    killCompiler();
    const found = await server.at("definition", "src/main.ts", "(|clock: ");
    expect(server.spell(found)).to.deep.equal(["src/clock.ts clock"]);
  });

  it("asks for --stdio", async () => {
    const { status, stderr } = await beanwire(makeFolder(), "lsp");
    expect(stderr).to.include("beanwire lsp --stdio");
    expect(status).to.equal(1);
  });

  it("is not loaded by a build", async () => {
    const directory = projectOn("7.1", { "src/clock.ts": CLOCK });
    writeFiles(directory, { "spy.cjs": `process.on("exit", () => console.log(Object.keys(require.cache).join()));` });
    const { stdout } = await runNode(["--require", "./spy.cjs", BIN, "check"], directory);
    expect(stdout).to.include("build-command.js").and.not.include("vscode-");
  });
});
