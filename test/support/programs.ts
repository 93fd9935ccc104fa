// Checks many short programs, which are compiled together and run one by one. Comments in them say what is expected:
//   `// prints: text`                       one line of its output, which must be just these lines in order
//   `// error: rule` or `// warning: rule`  our diagnostic on that line; a program with an error is not run
//   `// says: text`                         a part of its messages, and `// never says: text` the opposite
//   `// file: name.ts`                      starts another file; what comes before the first is main.ts
import { expect } from "chai";
import { compile } from "./compile.js";
import { expectedMarks, marksOf, printDiagnostics } from "./fixtures.js";
import { setupFor, VERSIONS } from "./versions.js";
import { runNode } from "./workspace.js";

/** Has no line break, so that a source keeps its line numbers. */
const PRELUDE =
  "import { autowire, Bean, Components, Conditional, Configuration, createContainer, DependsOn, Exports, Import, Lazy, " +
  "Order, prefixed, Primary, Profile, Scan, Scope, ScopeContext, type BeanPostProcessor, type Container, " +
  'type FactoryBean, type InjectionPoint, type Lifecycle, type Named, type Provider } from "beanwire"; ' +
  'import { attempt, unknown } from "PRELUDE"; ';

const HELPERS = `
/** Prints what the work gives, or the message of what it throws. */
export async function attempt(work: () => unknown) {
  try { console.log(await work()); } catch (error) { console.log((error as Error).message); }
}
/** Profiles that the compiler cannot see. */
export const unknown = (...profiles: string[]) => profiles;`;

function filesOf(folder: string, source: string): Record<string, string> {
  const [main, ...rest] = source.split(/^ *\/\/ file: (\S+)\n/m);
  const files = [["main.ts", main], ...rest.flatMap((name, at) => (at % 2 ? [] : [[name, rest[at + 1]]]))];
  const preludeOf = (name: string) => PRELUDE.replace("PRELUDE", `${"../".repeat(name.split("/").length)}helpers.js`);
  return Object.fromEntries(files.map(([name, text]) => [`${folder}/${name}`, preludeOf(name) + text]));
}

const notesOf = (source: string, word: string) =>
  [...source.matchAll(new RegExp(`// ${word}: (.*)`, "g"))].map(([, text]) => text);

export function describePrograms(title: string, programs: Record<string, string>) {
  const cases = Object.entries(programs).map(([name, source], at) => ({
    name,
    source,
    files: filesOf(`p${at}`, source),
  }));
  for (const version of VERSIONS) {
    describe(`${title}, on TypeScript ${version}`, () => {
      let compiled: Awaited<ReturnType<typeof compile>>;
      before(async () => {
        const files = Object.assign({ "helpers.ts": HELPERS }, ...cases.map(({ files }) => files));
        compiled = await compile(files, setupFor(version));
      });

      cases.forEach(({ name, source, files }, at) =>
        it(name, async () => {
          expect(compiled.typeErrors.filter((text) => text.includes(`/p${at}/`))).to.deep.equal([]);
          const diagnostics = compiled.diagnostics.filter(({ file }) => file?.startsWith(`src/p${at}/`));
          const messages = printDiagnostics(diagnostics).replaceAll(`src/p${at}/`, "");
          expect(marksOf(diagnostics).sort(), messages).to.deep.equal(expectedMarks(files).sort());
          for (const text of notesOf(source, "says")) expect(messages).to.include(text);
          for (const text of notesOf(source, "never says")) expect(messages).to.not.include(text);
          if (diagnostics.some(({ severity }) => severity === "error")) return;

          const { status, stdout, stderr } = await runNode([`dist/p${at}/main.js`], compiled.directory);
          expect({ status, stderr }, stdout).to.deep.equal({ status: 0, stderr: "" });
          expect(stdout.split("\n").slice(0, -1)).to.deep.equal(notesOf(source, "prints"));
        }),
      );
    });
  }
}
