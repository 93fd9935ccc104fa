// Sources and other inputs that are reached through symbolic links.
import fs from "node:fs";
import { expect } from "chai";
import { application, beanwire, BIN, CLOCK, projectOn } from "../support/cli.js";
import { expectSuccess } from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { makeFolder, writeFiles } from "../support/workspace.js";

describe("the command with linked files", () => {
  for (const [typescript, type] of [
    ["6.0", "commonjs"],
    ["7.1", "module"],
  ] as const) {
    it(`runs a linked folder as it builds it, in a ${type} project on TypeScript ${typescript}`, async () => {
      const outside = makeFolder("outside");
      writeFiles(outside, {
        "clock.ts": `import { ZONE } from "../zone.js";\n${CLOCK.replace('"UTC"', "ZONE")}`,
        "entry.ts": application("./clock.js"),
      });
      const files = { "src/zone.ts": `export const ZONE = "UTC";`, "src/main.ts": application("./shared/clock.js") };
      const directory = projectOn(typescript, files, { type });
      fs.symlinkSync(outside, `${directory}/src/shared`, "junction");
      expectSuccess(await beanwire(directory, "check"));
      for (const entry of ["src/main.ts", "src/shared/entry.ts"])
        expect(expectSuccess(await beanwire(directory, "run", entry))).to.equal("It is UTC\n");
    });

    it(`watches a linked source and a linked .env, on TypeScript ${typescript}`, async () => {
      const outside = makeFolder("outside");
      writeFiles(outside, { "code/clock.ts": CLOCK, "settings/env": "COLOUR=red" });
      const main = `declare const process: any; console.log(process.env.COLOUR);\n${application("./clock.js")}`;
      const directory = projectOn(typescript, { "src/main.ts": main }, { type });
      fs.symlinkSync(`${outside}/code/clock.ts`, `${directory}/src/clock.ts`);
      fs.symlinkSync(`${outside}/settings/env`, `${directory}/.env`);
      const runner = startWatcher([BIN, "run", "--watch", "--env-file=.env", "src/main.ts"], directory, /Waiting/);
      const checker = startWatcher([BIN, "check", "--watch"], directory, /Watching for file changes/);
      const prints = (text: string) => (output: string) => expect(output).to.include(text);
      try {
        await runner.expectBuild({}, prints("red\nIt is UTC"));
        await checker.expectBuild({}, prints("Found 0 errors"));
        writeFiles(outside, { "settings/env": "COLOUR=blue" });
        await runner.expectBuild({}, prints("blue\nIt is UTC"));
        writeFiles(outside, { "code/clock.ts": CLOCK.replace('zone = "UTC"', 'zone: number = "CET"') });
        await runner.expectBuild({}, prints("blue\nIt is CET"));
        await checker.expectBuild({}, prints("TS2322"));
      } finally {
        await Promise.all([runner.stop(), checker.stop()]);
      }
    });
  }
});
