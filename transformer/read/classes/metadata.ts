// A library's configurations, as its declaration files carry them. See docs/format.md.
import type ts from "typescript";
import { DEFINITION, FORMAT } from "../../../runtime/format.js";
import { quote } from "../../wording.js";
import type { Context } from "../context.js";
import type { DeclaredClass } from "./declared-class.js";
import type { Metadata } from "./metadata-model.js";
import { className } from "./source-class.js";

/** The static member that has the types of a class's components. */
export const COMPONENTS = `${DEFINITION} components`;
/** The static member that has the types of the classes that a class scans. */
export const SCANNED = `${DEFINITION} scanned`;
/** The member that has the types of what a class's `autowire` calls make. They may use its type parameters. */
export const autowiredKey = (declaredIn: string): string => `${DEFINITION} ${declaredIn} autowired`;

/** The property that carries the parameters of a private method or constructor, which a `.d.ts` would drop. */
export const signatureKey = (declaredIn: string, member: string): string => `${DEFINITION} ${declaredIn}.${member}`;

/** The tuple in `protected static readonly "@beanwire": unknown | [json, ...imports]`, or in a member like it. */
export function metadataTuple(
  { syntax }: Context,
  node: ts.ClassLikeDeclaration,
  key = DEFINITION,
): ts.TupleTypeNode | undefined {
  const member = node.members.find((each) => syntax.stringOf(each.name) === key);
  const type = syntax.is(member, "PropertyDeclaration") ? member.type : undefined;
  return syntax.is(type, "UnionType") ? type.types.find((each) => syntax.is(each, "TupleType")) : undefined;
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

const DAMAGED = "has damaged beanwire metadata. Reinstall or rebuild its package.";

function parse(json: string | undefined): Metadata | string {
  try {
    const data = JSON.parse(json ?? "") as Metadata;
    if (data.format > FORMAT) {
      return `was compiled to beanwire format ${data.format}, and this release reads up to ${FORMAT}. Upgrade beanwire.`;
    }
    const isWhole =
      typeof data.name === "string" &&
      isObject(data.options) &&
      data.beans.every(({ method, options }) => typeof method === "string" && isObject(options)) &&
      data.beans.every(({ constructs = [] }) =>
        constructs.every((names) => names.every((each) => typeof each === "string")),
      ) &&
      data.members.every(({ uses }) => uses.every(isObject)) &&
      Array.isArray(data.components ?? []) &&
      (data.scanned ?? []).every(([id, name]) => typeof id === "string" && typeof name === "string") &&
      Array.isArray(data.options.exports ?? []) &&
      (data.signatures ?? []).every(Array.isArray) &&
      (data.autowiring ?? []).every(
        ({ calls, superCalls }) => calls.every(({ needs }) => Array.isArray(needs)) && Array.isArray(superCalls),
      );
    return isWhole ? data : DAMAGED;
  } catch {
    return DAMAGED;
  }
}

/** Reads a class of a declaration file. One without metadata is a plain class whose code is unknown. */
export function readLibraryClass(context: Context, node: ts.ClassLikeDeclaration): DeclaredClass {
  const { syntax } = context;
  const unplaced = { places: {}, conditions: [] };
  const plain: DeclaredClass = {
    ...unplaced,
    node,
    name: className(context, node),
    isConfiguration: false,
    isLibrary: true,
    options: {},
    beans: [],
    members: [],
    imports: [],
    components: [],
    scans: [],
    autowired: [],
  };
  const tuple = metadataTuple(context, node);
  if (!tuple) return plain;
  const [first, ...imports] = tuple.elements;
  const data = parse(syntax.is(first, "LiteralType") ? syntax.stringOf(first.literal) : undefined);
  if (typeof data === "string") return { ...plain, isConfiguration: true, unreadable: data, incomplete: true };
  const { name, options, members } = data;
  const declared = new Set(node.members.map((member) => syntax.textOf(member.name)));
  const stripped = data.beans.find((bean) => !bean.private && !declared.has(bean.method));
  if (stripped) {
    const unreadable = `has the bean method ${quote(stripped.method)}, which its declaration file lacks. In its package, make the method private and not @internal.`;
    return { ...plain, isConfiguration: true, unreadable, incomplete: true };
  }
  const beans = data.beans.map((bean) => ({ ...bean, ...unplaced }));
  const [components, scans, autowired] = [COMPONENTS, SCANNED, autowiredKey(name)].map((key) => [
    ...(metadataTuple(context, node, key)?.elements ?? []),
  ]);
  if (components.length !== (data.components?.length ?? 0) || scans.length !== (data.scanned?.length ?? 0))
    return { ...plain, isConfiguration: true, unreadable: DAMAGED, incomplete: true };
  return {
    ...plain,
    isConfiguration: true,
    name,
    options,
    members,
    beans,
    imports,
    components,
    scans,
    autowired,
    published: data,
  };
}
