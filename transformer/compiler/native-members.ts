// Most types have none of the few members that are looked for, and their syntax tells so without a question.
import { memoize } from "../collections.js";
import { isNamed } from "./compiler.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import type { NativeQuestions } from "./native-questions.js";

/** Finds in a declaration's text whatever may be one of the names: the name itself, a computed one, or an escape. */
const patternFor = (names: readonly string[]): RegExp =>
  new RegExp([...names.map((name) => name.replace(/\W/g, "\\$&")), "\\[(?!\\])", "\\\\"].join("|"));

/** @internal */
export class NativeMembers {
  private expected: Sync.Type[] = [];
  private readonly patternFor = memoize(patternFor);

  constructor(
    private readonly ast: NativeTypeScript["ast"],
    private readonly questions: NativeQuestions,
  ) {}

  /** Says that these types will be asked about. They all go with the first. */
  expect(types: readonly Sync.Type[]): void {
    this.expected = this.expected.concat(types);
  }

  named(type: Sync.Type, names: readonly string[]): Sync.Symbol[] {
    const { questions } = this;
    if (this.expected.length) {
      const found = this.namedInAll(this.expected.splice(0), names).flat();
      // What is done with a member is to look at its signatures.
      questions.callOverloadsOf.all(questions.typeOfSymbol.all(found).filter((each) => each.isObjectType()));
    }
    return this.namedInAll([type], names)[0] ?? [];
  }

  private namedInAll(types: readonly Sync.Type[], names: readonly string[]): Sync.Symbol[][] {
    const open = types.filter((type) => !this.surelyLacks(type, names));
    return this.questions.propertiesOf.all(open).map((properties) => [...properties.values()].filter(isNamed(names)));
  }

  private surelyLacks(type: Sync.Type, names: readonly string[]): boolean {
    const { ast, questions } = this;
    if (!type.isClassOrInterface() && !type.isTypeReference()) return false;
    const isOther = (member: Ast.Node): boolean => {
      if (ast.isConstructorDeclaration(member)) return member.parameters.every(isOther);
      const { name } = member as { name?: Ast.Node };
      return !name || (ast.isIdentifier(name) && !names.includes(name.text));
    };
    const lacks = (node: Ast.ClassDeclaration | Ast.InterfaceDeclaration): boolean =>
      !node.heritageClauses?.some(({ token }) => token === ast.SyntaxKind.ExtendsKeyword) &&
      (!this.patternFor(names).test(node.getFullText()) || [...node.members].every(isOther));
    return !!questions.trees.shapesOf(questions.symbolOf.of(type))?.every(lacks);
  }
}
