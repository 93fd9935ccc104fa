import type ts from "typescript";
import { type ComponentNames, DEFINITION, FORMAT } from "../../runtime/format.js";
import { listClasses } from "../read/classes/class-lists.js";
import { type Listing, namesOf } from "../read/components/component-lists.js";
import { type PublishedClass, publishClasses } from "../read/components/published-classes.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import { CONSTRUCTOR, memberKey } from "../read/classes/declared-class.js";
import { autowiredKey, COMPONENTS, SCANNED, signatureKey } from "../read/classes/metadata.js";
import type { Metadata, PublishedAutowiring } from "../read/classes/metadata-model.js";
import type { BeanModel, Member, Use } from "../read/model.js";
import type { AddMembers, Code } from "./edits.js";
import { stringLiteral } from "./literals.js";
import { commaSeparated, typeQueryOf } from "./published-types.js";
import { signaturesOf } from "./signatures.js";
import { scannedType } from "./scan-edits.js";

function publishedMember({ name, accessor, uses }: Member): Member {
  const distinct = new Map<string, Use>();
  for (const { member, on, super: isSuper, call, later } of uses) {
    const use = { member, on, super: isSuper, call, later: later || undefined };
    distinct.set(JSON.stringify(use), use);
  }
  return { name, accessor, uses: [...distinct.values()] };
}

/** The classes that a bean's method makes, but for the one that its published type is. */
function unshownClassesOf(
  { compiler }: Context,
  { constructs = [], type, private: isPrivate }: BeanModel,
): PublishedClass[] | undefined {
  const shown = type && !isPrivate ? compiler.symbolOf(type.settled)?.name : undefined;
  const classes = publishClasses(constructs).filter(([className]) => className !== shown);
  return classes.length ? classes : undefined;
}

function metadataOf(context: Context, { chain: [own], beans, exports }: Configuration): Metadata {
  return {
    format: FORMAT,
    name: own.name,
    options: { ...own.options, exports: exports && [...exports] },
    // A class's own beans come first in its model.
    beans: own.beans.map((bean, index) => ({
      method: bean.method,
      static: bean.static,
      private: bean.private,
      options: bean.options,
      nature: bean.private || beans[index]?.hasHiddenNature ? beans[index]?.nature : undefined,
      constructs: beans[index] && unshownClassesOf(context, beans[index]),
    })),
    // A member with no uses matters only where it hides one of a base.
    members: own.members.filter(({ uses }) => uses.length || own.node.heritageClauses).map(publishedMember),
  };
}

/** `typeof A` for each import. What has no name in this file is `unknown`, which a user of the library is told about. */
function importTypes(context: Context, argument: ts.Node, owner: ts.Node): Code[] {
  const types = listClasses(context, [argument]).map(({ expression, prefix }): Code | undefined => {
    const type = typeQueryOf(context, expression, owner);
    return type && prefix ? [`[${stringLiteral(prefix)}, `, ...type, "]"] : type;
  });
  if (types.every((type) => !!type)) return types;
  const name = context.syntax.is(argument, "SpreadElement") ? argument.expression : argument;
  return [typeQueryOf(context, name, owner) ?? ["unknown"]];
}

/** The types of a listing, each with its names. An array's type may lose its order, so its items come first. */
function componentTypes(context: Context, listing: Listing, owner: ts.Node): { type?: Code; names: ComponentNames }[] {
  const items =
    listing.kind === "array" ? listing.items.flatMap((each) => componentTypes(context, each, owner)) : undefined;
  if (items?.every(({ type }) => type)) return items;
  const type = typeQueryOf(context, listing.expression, owner);
  return type || !items ? [{ type, names: namesOf(listing) }] : items;
}

/** What each method autowires, and the types of the classes and functions that have needs. */
function publishedAutowiring(
  context: Context,
  { autowirings, chain }: Configuration,
): { methods: PublishedAutowiring[]; types: Code[] } {
  const types: Code[] = [];
  const methods = [...autowirings].map(([member, { position, source }]): PublishedAutowiring => ({
    member,
    position,
    calls: source!.calls
      .filter(({ needs }) => needs.length)
      .map(({ node, overload, owner, needs }) => ({
        target: types.push(typeQueryOf(context, node.arguments[0], chain[0].node) ?? ["unknown"]) - 1,
        overload,
        owner,
        needs: needs.map(({ origin }) => origin!.position),
      })),
    superCalls: source!.superCalls.map((each) => each.member),
  }));
  return { methods, types };
}

/** `unknown |` keeps a subclass's member assignable to its base's. */
const tupleMember = (declaration: string, types: readonly Code[]): Code =>
  types.length ? [`  protected ${declaration}: unknown | [`, ...commaSeparated(types), "];\n"] : [];

