import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { makeRecipeProject, readRecipe } from "../../support/recipes.js";
import { expectSuccess } from "../../support/sample-app.js";
import { writeFiles } from "../../support/workspace.js";
import { nestProject } from "./support.js";

const [HEADING, PAGE] = ["Beans in Nest controllers", "docs/migrating.md"];

describe("the recipe for Nest controllers in docs/migrating.md", () => {
  let project;

  before(() => {
    const { "globals.d.ts": _globals, ...settings } = nestProject({ types: ["node"] });
    const setup = { page: PAGE, tools: ["@nestjs/cli", "@types/node"] };
    project = makeRecipeProject(HEADING, { ...settings, ...readRecipe("Nest CLI").files }, setup);
  });

  it("serves a bean that uses a Nest provider, and closes the beans when Nest stops", async () => {
    expect(expectSuccess(await project.follow())).to.not.include("[beanwire");
    const env = { ...process.env, NODE_OPTIONS: "", PORT: "0" };
    const server = spawn(process.execPath, ["dist/main.js"], { cwd: project.directory, env });
    const closed = once(server, "close");
    let output = "";
    try {
      const url = await new Promise((resolve, reject) => {
        for (const stream of [server.stdout, server.stderr]) {
          stream.on("data", (text) => {
            const [, found] = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec((output += text)) ?? [];
            if (found) resolve(found);
          });
        }
        void closed.then(() => reject(new Error(output)));
      });
      expect(await (await fetch(`${url}/greetings`)).json()).to.deep.equal(["Hello, Ada"]);
      expect(output).to.not.include("store closed");
    } finally {
      server.kill();
      await closed;
    }
    expect(output.match(/store closed/g)).to.have.length(1);
  });

  it("fails the build if a provider is not passed in", async () => {
    const name = "src/beans.module.ts";
    writeFiles(project.directory, {
      [name]: readRecipe(HEADING, PAGE).files[name].replace(", { beans: { mailer } }", ""),
    });
    const { status, stderr } = await project.follow();
    expect(stderr).to.include("[beanwire/missing-bean] No bean of type Mailer for parameter 'mailer'");
    expect(status).to.equal(1);
  });
});

describe("the recipe for Inversify in docs/migrating.md", () => {
  const heading = "Running beside Inversify";
  const main = readRecipe(heading, PAGE).files["src/main.ts"];
  let project;

  before(() => {
    project = makeRecipeProject(heading, { ...nestProject(), "package.json": { type: "module" } }, { page: PAGE });
  });

  it("lets each container use a service of the other", async () => {
    expect(expectSuccess(await project.follow()).trim()).to.equal(/prints: (.*)/.exec(main)![1]);
  });

  it("fails the build if a service is not passed in", async () => {
    writeFiles(project.directory, { "src/main.ts": main.replace(/, \{ beans: .*\}\);/, ");") });
    const { status, stdout } = await project.follow();
    expect(stdout).to.include("[beanwire/missing-bean] No bean of type Mailer for parameter 'mailer'");
    expect(status).to.equal(2);
  });
});
