// Builds and runs every fixture. `npm test` has the newest compilers, and `npm run test:hosts` the others.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { type Compiled, compileProject, type Setup, type Version } from "./compile.js";
import {
  allFixtures,
  expectedMarks,
  expectSnapshot,
  type Fixture,
  layOut,
  marksOf,
  printDiagnostics,
  snapshotOf,
} from "./fixtures.js";
import { readFiles, runNode, writeFiles } from "./workspace.js";

export interface Variant extends Setup {
  version: Version;
  /** Tells apart the variants of one version. */
  label?: string;
  makesSnapshots?: boolean;
  /** Turns on verbatimModuleSyntax, where the fixture's imports allow it. */
  verbatim?: boolean;
  /** Takes only some fixtures. */
  filter?: (fixture: Fixture) => boolean;
}

/** What the compiler says of imports and exports that verbatimModuleSyntax forbids. */
const NOT_VERBATIM = /verbatimModuleSyntax|TS1272/;

async function compileVerbatim(directory: string, version: Version): Promise<Compiled> {
  const config = JSON.parse(fs.readFileSync(path.join(directory, "tsconfig.json"), "utf8"));
  const compilerOptions = { verbatimModuleSyntax: true, ...config.compilerOptions };
  writeFiles(directory, { "tsconfig.json": { ...config, compilerOptions } });
  const compiled = await compileProject(directory, version);
  if (!compiled.typeErrors.some((error) => NOT_VERBATIM.test(error))) return compiled;
  writeFiles(directory, { "tsconfig.json": config });
  return compileProject(directory, version);
}

async function testFixture(fixture: Fixture, variant: Variant) {
  const { version } = variant;
  const { typeErrors } = fixture.settings;
  const marks = expectedMarks(fixture.sources);
  const mustRun = !typeErrors && !marks.some((mark) => mark.includes(" error "));
  expect(!mustRun || !!fixture.output, "a fixture that builds needs an output.txt").to.be.true;
  const directory = await layOut(fixture, version, variant);
  const compiled = await (variant.verbatim ? compileVerbatim : compileProject)(directory, version);

  if (typeErrors) expect(compiled.typeErrors).to.not.be.empty;
  else expect(compiled.typeErrors).to.deep.equal([]);
  const messages = printDiagnostics(compiled.diagnostics);
  expect(marksOf(compiled.diagnostics).sort(), messages).to.deep.equal([...marks].sort());
  if (fixture.output !== undefined) {
    const { status, stdout, stderr } = await runNode(["--enable-source-maps", "dist/main.js"], directory);
    expect(stdout + stderr).to.equal(fixture.output);
    expect(status).to.equal(0);
  }
  if (variant.makesSnapshots) expectSnapshot(fixture, snapshotOf(directory, compiled));
  else expect(messages).to.equal(readFiles(`${fixture.directory}/snapshot`)["diagnostics.txt"] ?? "");
}

export function describeFixtures(title: string, variants: Variant[]) {
  describe(title, () => {
    for (const fixture of allFixtures()) {
      describe(fixture.name, () => {
        for (const variant of variants) {
          const { version, label, filter } = variant;
          if (Number(version) < Number(fixture.settings.since ?? 0) || filter?.(fixture) === false) continue;
          it(`TypeScript ${version}${label ? `, ${label}` : ""}`, () => testFixture(fixture, variant));
        }
      });
    }
  });
}
