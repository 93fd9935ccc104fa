// Most types have none of the few members that are looked for, and their syntax tells so without a question.
import { isNamed } from "./compiler.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import type { NativeQuestions } from "./native-questions.js";

/** JavaScript also declares members by assigning to them. */
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;

/** @internal */
export class NativeMembers {
  private expected: Sync.Type[] = [];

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
    const lacks = (node: Ast.Node): boolean =>
      (ast.isClassDeclaration(node) || ast.isInterfaceDeclaration(node)) &&
      !JAVASCRIPT_FILE.test(node.getSourceFile().fileName) &&
      !node.heritageClauses?.some(({ token }) => token === ast.SyntaxKind.ExtendsKeyword) &&
      [...node.members].every(isOther);
    return !!questions.declarationsAtHand(questions.symbolOf.of(type))?.every(lacks);
  }
}
