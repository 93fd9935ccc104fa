// Tells which types are inferred from one schema or table, as `z.input<typeof user>` and `z.output<typeof user>` are.
import type ts from "typescript";
import { append, NONE } from "../collections.js";
import type { Symbol, Type } from "../compiler/compiler.js";
import { walkAround } from "../compiler/syntax.js";
import type { MatchContext } from "./context.js";
import type { ArgumentNames } from "./argument-names.js";
import { supertypesIn, type BoundType } from "./bound-types.js";

/** The properties by which schemas publish their types, such as `$inferSelect`, `inferIn` and `_output`. */
const INFERRING_PROPERTY = /^[$_]?(?:infer|input$|output$)/;

/** Every inference has a `typeof` in it, or is the whole of an alias. */
const MAY_INFER = [/\btypeof\s/, /\btype\s+[^\s=;]+\s*=/];

/** A library's type arguments can unfold without end. The user's own come first. */
const MOST_VISITED = 40;

/** For each inferred type, the types of the schemas that it is inferred from. */
type SchemaTable = ReadonlyMap<Type, readonly Type[]>;

/**
 * An inferred type does not lead back to its schema, so this reads the places where a project infers one:
 * `Infer<typeof schema>` and `typeof schema.$inferRow`. A schema is known by its type.
 * The files are read once, and only when a parameter has a mapped type in it.
 */
export class Schemas {
  /** The schemas that a type is inferred from. Most types have none. */
  private readonly of = this.context.compiler.memoize((type: Type): readonly Type[] => {
    if (!this.isInferred(type)) return NONE;
    // A package of schemas need not mention beanwire. The properties of its types lead to it.
    const [property] = this.context.compiler.propertiesOf(type);
    const file = property && this.declarationOf(property)?.getSourceFile();
    return this.inProject().get(type) ?? (file && this.inFile(file).get(type)) ?? NONE;
  });

  /** The schemas of a type, and of its own and its bases' type arguments at any depth. */
  readonly within = this.context.compiler.memoize((type: Type): readonly Type[] => {
    const { lineages } = this.context;
    const found = new Set<Type>();
    const boundTypes: BoundType[] = [
      { type },
      ...supertypesIn(lineages.of(type)).flatMap(({ typeArguments }) => typeArguments),
    ];
    for (let at = 0; at < boundTypes.length && at < MOST_VISITED; at++) {
      for (const bound of this.names.membersOf(boundTypes[at])) {
        const schemas = this.of(bound.type);
        for (const schema of schemas) found.add(schema);
        if (at > 0 && !schemas.length) boundTypes.push(...this.argumentsOf(bound));
      }
    }
    return found.size ? [...found] : NONE;
  });

  private readonly inProject = this.context.compiler.memoize<void, SchemaTable>(() => {
    const table = new Map<Type, Type[]>();
    for (const file of this.context.compiler.files())
      for (const [type, schemas] of this.inFile(file)) table.set(type, [...(table.get(type) ?? []), ...schemas]);
    return table;
  });

  private readonly inFile = this.context.compiler.memoize((file: ts.SourceFile): SchemaTable => {
    const table = new Map<Type, Type[]>();
    const add = (inferred: Type, schema: Type): void => {
      for (const type of this.inferredIn(inferred)) if (!table.get(type)?.includes(schema)) append(table, type, schema);
    };
    const visit = (node: ts.Node): boolean => {
      const schemaNode = this.schemaNamedBy(node);
      const inferred = schemaNode && this.context.compiler.typeAt(node);
      if (inferred && this.inferredIn(inferred).length) {
        const schema = this.context.compiler.typeAt(schemaNode);
        // A bean may have one of the schema's other types without writing it anywhere.
        for (const type of [inferred, ...this.publishedBy(schema)]) add(type, schema);
      }
      return true;
    };
    walkAround(file, MAY_INFER, (node) => {
      if (this.context.syntax.is(node, "TypeAliasDeclaration") && !node.typeParameters) visit(node.type);
      return visit(node);
    });
    return table;
  });

  private readonly publishedBy = this.context.compiler.memoize((schema: Type): readonly Type[] => {
    const { compiler } = this.context;
    const properties = compiler.propertiesOf(schema).filter(({ name }) => INFERRING_PROPERTY.test(name));
    return properties.map((property) => compiler.typeOfSymbol(property));
  });

  constructor(
    private readonly context: MatchContext,
    private readonly names: ArgumentNames,
  ) {}

