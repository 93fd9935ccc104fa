// Every `ts` fence of these pages is a module that must compile and run. Comments in it say the rest:
//   `// prints: text`  one line of its output, which must be just these lines in order
//   `// error: rule`   our diagnostic on that line; such a sample is not run
//   `// name.ts`       as the first line: other samples of the page import it as "./name.js"
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles } from "./support/compile.js";
import { linkPackage, makeProject, root, runNode } from "./support/workspace.js";

const PAGES_WITH_SAMPLES = [
  "README.md",
  "docs/guide.md",
  "docs/life-cycle.md",
  "docs/scan.md",
  "docs/scopes.md",
  "docs/spring.md",
];
const FENCE = /^```(\w*)\n([^]*?)^```$/gm;
const read = (page) => fs.readFileSync(path.resolve(root, page), "utf8");

function samplesOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)]
    .filter(([, language]) => language === "ts")
    .map(({ 2: code, index }) => {
      const line = text.slice(0, index).split("\n").length;
      const name = /^\/\/ \S*?([\w.-]+)\.ts\n/.exec(code)?.[1] ?? `line-${line}`;
      return { title: `${page}:${line}`, file: `${path.basename(page, ".md")}/${name}`, code };
    });
}

describe("the samples in the docs", () => {
  const samples = PAGES_WITH_SAMPLES.flatMap(samplesOf);
  let directory, compiled;

  before(async () => {
    const compilerOptions = { lib: ["ES2022", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
    const { "globals.d.ts": _globals, ...setup } = projectFiles({ compilerOptions });
    directory = makeProject({
      ...setup,
      ...Object.fromEntries(samples.map(({ file, code }) => [`src/${file}.ts`, code])),
    });
    linkPackage(directory, "@types/node");
    compiled = await compileProject(directory);
  });

  it("are found on every page, and type-check", () => {
    for (const page of PAGES_WITH_SAMPLES) expect(samplesOf(page), page).not.to.be.empty;
    expect(new Set(samples.map(({ file }) => file)).size).to.equal(samples.length);
    expect(compiled.typeErrors).to.deep.equal([]);
  });

  for (const { title, file, code } of samples) {
    it(title, async () => {
      const marked = (word) =>
        code.split("\n").flatMap((text, index) => {
          const value = text.split(`// ${word}: `)[1];
          return value === undefined ? [] : { line: index + 1, value };
        });
      const reported = compiled.diagnostics.filter((each) => each.file === `src/${file}.ts`);
      const messages = reported.map(({ message }) => message).join("\n");
      expect(
        reported.map(({ line, rule }) => ({ line, value: rule })),
        messages,
      ).to.deep.equal(marked("error"));
      if (reported.length) return;

      const { status, stdout, stderr } = await runNode([`dist/${file}.js`], directory);
      expect({ status, stderr }, stdout).to.deep.equal({ status: 0, stderr: "" });
      if (code.includes('"node:test"')) expect(stdout).to.match(/ pass [1-9]/);
      else
        expect(stdout).to.equal(
          marked("prints")
            .map(({ value }) => `${value}\n`)
            .join(""),
        );
    });
  }
});

describe("the relative links in the docs", () => {
  const docs = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
  const proseOf = (page) => read(page).replace(FENCE, "");
  /** As GitHub makes them. */
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );

  for (const page of ["README.md", "examples/http-service/README.md", ...docs.map((name) => `docs/${name}`)]) {
    it(`resolve in ${page}`, () => {
      const links = [
        ...proseOf(page)
          .replace(/`[^`\n]*`/g, "")
          .matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g),
      ];
      const broken = links
        .map(([, link]) => link)
        .filter((link) => {
          const [file, anchor] = link.split("#");
          const target = file ? path.resolve(root, path.dirname(page), file) : path.resolve(root, page);
          return !fs.existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
        });
      expect(broken).to.deep.equal([]);
    });
  }
});
