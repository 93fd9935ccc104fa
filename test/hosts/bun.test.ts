import { expect } from "chai";
import { toolPath } from "../support/packed.js";
import { makeRecipeProject, QUIET } from "../support/recipes.js";
import {
  expectSuccess,
  expectToFollowFarSteps,
  FAR_STEPS,
  farApp,
  GENERATIONS,
  sampleTest,
  THROW,
} from "../support/sample-app.js";
import { startWatcher } from "../support/watcher.js";
import { run, runNode } from "../support/workspace.js";

const bun = () => toolPath("bun", "bin/bun.exe");

const makeApp = (recipe: string, typescript: string, files: object = {}) =>
  makeRecipeProject(
    recipe,
    { ...farApp(), ...sampleTest(`import { it } from "bun:test";`), ...files },
    { typescript, tools: ["bun"], name: "my #1 app" },
  );

/** Bun reads no source map of ours, so a column may be off. */
const expectLineOfThrow = (output: string) =>
  expect(/Error: rows: 1\n(.*)/.exec(output)?.[1]).to.include(`src/app.ts:${THROW.line}:`);

describe("beanwire/bun", () => {
  for (const typescript of GENERATIONS) {
    it(`runs the program and its tests, and follows a far type, on TypeScript ${typescript}`, async () => {
      const { directory, follow } = makeApp("Bun", typescript);
      await expectToFollowFarSteps(directory, follow);
      const output = expectSuccess(await follow());
      expect(output).to.include("1 pass");
      expectLineOfThrow(output);
    });

    it(`builds, and follows a far type, on TypeScript ${typescript}`, async () => {
      const { directory, shell } = makeApp("Bun.build", typescript);
      const buildAndRun = () => shell("bun build.mjs; bun dist/main.js");
      await expectToFollowFarSteps(directory, buildAndRun);
      expectLineOfThrow(expectSuccess(await shell("bun dist/main.js")));
    });
  }

  it("serves a worker that preloads it", async () => {
    const { shell } = makeApp("Bun", "7.1", {
      "start.js": `new Worker("./src/worker.ts", { preload: ["beanwire/bun"] }).onmessage = ({ data }) => console.log(data);`,
      "src/worker.ts": `import { summary } from "./app.js"; postMessage(summary());`,
    });
    expect(expectSuccess(await shell("bun start.js"))).to.equal("shared utc glad\n");
  });

  it("serves --preload with require, JSX, a query and a text import, and keeps lines after a class", async () => {
    const { shell } = makeApp("Bun.build", "7.1", {
      ...farApp({ compilerOptions: { jsx: "react", jsxFactory: "h" } }),
      "src/view.tsx": `import { Bean, Conditional, Configuration } from "beanwire";
        const h = (tag: string, _: null, child: unknown) => tag + ":" + child;
        @Configuration export class Views {
          @Bean static label() { return "hello"; }
          @Bean({
            aliases: ["page"],
          })
          view(): string { return <b>{Views.label()}</b>; }
        }
        export const place = new Error().stack!.match(/view.tsx:\\d+/)![0];`,
      "src/main.ts": `import { createContainer } from "beanwire";
        import text from "./service.ts" with { type: "text" };
        import type { Views } from "./view.js";
        const { Views: Loaded, place } = require("./view.tsx") as { Views: typeof Views; place: string };
        const { summary } = await import("./app.ts?v=1");
        console.log(createContainer(Loaded).get("view"), place, text.slice(0, 11), summary());`,
    });
    const { stdout, stderr } = await shell("bun --preload beanwire/bun src/main.ts");
    expect(stdout, stderr).to.equal("b:hello view.tsx:10 export enum shared utc glad\n");
    expect(stderr.match(/\[beanwire\/static-call\]/g)).to.have.length(1);
  });

  it("drives TypeScript 7 where there is no Node", async () => {
    const { directory } = makeApp("Bun", "7.1");
    const script = `mkdir bin; ln -s "$(command -v mkfifo)" bin; PATH="$PWD/bin" "$0" src/main.ts`;
    expect(expectSuccess(await run("sh", ["-ec", script, bun()], directory, QUIET))).to.include("shared utc glad");
  });

  for (const flag of ["--watch", "--hot"]) {
    it(`follows a far type under ${flag}, through an error`, async () => {
      const { directory } = makeApp("Bun", "7.1");
      const outcome = /shared \w+ glad|\[beanwire\/[\w-]+\]/;
      const watcher = startWatcher([flag, "src/main.ts"], directory, outcome, QUIET, bun());
      try {
        for (const [files, expected] of FAR_STEPS)
          await watcher.expectBuild(files, (output) => expect(output).to.include(expected));
      } finally {
        await watcher.stop();
      }
    });
  }

  it("tells Node what to use instead", async () => {
    const { status, stderr } = await runNode(["--require", "beanwire/bun", "-e", ""], makeApp("Bun", "7.1").directory);
    expect(stderr).to.include("In Node, use beanwire/register.");
    expect(status).to.equal(1);
  });
});