/** A pattern that reads the same properties, since those are what an object parameter is built from. */
function patternOf({ syntax }: Context, pattern: ts.Node, position: number): string {
  if (!syntax.is(pattern, "ObjectBindingPattern")) return `_${position}`;
  const keys = pattern.elements.map(({ dotDotDotToken, propertyName, name }) =>
    dotDotDotToken ? undefined : syntax.textOf(propertyName ?? name),
  );
  if (keys.includes(undefined)) return `{ ..._${position} }`;
  const isIdentifier = (key: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key);
  const elements = keys.map((key, index) => {
    const isShorthand = !pattern.elements[index].propertyName && isIdentifier(key!);
    return isShorthand ? key : `${stringLiteral(key!)}: _${position}_${index}`;
  });
  return `{ ${elements.join(", ")} }`;
}

/** A declaration file drops the parameters of what is private, so an optional property carries them. */
function signatureMember(context: Context, key: string, { parameters, typeParameters }: ts.SignatureDeclaration): Code {
  const { syntax, compiler } = context;
  const declared = [...parameters].filter(({ name }) => syntax.textOf(name) !== "this");
  if (!declared.length) return [];
  const list = declared.flatMap((parameter, index): Code => {
    const { name, dotDotDotToken, questionToken, initializer, type } = parameter;
    const inferred = type ? "" : compiler.print(compiler.typeAt(parameter));
    const written = typeParameters?.length
      ? "never"
      : (type ?? (/^(string|number|boolean)$/.test(inferred) ? inferred : "never"));
    const label = `${index ? ", " : ""}${dotDotDotToken ? "..." : ""}${syntax.textOf(name) ?? patternOf(context, name, index)}: `;
    return (questionToken ?? initializer) ? [`${label}(`, written, ") | undefined"] : [label, written];
  });
  return [`  protected readonly ${stringLiteral(key)}?: (`, ...list, ") => void;\n"];
}

/** Whether a class is a statement of its file or of a namespace, where a declaration file can have it. */
const isPublishable = ({ syntax }: Context, node: ts.Node): boolean =>
  syntax.is(node, "ClassDeclaration") && [syntax.kinds.SourceFile, syntax.kinds.ModuleBlock].includes(node.parent.kind);

/** The members that let an application check and wire a configuration from its declaration file alone. */
export function declarationEdits(context: Context, configuration: Configuration): AddMembers[] {
  const { syntax } = context;
  const [{ node, name, imports, beans }] = configuration.chain;
  if (!isPublishable(context, node)) return [];
  const components = configuration.listings.flatMap((listing) => componentTypes(context, listing, node));
  const autowiring = publishedAutowiring(context, configuration);
  const { scannedClasses } = configuration;
  const metadata: Metadata = {
    ...metadataOf(context, configuration),
    components: components.length ? components.map(({ names }) => names) : undefined,
    scanned: scannedClasses.length ? scannedClasses.map(({ id, listed }) => [id, listed.beanName]) : undefined,
    autowiring: autowiring.methods.length ? autowiring.methods : undefined,
    signatures: signaturesOf(context, configuration, node.getSourceFile().text),
  };
  const json = stringLiteral(JSON.stringify(metadata)).slice(1, -1);
  const quoted = `'${json.replace(/\\(.)|'/g, (match, escaped) => (escaped === '"' ? escaped : escaped ? match : "\\'"))}'`;
  const privateConstructor = node.members
    .filter((each) => syntax.is(each, "Constructor"))
    .findLast((each) => syntax.has(each, "Private"));
  const code: Code = [
    ...tupleMember(`static readonly ${stringLiteral(DEFINITION)}`, [
      [quoted],
      ...imports.flatMap((argument) => importTypes(context, argument, node)),
    ]),
    ...tupleMember(
      `static readonly ${stringLiteral(COMPONENTS)}`,
      components.map(({ type }) => type ?? ["unknown"]),
    ),
    ...tupleMember(
      `static readonly ${stringLiteral(SCANNED)}`,
      scannedClasses.map(({ route }) => scannedType(context, route!, node)),
    ),
    ...tupleMember(`readonly ${stringLiteral(autowiredKey(name))}?`, autowiring.types),
    ...(privateConstructor ? signatureMember(context, signatureKey(name, CONSTRUCTOR), privateConstructor) : []),
    ...beans.flatMap((bean) =>
      bean.private ? signatureMember(context, signatureKey(name, memberKey(bean.method, bean.static)), bean.node!) : [],
    ),
  ];
  return [{ kind: "add-members", node, code }];
}
