// Every `ts` fence of the manual is a module that must compile and run. Comments in it say the rest:
//   `// prints: text`  one line of its output, which must be just these lines in order
//   `// error: rule`   our diagnostic on that line; such a sample is not run
//   `// name.ts`       as the first line: other samples of the page import it as "./name.js"
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { CRITERIA } from "../transformer/link/merits.js";
import { compileProject, projectFiles } from "./support/compile.js";
import { linkPackage, makeProject, root, runNode } from "./support/workspace.js";

const PAGES = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
/** Pages and sections whose samples need other tools, and the tests that have them. */
const TESTED_ELSEWHERE = [
  "docs/migrating.md", // test/hosts/frameworks/migrating.test.ts
  "docs/recipes.md#Writing a library", // test/hosts/manual.test.ts
  "docs/recipes.md#A container in Next.js that survives reloads", // test/hosts/manual.test.ts
  "docs/rules.md", // test/transformer/rules/doc.test.ts
  "docs/setup.md", // test/hosts/setup.test.ts
  "docs/tutorial.md", // test/hosts/manual.test.ts
];
const FENCE = /^```(\w*)\n([^]*?)^```$/gm;
const read = (page) => fs.readFileSync(path.resolve(root, page), "utf8");

function samplesOf(page) {
  const text = read(page);
  const headingAt = (index) => [...text.slice(0, index).matchAll(/^## (.*)/gm)].at(-1)?.[1];
  return [...text.matchAll(FENCE)]
    .filter(([, language]) => language === "ts")
    .filter(({ index }) => ![page, `${page}#${headingAt(index)}`].some((part) => TESTED_ELSEWHERE.includes(part)))
    .map(({ 2: code, index }) => {
      const line = text.slice(0, index).split("\n").length;
      const name = /^\/\/ (\S+)\.ts\n/.exec(code)?.[1] ?? `line-${line}`;
      return { title: `${page}:${line}`, file: `${path.basename(page, ".md")}/${name}`, code };
    });
}

describe("the samples in the docs", () => {
  const samples = PAGES.flatMap(samplesOf);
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

  it("are found, and type-check", () => {
    expect(samples.map(({ file }) => file)).to.include("README/main");
    expect(new Set(samples.map(({ file }) => file)).size).to.equal(samples.length);
    expect(compiled.typeErrors).to.deep.equal([]);
  });

  it("give the message that the README quotes", () => {
    const [quoted] = /^\[beanwire\/.*/m.exec(read("README.md"))!;
    const reported = compiled.diagnostics.filter(({ file }) => file.startsWith("src/README/"));
    expect(reported.map(({ message }) => message).join("\n")).to.include(quoted);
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

describe("the lists in the docs", () => {
  /** The cells of one column, in the first table under a heading. */
  function columnOf(page, heading, column) {
    const [table] = /(^\|.*\n)+/m.exec(read(page).split(`# ${heading}\n`)[1])!;
    const rows = table.trim().split("\n").slice(2);
    return rows.map((row) => row.split("|")[column + 1].trim());
  }

  it("give the resolver's criteria in its order, and in the words of beanwire explain", () => {
    const [wins] = /const WINS[^]*?^};/m.exec(read("transformer/link/reasons.ts"))!;
    const wordsFor = (reason) => new RegExp(`^ +"?${reason}"?: "(.*)",$`, "m").exec(wins)![1];
    expect(columnOf("docs/parameters.md", "How a bean is chosen", 1)).to.deep.equal(
      CRITERIA.map(([reason]) => wordsFor(reason)),
    );
  });

  it("give every code of a BeanError", () => {
    const [union] = /type BeanErrorCode =[^]*?";/.exec(read("runtime/api/errors.ts"))!;
    expect(columnOf("docs/errors.md", "Run-time errors", 0)).to.deep.equal(
      [...union.matchAll(/\| "(.+?)"/g)].map(([, code]) => `\`${code}\``),
    );
  });
});

describe("the relative links in the docs", () => {
  const proseOf = (page) => read(page).replace(FENCE, "");
  /** As GitHub makes them. */
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );

  for (const page of [
    ...PAGES,
    "CONTRIBUTING.md",
    "examples/http-service/README.md",
    "examples/shared-library/README.md",
  ]) {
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
