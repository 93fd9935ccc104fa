// Checks short programs against the `// error: rule` comments in them, on one compiler and without emitting.
import { expect } from "chai";
import { compile, type Setup } from "./compile.js";
import { expectedMarks, marksOf, printDiagnostics } from "./fixtures.js";

/** Has no line break, so that a source keeps its line numbers. */
export const IMPORTS =
  "import { autowire, Bean, Components, Conditional, Configuration, createContainer, DependsOn, Import, Lazy, Order, Primary, Profile, Scan, Scope, " +
  "type BeanFactoryPostProcessor, type BeanScope, type ContainerOptions, type FactoryBean, type Named, type Provider " +
  '} from "beanwire"; ';

/** Gives the full messages. `typeErrors` says that the sources are wrong as TypeScript too. */
export async function expectMarks(
  sources: string | Record<string, string>,
  setup: Setup & { typeErrors?: boolean } = {},
) {
  const entries = Object.entries(typeof sources === "string" ? { "main.ts": sources } : sources);
  const files = Object.fromEntries(entries.map(([name, text]) => [name, IMPORTS + text]));
  const { diagnostics, typeErrors } = await compile(files, { ...setup, emit: false });
  if (setup.typeErrors) expect(typeErrors).to.not.be.empty;
  else expect(typeErrors).to.deep.equal([]);
  const messages = printDiagnostics(diagnostics);
  expect(marksOf(diagnostics).sort(), messages).to.deep.equal(expectedMarks(files).sort());
  return messages;
}
