// What a base's type argument comes to when it is computed from the class's own, as in `extends Repo<T["row"]>`.
// The checker does not say. It does fill in an instance's members, so the answer is read where one of those has it.
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";

const DEEPEST_IN_MEMBER = 5;

/** The part of `Lineages` that is needed here. */
interface DeclaredTypes {
  declaredAs(type: Type): { readonly symbol?: Symbol; readonly typeArguments: readonly Type[] } | undefined;
  alternativesOf(type: Type): readonly Type[];
}

/** A type in a generic declaration, and the type that stands at the same place in an instance of it. */
type Pair = readonly [generic: Type, filled: Type];

export class ComputedArguments {
  constructor(
    private readonly compiler: Compiler,
    private readonly lineages: DeclaredTypes,
  ) {}

  /** The computed types in a base of a generic class or interface, at any depth. */
  within(base: Type): Type[] {
    const { compiler, lineages } = this;
    const { Instantiable, TypeParameter, Union, Intersection } = compiler.typeFlags;
    const types = new Set([base]);
    const found: Type[] = [];
    for (const type of types) {
      const declared = lineages.declaredAs(type);
      const isMapped = declared && !declared.symbol && compiler.isComputed(type) && !compiler.isTuple(type);
      if (type !== base && (isMapped || type.flags & Instantiable & ~TypeParameter)) found.push(type);
      else if (type.flags & (Union | Intersection)) for (const member of compiler.membersOf(type)) types.add(member);
      for (const argument of declared?.typeArguments ?? []) types.add(argument);
    }
    return found;
  }

  /**
   * The result of a computed type in an `instance` of the class or of a subclass, or `undefined` if no member has that type.
   * It walks the members of the generic class and of the instance side by side, down to `DEEPEST_IN_MEMBER` levels, until
   * the generic side is the computed type. That can visit every member, so callers ask only when they need the result.
   */
  valueIn(instance: Type, declared: Type, base: Type, computed: Type): Type | undefined {
    const { compiler } = this;
    const isInherited = (member: Symbol, filled: Symbol): boolean =>
      compiler.declarationsOf(member)[0] === compiler.declarationsOf(filled)[0];
    // A member that overrides or implements the base's may have another type, so those come last.
    return (
      this.find(computed, this.membersOf([declared, instance], isInherited)) ??
      this.find(computed, this.membersOf([base, instance]))
    );
  }

  private find(computed: Type, pairs: Iterable<Pair>, depth = 0): Type | undefined {
    const { Any, Unknown, Never } = this.compiler.typeFlags;
    for (const [generic, filled] of pairs) {
      if (generic === filled || filled.flags & (Any | Unknown | Never)) continue;
      if (generic === computed) return filled;
      const found = depth < DEEPEST_IN_MEMBER && this.find(computed, this.partsOf([generic, filled]), depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  private *membersOf([generic, filled]: Pair, counts?: (member: Symbol, filled: Symbol) => boolean): Iterable<Pair> {
    const { compiler } = this;
    const others = new Map(compiler.propertiesOf(filled).map((member) => [member.name, member]));
    for (const member of compiler.propertiesOf(generic)) {
      const other = others.get(member.name);
      if (other && (counts?.(member, other) ?? true))
        yield [compiler.typeOfSymbol(member), compiler.typeOfSymbol(other)];
    }
  }

  /** What stands at the same place in both. */
  private *partsOf([generic, filled]: Pair): Iterable<Pair> {
    const { compiler, lineages } = this;
    const { Union, Null, Undefined } = compiler.typeFlags;
    if (generic.flags & Union) {
      const members = compiler.membersOf(generic).filter(({ flags }) => !(flags & (Null | Undefined)));
      if (members.length === 1) return yield [members[0], compiler.withoutNullish(filled)];
      for (const member of members) {
        const symbol = lineages.declaredAs(member)?.symbol;
        const alike = lineages.alternativesOf(filled).filter((each) => lineages.declaredAs(each)?.symbol === symbol);
        if (symbol && alike.length === 1) yield [member, alike[0]];
      }
      return;
    }
    const [a, b] = [generic, filled].map(lineages.declaredAs);
    if (!a || !b || a.symbol !== b.symbol) return;
    for (const [index, argument] of a.typeArguments.entries())
      if (b.typeArguments[index]) yield [argument, b.typeArguments[index]];
    if (a.symbol) return;
    const [ours, theirs] = [generic, filled].map((type) => compiler.signaturesOf(type, "call"));
    for (const [index, { returned, parameters }] of ours.length === theirs.length ? ours.entries() : []) {
      yield [returned, theirs[index].returned];
      for (const [at, { type }] of theirs[index].parameters.slice(0, parameters.length).entries())
        yield [parameters[at].type, type];
    }
    if (!ours.length) yield* this.membersOf([generic, filled]);
  }
}
