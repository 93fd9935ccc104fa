import type ts from "typescript";
import { placeOf } from "../../compiler/syntax.js";
import { quote } from "../../wording.js";
import type { DecoratorName, OurDecorator } from "../api.js";
import type { Context } from "../context.js";
import { CONSTRUCTOR, type DeclaredBean, type DeclaredClass, memberKey } from "./declared-class.js";
import type { Member, Use } from "../model.js";
import { readOptions } from "./options.js";
import { readUses, type UseReader } from "../bodies/uses.js";

const CLASS_ONLY: readonly DecoratorName[] = ["Configuration", "Import", "Components", "Scan", "Exports"];
const METHOD_ONLY: readonly DecoratorName[] = ["Bean", "Scope"];

export function className({ syntax }: Context, node: ts.ClassLikeDeclaration): string {
  const holder = syntax.outer(node).parent;
  const variable = syntax.is(holder, "VariableDeclaration") ? holder.name : undefined;
  return syntax.textOf(node.name ?? variable) || "default";
}

export const hasDecorator = ({ api }: Context, node: ts.Node, name: DecoratorName): boolean =>
  api.decoratorsOf(node).some((decorator) => decorator.name === name);

/** In mid-edit, a decorator that the compiler cannot resolve may be one of ours. */
const hasUnresolvedDecorator = ({ compiler, syntax, api }: Context, node: ts.Node): boolean =>
  syntax
    .decoratorsOf(node)
    .some(
      (each) =>
        !api.decoratorsOf(node).some((ours) => ours.node === each) &&
        compiler.isError(compiler.typeAt(each.expression)),
    );

/** Why a member with these decorators is no bean. */
function objection(
  { syntax }: Context,
  member: ts.ClassElement,
  decorators: readonly OurDecorator[],
): string | undefined {
  const misplaced = decorators.find(({ name }) => CLASS_ONLY.includes(name));
  if (misplaced) return `@${misplaced.name} belongs on a class, not on a member. Move it to the class.`;
  if (!decorators.some(({ name }) => name === "Bean")) {
    return `@${decorators[0].name} has no effect without @Bean. Add @Bean, or remove @${decorators[0].name}.`;
  }
  if (!syntax.is(member, "MethodDeclaration")) {
    return `@Bean is on ${syntax.is(member, "PropertyDeclaration") ? "a field" : "an accessor"}. Make it a method that returns the bean.`;
  }
  if (syntax.is(member.name, "ComputedPropertyName")) {
    return `@Bean is on a method with a computed name. Give the method a plain name, and the bean its own with @Bean("name").`;
  }
  return undefined;
}

function readBeans(
  context: Context,
  node: ts.ClassLikeDeclaration,
  name: string,
  keyOf: UseReader["keyOf"],
): DeclaredBean[] {
  const { syntax, api, report } = context;
  const isConfiguration = hasDecorator(context, node, "Configuration");

  const beans: DeclaredBean[] = [];
  for (const member of node.members) {
    const decorators = api.decoratorsOf(member);
    if (!decorators.length) continue;
    const place = placeOf(member.name ?? member);
    const problem = objection(context, member, decorators);
    if (problem) {
      if (!hasUnresolvedDecorator(context, member)) report({ rule: "invalid-bean", place, lines: [problem] });
      continue;
    }
    const method = member as ts.MethodDeclaration;
    if (!isConfiguration) {
      const lines = [
        `${name}.${syntax.textOf(method.name)} has @Bean, but its class is no configuration.`,
        `Each call to it would make a new object. Add @Configuration to ${name}.`,
      ];
      if (!hasUnresolvedDecorator(context, node)) report({ rule: "bean-outside-configuration", place, lines });
      continue;
    }

    const decorated = readOptions(context, decorators);
    const isPrivate = syntax.has(method, "Private") || syntax.is(method.name, "PrivateIdentifier");
    const { options, places } = decorated;
    const written = syntax.textOf(method.name)!;
    places.name = place;
    if (isPrivate && (options.name ?? options.aliases ?? options.override ?? options.primary)) {
      const lines = [
        `The private bean ${quote(written)} is reached only by calls, so it takes no name, alias, override or @Primary.`,
        "Remove that, or make the method public or protected.",
      ];
      report({ rule: "invalid-option", place: places.Bean, lines });
    } else if (isPrivate && (options.default ?? options.decorates ?? options.spread)) {
      const lines = [
        `The private bean ${quote(written)} is reached only by calls, so it cannot be a default, a decorator or spread.`,
        "Make the method public or protected. @Exports can hide its bean from other configurations.",
      ];
      report({ rule: "invalid-option", place: places.Bean, lines });
    } else if (!options.name && !/^[^&]/.test(written)) {
      const lines = [`${quote(written)} is no valid bean name: it is empty or starts with '&'. Use @Bean("name").`];
      report({ rule: "invalid-option", place: places.Bean, lines });
    }
    if (written !== keyOf(method.name)) options.name = written;
    beans.push({
      method: keyOf(method.name)!,
      ...decorated,
      flawed: decorated.flawed || hasUnresolvedDecorator(context, method),
      static: syntax.has(method, "Static") || undefined,
      private: isPrivate || undefined,
      node: method,
    });
  }
  return beans;
}

