// What an editor shows when a user hovers over one of the package's exports.
//
// An example stands under `@example`, unless it has decorators. Before version 7, TypeScript takes an `@` at the start
// of a line or after a space for a tag, even in a code fence, which tears the example apart. So such an example is a
// fence inside a Markdown quote, and each of its decorators stands directly after a line's `>`.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { compileProject, projectFiles } from "./support/compile.js";
import { linkPackage, makeProject, root } from "./support/workspace.js";

const RUNTIME_ENTRIES = ["beanwire", "beanwire/node"];
const KNOWN_TAGS = ["example", "beanwire-api"];
const QUOTED_FENCE = /^>```ts\n([^]*?)^>```$/gm;

/** What the examples may use without declaring it. */
const SURROUNDINGS = `
import { Bean, Components, Configuration, createContainer, Profile } from "beanwire";
import { serve } from "beanwire/node";
import { createServer } from "node:http";
export { createServer };
export interface Mailer { send(text: string): void }
export class SmtpMailer implements Mailer { send(text: string) {} }
export class Orders { constructor(readonly mailer: Mailer) {} place(item: string) {} }
export class Cart { total = 0 }
export class Logger { constructor(readonly name: string) {} }
export class Pool { constructor(readonly url: string) {} connect() {} close() {} query(sql: string) {} }
export function createNewsletter(mailer: Mailer, subject: string) { return () => mailer.send(subject); }
@Configuration export class DatabaseConfig { @Bean pool() { return new Pool(""); } }
@Configuration @Components(SmtpMailer) export class MailConfig {}
@Configuration @Components(Orders, SmtpMailer) export class AppConfig {
  @Bean @Profile("prod") cart() { return new Cart(); }
  @Bean http() { return serve(createServer(), { port: 0 }); }
}
export const app = createContainer(AppConfig);`;
const SURROUNDING_NAMES = [...SURROUNDINGS.matchAll(/export (?:\w+|\{) (\w+)/g)].map(([, name]) => name);

/** The declaration file of each entry of the package. */
function declarationFiles() {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  return Object.entries<string | { types: string }>(exports).flatMap(([subpath, target]) => {
    const file = typeof target === "string" ? target.replace(/\.js$/, ".d.ts") : target.types;
    return file.endsWith(".d.ts") ? { entry: path.posix.join("beanwire", subpath), file: path.join(root, file) } : [];
  });
}

/** The comments of all exports, as the published declarations have them. Each overload has its own. */
function readComments() {
  const entries = declarationFiles();
  const options = { module: ts.ModuleKind.Node16, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  function exportsOf(file) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const assigned = module.exports.get(ts.InternalSymbolName.ExportEquals);
    if (!assigned) return checker.getExportsOfModule(module);
    const properties = checker.getTypeOfSymbol(resolved(assigned)).getProperties();
    return properties.length ? properties.filter(({ name }) => name !== "default") : [resolved(assigned)];
  }

  function commentOf(documented: ts.Symbol | ts.Signature) {
    const text = ts.displayPartsToString(documented.getDocumentationComment(checker));
    const tags = documented.getJsDocTags(checker);
    const examples = [
      ...tags.filter(({ name }) => name === "example").map((tag) => ts.displayPartsToString(tag.text)),
      ...[...text.matchAll(QUOTED_FENCE)].map(([, code]) => code.replace(/^>/gm, "")),
    ];
    return { text, tags: tags.map(({ name }) => name), examples };
  }

  return entries.flatMap(({ entry, file }) =>
    exportsOf(file).flatMap((symbol) => {
      const signatures = checker.getTypeOfSymbol(resolved(symbol)).getCallSignatures();
      const overloads = signatures.filter(({ declaration }) => ts.isFunctionDeclaration(declaration));
      const documented = overloads.length ? overloads : [resolved(symbol)];
      return documented.map((each) => ({ entry, name: symbol.name, ...commentOf(each) }));
    }),
  );
}

/** Adds the imports, and puts bean methods into a configuration. */
function moduleOf(example, comments) {
  const importOf = (names, from) => {
    const undeclared = names.filter((name) => !new RegExp(`(class|const) ${name}\\b`).test(example));
    return `import { ${[...new Set(undeclared)]} } from "${from}";`;
  };
  const namesIn = (entry) => comments.filter((each) => each.entry === entry).map(({ name }) => name);
  return [
    ...RUNTIME_ENTRIES.map((entry) => importOf(namesIn(entry), entry)),
    importOf(SURROUNDING_NAMES, "./surroundings.js"),
    example.startsWith("@Bean") ? `@Configuration class Example {\n${example}\n}` : example,
  ].join("\n");
}

describe("the doc comments of the package's exports", () => {
  let comments;
  before(() => (comments = readComments()));
  const namesOf = (isFaulty) => comments.filter(isFaulty).map(({ entry, name }) => `${name} of ${entry}`);

  it("have a description, and an example that uses the export", () => {
    expect(comments.map(({ name }) => name)).to.include.members(["Bean", "Container", "serve", "vite", "loader"]);
    expect(namesOf(({ text }) => !/^[A-Z]/.test(text))).to.deep.equal([]);
    // Most tools are told only the name of the entry.
    const isShown = ({ entry, name, examples }) =>
      examples.some((code) => code.includes(name) || code.includes(`"${entry}"`));
    expect(namesOf((comment) => !isShown(comment))).to.deep.equal([]);
  });

  it("have no decorator that TypeScript takes for a tag", () => {
    expect(namesOf(({ tags }) => tags.some((tag) => !KNOWN_TAGS.includes(tag)))).to.deep.equal([]);
  });

  it("have examples of the runtime that compile without an error or a warning", async () => {
    const examples = comments
      .filter(({ entry }) => RUNTIME_ENTRIES.includes(entry))
      .flatMap(({ name, examples }) => examples.map((code) => ({ name, code })));
    const compilerOptions = { lib: ["ES2022", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
    const { "globals.d.ts": _globals, ...setup } = projectFiles({ compilerOptions });
    const directory = makeProject({
      ...setup,
      "src/surroundings.ts": SURROUNDINGS,
      "src/services/billing.ts": "export class Billing {}",
      "src/services/legacy/billing.ts": "export class OldBilling {}",
      ...Object.fromEntries(examples.map(({ name, code }, at) => [`src/${at}-${name}.ts`, moduleOf(code, comments)])),
    });
    linkPackage(directory, "@types/node");
    const { typeErrors, diagnostics } = await compileProject(directory);
    expect([...typeErrors, ...diagnostics]).to.deep.equal([]);
  });
});
