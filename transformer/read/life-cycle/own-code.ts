// What a bean's own code shows about its life cycle, beyond what its type says.
import type { Type } from "../../compiler/compiler.js";
import type { Origin } from "../bodies/origin.js";
import type { Context } from "../context.js";
import { chainOfType, type ClassChain, classKey, functionOf, membersOf } from "./class-chain.js";
import { fieldAt, readConstructorArguments } from "./constructor-arguments.js";
import { destroyersAmong, doubtAbout, type Doubt, methodsUsedBy, outcomeTakersAmong } from "./destroyers.js";
import { type NestHook, uncalledNestHooks } from "./nest-hooks.js";

/** A class of the bean's object. */
export interface OwnClass {
  readonly name: string;
  /** Its own, then those of its bases. */
  readonly keys: readonly string[];
  readonly uncalledHooks: readonly NestHook[];
  /** The members that the runtime may infer, in its order, each with the reason to doubt it if there is one. */
  readonly destroyers: readonly { readonly method: string; readonly doubt?: Doubt }[];
  /** A method that takes an `Outcome`, if it has no member that could be inferred as a destroyer. */
  readonly unusedDestroyer?: string;
  /** It implements `Lifecycle`, while the bean may also be something that does not. */
  readonly isUnstarted?: boolean;
}

export interface OwnCode {
  readonly classes: readonly OwnClass[];
  /** The values that it looks into while it is made. */
  readonly reads: readonly Origin[];
  /** The methods of other values that its inferred destroyer calls. */
  readonly forwards: readonly { readonly origin: Origin; readonly method: string }[];
}

/** Where an argument of a constructor comes from, if that is in sight. */
export type ArgumentOrigin = (position: number, name: string | undefined) => Origin | undefined;

export interface ClassCode extends OwnCode {
  /** Its members suggest that its type has hooks or takes an `Outcome`, so that it is worth asking. */
  readonly mayHaveHooks: boolean;
}

export function readClassCode(context: Context, chain: ClassChain, originOf: ArgumentOrigin): ClassCode {
  const { syntax } = context;
  const members = membersOf(syntax, chain);
  const name = chain[0].name?.text ?? "its class";
  const { names, fields, read } = readConstructorArguments(context, chain);
  const argumentAt = (position: number | undefined): Origin[] =>
    position === undefined ? [] : [originOf(position, names[position]) ?? []].flat();

  const destroyers = destroyersAmong(members);
  const used = destroyers.length && fields.size ? methodsUsedBy(syntax, members.get(destroyers[0])!) : [];
  return {
    classes: [
      {
        name,
        keys: chain.map(classKey),
        unusedDestroyer: destroyers.length ? undefined : outcomeTakersAmong(context, members)[0],
        uncalledHooks: uncalledNestHooks(context, name, members),
        destroyers: destroyers.map((method) => ({ method, doubt: doubtAbout(syntax, method, members.get(method)!) })),
      },
    ],
    reads: [...read].flatMap(argumentAt),
    forwards: used.flatMap(({ receiver, method }) =>
      argumentAt(fields.get(fieldAt(syntax, receiver) ?? "")).map((origin) => ({ origin, method })),
    ),
    mayHaveHooks:
      (members.has("start") && members.has("stop")) ||
      destroyers.some((each) => functionOf(syntax, members.get(each))?.parameters.length),
  };
}

/** For the class that a type is an instance of, as if the container called its constructor. */
export function readCodeOfType(context: Context, type: Type): OwnCode | undefined {
  const chain = chainOfType(context, type);
  const asParameter: ArgumentOrigin = (_, name) => (name ? { root: name, steps: [] } : undefined);
  return chain.length ? readClassCode(context, chain, asParameter) : undefined;
}
