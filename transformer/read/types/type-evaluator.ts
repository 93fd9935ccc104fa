// Evaluates written types far enough to find the node that a parameter's type comes from.
import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import { defaultTypeOf, walk } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";
import { WrittenArguments } from "./written-arguments.js";
import {
  EMPTY_SCOPE,
  partOf,
  type Reference,
  referenceIn,
  scopeInside,
  typeArgumentsIn,
  type WrittenType,
} from "./written-types.js";

/** The built-in aliases whose result is their first argument, with fewer members or fewer alternatives. */
export const NARROWING_ALIASES = [
  ...["Readonly", "Partial", "Required", "Pick", "Omit"],
  ...["NonNullable", "Exclude", "Extract", "Awaited", "NoInfer"],
];

const CASE_ALIASES = new Map<string, (text: string) => string>([
  ["Uppercase", (text) => text.toUpperCase()],
  ["Lowercase", (text) => text.toLowerCase()],
  ["Capitalize", (text) => text.charAt(0).toUpperCase() + text.slice(1)],
  ["Uncapitalize", (text) => text.charAt(0).toLowerCase() + text.slice(1)],
]);

/** A recursive type can unfold without end. One level of nesting takes a few steps. */
const MOST_STEPS = 5 * MAX_NESTING;

const opaque = (written: WrittenType): WrittenType[] => [{ ...written, isOpaque: true }];

/**
 * A small interpreter of type syntax. `step` rewrites the outermost construct of a type, and the other methods apply it
 * until they reach a form that answers their question. The checker decides conditions wherever it has the types.
 * One evaluator serves one annotation, and takes at most `MOST_STEPS` steps for it.
 */
export class TypeEvaluator {
  private steps = 0;

  constructor(
    private readonly context: Context,
    /** What was written for the type parameters of the class or function that has the annotation. */
    private readonly outerArguments: () => WrittenArguments,
  ) {}

  /**
   * What an alias, a type parameter, an indexed access, a conditional type or a `typeof` stands for.
   * It gives several types where it may be any of them, and `undefined` for a type that is none of those constructs.
   */
  step(written: WrittenType): WrittenType[] | undefined {
    if (written.isOpaque || written.key !== undefined) return undefined;
    if (this.steps > MOST_STEPS) return opaque(written);
    const { syntax } = this.context;
    const { node, scope } = written;
    const argument = syntax.is(node, "TypeReference") && scope.get(syntax.textOf(node.typeName) ?? "");
    const results = argument ? [argument] : this.rewrite(written);
    // An argument was written before the scope that holds it, so looking one up cannot go on for ever.
    if (results && !argument) this.steps++;
    return written.isDerived ? results?.map((each) => ({ ...each, isDerived: true })) : results;
  }

  /** The checker's type, unless that still has type parameters to fill in. */
  typeOf(written: WrittenType): Type | undefined {
    const { compiler, api } = this.context;
    if (written.member ?? written.isOpaque ?? written.key !== undefined) return written.member;
    if (!this.hasTypeParameters(written.node)) return compiler.typeAt(written.node);
    const reference = referenceIn(this.context, written);
    const isNamed = api.nameOf(reference?.symbol) === "Named";
    const [only, other] = isNamed ? reference!.typeArguments.slice(1) : (this.step(written) ?? []);
    return only && !other ? this.typeOf(only) : undefined;
  }

  /** The text of a string literal type, or the digits of a numeric one. */
  textOf(written: WrittenType): string | undefined {
    const { compiler, syntax } = this.context;
    const { node, key, member, isOpaque } = written;
    if (isOpaque || key !== undefined) return key;
    if (member || !this.hasTypeParameters(node)) return literalText(compiler.literalOf(this.typeOf(written)!));
    if (syntax.is(node, "TemplateLiteralType")) {
      const spans = [...node.templateSpans];
      const texts = spans.map(({ type }) => this.textOf(partOf(written, type)));
      if (texts.includes(undefined)) return undefined;
      return node.head.text + spans.map(({ literal }, index) => texts[index] + literal.text).join("");
    }
    // As in `K & string`.
    if (syntax.is(node, "IntersectionType"))
      return [...node.types].map((each) => this.textOf(partOf(written, each))).find((text) => text !== undefined);
    const reference = referenceIn(this.context, written);
    const convert = reference && compiler.isBuiltIn(reference.symbol) && CASE_ALIASES.get(reference.symbol.name);
    const [only, other] = convert ? reference.typeArguments : (this.step(written) ?? []);
    const text = only && !other ? this.textOf(only) : undefined;
    return convert && text !== undefined ? convert(text) : text;
  }

