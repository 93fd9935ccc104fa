// What bundlers and loaders ask of a project, on each generation of TypeScript.
import fs from "node:fs";
import { expect } from "chai";
import { openProject } from "../../transformer/project/open-project.js";
import type { Project } from "../../transformer/project/project.js";
import { SetupError } from "../../transformer/project/setup-error.js";
import { application, CLOCK, projectOn, workspaceOn } from "../support/cli.js";
import { runNode, writeFiles } from "../support/workspace.js";

for (const version of ["4.9", "5.9", "6.0", "7.1"] as const) {
  describe(`a project on TypeScript ${version}`, () => {
    let project: Project;
    afterEach(() => project.close());

    for (const type of ["module", "commonjs"] as const) {
      it(`compiles files of type ${type} to either format, whatever the tsconfig emits`, async () => {
        const sources = {
          "src/level.ts": "export const enum Level { High = 2 }\nexport interface Shape {}",
          "src/main.ts": `${CLOCK}import { createContainer } from "beanwire";
            import { Level } from "./level.js";
            export { Shape } from "./level.js";
            createContainer(ClockConfig).start().then((beans) => console.log(beans.get(ClockConfig, "clock").zone, Level.High));`,
        };
        const compilerOptions = { noEmit: true, inlineSourceMap: true, emitBOM: true, target: "ESNext" };
        const directory = projectOn(version, sources, { type, compilerOptions });
        project = openProject(directory);
        for (const [format, name] of [
          ["module", "out.mjs"],
          ["commonjs", "out.cjs"],
        ] as const) {
          const { code, map } = project.compile(`${directory}/src/main.ts`, format);
          expect(code).to.not.match(/sourceMappingURL|\uFEFF/);
          expect(JSON.parse(map)).to.deep.include({
            sources: [`${directory}/src/main.ts`],
            sourcesContent: [sources["src/main.ts"]],
          });
          writeFiles(directory, { [name]: code });
          expect(await runNode([name], directory)).to.include({ stdout: "UTC 2\n", stderr: "" });
        }
        expect(project.check()).to.deep.equal([]);
      });
    }

    it("sees the sources of referenced projects, and does not take them for its own", () => {
      const directory = workspaceOn(version);
      project = openProject(`${directory}/app`);
      expect(project.references()).to.deep.equal([`${directory}/lib/tsconfig.json`]);
      expect(project.analysis().diagnostics).to.deep.equal([]);
      expect(project.compile(`${directory}/app/src/main.ts`, "module").code).to.include("ClockConfig.clock");
      expect(project.inputs()).to.include.members([`${directory}/lib/src/clock.ts`, `${directory}/base.json`]);
      expect(project.has(`${directory}/lib/src/clock.ts`)).to.be.false;
    });

    it("includes a file that the tsconfig does not list, for as long as it exists", () => {
      const directory = projectOn(version, { "src/clock.ts": CLOCK, "test/a.ts": application("../src/clock.js") });
      const file = `${directory}/test/a.ts`;
      project = openProject(directory);
      expect(() => project.compile(file, "module")).to.throw(SetupError, "is not among the files");
      project.include(file);
      expect(project.compile(file, "module").code).to.include("ClockConfig.clock");
      expect(project.refresh()).to.be.false;
      writeFiles(directory, { "test/a.ts": "const = ;" });
      expect(project.refresh()).to.be.true;
      expect(() => project.compile(file, "module")).to.throw(SetupError, /a\.ts\(1,\d+\): error TS1/);
      fs.rmSync(file);
      expect([project.refresh(), project.has(file), project.check()]).to.deep.equal([true, false, []]);
    });
  });
}
