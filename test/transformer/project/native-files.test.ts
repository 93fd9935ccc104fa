// Files and installations that TypeScript 7 treats in its own way.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { beanwire, CLOCK, projectOn, tsc } from "../../support/cli.js";
import { compilerFolder, projectFiles } from "../../support/compile.js";
import { makeProject, readFiles, runNode, writeFiles } from "../../support/workspace.js";

const bytes = (text: string) => Buffer.from(text, "latin1");
const program = (odd: string) => `// ${odd}
import { Bean, Configuration, createContainer } from "beanwire";
@Configuration export class Config {
  @Bean text(): string { return "${odd} " + (this.part() === this.part()); } /* ${odd} */
  @Bean part(): object { return {}; }
}
console.log(createContainer(Config).get("text"));
`;
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");

const SOURCES = {
  "windows-1252": bytes(program("\xe9\xa9sum\xe9 \xe2\x80")),
  "shift-jis": bytes(program("\x93\xfa\x96\x7b\x8c\xea\xe3\x81")),
  // To TypeScript 7 these bytes are half of a surrogate pair, and the rest makes the lengths agree again.
  "euc-kr": bytes(program("\xed\xa1\xb0 \xe9\xa9")),
  "utf-16le": utf16(program("é😀")),
  "utf-16be": utf16(program("é😀")).swap16(),
  "utf-8": Buffer.from(`\uFEFF${program("é😀")}`),
  "two-marks": Buffer.from(`\uFEFF\uFEFF${program("é")}`),
};

describe("files on TypeScript 7", () => {
  it("builds sources in any encoding as TypeScript 6 does", async () => {
    const names = Object.keys(SOURCES);
    const files = {
      ...Object.fromEntries(Object.entries(SOURCES).map(([name, content]) => [`src/${name}.ts`, content])),
      "src/main.ts": names.map((name) => `import "./${name}.js";\n`).join(""),
      "src/wrong.ts": bytes(`/* \xe9\xa9\xe9\xa9 */ ${CLOCK.replace("clock()", "/* \xe9\xa9 */ clock(lost: Date)")}
        import { createContainer } from "beanwire"; createContainer(ClockConfig);`),
    };
    const [classic, native] = await Promise.all(
      (["6.0", "7.1"] as const).map(async (version) => {
        const directory = projectOn(version, files, { compilerOptions: { declaration: true, removeComments: true } });
        const built = await beanwire(directory, "build");
        return { built, ran: await runNode(["dist/main.js"], directory) };
      }),
    );
    expect(classic.built.stdout).to.match(/^src\/wrong\.ts\(4,23\): error TS990008/);
    expect(classic.ran.stdout.match(/ true$/gm)).to.have.length(names.length);
    expect(native).to.deep.equal(classic);
  });

  it("reports syntax errors in a tsconfig and in its base as tsc does, and runs nothing under them", async () => {
    const text = JSON.stringify({ ...projectFiles()["tsconfig.json"], extends: "./base.json" });
    const directory = projectOn("7.1", {
      "src/main.ts": "console.log(1);",
      "tsconfig.json": text.replace(`"strict":true,`, `"strict":true `).replace(`"types"`, `'types'`).slice(0, -1),
      "base.json": `{ "compilerOptions": { "removeComments" true } }`,
    });
    const expected = { ...(await tsc(directory)), files: readFiles(`${directory}/dist`) };
    fs.rmSync(`${directory}/dist`, { recursive: true });
    expect(expected.stdout.match(/^tsconfig\.json.* error/gm)).to.have.length.above(1);
    expect({ ...(await beanwire(directory, "build")), files: readFiles(`${directory}/dist`) }).to.deep.equal(expected);

    writeFiles(directory, { "base.json": {} });
    const { status, stdout, stderr } = await runNode(["--import", "beanwire/register", "src/main.ts"], directory);
    expect(stderr).to.match(/^tsconfig\.json.* error TS1005/m);
    expect([status, stdout]).to.deep.equal([1, ""]);
  });

  it("says that it cannot run content mappers, once a file needs one", async () => {
    const directory = projectOn("7.1", {
      "node_modules/mapper/package.json": {
        name: "mapper",
        version: "1.0.0",
        typescript: { contentMapper: { exec: ["node"] } },
      },
      "tsconfig.json": {
        ...projectFiles()["tsconfig.json"],
        contentMappers: [{ package: "mapper", extensions: [".vue"] }],
      },
      "src/main.ts": CLOCK,
    });
    expect(await beanwire(directory, "check")).to.include({ status: 0, stdout: "" });
    writeFiles(directory, { "src/page.vue": "<template />", "src/main.ts": `export * from "./page.vue";` });
    const { status, stderr } = await beanwire(directory, "check");
    expect(stderr).to.match(/^beanwire: .* need its "contentMappers", which beanwire cannot run\. .*\n$/);
    expect(status).to.equal(1);
  });

  const real = (entry: string) => JSON.stringify(path.join(compilerFolder("7.1"), "dist", entry));
  for (const [difference, sync] of [
    ["has no such entry", undefined],
    [
      "lacks a method",
      `import { Checker } from ${real("api/sync/api.js")}; delete Checker.prototype.getTypeAtLocation;`,
    ],
  ]) {
    it(`gives a message and no stack for a nightly whose API ${difference}`, async () => {
      const exports = { "./package.json": "./package.json", "./ast": "./ast.js", "./fs": "./fs.js" };
      const directory = makeProject({
        ...projectFiles(),
        "src/main.ts": CLOCK,
        "node_modules/typescript/package.json": {
          version: "7.2.0-dev.1",
          type: "module",
          exports: { ...exports, ...(sync && { "./sync": "./sync.js" }) },
        },
        "node_modules/typescript/sync.js": `export * from ${real("api/sync/api.js")}; ${sync}`,
        "node_modules/typescript/ast.js": `export * from ${real("ast/index.js")};`,
        "node_modules/typescript/fs.js": `export * from ${real("api/fs.js")};`,
      });
      const { status, stderr } = await beanwire(directory, "build");
      expect(stderr).to.match(/^beanwire: Cannot drive TypeScript 7\.2\.0-dev\.1: .+ typescript@7\.1\n$/);
      expect(status).to.equal(1);
    });
  }
});