  /** What is written for a property, or for an element of a tuple. It is empty if nothing is. */
  propertyOf(owner: WrittenType, name: string): WrittenType[] {
    const { compiler, syntax, api, lineages } = this.context;
    const { node } = owner;
    const inEach = (types: readonly WrittenType[]): WrittenType[] =>
      types.flatMap((each) => this.propertyOf(each, name));
    if (owner.key !== undefined) return [];
    if (owner.member) {
      const property = compiler.propertyOf(owner.member, name);
      const member = property && compiler.typeOfSymbol(property);
      return this.declaredProperty(owner.member, name).map((each) => ({ ...each, member }));
    }
    const results = this.step(owner);
    if (results) return inEach(results);
    if (owner.isOpaque) {
      const type = this.hasTypeParameters(node) ? undefined : compiler.typeAt(node);
      const declared = type ? this.declaredProperty(type, name) : [];
      return declared.length && syntax.is(node, "TypeQuery") ? declared : [owner];
    }
    if (syntax.is(node, "MappedType")) return this.mappedProperty(owner, node, name);
    if (syntax.is(node, "UnionType") || syntax.is(node, "IntersectionType"))
      return inEach([...node.types].map((each) => partOf(owner, each)));
    if (syntax.is(node, "TypeOperator")) return this.propertyOf(partOf(owner, node.type), name);
    if (syntax.is(node, "ArrayType")) return /^\d+$/.test(name) ? [partOf(owner, node.elementType)] : [];
    if (syntax.is(node, "TupleType")) return this.elementOf(owner, [...node.elements], name);
    if (syntax.is(node, "TypeLiteral")) {
      const member = node.members.find((each) => syntax.textOf(each.name) === name);
      if (member) return this.annotationOf(member, owner);
    }

    const reference = referenceIn(this.context, owner);
    if (reference) {
      const { symbol, typeArguments } = reference;
      if (api.nameOf(symbol) === "Named" || lineages.isBuiltIn(symbol, "Record")) {
        const second = typeArguments.slice(1);
        return symbol.name === "Record" ? second : inEach(second);
      }
      if (lineages.isBuiltIn(symbol, ...NARROWING_ALIASES)) return inEach(typeArguments.slice(0, 1));
      if (lineages.isBuiltIn(symbol, "Parameters", "ConstructorParameters") && typeArguments.length)
        return this.parameterOf(typeArguments[0], symbol.name === "Parameters" ? "call" : "construct", name);
    }
    return this.declaredProperty(compiler.typeAt(node), name, reference);
  }

  /** What the declaration of a type's property has written, with the type arguments that lead from the type to it. */
  declaredProperty(type: Type, name: string, reference?: Reference): WrittenType[] {
    const { compiler } = this.context;
    const object = compiler.withoutNullish(type);
    const property = compiler.propertyOf(object, name);
    const [declaration] = property ? compiler.declarationsOf(property) : [];
    if (!declaration) return [];
    const isParameter = this.context.syntax.is(declaration, "Parameter");
    const owner = isParameter ? declaration.parent.parent : declaration.parent;
    const written = new WrittenArguments(this.context);
    const symbol = (owner as ts.ClassDeclaration).typeParameters && (reference?.symbol ?? compiler.symbolOf(object));
    if (symbol) written.addSymbol(symbol, reference?.typeArguments ?? []);
    const scope = written.scopes.get(owner) ?? EMPTY_SCOPE;
    return this.annotationOf(declaration, { node: declaration, scope, isDerived: isParameter });
  }

  /** The type whose members a mapped type goes through: `T` in `[K in keyof T]`, or in `[K in keyof T & string]`. */
  sourceOf(written: WrittenType, { typeParameter, type }: ts.MappedTypeNode): WrittenType | undefined {
    const { syntax } = this.context;
    let source: ts.Node | undefined;
    for (const root of [typeParameter.constraint, type]) {
      if (!root) continue;
      walk(root, true, (node) => {
        if (syntax.is(node, "TypeOperator") && node.operator === syntax.kinds.KeyOfKeyword) source ??= node.type;
        // The keys of a `Pick` are a type parameter, and only `T[K]` tells where they are from.
        if (syntax.is(node, "IndexedAccessType") && node.indexType.getText() === typeParameter.name.text)
          source ??= node.objectType;
        return source ? undefined : true;
      });
    }
    return source && partOf(written, source);
  }

