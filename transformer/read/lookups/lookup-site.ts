import type ts from "typescript";
import type { Symbol } from "../../compiler/compiler.js";
import { closureTiming } from "../bodies/closures.js";
import type { Classes } from "../classes/classes.js";
import { CONSTRUCTOR, memberKey } from "../classes/declared-class.js";
import type { Context } from "../context.js";
import { classKey } from "../life-cycle/class-chain.js";

/** A member of a class in whose code a lookup stands. */
export interface LookupSite {
  /** Its class, as the type of a bean knows it and as the code of one does. */
  readonly classKeys: readonly [symbol: Symbol | undefined, key: string];
  /** `constructor` stands for the field initialisers too. */
  readonly member: string;
  /** It stands in a closure that does not run on the spot. */
  readonly later: boolean;
}

/** Gives the members around a call, the innermost first. There are several if a class stands in a bean's method. */
export function siteReader(context: Context, classes: Classes): (call: ts.Node) => LookupSite[] {
  const { compiler, syntax } = context;
  const runsNow = closureTiming(context);

  function keyOf(member: ts.Node, owner: ts.ClassLikeDeclaration): string {
    const isStatic = syntax.has(member, "Static");
    if (syntax.is(member, "Constructor") || (syntax.is(member, "PropertyDeclaration") && !isStatic)) return CONSTRUCTOR;
    const { name } = member as ts.NamedDeclaration;
    const text = syntax.textOf(name) ?? "";
    return memberKey(syntax.is(name, "PrivateIdentifier") ? classes.nameOf(owner) + text : text, isStatic);
  }

  return (call) => {
    const sites: LookupSite[] = [];
    let later = false;
    for (let node = call.parent; node.parent; node = node.parent) {
      const owner = node.parent;
      if (syntax.isClass(owner)) {
        sites.push({
          classKeys: [compiler.symbolOf(classes.instanceTypeOf(owner)), classKey(owner)],
          member: keyOf(node, owner),
          later,
        });
        later = true;
      } else if ((node as ts.FunctionLikeDeclaration).parameters) {
        later ||= !runsNow(node);
      }
    }
    return sites;
  };
}
