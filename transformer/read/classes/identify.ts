import type ts from "typescript";
import type { Finding, Place } from "../../diagnostics.js";
import { oneLine } from "../../wording.js";
import type { ClassReference } from "./class-lists.js";
import type { Context } from "../context.js";
import type { DeclaredClass } from "./declared-class.js";

/** The parts of a configuration's model that decide whether it can be used. */
interface ConfigurationClass {
  readonly name: string;
  /** The class, and then its bases. */
  readonly chain: readonly DeclaredClass[];
  /** What the declarations of a library among those classes fail to tell. */
  readonly unpublished: readonly Omit<Finding, "place">[];
}

/** Reports why a class cannot be a root or an import. `configuration` is its model, if it has one. */
export function identify<Configuration extends ConfigurationClass>(
  context: Context,
  { written, type }: ClassReference,
  configuration: Configuration | undefined,
  place?: Place,
  importer?: string,
): Configuration | undefined {
  const { compiler, syntax, report } = context;
  // A mistake in the class itself is reported at its first use only.
  const refuse = (culprit: ts.Node, ...lines: string[]): undefined => {
    const cause = `${culprit.getSourceFile().fileName}:${culprit.pos}`;
    if (place) report({ rule: "not-a-configuration", place, lines, cause });
  };
  if (type && compiler.isError(type)) return undefined;
  if (!configuration) {
    return importer
      ? refuse(
          written,
          `The declarations of ${importer} do not tell which class one of its imports is.`,
          "Rebuild its package with the classes named in @Import, or in an array declared 'as const'.",
        )
      : refuse(
          written,
          `The compiler cannot tell which configuration class '${oneLine(written.getText())}' is.`,
          "Name the class itself, or a const that holds it. To choose at run time, import each with its own @Profile.",
        );
  }

  const { name, chain } = configuration;
  const unreadable = chain.find((each) => each.unreadable);
  if (unreadable) {
    const lines = [`${unreadable.name} ${unreadable.unreadable}`];
    // A class in source reports its own bases.
    if (place && chain[0].isLibrary) report({ rule: "incompatible-format", place, lines, cause: lines[0] });
    return undefined;
  }
  const [{ isConfiguration, isLibrary, node, incomplete }] = chain;
  if (!isConfiguration && isLibrary) {
    return refuse(
      node,
      `${name} has no beanwire metadata in its declaration file.`,
      "Either it is no configuration, or its declarations were made without beanwire, as plain tsc and the 'dts' option of tsup or tsdown make them.",
      "In its package, run 'beanwire build' first, and publish or bundle that output.",
    );
  }
  // A class with stray @Bean methods has already been told to add @Configuration.
  if (!isConfiguration)
    return incomplete ? undefined : refuse(node, `${name} is not a configuration. Add @Configuration to it.`);
  if (syntax.has(node, "Abstract"))
    return refuse(written, `${name} is abstract. Use a concrete configuration that extends it.`);
  for (const finding of configuration.unpublished)
    if (place) report({ ...finding, place, cause: String(finding.lines[0]) });
  return configuration;
}