  private rewrite(written: WrittenType): WrittenType[] | undefined {
    const { compiler, syntax, api, lineages } = this.context;
    const { node, scope } = written;
    if (syntax.is(node, "ParenthesizedType")) return [partOf(written, node.type)];
    if (syntax.is(node, "ConditionalType")) return this.branchesOf(written, node);
    if (syntax.is(node, "IndexedAccessType")) {
      const owner = partOf(written, node.objectType);
      const keys = this.keysOf(partOf(written, node.indexType));
      const properties = keys?.flatMap((key) => this.propertyOf(owner, key)) ?? opaque(owner);
      return keys?.length === 1 ? properties : properties.map((each) => ({ ...each, isDerived: true }));
    }
    if (syntax.is(node, "TypeQuery")) {
      const annotation = (this.valueNamedBy(node) as ts.VariableDeclaration | undefined)?.type;
      const isVariable = annotation && !(annotation.parent as ts.SignatureDeclaration).parameters;
      return isVariable ? [{ node: annotation, scope, isDerived: true }] : undefined;
    }

    const { symbol, typeArguments = [] } = referenceIn(this.context, written) ?? {};
    if (!symbol || api.nameOf(symbol)) return undefined;
    if (symbol.flags & compiler.symbolFlags.TypeParameter) return this.outerArgumentFor(symbol);
    if (!(symbol.flags & compiler.symbolFlags.TypeAlias)) return undefined;
    if (lineages.isBuiltIn(symbol, "ReturnType") && typeArguments.length) {
      const signatures = this.signaturesIn(typeArguments[0], "call");
      return signatures.flatMap((each) => this.inSignature(each, ({ type }) => (type ? [partOf(each, type)] : [])));
    }
    if (compiler.isBuiltIn(symbol)) return undefined;
    const alias = compiler.declarationsOf(symbol).find((each) => syntax.is(each, "TypeAliasDeclaration"));
    return alias && [{ node: alias.type, scope: scopeInside(alias, typeArguments) }];
  }

  /** For a type parameter of a class or function. One that nothing fills is read as its default or its constraint. */
  private outerArgumentFor(symbol: Symbol): WrittenType[] {
    const { compiler, syntax } = this.context;
    const parameters = compiler.declarationsOf(symbol).filter((each) => syntax.is(each, "TypeParameter"));
    const { scopes, unassigned } = this.outerArguments();
    const argument = parameters.map(({ parent }) => scopes.get(parent)?.get(symbol.name)).find(Boolean);
    if (argument) return [{ ...argument, isDerived: true }];
    if (unassigned.length) return unassigned.flatMap(opaque);
    const node = parameters.map((each) => defaultTypeOf(each) ?? each.constraint).find(Boolean);
    return node ? [{ node, scope: EMPTY_SCOPE, isDerived: true }] : [];
  }

  /** The branches that a conditional type may take, once for each member of a union that it is distributed over. */
  private branchesOf(written: WrittenType, node: ts.ConditionalTypeNode): WrittenType[] {
    const { compiler, syntax } = this.context;
    const checked = partOf(written, node.checkType);
    const name = syntax.is(node.checkType, "TypeReference") && syntax.textOf(node.checkType.typeName);
    const argument = name ? written.scope.get(name) : undefined;
    const type = argument && this.typeOf(argument);
    const scopes =
      type && type.flags & compiler.typeFlags.Union
        ? compiler.membersOf(type).map((member) => new Map(written.scope).set(name as string, { ...argument, member }))
        : [written.scope];
    return scopes.flatMap((scope) => {
      const [source, pattern] = [checked.node, node.extendsType].map((each) => ({ node: each, scope }));
      const holds = this.extends(source, pattern);
      const inferred = new Map(scope);
      if (holds !== false) this.infer(source, pattern, inferred);
      return [
        ...(holds === false ? [] : [{ node: node.trueType, scope: inferred, isDerived: true }]),
        ...(holds === true ? [] : [{ node: node.falseType, scope, isDerived: true }]),
      ];
    });
  }

