import { expect } from "chai";
import ts from "typescript";
import { checkEdits } from "../../../transformer/emit/check-edits.js";
import type { Edit } from "../../../transformer/emit/edits.js";

const TEXT = `@Configuration class C { @Bean({ when: fl\\u0061g }) #a() { return this.b(1e999); } }`;

function parse() {
  const file = ts.createSourceFile("/c.ts", TEXT, ts.ScriptTarget.Latest, true);
  const nodes: ts.Node[] = [];
  (function collect(node: ts.Node) {
    nodes.push(node);
    node.forEachChild(collect);
  })(file);
  const first = (kind: keyof typeof ts.SyntaxKind) => nodes.find((node) => node.kind === ts.SyntaxKind[kind]) as never;
  const call = (first("ReturnStatement") as ts.ReturnStatement).expression as ts.CallExpression;
  const { initializer } = first("PropertyAssignment") as ts.PropertyAssignment;
  const edits: Edit[] = [
    { kind: "erase", node: first("Decorator") },
    { kind: "rename", node: first("PrivateIdentifier"), name: "#b" },
    { kind: "route", node: first("ThisKeyword"), property: "@beans" },
    { kind: "add-arguments", node: call, code: [call.arguments[0]] },
    { kind: "add-members", node: first("ClassDeclaration"), code: ["x = ", initializer] },
  ];
  return { file, edits };
}

describe("the check of edits", () => {
  const refusal = "Cannot wire '/c.ts': its text is not what the compiler analysed";

  it("accepts the text that they were made for, with escapes and numbers that the compiler spells otherwise", () => {
    const { file, edits } = parse();
    expect(() => checkEdits(file, edits)).to.not.throw();
  });

  for (const [change, text] of [
    ["is longer", `${TEXT} `],
    ["has slid to the left", `${TEXT.slice(1)} `],
    ["has slid to the right", `;${TEXT.slice(0, -1)}`],
  ]) {
    it(`refuses each kind in a text that ${change}`, () => {
      const { file, edits } = parse();
      file.text = text;
      for (const edit of edits) expect(() => checkEdits(file, [edit]), edit.kind).to.throw(refusal);
    });
  }

  it("refuses another name in the same place", () => {
    const { file, edits } = parse();
    file.text = TEXT.replace("Configuration", "Configuratiom");
    expect(() => checkEdits(file, [edits[0]])).to.throw(refusal);
  });

  it("refuses edits that were made for another parse of the file", () => {
    expect(() => checkEdits(parse().file, parse().edits)).to.throw(refusal);
  });
});
