// Reads what a type annotation says and its type does not.
import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { placeOf, walk } from "../../compiler/syntax.js";
import type { Place } from "../../diagnostics.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";
import { NARROWING_ALIASES, TypeEvaluator } from "./type-evaluator.js";
import { WrittenArguments } from "./written-arguments.js";
import { EMPTY_SCOPE, partOf, referenceIn, scopeInside, type WrittenType } from "./written-types.js";

/** `Named` is a plain alias, and `| undefined` and `| null` need strict mode, so the checker's type may have none of them. */
export interface Written {
  /** The name that `Named` asks for. */
  named?: string;
  /** `Named` has a first argument that is no string literal. */
  badName?: boolean;
  /** A `Named` that seems meant for the parameter, and has no effect. */
  lostName?: LostName;
  /** It has `| undefined`. */
  optional?: boolean;
  /** It is a `Provider` whose result has `| undefined`. */
  optionalResult?: boolean;
  /** It has `| null`. */
  nullable?: boolean;
  /** It is a `Provider` whose result has `| null`. */
  nullableResult?: boolean;
}

interface LostName {
  /** Absent if it is no string literal. */
  readonly name: string | undefined;
  readonly reason: "unreadable" | "several" | "element";
}

/** Where the class or function that has an annotation is used. It tells what was written for their type parameters. */
export interface Usage {
  /** The instance type of the configuration or component, which may be a subclass of the one with the annotation. */
  readonly instance?: Type;
  /** The expression that names the class or function, as `Dao<Db>` does in `@Components` or `autowire`. */
  readonly mention?: ts.Node;
}

/** A parameter, or the type argument of a lookup. */
export interface Annotated {
  readonly type: Type;
  readonly annotation: ts.Node | undefined;
  readonly usage?: Usage;
}

export function readAnnotation(context: Context, { type, annotation, usage }: Annotated): Written {
  return annotation ? new AnnotationReader(context, type, usage).read([{ node: annotation, scope: EMPTY_SCOPE }]) : {};
}

/** What is written for one property of an object parameter, also where a mapped or generic type declares it. */
export function readPropertyAnnotation(
  context: Context,
  { type, annotation, usage }: Annotated,
  name: string,
): Written {
  const { compiler } = context;
  const property = compiler.propertyOf(compiler.withoutNullish(type), name);
  if (!property) return {};
  const reader = new AnnotationReader(context, compiler.typeOfSymbol(property), usage);
  const { evaluator } = reader;
  const found = annotation ? evaluator.propertyOf({ node: annotation, scope: EMPTY_SCOPE }, name) : [];
  return reader.read(found.length ? found : evaluator.declaredProperty(type, name));
}

/** Reports a name that is malformed or lost. `place` is the parameter's or property's, if that is in the project. */
export function reportAnnotation(
  { report }: Context,
  { badName, lostName, named }: Written,
  place: Place | undefined,
  usage?: Usage,
): void {
  if (badName && place) {
    const lines = [
      `The name in Named is not a string literal type, or is empty. Write it like Named<"replica", Database>.`,
    ];
    report({ rule: "invalid-option", place, lines });
  }
  const blamed = lostName && !badName && (place ?? (usage?.mention && placeOf(usage.mention)));
  if (!blamed) return;
  const name = lostName.name === undefined ? `"name"` : JSON.stringify(lostName.name);
  const subject = lostName.name === undefined ? "A Named" : `Named<${name}, …>`;
  const outcome = named === undefined ? "is matched by type alone" : `takes only ${JSON.stringify(named)}`;
  const fix = place
    ? `Write Named<${name}, …> around the parameter's whole type.`
    : `Make the object in a bean method that has a parameter of the type Named<${name}, …>.`;
  const lines = {
    unreadable: [`${subject} is inside a type that beanwire cannot follow, so the parameter ${outcome}.`, fix],
    several: [`${subject} is only one of the types that the parameter may have, so it ${outcome}.`, fix],
    element: [
      `${subject} has no effect on the elements of a collection, which takes every bean of their type.`,
      `Remove it, or write Named<${name}, …> around the whole type to take one bean that is a collection.`,
    ],
  }[lostName.reason];
  report({ rule: "lost-name", place: blamed, lines, subject: lostName.name });
}

/** How a part of an annotation was reached. */
interface Position {
  readonly inProvider?: boolean;
  /** Through a mapped type, whose result may have nothing in common with the type that it maps. */
  readonly isMapped?: boolean;
}

/** So many declarations are searched for a lost name. */
const MOST_SEARCHED = 50;

class AnnotationReader {
  readonly evaluator: TypeEvaluator;

