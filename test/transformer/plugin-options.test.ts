import { expect } from "chai";
import { findPluginEntry, readPluginOptions } from "../../transformer/plugin-options.js";
import { compile } from "../support/compile.js";
import { expectMarks, IMPORTS } from "../support/marks.js";

const program = (staticCall: string, unmanaged: string) => `
  @Configuration class App { @Bean static clock() { return {}; } }
  App.clock(); ${staticCall}
  new App(); ${unmanaged}`;

describe("the plugin option 'rules'", () => {
  it("raises one warning and leaves the others", () =>
    expectMarks(program("// error: static-call", "// warning: unmanaged-configuration"), {
      plugin: { rules: { "static-call": "error" } },
    }));

  it("silences a warning", () =>
    expectMarks(program("// warning: static-call", ""), {
      plugin: { rules: { "static-call": "warning", "unmanaged-configuration": "off", cycle: "error" } },
    }));

  it("is an error when malformed, and its sound entries still apply", async () => {
    const plugin = { rules: { "static-call": "off", "unmanaged-configuration": "warn" } };
    const { diagnostics } = await compile(IMPORTS + program("", ""), { plugin, emit: false });
    expect(diagnostics.map(({ rule, severity, line }) => [rule, severity, line])).to.deep.equal([
      ["invalid-plugin-option", "error", undefined],
      ["unmanaged-configuration", "warning", 4],
    ]);
  });
});

describe("a malformed plugin entry", () => {
  const RULES = `The option 'rules' must be an object, such as { "static-call": "error" }.`;
  const PROFILES = `The option 'profiles' must be a list of profile sets, such as [["dev"], ["prod", "eu"]].`;
  const SCOPES = `The option 'scopes' must be a list of scope names, the longest-lived first: ["tenant", "request"].`;
  const cases: [Record<string, unknown>, string][] = [
    [{ profile: [] }, "The tsconfig entry has the unknown option 'profile'. Did you mean 'profiles'?"],
    [{ transformprogram: true }, "Did you mean 'transformProgram'?"],
    [{ strict: true }, "The options are 'rules', 'profiles' and 'scopes'."],
    [{ after: true }, "sets 'after', but beanwire must run first. Remove it."],
    [{ afterDeclarations: true }, "sets 'afterDeclarations'"],
    [{ rules: null }, RULES],
    [{ rules: ["static-call"] }, RULES],
    [{ rules: "off" }, RULES],
    [{ rules: { staticcall: "off" } }, "names the unknown rule 'staticcall'. Did you mean 'static-call'?"],
    [{ rules: { "beanwire/static-call": "off" } }, "The warnings are static-call, super-call,"],
    [{ rules: { constructor: "off" } }, "names the unknown rule 'constructor'."],
    [{ rules: { "static-call": "warn" } }, `is set to "warn". Use "error", "warning" or "off".`],
    [{ rules: { "static-call": false } }, "is set to false."],
    [{ rules: { cycle: "off" } }, "The rule 'cycle' is always an error."],
    [{ rules: { cycle: "warning" } }, "The rule 'cycle' is always an error."],
    [{ profiles: null }, PROFILES],
    [{ profiles: "dev" }, PROFILES],
    [{ profiles: ["dev"] }, PROFILES],
    [{ profiles: [[1]] }, PROFILES],
    [{ profiles: [["prod,eu"]] }, "has 'prod,eu', which is no profile name."],
    [{ profiles: [["!prod"]] }, "has '!prod', which is no profile name."],
    [{ profiles: [[""]] }, "has '', which is no profile name."],
    [{ scopes: "request" }, SCOPES],
    [{ scopes: [["tenant", "request"]] }, SCOPES],
    [{ scopes: [""] }, SCOPES],
    [{ scopes: ["singleton", "request"] }, "has 'singleton', but orders custom scopes only."],
    [{ scopes: ["request", "tenant", "request"] }, "has 'request' twice."],
  ];
  for (const [entry, message] of cases) {
    it(JSON.stringify(entry), () => {
      const { options, findings } = readPluginOptions(entry);
      expect(findings.map(({ rule }) => rule)).to.deep.equal(["invalid-plugin-option"]);
      expect(findings[0].lines.join(" ")).to.include(message);
      expect(options).to.deep.equal({ rules: {}, profiles: [], scopes: [] });
    });
  }
});

describe("the plugin entry", () => {
  it("may have the keys that its hosts read", () => {
    const entry = { transform: "beanwire/transformer", transformProgram: true, type: "program", after: false };
    expect(readPluginOptions(entry).findings).to.deep.equal([]);
  });

  it("is found among other plugins, and wins over the editor's", () => {
    const entry = findPluginEntry([
      null,
      { transform: "other", rules: 1 },
      { transform: "beanwire/transformer", profiles: [["dev"]] },
      { name: "beanwire/editor", profiles: [["prod"]], rules: { "super-call": "off" } },
    ]);
    expect(readPluginOptions(entry)).to.deep.equal({
      options: { rules: { "super-call": "off" }, profiles: [["dev"]], scopes: [] },
      findings: [],
    });
  });
});
