import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { RULES } from "../../../transformer/diagnostics.js";
import { MAX_BEANS, MAX_NESTING } from "../../../transformer/limits.js";
import { readPluginOptions } from "../../../transformer/plugin-options.js";
import { expectMarks } from "../../support/marks.js";
import { root } from "../../support/workspace.js";

const read = (name: string) => fs.readFileSync(path.join(root, "docs", name), "utf8");
const page = read("rules.md");
const entries = page
  .split(/^### /m)
  .slice(1)
  .map((text) => ({ rule: text.split("\n")[0], text }));

/** The rules that an example breaks. The words after its opening fence say what kind it is. */
async function rulesBrokenBy(kind: string, code: string, rule: string) {
  if (kind.startsWith("json")) return readPluginOptions(JSON.parse(code)).findings.map((finding) => finding.rule);
  let sources: Record<string, string> = { "main.ts": code };
  if (kind.endsWith("library")) {
    const mark = kind.includes("wrong") ? `// error: ${rule}` : "";
    const main = `import { LibraryConfig } from "./library.js"; createContainer(LibraryConfig); ${mark}`;
    sources = { "library.d.ts": code, "main.ts": main };
  } else if (kind.endsWith("repeated")) {
    // Inheriting is the quickest way to that many beans.
    const methods = Array.from({ length: MAX_BEANS / 200 }, (_, index) => `@Bean more${index}() { return 1; }`);
    const names = Array.from({ length: 200 }, (_, index) => `More${index}`);
    const classes = names.map((name) => `@Configuration class ${name} extends More {}`);
    const more = `@Configuration abstract class More { ${methods.join(" ")} } ${classes.join(" ")} @Import(${names})`;
    sources = { "main.ts": `${more} ${code}` };
  }
  const messages = await expectMarks(sources);
  return [...new Set([...messages.matchAll(/\[beanwire\/(.+?)\]/g)].map(([, name]) => name))];
}

describe("docs/rules.md", () => {
  it("has one entry for each rule, with its code, under its severity", () => {
    const warnings = page.indexOf("\n## Warnings");
    const found = entries.map(({ rule, text }) => [
      rule,
      [Number(/^TS(\d+)\./m.exec(text)?.[1]), page.indexOf(`### ${rule}\n`) > warnings ? "warning" : "error"],
    ]);
    expect(found).to.deep.equal(Object.entries(RULES));
  });

  it("shows valid plugin options", () => {
    const { options, findings } = readPluginOptions(JSON.parse(/^```json\n(.*?)^```/ms.exec(page)![1]));
    expect(findings).to.deep.equal([]);
    for (const value of Object.values(options)) expect(value).to.not.be.empty;
  });

  it("shows a comment that silences a warning", async () => {
    const [, code] = /^```ts\n(.*?)^```/ms.exec(page)!;
    await expectMarks(code);
    await expectMarks(code.replace(/\/\/ beanwire-ignore ([\w-]+).*(\n.*\n.*)/, "$2 // warning: $1"));
  });

  for (const { rule, text } of entries) {
    it(`${rule}: the wrong example breaks this rule alone, and the right one none`, async () => {
      const examples = [...text.matchAll(/^```(\w.*?)\n(.*?)^```/gms)];
      expect(examples.map(([, kind]) => kind.split(" ")[1])).to.deep.equal(["wrong", "right"]);
      const [wrong, right] = examples;
      expect(await rulesBrokenBy(wrong[1], wrong[2], rule)).to.deep.equal([rule]);
      expect(await rulesBrokenBy(right[1], right[2], rule)).to.deep.equal([]);
    });
  }
});

describe("docs/limits.md", () => {
  it("gives the limits that the compiler has", () => {
    const numbers = [...read("limits.md").matchAll(/\| ([\d,]+) +\|/g)].map(([, text]) =>
      Number(text.replaceAll(",", "")),
    );
    expect(numbers).to.deep.equal([MAX_BEANS, MAX_NESTING, MAX_NESTING, MAX_NESTING]);
  });
});