  constructor(
    private readonly context: Context,
    private readonly type: Type,
    usage: Usage | undefined,
  ) {
    let outer: WrittenArguments | undefined;
    this.evaluator = new TypeEvaluator(context, () => (outer ??= argumentsAt(context, usage)));
  }

  /** Reads a type that is one of the given ones. Of several, only a name that they all have counts. */
  read(possible: readonly WrittenType[], position: Position = {}, written: Written = {}): Written {
    if (possible.length === 1) return this.visit(possible[0], position, written);
    const results = possible.filter((each) => this.mayBeResult(each)).map((each) => this.visit(each, position, {}));
    const name = results.find(({ named }) => named !== undefined)?.named;
    if (name !== undefined && results.every(({ named }) => named === name)) this.addName(written, name);
    else if (name !== undefined) written.lostName ??= { name, reason: "several" };
    for (const { lostName, named: _named, ...flags } of results) {
      if (lostName) written.lostName ??= lostName;
      Object.assign(written, flags);
    }
    return written;
  }

  private visit(part: WrittenType, position: Position, written: Written): Written {
    const { syntax, api, lineages } = this.context;
    const { node, isDerived } = part;
    const { inProvider } = position;
    const derived = (inner: WrittenType): WrittenType => ({ ...inner, isDerived: true });

    const results = this.evaluator.step(part);
    if (results) return this.read(results, position, written);
    if (part.isOpaque) {
      const lostName = this.searchForName(part);
      if (lostName) written.lostName ??= lostName;
      return written;
    }
    // A derived type may have dropped these, as `NonNullable` does.
    if (node.kind === syntax.kinds.UndefinedKeyword && !isDerived)
      written[inProvider ? "optionalResult" : "optional"] = true;
    if (syntax.is(node, "LiteralType") && node.literal.kind === syntax.kinds.NullKeyword && !isDerived)
      written[inProvider ? "nullableResult" : "nullable"] = true;

    if (syntax.is(node, "UnionType")) {
      // `Exclude` and its like may have removed any of the members.
      const members = [...node.types].map((each) => partOf(part, each));
      const isLeft = (member: WrittenType): boolean => !isDerived || position.isMapped || this.mayBeResult(member);
      for (const member of members.filter(isLeft)) this.visit(member, position, written);
    } else if (syntax.is(node, "IntersectionType")) {
      for (const each of node.types) this.visit(derived(partOf(part, each)), position, written);
    } else if (syntax.is(node, "MappedType")) {
      const source = this.evaluator.sourceOf(part, node);
      if (source) this.visit(derived(source), { inProvider, isMapped: true }, written);
    } else if (syntax.is(node, "TypeOperator") && node.operator === syntax.kinds.ReadonlyKeyword) {
      this.visit(partOf(part, node.type), position, written);
    } else if (syntax.is(node, "ArrayType")) {
      this.visitElement(partOf(part, node.elementType), written);
    }

    const { symbol, typeArguments: [first, second] = [] } = referenceIn(this.context, part) ?? {};
    if (!first) return written;
    if (api.nameOf(symbol) === "Provider") this.visit(first, { ...position, inProvider: true }, written);
    else if (api.nameOf(symbol) === "Named") this.visitNamed(first, second, position, written);
    else if (lineages.isBuiltIn(symbol, ...NARROWING_ALIASES, "Promise")) this.visit(derived(first), position, written);
    else if (lineages.isBuiltIn(symbol, "Array", "ReadonlyArray")) this.visitElement(first, written);
    else if (lineages.isBuiltIn(symbol, "Map", "ReadonlyMap") && second) this.visitElement(second, written);
    return written;
  }

  private visitNamed(name: WrittenType, type: WrittenType | undefined, position: Position, written: Written): void {
    const { compiler } = this.context;
    if (position.isMapped && type && !this.mayBeResult(type)) return;
    const text = this.evaluator.textOf(name);
    const nameType = this.evaluator.typeOf(name);
    if (text && !(nameType && nameType.flags & compiler.typeFlags.NumberLike)) this.addName(written, text);
    else if (name.isDerived) written.lostName ??= { name: undefined, reason: "unreadable" };
    else written.badName = !nameType || !compiler.isError(nameType);
    // The outer name is the one that counts, as in `Named<"archive", Replica>`.
    const { named: _named, lostName: _lostName, ...flags } = type ? this.visit(type, position, {}) : ({} as Written);
    Object.assign(written, flags);
  }

  private addName(written: Written, name: string): void {
    written.named ??= name;
    if (written.named !== name) written.lostName ??= { name, reason: "several" };
  }

