import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { textOfCode } from "../../../transformer/emit/edits.js";
import { analyseProgram } from "../../../transformer/hosts/classic-program.js";
import { Reanalysis } from "../../../transformer/hosts/plugin/reanalysis.js";
import { projectFiles, toReported } from "../../support/compile.js";
import { makeProject } from "../../support/workspace.js";

const SOURCES = {
  "services.ts": `
    export interface Clock { now(): number }
    export class SystemClock implements Clock { now(): number { return 1; } }
    export class Sundial { now() { return 2; } }
    export function makeClock() { return new SystemClock(); }
    export function settings() { return { port: 80 }; }
    export class Base { protected extra(): unknown { return "plain"; } }`,
  "config.ts": `
    import { Bean, Configuration } from "beanwire";
    import { Base, type Clock, makeClock, SystemClock, Sundial } from "./services.js";
    @Configuration export class Config extends Base {
      @Bean time() { return makeClock(); }
      @Bean user(clock: Clock): string { return "user " + clock.now(); }
      @Bean report(): unknown { return [this.user(null!), this.extra()]; }
    }
    export function unrelated(): unknown { return [SystemClock, Sundial]; }`,
  "main.ts": `
    import { createContainer } from "beanwire";
    import { Config } from "./config.js";
    export function main(): unknown { return [createContainer(Config), "main"]; }`,
};

/** [what, file, old text, new text, whether the last analysis still holds, the rules that then fire] */
const EDITS: [string, keyof typeof SOURCES, string, string, boolean, string[]?][] = [
  ["a service's method", "services.ts", "return 1;", "return 1 + 1;", true],
  [
    "a body whose inferred type stays",
    "services.ts",
    "return new SystemClock();",
    "const made = new SystemClock(); return made;",
    true,
  ],
  ["a bean's body, which moves its calls", "config.ts", `"user " +`, `"a longer text " +`, true],
  ["a body whose inferred type changes", "services.ts", "new SystemClock()", "new Sundial()", false, ["missing-bean"]],
  ["a body whose type has no name", "services.ts", "port: 80", "port: 81", false],
  ["a bean's calls", "config.ts", `"user " +`, `this.report() + "user " +`, false, ["cycle"]],
  ["a plain base class", "services.ts", `return "plain";`, "return (this as any).report();", false, ["cycle"]],
  [
    "a mention of a configuration",
    "config.ts",
    "[SystemClock,",
    "[new Config(), SystemClock,",
    false,
    ["unmanaged-configuration"],
  ],
  ["a decorator", "config.ts", "@Bean time", `@Bean("other") time`, false],
  ["an implements clause", "services.ts", " implements Clock", "", false, ["missing-bean"]],
  ["a file with a container", "main.ts", `"main"`, `"start"`, false],
  ["a syntax error", "services.ts", "return 1;", "return (1;", false],
];

describe("analysing again in watch mode", () => {
  const directory = makeProject({
    ...projectFiles(),
    ...Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`src/${name}`, text])),
  });
  const configHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    path.join(directory, "tsconfig.json"),
    {},
    configHost,
  )!;
  const parsed = new Map();

  function programOf(oldProgram?: ts.Program, edited?: [string, string]) {
    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    host.getSourceFile = (name, settings) => {
      if (edited && name.endsWith(edited[0])) return ts.createSourceFile(name, edited[1], settings);
      if (!parsed.has(name)) parsed.set(name, getSourceFile(name, settings));
      return parsed.get(name);
    };
    return ts.createProgram({ rootNames: fileNames, options, host, oldProgram });
  }

  const summary = (analysis, program: ts.Program) => ({
    diagnostics: analysis.diagnostics.map((each) => toReported(each, directory)),
    edits: [...analysis.edits()].sort().map(([name, { file, code, declarations }]) => ({
      name,
      isCurrent: file === program.getSourceFile(name),
      edits: [...code, ...declarations].map((edit) => [edit.kind, edit.node.pos, textOfCode(edit.code ?? [])]),
    })),
  });

  for (const [what, name, from, to, isReused, rules = []] of EDITS) {
    it(`${isReused ? "keeps" : "redoes"} the analysis after an edit of ${what}`, () => {
      const reanalysis = new Reanalysis();
      const first = programOf();
      const before = reanalysis.of(ts, first, {});
      expect(before.diagnostics).to.deep.equal([]);

      expect(SOURCES[name]).to.include(from);
      const second = programOf(first, [name, SOURCES[name].replace(from, to)]);
      const after = reanalysis.of(ts, second, {});
      expect(after.containers === before.containers, "reused").to.equal(isReused);
      expect(after.diagnostics.map(({ rule }) => rule)).to.deep.equal(rules);
      expect(summary(after, second)).to.deep.equal(summary(analyseProgram(ts, second, {}), second));
    });
  }
});
