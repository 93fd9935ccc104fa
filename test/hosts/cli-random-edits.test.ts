// After each of a random series of edits, a watcher and an incremental build give what a clean build gives.
import { expect } from "chai";
import { openProject } from "../../transformer/project/open-project.js";
import type { Project } from "../../transformer/project/project.js";
import { projectOn } from "../support/cli.js";
import { randomEdits } from "../support/random-edits.js";
import { applyEdit } from "../support/sessions.js";

/** For a longer search: BEANWIRE_SEED=7 BEANWIRE_EDITS=500 */
const SEED = Number(process.env.BEANWIRE_SEED ?? 1);
const EDITS = Number(process.env.BEANWIRE_EDITS ?? 12);

function build(project: Project) {
  const checked = project.check();
  const { files, problems } = project.emit();
  return {
    problems: [...checked, ...problems].map((each) => each.print(true)).sort(),
    files: Object.fromEntries(files),
  };
}

function buildAnew(directory: string, cache: "0" | "1") {
  const before = process.env.BEANWIRE_CACHE;
  process.env.BEANWIRE_CACHE = cache;
  const project = openProject(directory);
  try {
    return build(project);
  } finally {
    project.close();
    if (before === undefined) delete process.env.BEANWIRE_CACHE;
    else process.env.BEANWIRE_CACHE = before;
  }
}

describe("a build under random edits", () => {
  for (const [index, version] of (["6.0", "7.1"] as const).entries()) {
    it(`equals a clean one, on TypeScript ${version}`, function () {
      this.timeout(Math.max(this.timeout(), EDITS * 30_000));
      const compilerOptions = { incremental: true, declaration: true, sourceMap: true, lib: ["ES2015"] };
      const directory = projectOn(version, {}, { type: "commonjs", compilerOptions });
      const watcher = openProject(directory, { watch: true });
      const seen = new Set<string>();
      try {
        for (const { name, files } of randomEdits(SEED + 1 + index, EDITS)) {
          applyEdit(directory, files);
          const clean = buildAnew(directory, "0");
          watcher.refresh();
          expect(build(watcher), `a watcher, ${name}`).to.deep.equal(clean);
          // TypeScript 7 keeps no record of single files.
          if (version === "6.0") expect(buildAnew(directory, "1"), `from its record, ${name}`).to.deep.equal(clean);
          seen.add(JSON.stringify(clean));
        }
      } finally {
        watcher.close();
      }
      // Otherwise a stale result would pass for a fresh one.
      expect(seen.size).to.be.above(EDITS / 3);
    });
  }
});
