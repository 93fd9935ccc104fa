import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compilerFolder, projectFiles } from "../support/compile.js";
import { makeProject, root, runNode, writeFiles } from "../support/workspace.js";

const POOL = "export class Pool { end() {} }";
const MAIN = `import { Bean, Components, Configuration, createContainer, Profile, Scan } from "beanwire";
import { Pool } from "./parts/pool.js";
import { Reports } from "./reports.js";
class Server { constructor(readonly reports: Reports) {} }
@Configuration @Components(Reports, Server) @Scan("./parts")
class AppConfig {
  @Bean({ destroy: "end" }) mainPool() { return new Pool(); }
  @Bean({ destroy: false }) replicaPool() { return this.mainPool(); }
  @Bean("mode") @Profile("prod") live() { return "live"; }
  @Bean("mode") @Profile("!prod") trial() { return "trial"; }
  @Bean banner(mode: string) { return mode; }
}
export const boot = (profiles: string[]) => createContainer(AppConfig, { profiles });`;
const REPORTS = `import type { Pool } from "./parts/pool.js";

export class Reports { constructor(readonly replicaPool: Pool) {} close() {} }`;

for (const version of ["6.0", "7.1"] as const) {
  describe(`beanwire explain, on TypeScript ${version}`, () => {
    const sources = {
      "src/main.ts": MAIN,
      "src/reports.ts": REPORTS,
      "src/parts/pool.ts": `${POOL} export class Idle {}`,
    };
    let directory: string;
    before(() => {
      directory = makeProject({ ...projectFiles(), ...sources });
      fs.symlinkSync(compilerFolder(version), path.join(directory, "node_modules/typescript"), "junction");
    });
    const explain = (...args: string[]) =>
      runNode([path.join(root, "dist/transformer/hosts/cli/main.js"), "explain", ...args], directory);

    it("prints for a class what the docs show", async () => {
      const shown = /^\$ npx beanwire explain reports\n.*\n([^`]*)/m.exec(
        fs.readFileSync(path.join(root, "docs/explain.md"), "utf8"),
      )![1];
      const { stdout, stderr } = await explain("Reports", "-p", "tsconfig.json");
      expect(stderr).to.equal("");
      expect(stdout).to.equal(`Container of AppConfig in src/main.ts, with any profiles\n${shown}`);
    });

    it("prints the whole wiring under profiles, and the same after the code has moved", async () => {
      const { stdout } = await explain("--profiles", "prod");
      expect(stdout).to.include(
        "  Parameter mode: string\n    gets mode (AppConfig.live), because it has the parameter's name and fits it\n    not mode (AppConfig.trial): it is not active\n",
      );
      expect(stdout).to.include("From AppConfig.trial\n  Not active: it needs profile !prod\n");
      expect(stdout).to.include("  Taken by\n    replicaPool, by a call\n  Closed by end()\n");
      expect(stdout).to.not.match(/\.ts:\d/);

      const lines = MAIN.split("\n");
      const moved = ["", ...lines.slice(0, 6), lines[10], ...lines.slice(6, 10), ...lines.slice(11)];
      writeFiles(directory, { "src/main.ts": moved.join("\n") });
      expect((await explain("--profiles", "prod")).stdout).to.equal(stdout);
    });

    it("says why a scanned class is no bean, and what a misspelt name may mean", async () => {
      expect((await explain("Idle")).stdout).to.include("it is no bean of its own because nothing needs it");
      const { status, stderr } = await explain("Report");
      expect([status, stderr]).to.deep.equal([
        1,
        "beanwire: There is no bean or class 'Report'. Did you mean 'reports'?\n",
      ]);
    });
  });
}
