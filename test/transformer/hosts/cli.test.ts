// The slower tests of the command, beside tsc and in watch mode, are in hosts/cli-*.test.ts.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, beanwire, CLOCK, projectOn, workspaceOn } from "../../support/cli.js";
import { projectFiles } from "../../support/compile.js";
import { makeFolder, makeProject, readFiles, root, runNode, writeFiles } from "../../support/workspace.js";

const exists = (...parts: string[]) => fs.existsSync(path.join(...parts));

describe("the command", () => {
  for (const version of ["6.0", "7.1"] as const) {
    describe(`on TypeScript ${version}`, () => {
      it("builds referenced projects in order, and drops tsc's record of earlier builds", async () => {
        const directory = workspaceOn(version);
        writeFiles(directory, { "lib/tsconfig.tsbuildinfo": "{}", "lib/dist/clock.d.ts": "stale" });
        expect(await beanwire(directory, "build")).to.deep.equal({ status: 0, stdout: "", stderr: "" });
        expect((await runNode(["app/dist/main.js"], directory)).stdout).to.equal("It is UTC\n");
        expect(readFiles(`${directory}/lib/dist`)["clock.d.ts"]).to.include('"@beanwire"');
        expect(exists(directory, "lib/tsconfig.tsbuildinfo")).to.be.false;
      });

      it("checks across projects that were never built, and writes nothing", async () => {
        const directory = workspaceOn(version);
        writeFiles(directory, { "app/src/main.ts": application("lib", "") });
        const { status, stdout } = await beanwire(`${directory}/app/src`, "check");
        expect(stdout).to.match(/^main\.ts\(4,18\): error TS990008: \[beanwire\/missing-bean\] No bean of type Clock/);
        expect(stdout.match(/error TS/g)).to.have.length(1);
        expect(status).to.equal(2);
        expect(exists(directory, "lib/dist") || exists(directory, "app/dist")).to.be.false;
      });

      it("reports too deep types as tsc does, though the analysis looks into them", async () => {
        const directory = projectOn(version, {
          "src/main.ts": `import { Bean, Configuration, createContainer } from "beanwire";
            type Deep<N extends number, A extends 0[] = []> = A["length"] extends N ? A : Deep<N, [...A, 0]>;
            interface Client<N extends number> { close: Deep<N> }
            @Configuration class App {
              @Bean client(): Client<2000> { return null!; }
              // @ts-expect-error
              @Bean deep(): Deep<3000> { return 1; }
            }
            createContainer(App);
            export const wrong: number = "";`,
        });
        const { stdout } = await beanwire(directory, "check");
        expect(stdout.match(/^.*error TS\d+/gm)).to.deep.equal(["src/main.ts(10,26): error TS2322"]);
      });

      it("takes our options through `extends`, and fails on errors only", async () => {
        const entry = (level: string) => ({
          compilerOptions: {
            plugins: [{ transform: "beanwire/transformer", rules: { "unmanaged-configuration": level } }],
          },
        });
        const config = projectFiles({ compilerOptions: { plugins: undefined, noEmitOnError: true } })["tsconfig.json"];
        const directory = projectOn(version, {
          "node_modules/shared/package.json": { name: "shared" },
          "node_modules/shared/tsconfig.json": entry("error"),
          "off.json": entry("off"),
          "tsconfig.json": `// A comment\n${JSON.stringify({ ...config, extends: ["./off", "shared"] })}`,
          "src/main.ts": `${CLOCK}new ClockConfig();`,
        });
        const failed = await beanwire(directory, "build");
        expect(failed.stdout).to.match(/^src\/main\.ts\(6,\d+\): error TS990104/);
        expect([failed.status, exists(directory, "dist")]).to.deep.equal([1, false]);

        writeFiles(directory, { "node_modules/shared/tsconfig.json": entry("warning") });
        const warned = await beanwire(directory, "build", "--pretty");
        expect(warned.stdout).to.include("\x1b[93mwarning").and.include("new ClockConfig();").and.not.include("Found");
        expect([warned.status, exists(directory, "dist/main.js")]).to.deep.equal([0, true]);
      });
    });
  }

  it("needs no entry in the tsconfig, and writes output beside errors as tsc does", async () => {
    const sources = { "src/clock.ts": CLOCK, "src/main.ts": `${application("./clock.js", "")}const n: number = "";` };
    const directory = projectOn("7.1", sources, { compilerOptions: { plugins: undefined } });
    const { status, stdout } = await beanwire(directory, "build", "--project=tsconfig.json", "--pretty", "false");
    expect(stdout.match(/^\S+ error TS\d+/gm)).to.deep.equal([
      "src/main.ts(4,18): error TS990008",
      "src/main.ts(7,7): error TS2322",
    ]);
    expect([status, exists(directory, "dist/main.js")]).to.deep.equal([2, true]);
  });

  it("never writes over a source", async () => {
    const source = "export   const kept = 1;";
    const compilerOptions = { allowJs: true, outDir: undefined };
    const directory = projectOn("7.1", { "src/plain.js": source }, { compilerOptions });
    expect((await beanwire(directory, "build")).stdout).to.include("TS5055");
    expect(readFiles(`${directory}/src`)).to.deep.equal({ "plain.js": source });
  });

  it("reports a file that it cannot write", async () => {
    const { status, stdout } = await beanwire(projectOn("7.1", { "src/main.ts": CLOCK, dist: "a file" }), "build");
    expect(stdout).to.match(/^error TS5033: Could not write file '.*main\.js'/);
    expect(status).to.not.equal(0);
  });

  it("refuses references that form a cycle or lead nowhere", async () => {
    const directory = workspaceOn("7.1");
    writeFiles(directory, { "lib/tsconfig.json": { files: [], references: [{ path: "../app" }] } });
    const cycle = await beanwire(directory, "build");
    expect(cycle.stderr).to.include("app/tsconfig.json → lib/tsconfig.json → app/tsconfig.json");
    expect(cycle.status).to.equal(4);
    fs.rmSync(`${directory}/lib/tsconfig.json`);
    const missing = await beanwire(directory, "build");
    expect(missing.stderr).to.include("'app/tsconfig.json' references 'lib/tsconfig.json', which does not exist");
    expect(missing.status).to.equal(1);
  });

  for (const version of [undefined, "4.8.4", "7.0.2", "8.0.0"]) {
    it(`names the versions that work when TypeScript is ${version ?? "missing"}`, async () => {
      const manifest = version ? { "node_modules/typescript/package.json": { version } } : {};
      const { status, stderr } = await beanwire(makeProject({ "tsconfig.json": {}, ...manifest }), "build");
      expect(stderr)
        .to.include(version ?? "not installed")
        .and.include("4.9 to 6")
        .and.include("7.1");
      expect([status, stderr.trim().split("\n").length]).to.deep.equal([1, 1]);
    });
  }

  for (const [args, message] of [
    [["buil"], "Did you mean 'build'?"],
    [["build", "--noemit"], "Did you mean '--noEmit'?"],
    [["build", "-p"], "-p needs a value"],
    [["build", "-p", "nowhere"], "There is no file"],
    [["check", "main.ts"], "Name a project with -p"],
    [["run", "--watch"], "Name the file to run"],
    [["run", "--wacth", "main.ts"], "Did you mean '--watch'?"],
    [["run", "-p"], "-p needs a value"],
    [["run", "main.ts"], "There is no file"],
    [["check"], "There is no tsconfig.json"],
  ] as const) {
    it(`explains what is wrong with: beanwire ${args.join(" ")}`, async () => {
      const { status, stderr } = await beanwire(makeFolder(), ...args);
      expect(stderr)
        .to.match(/^beanwire: .*\n$/)
        .and.include(message);
      expect(status).to.equal(1);
    });
  }

  it("has --help and --version", async () => {
    const { version } = JSON.parse(fs.readFileSync(`${root}/package.json`, "utf8"));
    expect(await beanwire(makeFolder(), "--version")).to.include({ status: 0, stdout: `${version}\n` });
    const { status, stdout } = await beanwire(makeFolder(), "build", "--help");
    expect(stdout).to.include("--watch").and.include("check");
    expect(status).to.equal(0);
  });

  it("ships no declaration that needs a development dependency", () => {
    const declarations = Object.entries(readFiles(`${root}/dist`)).filter(([name]) => name.endsWith(".d.ts"));
    expect(declarations).to.not.be.empty;
    expect(declarations.filter(([, text]) => /typescript-\d/.test(text)).map(([name]) => name)).to.deep.equal([]);
  });
});