  /** Whether `source extends target`, or `undefined` if that cannot be told. */
  private extends(source: WrittenType, target: WrittenType): boolean | undefined {
    const { compiler, syntax, lineages } = this.context;
    const { Any, String: StringType, Unknown, StringLiteral } = compiler.typeFlags;
    if (syntax.is(target.node, "InferType")) return target.node.typeParameter.constraint ? undefined : true;
    // `[T] extends [U]` is the usual way to turn distribution off.
    const [left, right] = [source, target].map(({ node }) => syntax.is(node, "TupleType") && [...node.elements]);
    if (left && right && left.length === 1 && right.length === 1)
      return this.extends(partOf(source, left[0]), partOf(target, right[0]));

    const [given, wanted] = [this.typeOf(source), this.typeOf(target)];
    if (given && wanted) return given.flags & Any ? undefined : compiler.isAssignable(given, wanted);
    const text = this.textOf(source);
    if (text === undefined) {
      const [a, b] = [given && lineages.declaredAs(given), lineages.declaredAs(compiler.typeAt(target.node))];
      const isOpenPattern = typeArgumentsIn(target).every(({ node }) => syntax.is(node, "InferType"));
      return a?.symbol && a.symbol === b?.symbol && isOpenPattern ? true : undefined;
    }
    if (wanted && lineages.alternativesOf(wanted).some(({ flags }) => flags & (Any | Unknown | StringType)))
      return true;
    const isText = !given || given.flags & StringLiteral;
    return isText ? this.keysOf(target)?.includes(text) : undefined;
  }

  /** Binds each `infer` of a pattern to the part of the source that stands in its place. */
  private infer(source: WrittenType, pattern: WrittenType, scope: Map<string, WrittenType>): void {
    const { syntax, api } = this.context;
    const { node } = pattern;
    if (syntax.is(node, "InferType")) return void scope.set(node.typeParameter.name.text, source);
    let hasInfer = false;
    walk(node, true, (each) => {
      if (syntax.is(each, "InferType")) scope.set(each.typeParameter.name.text, { ...source, isOpaque: true });
      hasInfer ||= syntax.is(each, "InferType");
      return true;
    });
    if (!hasInfer) return;

    if (syntax.is(node, "TypeLiteral")) {
      for (const member of node.members) {
        const name = syntax.is(member, "PropertySignature") && syntax.textOf(member.name);
        const [only, other] = name ? this.propertyOf(source, name) : [];
        if (only && !other && syntax.is(member, "PropertySignature") && member.type)
          this.infer(only, partOf(pattern, member.type), scope);
      }
      return;
    }
    const wanted = referenceIn(this.context, pattern);
    for (let current: WrittenType | undefined = source; wanted && current;) {
      const given = referenceIn(this.context, current);
      if (given?.symbol === wanted.symbol) {
        for (const [index, argument] of given.typeArguments.entries())
          if (wanted.typeArguments[index]) this.infer(argument, wanted.typeArguments[index], scope);
        return;
      }
      const next: readonly WrittenType[] | undefined =
        api.nameOf(given?.symbol) === "Named" ? undefined : this.step(current);
      current = next?.length === 1 ? next[0] : undefined;
    }
  }

  /** The property names in a literal type, a union of those, or a `keyof`. */
  private keysOf(written: WrittenType): string[] | undefined {
    const { compiler, syntax, lineages } = this.context;
    const { node } = written;
    const text = this.textOf(written);
    if (text !== undefined) return [text];
    const type = this.typeOf(written);
    if (type) {
      const texts = lineages.alternativesOf(type).map((each) => literalText(compiler.literalOf(each)));
      return texts.every((each) => each !== undefined) ? texts : undefined;
    }
    if (written.isOpaque) return undefined;
    if (syntax.is(node, "TypeOperator") && node.operator === syntax.kinds.KeyOfKeyword) {
      const owner = this.typeOf(partOf(written, node.type));
      return owner && compiler.propertiesOf(owner).map(({ name }) => name);
    }
    if (syntax.is(node, "IntersectionType"))
      return [...node.types].map((each) => this.keysOf(partOf(written, each))).find(Boolean);
    const [only, other] = this.step(written) ?? [];
    return only && !other ? this.keysOf(only) : undefined;
  }

  private mappedProperty(owner: WrittenType, node: ts.MappedTypeNode, name: string): WrittenType[] {
    const { typeParameter, nameType, type } = node;
    if (!type || !typeParameter.constraint) return [];
    const withKey = (part: ts.Node, key: WrittenType): WrittenType => ({
      ...partOf(owner, part),
      scope: new Map(owner.scope).set(typeParameter.name.text, key),
    });
    const keyOf = (key: string): WrittenType => ({ node: typeParameter, scope: EMPTY_SCOPE, key });
    const constraint = partOf(owner, typeParameter.constraint);
    const names = this.keysOf(constraint);
    if (!nameType) return names && !names.includes(name) ? [] : [withKey(type, keyOf(name))];

    // With an `as` clause it may go through any union, as in `[E in Event as E["type"]]`.
    const union = names ? undefined : this.typeOf(constraint);
    const keys = union
      ? this.context.lineages.alternativesOf(union).map((member) => ({ ...constraint, member }))
      : (names ?? [name]).map(keyOf);
    // The clause most often only leaves keys out, so the property's own name is tried first.
    const key = [...keys.filter((each) => this.textOf(each) === name), ...keys].find((each) =>
      this.mayBeText(withKey(nameType, each), name),
    );
    return key ? [withKey(type, key)] : opaque(owner);
  }

