// TypeScript 7 compiles an edited text, so its maps are joined with ours.
import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect } from "chai";
import { compile } from "../../support/compile.js";
import { readFiles, runNode } from "../../support/workspace.js";

const LINES = [
  `import { Bean, Conditional, Configuration, createContainer, Import } from "beanwire";`,
  `@Configuration class Other { @Bean other() { return 1; } }`,
  `/* 😀 */ @Configuration @Import(`,
  `  Other,`,
  `) export class Config {`,
  `  field = "😀"`,
  `  @Bean *numbers() { yield 1; }`,
  `  @Bean @Conditional(() => alwaysTrue()) 时钟() { return "😀"; }`,
  `  @Bean failing(): string { const 值 = "😀" + this.时钟(); throw new Error(值); }`,
  `  last = 2}`,
  `export function alwaysTrue() { return true; }`,
  `createContainer(Config).start().catch((error) => console.log(error.cause.stack)); export const afterwards = 1;`,
];

const ENCODINGS = {
  "UTF-8": LINES.join("\n"),
  "a BOM and CRLF": `\uFEFF${LINES.join("\r\n")}`,
  "UTF-16": Buffer.from(`\uFEFF${LINES.join("\r\n")}`, "utf16le"),
  "CR and U+2028": LINES.join("\r").replace("\r", "\u2028"),
};

/** Where a word first stands, as source maps count. */
function positionOf(lines: string[], word: string) {
  const index = lines.findIndex((line) => line.includes(word));
  return { line: index + 1, column: lines[index].indexOf(word) };
}

function expectMapped(code: string, map: string, words: string[]) {
  for (const word of words) {
    const found = originalPositionFor(new TraceMap(map), positionOf(code.split("\n"), word));
    expect(found, word).to.include(positionOf(LINES, word));
  }
}

async function build(source: string | Buffer, compilerOptions: Record<string, unknown>) {
  const { directory, diagnostics, typeErrors } = await compile(
    { "main.ts": source as string },
    { version: "7.1", compilerOptions },
  );
  expect([...diagnostics, ...typeErrors]).to.deep.equal([]);
  return { directory, files: readFiles(`${directory}/dist`) };
}

describe("source maps on TypeScript 7.1", () => {
  for (const [name, source] of Object.entries(ENCODINGS)) {
    it(`are exact for a source with ${name}`, async () => {
      const { directory, files } = await build(source, { sourceMap: true, declaration: true, declarationMap: true });
      const words = ["Config {", "numbers", "failing", "afterwards", "last"];
      expectMapped(files["main.js"], files["main.js.map"], [...words, "时钟();", "new Error", "alwaysTrue()"]);
      expectMapped(files["main.d.ts"], files["main.d.ts.map"], words);
      const { line, column } = positionOf(LINES, "new Error");
      const { stdout } = await runNode(["--enable-source-maps", "dist/main.js"], directory);
      expect(stdout).to.include(`main.ts:${line}:${column + 1})`);
    });
  }

  it("point generated members nowhere", async () => {
    const { files } = await build(ENCODINGS["UTF-8"], { sourceMap: true });
    const { line } = positionOf(files["main.js"].split("\n"), "format: ");
    const mapped = new Set();
    eachMapping(new TraceMap(files["main.js.map"]), (each) => each.source && mapped.add(each.generatedLine));
    expect(mapped.size).to.be.greaterThan(10);
    expect(mapped).to.not.include(line);
  });

  it("can be inline, with the user's own text", async () => {
    const { files } = await build(ENCODINGS["UTF-8"], { inlineSourceMap: true, inlineSources: true });
    const map = Buffer.from(files["main.js"].split("base64,")[1], "base64").toString();
    expect(JSON.parse(map)).to.deep.include({ sources: ["../src/main.ts"], sourcesContent: [ENCODINGS["UTF-8"]] });
    expectMapped(files["main.js"], map, ["new Error", "afterwards"]);
  });

  it("keep sourceRoot and mapRoot", async () => {
    const { files } = await build(ENCODINGS["UTF-8"], {
      sourceMap: true,
      sourceRoot: "/code",
      mapRoot: "https://example.com/maps",
    });
    const map = JSON.parse(files["main.js.map"]);
    expect(map).to.deep.include({ file: "main.js", sourceRoot: "/code/", sources: ["main.ts"] });
    expect(map).to.not.have.property("sourcesContent");
    expect(files["main.js"]).to.include("sourceMappingURL=https://example.com/maps/main.js.map");
    expectMapped(files["main.js"], files["main.js.map"], ["new Error"]);
  });
});