function readMembers(context: Context, node: ts.ClassLikeDeclaration, reader: UseReader): Member[] {
  const { syntax } = context;
  const members = new Map<string, Member>();
  const add = (name: string, uses: readonly Use[], accessor?: boolean): void => {
    members.set(name, { name, accessor, uses: [...(members.get(name)?.uses ?? []), ...uses] });
  };
  node.members.forEach((member, position) => {
    const isStatic = syntax.has(member, "Static");
    // Code under a computed name is still rewritten, though no use can name it.
    const key = memberKey((member.name && reader.keyOf(member.name)) ?? `[${position}]`, isStatic);
    const read = (root: ts.Node): Use[] => readUses(context, reader, root, isStatic);
    if (syntax.is(member, "Constructor")) {
      add(CONSTRUCTOR, read(member));
    } else if (syntax.is(member, "PropertyDeclaration")) {
      if (!member.initializer || isStatic) return;
      const value = syntax.inner(member.initializer);
      add(syntax.isClosure(value) ? key : CONSTRUCTOR, read(value));
    } else if ((member as ts.MethodDeclaration).body && member.name) {
      add(key, read(member), !syntax.is(member, "MethodDeclaration") || undefined);
    }
  });
  return [...members.values()];
}

/**
 * Reads one class from source, and reports decorators that are out of place.
 * `privatePrefix` keeps its `#private` names apart from those of its bases.
 */
export function readSourceClass(
  context: Context,
  node: ts.ClassLikeDeclaration,
  privatePrefix: string,
  configurationAt: UseReader["configurationAt"],
): DeclaredClass {
  const { syntax, api, report } = context;
  const name = className(context, node);
  const keyOf = (member: ts.Node): string | undefined =>
    syntax.is(member, "PrivateIdentifier") ? privatePrefix + member.text : syntax.textOf(member);
  const decorators = api.decoratorsOf(node);
  const isConfiguration = hasDecorator(context, node, "Configuration");
  const hasBeans = node.members.some((member) => hasDecorator(context, member, "Bean"));

  const misplaced = decorators.find((each) => METHOD_ONLY.includes(each.name));
  if (misplaced) {
    const lines = [
      `@${misplaced.name} belongs on a method of a configuration, not on the class ${name}. Move it there.`,
    ];
    report({ rule: "invalid-bean", place: placeOf(misplaced.node), lines });
  } else if (decorators.length && !isConfiguration && !hasBeans) {
    const lines = [`@${decorators[0].name} has no effect on ${name} without @Configuration. Add that, or remove this.`];
    report({ rule: "invalid-bean", place: placeOf(decorators[0].node), lines });
  }

  const decorated = readOptions(
    context,
    isConfiguration ? decorators.filter((each) => !METHOD_ONLY.includes(each.name)) : [],
  );
  decorated.places.name = placeOf(node.name ?? decorators[0]?.node ?? node);
  const beans = readBeans(context, node, name, keyOf);
  const decoratedMembers = node.members.filter((member) => api.decoratorsOf(member).length);
  const argumentsOf = (decorator: DecoratorName): ts.Node[] =>
    decorators.flatMap((each) => (each.name === decorator && isConfiguration ? each.args : []));
  return {
    ...decorated,
    incomplete:
      [node, ...node.members].some((each) => hasUnresolvedDecorator(context, each)) ||
      beans.length < decoratedMembers.length ||
      beans.some(({ flawed }) => flawed),
    node,
    name,
    isConfiguration,
    isLibrary: false,
    beans,
    members: readMembers(context, node, { keyOf, configurationAt }),
    imports: argumentsOf("Import"),
    components: argumentsOf("Components"),
    scans: argumentsOf("Scan"),
    exports: hasDecorator(context, node, "Exports") ? argumentsOf("Exports") : undefined,
    autowired: [],
  };
}
