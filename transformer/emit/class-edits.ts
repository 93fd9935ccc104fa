import type ts from "typescript";
import { type BeanEntry, DEFINITION, type Definition, FORMAT, LOOKUPS, type Traits } from "../../runtime/format.js";
import { walk } from "../compiler/syntax.js";
import { namesOfAll } from "../read/components/component-lists.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import type { DeclaredBean, DeclaredClass } from "../read/classes/declared-class.js";
import type { Decorated } from "../read/classes/options.js";
import { printProfile } from "../read/classes/profile-expression.js";
import type { SourceUse } from "../read/bodies/uses.js";
import { autowireEdits } from "./autowire-edits.js";
import type { Code, Edit } from "./edits.js";
import { literal, stringLiteral, Verbatim } from "./literals.js";
import { madeClasses } from "./made-classes.js";
import { signaturesOf } from "./signatures.js";
import type { ScanImports } from "./scan-edits.js";

/** A shape of the format, with code in place of its run-time values. */
type Written<Shape> = { [Key in keyof Shape]: unknown };

const nodeList = (nodes: readonly ts.Node[]): Verbatim | undefined =>
  nodes.length ? new Verbatim(literal(nodes.map((node) => new Verbatim([node])))) : undefined;

function traitsOf({ options: { lazy, profile }, conditions }: Decorated): Written<Traits> {
  const test =
    profile === undefined ? undefined : printProfile(profile, (name) => `active(${stringLiteral(name)})`, ["&&", "||"]);
  return {
    lazy,
    profile: test && new Verbatim([`(active) => ${test}`]),
    conditions: nodeList(conditions),
  };
}

function privateNameOf({ syntax }: Context, { node }: DeclaredBean): string | undefined {
  return syntax.is(node?.name, "PrivateIdentifier") ? node.name.text : undefined;
}

/** `{ ...argument, method: "pool" }`: the options of `@Bean` have the names of an entry's fields. */
function withSpread(argument: ts.Node, entry: Written<BeanEntry>): Verbatim {
  const [opening, ...rest] = literal(entry);
  return new Verbatim(["{ ...", argument, `,${(opening as string).slice(1)}`, ...rest]);
}

function entryOf(context: Context, bean: DeclaredBean): string | Written<BeanEntry> | Verbatim {
  const { name, aliases, scope, proxy, override } = bean.options;
  const { init, start, stop, destroy } = bean.functions ? {} : bean.options;
  const privateName = privateNameOf(context, bean);
  const body = bean.static
    ? `(...args) => this.${privateName}(...args)`
    : `function (...args) { return this.${privateName}(...args); }`;
  const entry: Written<BeanEntry> = {
    method: bean.method,
    ...{ name, aliases, scope, proxy, init, start, stop, destroy, override, ...traitsOf(bean) },
    static: bean.static,
    private: bean.private,
    body: privateName && new Verbatim([body]),
  };
  if (bean.functions) return withSpread(bean.functions.argument, entry);
  return Object.values(entry).filter((value) => value !== undefined).length > 1 ? entry : bean.method;
}

/** A method, so that imports and conditions are evaluated when a container asks, and not while modules load. */
function definitionMembers(context: Context, configuration: Configuration, imports: ScanImports): Code {
  const {
    chain: [declared],
    listings,
  } = configuration;
  const signatures = signaturesOf(context, configuration, declared.node.getSourceFile().text);
  const definition: Written<Definition> = {
    format: FORMAT,
    name: declared.name,
    imports: nodeList(declared.imports),
    ...traitsOf(declared),
    beans: declared.beans.map((bean) => entryOf(context, bean)),
    components: nodeList(declared.components),
    componentNames: listings.length ? new Verbatim(literal(namesOfAll(listings))) : undefined,
    scanned: imports.tableOf(declared.node, configuration.scannedClasses),
    makes: madeClasses(context, configuration),
    signatures: signatures && new Verbatim(["() => ", ...literal(signatures)]),
  };
  return [
    `  get ${stringLiteral(LOOKUPS)}() { return this; }\n`,
    `  static ${stringLiteral(DEFINITION)}() {\n    return `,
    ...literal(definition, 2, "    "),
    ";\n  }\n",
  ];
}

/** No subclass can answer for a `#private` method, but all its mentions are in sight: each goes to a new one. */
function privateLookups(context: Context, { node: owner, beans }: DeclaredClass): { edits: Edit[]; members: string[] } {
  const { syntax } = context;
  const lookups = new Map<string, string>();
  const members: string[] = [];
  for (const bean of beans) {
    const name = bean.static ? undefined : privateNameOf(context, bean);
    if (!name) continue;
    let lookup = `${name}Lookup`;
    while (owner.getSourceFile().text.includes(lookup) || [...lookups.values()].includes(lookup)) lookup += "_";
    lookups.set(name, lookup);
    const managed = `this[${stringLiteral(LOOKUPS)}][${stringLiteral(bean.method)}]`;
    members.push(`  ${lookup}(...args) { return (${managed} || this.${name}).apply(this, args); }\n`);
  }

  const edits: Edit[] = [];
  if (!lookups.size) return { edits, members };
  walk(owner, lookups, (node, visible) => {
    if (syntax.is(node, "PropertyAccessExpression") && syntax.is(node.name, "PrivateIdentifier")) {
      const name = visible.get(node.name.text);
      if (name) edits.push({ kind: "rename", node: node.name, name });
    }
    if (node === owner || !syntax.isClass(node)) return visible;
    // A nested class may have its own member of that name.
    return new Map(
      [...visible].filter(([name]) => !node.members.some((member) => syntax.textOf(member.name) === name)),
    );
  });
  return { edits, members };
}

/** Erases our decorators. For a configuration, also rewrites its calls and adds its definition. */
export function classEdits(
  context: Context,
  declared: DeclaredClass,
  configuration: Configuration | undefined,
  imports: ScanImports,
): Edit[] {
  const { node } = declared;
  const erased = [node, ...node.members]
    .flatMap(context.api.decoratorsOf)
    .map((each): Edit => ({ kind: "erase", node: each.node }));
  if (!configuration) return erased;

  const methods = new Set(configuration.beans.flatMap((bean) => (bean.static ? [] : bean.method)));
  const routed = declared.members
    .flatMap(({ uses }) => uses as readonly SourceUse[])
    .flatMap(({ self, member }): Edit[] =>
      self && methods.has(member!) ? [{ kind: "route", node: self, property: LOOKUPS }] : [],
    );
  const { edits, members } = privateLookups(context, declared);
  return [
    ...erased,
    ...routed,
    ...edits,
    ...[...configuration.autowirings.values()].flatMap(autowireEdits),
    { kind: "add-members", node, code: [...members, ...definitionMembers(context, configuration, imports)] },
  ];
}
