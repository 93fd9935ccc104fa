// TypeScript lets only a subclass stand for a class that has private members. A test double needs just the public ones.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";

/**
 * Whether `source` is assignable to `target` if the target's private, protected and `#private` members are left out.
 * Where a member is or returns the target again, as in a fluent interface, they are left out there too.
 */
export function fitsPublicly({ compiler, syntax, lineages }: MatchContext, source: Type, target: Type): boolean {
  const { Union, Intersection, Null, Undefined, Void } = compiler.typeFlags;
  const targets = lineages.alternativesOf(target);
  /** The sources that are being compared. One that comes up inside itself fits if all the rest does. */
  const pending = new Set<Type>();

  const isHidden = (node: ts.Node): boolean =>
    syntax.has(node, "Private") ||
    syntax.has(node, "Protected") ||
    syntax.is((node as ts.NamedDeclaration).name, "PrivateIdentifier");

  function isPublic(member: Symbol): boolean {
    const declarations = compiler.declarationsOf(member);
    // A public getter may have a private setter.
    return !declarations.length || !declarations.every(isHidden);
  }

  function fits(given: Type, wanted: Type): boolean {
    if (compiler.isAssignable(given, wanted)) return true;
    if (given.flags & Union) return compiler.membersOf(given).every((member) => fits(member, wanted));
    if (given.flags & (Null | Undefined | Void)) return false;
    if (pending.has(given)) return true;
    pending.add(given);
    const result = lineages.alternativesOf(wanted).some((each) => targets.includes(each) && fitsObject(given, each));
    pending.delete(given);
    return result;
  }

  function fitsObject(given: Type, wanted: Type): boolean {
    if (wanted.flags & Intersection)
      return compiler.membersOf(wanted).every((part) => compiler.isAssignable(given, part) || fitsObject(given, part));
    const members = lineages.declaredAs(wanted) ? compiler.propertiesOf(wanted) : [];
    // With nothing to leave out, the compiler's own answer stands.
    if (members.every(isPublic)) return false;
    if (compiler.signatureOf(wanted, "call") && !compiler.signatureOf(given, "call")) return false;
    const offered = new Map(compiler.propertiesOf(given).map((member) => [member.name, member]));
    return members.filter(isPublic).every((member) => fitsMember(offered.get(member.name), member));
  }

  function fitsMember(offered: Symbol | undefined, member: Symbol): boolean {
    const isOptional = ({ flags }: Symbol): boolean => !!(flags & compiler.symbolFlags.Optional);
    if (!offered) return isOptional(member);
    if (!isPublic(offered) || (isOptional(offered) && !isOptional(member))) return false;
    const [given, wanted] = [compiler.typeOfSymbol(offered), compiler.typeOfSymbol(member)];
    if (compiler.isAssignable(given, wanted)) return true;
    return isTarget(wanted) ? fits(given, wanted) : fitsFluentMethod(given, wanted);
  }

  function fitsFluentMethod(given: Type, wanted: Type): boolean {
    const [offered, asked] = [given, wanted].map((type) => compiler.signaturesOf(type, "call"));
    if (offered.length !== 1 || asked.length !== 1) return false;
    const [[own], [method]] = [offered, asked];
    // TypeScript compares the parameters of methods in both directions.
    const areRelated = (a: Type, b: Type): boolean => compiler.isAssignable(a, b) || compiler.isAssignable(b, a);
    return (
      isTarget(method.returned) &&
      own.required <= method.parameters.length &&
      own.parameters
        .slice(0, method.parameters.length)
        .every(({ type }, position) => areRelated(type, method.parameters[position].type)) &&
      fits(own.returned, method.returned)
    );
  }

  const isTarget = (type: Type): boolean => lineages.alternativesOf(type).some((each) => targets.includes(each));

  return fits(source, target);
}
