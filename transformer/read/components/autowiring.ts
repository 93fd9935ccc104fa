// What the bodies of bean methods need through `autowire`. Each gets those values in one hidden parameter.
import type ts from "typescript";
import { placeOf, walk } from "../../compiler/syntax.js";
import { plain } from "../../wording.js";
import { type AutowireCall, readAutowireCall, refuseAutowire, targetOf } from "./autowire-call.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import { type DeclaredClass, memberKey } from "../classes/declared-class.js";
import { readForeignParameters } from "./foreign-parameters.js";
import { memberAccess } from "../values/member-access.js";
import type { PublishedAutowiring } from "../classes/metadata-model.js";
import type { ParameterModel } from "../types/parameters.js";

/** A call of a base's body that autowires, which hands part of the hidden parameter on. */
export interface SuperCall {
  readonly node: ts.CallExpression;
  readonly member: string;
  readonly base: Autowiring;
  /** Where that part starts. */
  readonly offset: number;
}

type FoundSuperCall = Omit<SuperCall, "offset">;

export interface Autowiring {
  /** Of the hidden parameter: after the declared ones, and before a rest parameter. */
  readonly position: number;
  /** Those of the `autowire` calls, then those of the `super` calls. */
  readonly needs: readonly ParameterModel[];
  /** Some call could not be read. In source that has been reported. */
  readonly incomplete: boolean;
  readonly source?: {
    readonly method: ts.MethodDeclaration;
    /** All its `autowire` calls, of which `calls` has those that could be read. */
    readonly nodes: readonly ts.CallExpression[];
    readonly calls: readonly AutowireCall[];
    readonly superCalls: readonly SuperCall[];
  };
}

/** Finds the `autowire` calls of each bean method, in source or in the metadata of a library. */
export class Autowirings {
  /** By member key, for the methods that the class itself declares. */
  readonly of = this.context.compiler.memoize((declared: DeclaredClass): ReadonlyMap<string, Autowiring> => {
    const { syntax } = this.context;
    const bases = this.classes.chainOf(this.classes.instanceTypeOf(declared.node)).slice(1);
    const autowirings = new Map<string, Autowiring>();
    for (const each of declared.published?.autowiring ?? [])
      autowirings.set(each.member, this.readPublished(declared, bases, each));
    if (declared.isLibrary || !declared.isConfiguration) return autowirings;

    const { node, beans } = declared;
    const inheritsAny = bases.some((base) => this.of(base).size);
    if (!inheritsAny && ![...this.names].some((name) => node.getSourceFile().text.includes(name))) return autowirings;

    const keys = new Map<ts.Node | undefined, string>(
      beans.map((each) => [each.node, memberKey(each.method, each.static)]),
    );
    const inherited = new Set(bases.flatMap((each) => each.beans).map((each) => memberKey(each.method, each.static)));
    for (const member of node.members) {
      const key = keys.get(member) ?? memberKey(syntax.textOf(member.name) ?? "", syntax.has(member, "Static"));
      const isBean = syntax.is(member, "MethodDeclaration") && member.body && (keys.has(member) || inherited.has(key));
      const all = this.callsIn(isBean ? member.body : member);
      const superCalls = inheritsAny ? all.flatMap((call) => this.superCallOf(call, member, bases) ?? []) : [];
      const calls = isBean ? all.filter((call) => this.context.api.isCallOf(call, "autowire", this.names)) : [];
      if (!isBean) for (const each of superCalls) this.refuseSuperCall(each, "Call it from a bean method.");
      else if (calls.length + superCalls.length) autowirings.set(key, this.readSource(member, calls, superCalls));
    }
    return autowirings;
  });

  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
    /** What `autowire` may be called in the program. */
    private readonly names: ReadonlySet<string>,
  ) {}

  /** That of the body which runs for a member, in a class with its bases. */
  inChain(chain: readonly DeclaredClass[], member: string): Autowiring | undefined {
    const owner = chain.find((each) => this.membersOf(each).has(member));
    return owner && this.of(owner).get(member);
  }

  private readonly membersOf = this.context.compiler.memoize(
    ({ members, published }: DeclaredClass) =>
      new Set([...members.map(({ name }) => name), ...(published?.autowiring ?? []).map(({ member }) => member)]),
  );

  private callsIn(root: ts.Node): ts.CallExpression[] {
    const { syntax } = this.context;
    const calls: ts.CallExpression[] = [];
    walk(root, true, (node) => {
      if (syntax.is(node, "CallExpression")) calls.push(node);
      return syntax.isClass(node) ? undefined : true;
    });
    return calls;
  }

  private superCallOf(
    node: ts.CallExpression,
    caller: ts.Node,
    bases: readonly DeclaredClass[],
  ): FoundSuperCall | undefined {
    const { syntax } = this.context;
    const access = memberAccess(syntax, node.expression);
    if (access?.receiver.kind !== syntax.kinds.SuperKeyword) return undefined;
    const member = memberKey(access.name, syntax.has(caller, "Static"));
    const base = this.inChain(bases, member);
    return base?.needs.length ? { node, member, base } : undefined;
  }

  private refuseSuperCall({ node, member }: FoundSuperCall, advice: string): void {
    const problem = `The base's ${plain(member)}() uses autowire, and this call cannot hand it its beans.`;
    refuseAutowire(this.context, node, problem, advice);
  }

  private readSource(
    method: ts.MethodDeclaration,
    nodes: readonly ts.CallExpression[],
    ofSuper: readonly FoundSuperCall[],
  ): Autowiring {
    const { context } = this;
    const { syntax } = context;
    const needs: ParameterModel[] = [];
    const calls = nodes.flatMap((node) => {
      const call = readAutowireCall(context, this.classes, node, needs.length);
      needs.push(...(call?.needs ?? []));
      return call ?? [];
    });
    const superCalls = ofSuper.flatMap((call): SuperCall[] => {
      const { node, base } = call;
      if (node.arguments.length > base.position || node.arguments.some((each) => syntax.is(each, "SpreadElement"))) {
        this.refuseSuperCall(call, "Pass its arguments one by one, and none for a rest parameter.");
        return [];
      }
      const offset = needs.length;
      needs.push(...base.needs.map((model) => ({ ...model, place: placeOf(node) })));
      return [{ ...call, offset }];
    });
    const declared = method.parameters.filter((each) => !each.dotDotDotToken && syntax.textOf(each.name) !== "this");
    const incomplete = calls.length < nodes.length || superCalls.length < ofSuper.length;
    return { position: declared.length, needs, incomplete, source: { method, nodes, calls, superCalls } };
  }

  private readPublished(
    { autowired }: DeclaredClass,
    bases: readonly DeclaredClass[],
    { position, calls, superCalls }: PublishedAutowiring,
  ): Autowiring {
    const { context } = this;
    const own = calls.flatMap(({ target, overload, owner, needs }) => {
      const node = autowired[target];
      const signature = node && targetOf(context, context.compiler.typeAt(node), overload)?.signature;
      const parameters = signature ? readForeignParameters(context, signature, owner, node) : [];
      return needs.map((index) => parameters[index] && { ...parameters[index], autowired: true });
    });
    const inherited = superCalls.flatMap<ParameterModel | undefined>(
      (member) => this.inChain(bases, member)?.needs ?? [undefined],
    );
    const needs = [...own, ...inherited];
    return { position, needs: needs.filter((each) => !!each), incomplete: !needs.every(Boolean) };
  }
}
