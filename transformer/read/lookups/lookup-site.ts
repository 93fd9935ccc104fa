import type ts from "typescript";
import { reachable } from "../../collections.js";
import { walk } from "../../compiler/syntax.js";
import { closureTiming } from "../bodies/closures.js";
import type { Classes } from "../classes/classes.js";
import { CONSTRUCTOR, memberKey } from "../classes/declared-class.js";
import type { Context } from "../context.js";
import { classKey } from "../life-cycle/class-chain.js";
import { fieldAt } from "../life-cycle/constructor-arguments.js";
import { runsWith } from "../life-cycle/immediate-code.js";
import type { LookupSite } from "./lookup-model.js";

/** A declaration file tells only that a lookup stands somewhere in its source, so any of its classes may make it. */
export const sitesInLibrary = ({ compiler, syntax }: Context, file: ts.SourceFile): LookupSite[] =>
  [...file.statements]
    .filter((each) => syntax.isClass(each))
    .map((node) => ({ classKeys: [node.name && compiler.symbolAt(node.name), classKey(node)], later: true }));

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

  /** The members that a class's constructor runs on the spot, directly or through one another. */
  const runByConstructor = compiler.memoize((owner: ts.ClassLikeDeclaration): Set<string> => {
    const calledBy = (key: string): string[] =>
      owner.members.filter((member) => keyOf(member, owner) === key).flatMap((member) => ownCallsIn(member, owner));
    return reachable([CONSTRUCTOR], calledBy);
  });

  function ownCallsIn(member: ts.Node, owner: ts.ClassLikeDeclaration): string[] {
    const keys: string[] = [];
    walk(member, true, (node) => {
      const name = syntax.is(node, "CallExpression") && fieldAt(syntax, syntax.inner(node.expression));
      if (name && runsWith(context, node, member)) keys.push(name[0] === "#" ? classes.nameOf(owner) + name : name);
      return true;
    });
    return keys;
  }

  return (call) => {
    const sites: LookupSite[] = [];
    let later = false;
    for (let node = call.parent; node.parent; node = node.parent) {
      const owner = node.parent;
      if (syntax.isClass(owner)) {
        const member = keyOf(node, owner);
        const classKeys = [compiler.symbolOf(classes.instanceTypeOf(owner)), classKey(owner)] as const;
        sites.push({ classKeys, member, later, isInConstruction: runByConstructor(owner).has(member) });
        later = true;
      } else if ((node as ts.FunctionLikeDeclaration).parameters) {
        later ||= !runsNow(node);
      }
    }
    return sites;
  };
}