  /** Whether two different types are inferred from one schema. */
  areSiblings(a: Type, b: Type): boolean {
    const first = a === b ? NONE : this.of(a);
    const second = first.length ? this.of(b) : NONE;
    // One value may hold two schemas, as an endpoint does for its request and its response.
    const isWithin = (some: readonly Type[], all: readonly Type[]): boolean => some.every((each) => all.includes(each));
    return second.length > 0 && (isWithin(first, second) || isWithin(second, first)) && !this.areDeclaredApart(a, b);
  }

  /** Whether a property that both have is written in one place for the first, and in another for the second. */
  private areDeclaredApart(a: Type, b: Type): boolean {
    const { compiler } = this.context;
    const others = new Map(compiler.propertiesOf(b).map((property) => [property.name, property]));
    return compiler.propertiesOf(a).some((property) => {
      const [own, other] = [property, others.get(property.name)].map((each) => each && this.declarationOf(each));
      return !!own && !!other && own !== other;
    });
  }

  /** In `Infer<typeof user>`, `typeof user.$inferRow` or `(typeof user)["$inferRow"]`, the node that has the schema's type. */
  private schemaNamedBy(node: ts.Node): ts.Node | undefined {
    const { syntax } = this.context;
    if (syntax.is(node, "TypeQuery")) {
      const path = node.exprName;
      return syntax.is(path, "QualifiedName") && INFERRING_PROPERTY.test(path.right.text) ? path.left : undefined;
    }
    if (syntax.is(node, "IndexedAccessType")) {
      const key = syntax.is(node.indexType, "LiteralType") && syntax.stringOf(node.indexType.literal);
      return key && INFERRING_PROPERTY.test(key) ? node.objectType : undefined;
    }
    // A second type argument may choose among several schemas, as in `Row<typeof database, "users">`.
    const [only, other] = (syntax.is(node, "TypeReference") && node.typeArguments) || [];
    return only && !other && this.isTypeOfValue(only) && this.isOwnAlias(node as ts.TypeReferenceNode)
      ? only
      : undefined;
  }

  /** Whether it is a `typeof`, or an alias of one. */
  private isTypeOfValue(node: ts.Node): boolean {
    const { syntax } = this.context;
    const alias = syntax.is(node, "TypeReference") && !node.typeArguments && this.symbolNamedBy(node);
    const declaration = alias ? this.declarationOf(alias) : undefined;
    return syntax.is(syntax.is(declaration, "TypeAliasDeclaration") ? declaration.type : node, "TypeQuery");
  }

  /** Whether it names an alias that is not built in. */
  private isOwnAlias(reference: ts.TypeReferenceNode): boolean {
    const { compiler } = this.context;
    const symbol = this.symbolNamedBy(reference);
    return !!symbol && !!(symbol.flags & compiler.symbolFlags.TypeAlias) && !compiler.isBuiltIn(symbol);
  }

  /** The type itself, the members of a union, or the elements of an array. */
  private inferredIn(union: Type): Type[] {
    const { lineages } = this.context;
    return lineages
      .alternativesOf(union)
      .flatMap((type) => {
        const declared = lineages.declaredAs(type);
        return lineages.isBuiltIn(declared?.symbol, "Array", "ReadonlyArray") ? declared!.typeArguments : type;
      })
      .filter((type) => this.isInferred(type));
  }

  /** Libraries build an inferred type as a mapped type, or as an intersection that has one. `Pick` and its like are none. */
  private isInferred(type: Type): boolean {
    const { compiler, syntax, lineages } = this.context;
    if (type.flags & compiler.typeFlags.Intersection)
      return compiler.membersOf(type).some((member) => this.isInferred(member));
    if (!compiler.isComputed(type) || compiler.isInstance(type)) return false;
    const alias = lineages.declaredAs(type)?.symbol;
    const symbol = !(alias && compiler.isBuiltIn(alias)) && compiler.symbolOf(type);
    return !!symbol && !compiler.isBuiltIn(symbol) && syntax.is(this.declarationOf(symbol), "MappedType");
  }

  private argumentsOf(bound: BoundType): readonly BoundType[] {
    const { lineages } = this.context;
    return [...(lineages.nominalTypeOf(bound)?.typeArguments ?? []), ...lineages.partsOf(bound)];
  }

  private symbolNamedBy({ typeName }: ts.TypeReferenceNode): Symbol | undefined {
    const name = this.context.syntax.lastName(typeName);
    return name && this.context.compiler.symbolAt(name);
  }

  private declarationOf(symbol: Symbol): ts.Node | undefined {
    return this.context.compiler.declarationsOf(symbol)[0];
  }
}
