// What the language server must do on every compiler.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { application, CLOCK, projectOn } from "./cli.js";
import type { Version } from "./compile.js";
import { startLanguageServer } from "./lsp-client.js";
import { writeFiles } from "./workspace.js";

export const MAIN = application("./clock.js");
export const NO_CLOCK = CLOCK.replace("@Bean clock", "clock");
export const MISSING = "src/main.ts clock: Clock missing-bean";

export function describeServer(version: Version) {
  describe(`the language server, on TypeScript ${version}`, () => {
    let directory, server;
    const write = (files) => writeFiles(directory, files);

    before(async () => {
      directory = projectOn(version, { "src/main.ts": MAIN, "src/clock.ts": NO_CLOCK });
      server = await startLanguageServer(directory);
    });

    afterEach(() => expect(server.log).to.deep.equal([]));
    after(() => server.stop());

    it("shows the errors of files that are not open, and follows a file on the disk", async () => {
      await server.expectShown([MISSING]);
      const [diagnostic] = server.published.get("src/main.ts");
      expect(diagnostic).to.include({ severity: 1, source: "beanwire", code: "missing-bean" });
      expect(diagnostic.message).to.match(/^No bean of type Clock for parameter 'clock'/);
      write({ "src/clock.ts": CLOCK });
      await server.expectShown([]);
    });

    it("follows unsaved text, keeps it over the disk's, and drops it when the file is closed", async () => {
      await server.type({ "src/clock.ts": CLOCK });
      await server.type({ "src/clock.ts": NO_CLOCK });
      await server.expectShown([MISSING]);
      await server.type({ "src/main.ts": `// 豆 🫘 \u2028\r\n${MAIN.replace("@Bean", "/* 🫘 */ @Bean")}` });
      expect(await server.settled()).to.deep.equal([MISSING]);
      write({
        "src/clock.ts": `${CLOCK}\n`,
        "src/other.ts": `import { ClockConfig } from "./clock.js";\nnew ClockConfig();`,
      });
      const warning = "src/other.ts new ClockConfig() unmanaged-configuration";
      await server.expectShown([MISSING, warning]);
      expect(server.published.get("src/other.ts")[0].severity).to.equal(2);
      await server.close("src/clock.ts");
      await server.expectShown([warning]);
      fs.rmSync(path.join(directory, "src/other.ts"));
      await server.close("src/main.ts");
      await server.expectShown([]);
    });

    it("follows a new folder, its replacement and its removal", async () => {
      const folder = path.join(directory, "src/more");
      const stray = `import { Bean } from "beanwire";\nexport class More { @Bean one() { return 1; } }`;
      const error = "src/more/deep/a.ts one bean-outside-configuration";
      write({ "src/more/deep/a.ts": stray });
      await server.expectShown([error]);
      fs.rmSync(folder, { recursive: true });
      write({ "src/more/deep/a.ts": "export {};" });
      await server.expectShown([]);
      write({ "src/more/deep/a.ts": stray });
      await server.expectShown([error]);
      fs.renameSync(folder, path.join(directory, "moved"));
      await server.expectShown([]);
    });

    it("goes to the bean, finds what it fills, and explains it on hover", async () => {
      await server.type({ "src/clock.ts": `\n\n${CLOCK}` });
      const at = (method, name, marked) => server.at(method, `src/${name}.ts`, marked);
      expect(server.spell(await at("definition", "main", "(|clock: "))).to.deep.equal(["src/clock.ts clock"]);
      expect(server.spell(await at("definition", "main", "+ cl|ock"))).to.deep.equal(["src/clock.ts clock"]);
      expect(server.spell(await at("references", "clock", "|clock()"))).to.deep.equal(["src/main.ts clock"]);
      const { contents } = await at("hover", "main", "(|clock: ");
      expect(contents.value).to.include("Gets the bean `clock` (`ClockConfig.clock`, `src/clock.ts:6`)");
      expect([await at("hover", "main", "|console"), await at("definition", "main", "|console")]).to.deep.equal([
        null,
        [],
      ]);
    });

    it("survives a file being typed, and questions at its end", async () => {
      for (let length = 0; length < MAIN.length; length += 23) {
        const text = MAIN.slice(0, length);
        await server.type({ "src/main.ts": text });
        for (const method of ["hover", "references"]) await server.at(method, "src/main.ts", `${text}|`);
      }
      await server.type({ "src/main.ts": application("./clock.js", "") });
      expect(await server.settled()).to.deep.equal([MISSING]);
    });

    it("survives a broken and a missing tsconfig, and shows a bad option on it", async () => {
      // An open file would be checked even where the tsconfig does not list it.
      write({ "src/main.ts": application("./clock.js", "") });
      for (const name of ["src/main.ts", "src/clock.ts"]) await server.close(name);
      const file = path.join(directory, "tsconfig.json");
      const config = JSON.parse(fs.readFileSync(file, "utf8"));
      const withRule = (name) => {
        const plugins = [{ transform: "beanwire/transformer", rules: { [name]: "off" } }];
        return { ...config, compilerOptions: { ...config.compilerOptions, plugins } };
      };
      write({ "tsconfig.json": JSON.stringify(withRule("nonsense")).slice(0, -1) });
      await server.expectShown([MISSING, "tsconfig.json invalid-plugin-option"]);
      write({ "tsconfig.json": `{ "files": [], "compilerOptions": { "strict": ` });
      await server.expectShown([]);
      write({ "tsconfig.json": config });
      await server.expectShown([MISSING]);
      fs.rmSync(file);
      await server.expectShown([]);
      write({ "tsconfig.json": config });
      await server.expectShown([MISSING]);
    });
  });
}