  private visitElement(element: WrittenType, written: Written): void {
    const { named } = this.visit({ ...element, isDerived: true }, {}, {});
    if (named !== undefined) written.lostName ??= { name: named, reason: "element" };
  }

  /** Whether the parameter's type could come from this one: it is that type, or one of the two is a narrower form. */
  private mayBeResult(written: WrittenType): boolean {
    const { compiler, lineages } = this.context;
    const type = this.evaluator.typeOf(written);
    if (!type) return true;
    const areRelated = (a: Type, b: Type): boolean => compiler.isAssignable(a, b) || compiler.isAssignable(b, a);
    const members = lineages.alternativesOf(type).filter(({ flags }) => !(flags & compiler.typeFlags.Never));
    return members.some((member) => this.wrappedTypes().some((each) => areRelated(member, each)));
  }

  /** The parameter's type, and what it holds if it is a provider, a promise or a collection. */
  private wrappedTypes(): Type[] {
    const { api, lineages } = this.context;
    const types = new Set(lineages.alternativesOf(this.type));
    for (const type of types) {
      const { symbol, typeArguments = [] } = lineages.declaredAs(type) ?? {};
      const isWrapper =
        api.nameOf(symbol) === "Provider" ||
        lineages.isBuiltIn(symbol, "Promise", "Array", "ReadonlyArray", "Map", "ReadonlyMap");
      const inner = isWrapper && typeArguments.at(symbol!.name.endsWith("Map") ? 1 : 0);
      for (const each of inner ? lineages.alternativesOf(inner) : []) types.add(each);
    }
    return [...types];
  }

  /** Looks for a `Named` of the parameter's type in a type that cannot be followed, and in the aliases and interfaces it names. */
  private searchForName(root: WrittenType): LostName | undefined {
    const { compiler, syntax, api } = this.context;
    const queue: WrittenType[] = [{ node: root.node, scope: root.scope }];
    const seen = new Set<ts.Node>();
    let found: LostName | undefined;
    for (const { node: top, scope } of queue) {
      if (found || seen.size > MOST_SEARCHED) break;
      if (seen.has(top)) continue;
      seen.add(top);
      walk(top, true, (node) => {
        const argument = syntax.is(node, "TypeReference") && scope.get(syntax.textOf(node.typeName) ?? "");
        if (argument) return void queue.push(argument);
        const { symbol, typeArguments = [] } = referenceIn(this.context, { node, scope }) ?? {};
        if (api.nameOf(symbol) === "Named") {
          const [name, type] = typeArguments;
          if (type && this.mayBeResult(type)) found ??= { name: this.evaluator.textOf(name), reason: "unreadable" };
        } else if (symbol && !compiler.isBuiltIn(symbol)) {
          for (const declaration of compiler.declarationsOf(symbol).filter((each) => this.isSearched(each)))
            queue.push({ node: declaration, scope: scopeInside(declaration, typeArguments) });
        }
        return true;
      });
    }
    return found;
  }

  /** A library that does not use beanwire has no `Named` of its own, and its types can be very large. */
  private isSearched(declaration: ts.Node): boolean {
    const { syntax } = this.context;
    const file = declaration.getSourceFile();
    const isType = syntax.is(declaration, "TypeAliasDeclaration") || syntax.is(declaration, "InterfaceDeclaration");
    return isType && (!file.isDeclarationFile || file.text.includes("beanwire"));
  }
}

/** If the expression is an array of classes, the item that makes the instance. */
function itemMaking(context: Context, list: ts.Node, instance: Type): ts.Node | undefined {
  const { compiler, syntax } = context;
  const nodes = new Set([list]);
  for (const each of nodes) {
    const node = syntax.inner(syntax.is(each, "SpreadElement") ? each.expression : each);
    const isArray = syntax.is(node, "ArrayLiteralExpression") || syntax.is(node, "TupleType");
    const signature = isArray ? undefined : compiler.signatureOf(compiler.typeAt(node), "construct");
    if (signature?.returned === instance) return node;
    const held = !isArray && !signature && stepFrom(context, node).held;
    for (const item of isArray ? node.elements : held ? [held] : []) nodes.add(item);
  }
  return undefined;
}

function argumentsAt(context: Context, { instance, mention }: Usage = {}): WrittenArguments {
  const written = new WrittenArguments(context);
  const item = mention && instance && itemMaking(context, mention, instance);
  if (mention) written.addValue({ node: item ?? mention, scope: EMPTY_SCOPE });
  const symbol = instance && context.compiler.symbolOf(instance);
  if (symbol) written.addSymbol(symbol, []);
  return written;
}