  private mayBeText(written: WrittenType, text: string): boolean {
    if (written.member) return this.textOf(written) === text;
    return this.step(written)?.some((each) => this.mayBeText(each, text)) ?? this.textOf(written) === text;
  }

  /** Of a tuple's elements, or of a signature's parameters. */
  private elementOf(owner: WrittenType, elements: readonly ts.Node[], index: string): WrittenType[] {
    const { syntax } = this.context;
    const upToIt = /^\d+$/.test(index) ? elements.slice(0, Number(index) + 1) : [];
    const isRest = (node: ts.Node): boolean =>
      syntax.is(node, "RestType") || !!(node as ts.ParameterDeclaration).dotDotDotToken;
    if (upToIt.some(isRest)) return opaque(owner);
    const element = upToIt[Number(index)];
    const isWrapped = [syntax.kinds.NamedTupleMember, syntax.kinds.OptionalType, syntax.kinds.Parameter];
    const node = element && isWrapped.includes(element.kind) ? (element as ts.NamedTupleMember).type : element;
    return node ? [{ ...partOf(owner, node), isDerived: true }] : [];
  }

  private parameterOf(callable: WrittenType, kind: "call" | "construct", index: string): WrittenType[] {
    const { syntax } = this.context;
    return this.signaturesIn(callable, kind).flatMap((signature) =>
      this.inSignature(signature, ({ parameters }) => {
        const declared = [...parameters].filter(({ name }) => syntax.textOf(name) !== "this");
        return this.elementOf(signature, declared, index);
      }),
    );
  }

  private inSignature(signature: WrittenType, read: (node: ts.SignatureDeclaration) => WrittenType[]): WrittenType[] {
    const parts = signature.isOpaque ? [signature] : read(signature.node as ts.SignatureDeclaration);
    return parts.map((each) => ({ ...each, isDerived: true }));
  }

  /** The declarations of a function's or a constructor's signature. Of overloads, TypeScript infers from the last. */
  private signaturesIn(written: WrittenType, kind: "call" | "construct"): WrittenType[] {
    const { compiler, syntax } = this.context;
    const results = this.step(written);
    if (results) return results.flatMap((each) => this.signaturesIn(each, kind));
    if (written.isOpaque || (written.node as ts.SignatureDeclaration).parameters) return [written];
    const signature = compiler.signaturesOf(compiler.typeAt(written.node), kind).at(-1);
    const value = syntax.is(written.node, "TypeQuery") ? this.valueNamedBy(written.node) : undefined;
    const node = signature?.parameters[0]?.declaration?.parent ?? syntax.constInitializer(value) ?? value;
    if (!node || !(node as ts.SignatureDeclaration).parameters) return [];
    const outer = new WrittenArguments(this.context);
    outer.addValue(written);
    return [{ node, scope: outer.scopes.get(node) ?? outer.scopes.get(node.parent) ?? EMPTY_SCOPE }];
  }

  /** The type of a member. A method stands for itself, as its own signature. */
  private annotationOf(member: ts.Node, owner: WrittenType): WrittenType[] {
    const { syntax } = this.context;
    const { type, parameters } = member as ts.SignatureDeclaration;
    const node = parameters && !syntax.is(member, "GetAccessor") ? member : type;
    return node ? [partOf(owner, node)] : [];
  }

  private valueNamedBy({ exprName }: ts.TypeQueryNode): ts.Node | undefined {
    const { compiler, syntax } = this.context;
    const name = syntax.lastName(exprName);
    const symbol = name && compiler.symbolAt(name);
    return symbol && !compiler.isBuiltIn(symbol) ? syntax.valueAmong(compiler.declarationsOf(symbol)) : undefined;
  }

  private hasTypeParameters(root: ts.Node): boolean {
    const { compiler, syntax } = this.context;
    let found = false;
    walk(root, true, (node) => {
      const name = syntax.is(node, "TypeReference") && node.typeName;
      const symbol = name && syntax.is(name, "Identifier") ? compiler.symbolAt(name) : undefined;
      found ||= syntax.is(node, "InferType") || !!(symbol && symbol.flags & compiler.symbolFlags.TypeParameter);
      return found ? undefined : true;
    });
    return found;
  }
}

const literalText = (literal: unknown): string | undefined =>
  typeof literal === "string" || typeof literal === "number" ? String(literal) : undefined;
