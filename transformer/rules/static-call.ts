import type ts from "typescript";
import { memoize } from "../collections.js";
import { placeOf } from "../compiler/syntax.js";
import type { Context } from "../read/context.js";
import type { DeclaredClass } from "../read/classes/declared-class.js";
import type { ProgramModel } from "../read/program.js";
import { plain, quote } from "../wording.js";

export function staticCall({ mentions }: ProgramModel, { syntax, report }: Context): void {
  // A `#private` method's key starts with its class's name.
  const staticBeansOf = memoize(
    ({ beans }: DeclaredClass) =>
      new Map(beans.flatMap((bean) => (bean.static ? [[bean.method.replace(/^.*#/, "#"), bean] as const] : []))),
  );
  for (const { node, chain } of mentions) {
    if (!syntax.is(node, "CallExpression")) continue;
    const { text } = (syntax.inner(node.expression) as ts.PropertyAccessExpression).name;
    const bean = chain.map((each) => staticBeansOf(each).get(text)).find(Boolean);
    if (!bean) continue;
    const lines = [
      `${plain(`${chain[0].name}.${text}`)}() is a plain call of a static method: it gives a fresh object, not the bean ${quote(bean.options.name ?? text)}.`,
      "Take the bean as a parameter, or get it from the container.",
    ];
    report({ rule: "static-call", place: placeOf(node), lines });
  }
}
