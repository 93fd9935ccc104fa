// Follows the parts of the manual that span several files and commands, with the packed package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { projectFiles } from "../support/compile.js";
import { makeRecipeProject, QUIET, readRecipe } from "../support/recipes.js";
import { expectSuccess } from "../support/sample-app.js";
import { root, writeFiles } from "../support/workspace.js";

const TUTORIAL = "docs/tutorial.md";
const RECIPES = "docs/recipes.md";
const read = (page) => fs.readFileSync(path.join(root, page), "utf8");

/** Runs Node until `use` is done with the address that it prints, and gives its exit status after a SIGTERM. */
async function whileServing(args: string[], cwd: string, use: (url: string) => Promise<void>) {
  const server = spawn(process.execPath, args, { cwd, env: { ...process.env, NODE_OPTIONS: "", PORT: "0", ...QUIET } });
  const closed = once(server, "close");
  let output = "";
  try {
    const url = await new Promise<string>((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          const [, found] = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec((output += text)) ?? [];
          if (found) resolve(found);
        });
      }
      void closed.then(() => reject(new Error(output)));
    });
    await use(url);
  } finally {
    server.kill();
    await closed;
  }
  return server.exitCode;
}

describe("the tutorial", () => {
  const steps = [...read(TUTORIAL).matchAll(/^## (\d\. .*)/gm)].map(([, heading]) => readRecipe(heading, TUTORIAL));
  const [, , , running, mistake, testing, building] = steps;
  const files = Object.assign({}, ...steps.map((step) => step.files));
  let project;

  before(async () => {
    project = makeRecipeProject("6. Test it", files, { page: TUTORIAL, typescript: "7.1", tools: ["@types/node"] });
    const makeManifest = steps[0].commands.filter((command) => command.startsWith("npm "));
    expectSuccess(await project.shell(makeManifest.join("\n")));
  });

  async function expectNotes(args: string[]) {
    const status = await whileServing(args, project.directory, async (url) => {
      await fetch(`${url}/notes`, { method: "POST", body: "Buy milk" });
      expect(await (await fetch(`${url}/notes`)).text()).to.include('[{"text":"Buy milk"');
    });
    expect(status).to.equal(0);
  }

  it("runs the service from its sources", async () => {
    const [, , ...args] = running.commands[0].split(" ");
    await expectNotes(["node_modules/beanwire/dist/transformer/hosts/cli/main.js", ...args]);
  });

  it("reports the mistake in the words that it quotes, and explains the mended wiring", async () => {
    const [check, explain] = mistake.commands;
    const config = files["src/config.ts"];
    writeFiles(project.directory, { "src/config.ts": config.replace(/@Bean clock\(.*\n.*\n.*/, "") });
    const { status, stdout, stderr } = await project.shell(check);
    writeFiles(project.directory, { "src/config.ts": config });
    expect(stdout + stderr).to.include(/^\[beanwire\/.*/m.exec(read(TUTORIAL))![0]);
    expect(status).to.equal(2);
    expect(expectSuccess(await project.shell(explain))).to.include("gets memoryNoteStore");
  });

  it("passes its test", async () => {
    expect(expectSuccess(await project.shell(testing.commands[0]))).to.match(/ pass 1/);
  });

  it("builds with no message, and the output serves", async () => {
    const [build, start] = building.commands;
    expect(expectSuccess(await project.shell(build)).trim()).to.equal("");
    await expectNotes(start.split(" ").slice(1));
  });
});

describe("the recipe for a library", () => {
  it("packs a library that its application can use", async () => {
    const heading = "Writing a library";
    const library = makeRecipeProject(heading, {}, { page: RECIPES, typescript: "7.1" });
    expectSuccess(await library.follow());

    const section = read(RECIPES).split(`## ${heading}\n`)[1];
    const [, main] = /^```ts\n(import [^]*?)^```/m.exec(section)!;
    const application = makeRecipeProject("beanwire build", { ...projectFiles(), "src/main.ts": main });
    const tarball = fs.readdirSync(library.directory).find((name) => name.endsWith(".tgz"))!;
    const target = "node_modules/welcome-kit";
    const unpack = `mkdir ${target} && tar -xf "${library.directory}/${tarball}" -C ${target} --strip-components 1`;
    expectSuccess(await application.shell(unpack));
    expect(expectSuccess(await application.follow()).trim()).to.equal(/prints: (.*)/.exec(main)![1]);
  });
});

describe("the recipe for a container in Next.js", function () {
  this.timeout(600_000);

  it("keeps the pool across a reload, and runs the edited code", async () => {
    const { files } = readRecipe("A container in Next.js that survives reloads", RECIPES);
    const compilerOptions = {
      ...{ target: "ES2017", lib: ["dom", "esnext"], module: "esnext", moduleResolution: "bundler" },
      ...{ strict: true, skipLibCheck: true, noEmit: true, isolatedModules: true },
    };
    const { directory, shell } = makeRecipeProject(
      "Next.js",
      { ...files, "package.json": {}, "tsconfig.json": { compilerOptions, include: ["app", "src"] } },
      { copies: ["next", "react", "react-dom", "@types/react", "@types/node"] },
    );
    writeFiles(directory, {
      "recipe.mjs": readRecipe("Next.js").files["next.config.mjs"],
      // By default Next asks the network for advisories.
      "next.config.mjs": `import recipe from "./recipe.mjs";
        export default {
          turbopack: { ...recipe.turbopack, root: import.meta.dirname },
          agentRules: false,
          experimental: { agentUpgrade: false },
        };`,
    });
    expect(expectSuccess(await shell("beanwire check")).trim()).to.equal("");

    const dev = ["node_modules/next/dist/bin/next", "dev", "-H", "127.0.0.1", "-p", "0"];
    await whileServing(dev, directory, async (url) => {
      let visits = 0;
      const visit = async () => (visits++, (await fetch(`${url}/visits`)).text());
      expect(await visit()).to.equal("Visit number 1");
      writeFiles(directory, { "src/services.ts": files["src/services.ts"].replace("Visit number", "Guest") });
      let answer = "";
      for (const end = Date.now() + 180_000; !answer.startsWith("Guest") && Date.now() < end; await setTimeout(300))
        answer = await visit();
      expect(answer).to.equal(`Guest ${visits}`);
    });
  });
});
