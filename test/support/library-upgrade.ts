// Builds an application against one version of a library, and runs it with others. It is never built again.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles, type Version } from "./compile.js";
import { printDiagnostics } from "./fixtures.js";
import { ACCEPTED, type Change, REFUSED, SHARED_TYPES } from "./library-changes.js";
import { setupFor } from "./versions.js";
import { makeProject, runNode, writeFiles } from "./workspace.js";

const LIBRARY = "@acme/kit";
const CHANGES = Object.entries({ ...REFUSED, ...ACCEPTED });

const importsWith = (types: string) => `import { autowire, Bean, Components, Configuration, createContainer, Exports,
  Import, prefixed, Primary, Scan, Scope, type Named, type Provider } from "beanwire";
import { type Box, Cache, Level, Pool } from "${types}";\n`;

async function build(directory: string, version: Version) {
  const { diagnostics, typeErrors } = await compileProject(directory, version);
  expect(typeErrors).to.deep.equal([]);
  expect(printDiagnostics(diagnostics.filter(({ severity }) => severity === "error"))).to.equal("");
}

/** Gives the folder of its JavaScript and declarations. Each change has a module of its own. */
async function buildLibrary(release: "old" | "new", version: Version) {
  const sources = CHANGES.flatMap(([, { library, parts }], at) => {
    const sourceOf = (text: string) =>
      importsWith("./types.js") +
      text.replace(/⟨(.*?)‖(.*?)⟩/gs, release === "old" ? "$1" : "$2").replaceAll("PARTS", `./parts${at}.js`);
    return [[`src/kit${at}.ts`, sourceOf(library)], ...(parts ? [[`src/parts${at}.ts`, sourceOf(parts)]] : [])];
  });
  const directory = makeProject({
    ...projectFiles(setupFor(version, { declaration: true })),
    "package.json": { name: LIBRARY, type: "module" },
    "src/types.ts": SHARED_TYPES,
    ...Object.fromEntries(sources),
  });
  await build(directory, version);
  return path.join(directory, "dist");
}

function install(library: string, application: string) {
  const target = path.join(application, "node_modules", LIBRARY);
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(library, target, { recursive: true });
  writeFiles(target, { "package.json": { name: LIBRARY, type: "module" } });
}

const applicationOf = ({ imports = "Kit", beans = "" }: Change, at: number) => `${importsWith(`${LIBRARY}/types.js`)}
import { Kit } from "${LIBRARY}/kit${at}.js";
@Configuration @Import(${imports}) class App { ${beans} }
export const create = () => createContainer(App);`;

/** Tells what `createContainer` refuses from what fails later. */
const RUNNER = `const outcomes = [];
for (let at = 0; at < ${CHANGES.length}; at++) {
  const { create } = await import("./dist/app" + at + ".js");
  try {
    const started = create().start().then((app) => app.get("result"));
    outcomes.push(await started.then((result) => ({ result }), (error) => ({ failure: error.message })));
  } catch ({ code, message }) {
    outcomes.push({ code, message });
  }
}
console.log(JSON.stringify(outcomes));`;

/** Gives the outcome of each change by its title. */
async function runWith(library: string, application: string) {
  install(library, application);
  const { status, stdout, stderr } = await runNode(["run.js"], application);
  expect({ status, stderr }).to.deep.equal({ status: 0, stderr: "" });
  return Object.fromEntries(JSON.parse(stdout).map((outcome, at) => [CHANGES[at][0], outcome]));
}

export function describeUpgrades(version: Version, otherVersions: Version[]) {
  describe(`a library that changes under an application built with TypeScript ${version}`, () => {
    const oldResults = Object.fromEntries(CHANGES.map(([title, { gives }]) => [title, { result: gives }]));
    let application, oldLibrary, outcomes;

    before(async () => {
      const sources = CHANGES.map(([, change], at) => [`src/app${at}.ts`, applicationOf(change, at)]);
      application = makeProject({
        ...projectFiles(setupFor(version)),
        ...Object.fromEntries(sources),
        "run.js": RUNNER,
      });
      oldLibrary = await buildLibrary("old", version);
      install(oldLibrary, application);
      await build(application, version);
      outcomes = await runWith(await buildLibrary("new", version), application);
    });

    it("runs as long as it has not changed", async () => {
      expect(await runWith(oldLibrary, application)).to.deep.equal(oldResults);
    });

    for (const [title, { refusedAt }] of Object.entries(REFUSED)) {
      it(`is refused for ${title}`, () => {
        const outcome = outcomes[title];
        expect(outcome.code, JSON.stringify(outcome)).to.equal("stale-wiring");
        expect(outcome.message, outcome.message)
          .to.include(`The library ${LIBRARY} has changed`)
          .and.include(refusedAt)
          .and.include("Rebuild the application.");
      });
    }

    for (const [title, { gives, thenGives = gives }] of Object.entries(ACCEPTED)) {
      it(`runs with ${title}`, () => expect(outcomes[title]).to.deep.equal({ result: thenGives }));
    }

    for (const other of otherVersions) {
      it(`runs when TypeScript ${other} has compiled the same source`, async () => {
        expect(await runWith(await buildLibrary("old", other), application)).to.deep.equal(oldResults);
      });
    }
  });
}
