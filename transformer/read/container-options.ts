import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import { placeOf } from "../compiler/syntax.js";
import { quote } from "../wording.js";
import { readBeanType } from "./types/bean-type.js";
import { constantOfType, evaluate } from "./values/constants.js";
import type { Context } from "./context.js";
import { type Entries, entriesOf, type Value } from "./values/entries.js";
import { listBeanReferences } from "./classes/bean-references.js";
import { readWanted } from "./types/parameters.js";
import type { BeanModel, ContainerOptionsModel } from "./model.js";

function givenBean(context: Context, name: string, { type, place, property }: Value & { property: Symbol }): BeanModel {
  const [declaration] = context.compiler.declarationsOf(property);
  const beanType = readBeanType(context, context.compiler.widened(type));
  if (!/^[^&]/.test(name)) {
    const lines = [
      `The entry ${quote(name)} of 'beans' is no valid bean name: it is empty or starts with '&'. Rename it.`,
    ];
    context.report({ rule: "invalid-option", place, lines });
  }
  return {
    kind: "given",
    method: name,
    name,
    options: { override: true },
    places: { name: place, entry: declaration ? placeOf(declaration) : place },
    type: beanType,
    // The container never starts or destroys an entry.
    nature: { ...beanType.nature, notDestroyers: undefined, lifecycle: undefined, outcome: undefined },
    parameters: [],
    calls: [],
  };
}

/** An array that is not written in place may be changed before the call, unless its type forbids that. */
function literalProfiles(
  context: Context,
  { type, node, place }: Value,
): Pick<ContainerOptionsModel, "profiles" | "profilePlaces"> {
  const { syntax } = context;
  const array = node && syntax.inner(node);
  const isInPlace =
    syntax.is(array, "ArrayLiteralExpression") && !array.elements.some((each) => syntax.is(each, "SpreadElement"));
  const value = isInPlace ? evaluate(context, array) : constantOfType(context, type);
  if (!Array.isArray(value) || !value.every((each) => typeof each === "string")) return {};
  // As at run time, names are trimmed and empty ones are dropped.
  const named = value
    .map((name, index) => ({ name: name.trim(), place: isInPlace ? placeOf(array.elements[index]) : place }))
    .filter(({ name }) => name);
  return { profiles: named.map(({ name }) => name), profilePlaces: named.map((each) => each.place) };
}

function mayBeUndefined({ compiler }: Context, type: Type): boolean {
  const { Union, Undefined } = compiler.typeFlags;
  return (type.flags & Union ? compiler.membersOf(type) : [type]).some(({ flags }) => flags & Undefined);
}

/** An `only` that may be absent comes from options that are typed as a whole. The container refuses it if it is there. */
function readOnly(context: Context, only: (Value & { optional: boolean; property: Symbol }) | undefined) {
  const { compiler, syntax, report } = context;
  if (!only || only.optional || only.type.flags & compiler.typeFlags.Undefined) return undefined;
  const [declaration] = compiler.declarationsOf(only.property);
  const isShorthand = syntax.is(declaration, "ShorthandPropertyAssignment");
  const list =
    only.node ??
    (syntax.is(declaration, "PropertyAssignment") ? declaration.initializer : isShorthand && declaration.name);
  if (!list) {
    const lines = ["The compiler cannot see what the option 'only' lists.", "Write the array in the options."];
    return void report({ rule: "invalid-option", place: only.place, lines });
  }
  return listBeanReferences(context, [list], "the option 'only'").map(({ name, instance, written }) => ({
    name,
    wanted: instance && readWanted(context, instance, undefined),
    place: placeOf(written),
  }));
}

export function readContainerOptions(context: Context, argument: ts.Node | undefined): ContainerOptionsModel {
  if (!argument) return { profiles: [], scopes: [], beans: [], open: false };
  const options = entriesOf(context, {
    type: context.compiler.typeAt(argument),
    node: argument,
    place: placeOf(argument),
  });
  const [profiles, scopes, beans] = ["profiles", "scopes", "beans"].map((name) => options.byName.get(name));
  const entries = (value: Value | undefined): Entries => {
    const own = value && entriesOf(context, value);
    return { byName: own?.byName ?? new Map(), open: !!own?.open || (options.open && !value?.node) };
  };
  const [scopeEntries, beanEntries] = [entries(scopes), entries(beans)];
  const areProfilesHidden = profiles?.optional || (options.open && !profiles?.node);
  return {
    ...(areProfilesHidden ? {} : profiles ? literalProfiles(context, profiles) : { profiles: [] }),
    scopes: scopeEntries.open ? undefined : [...scopeEntries.byName.keys()],
    beans: [...beanEntries.byName].map(([name, entry]) => ({
      bean: givenBean(context, name, entry),
      optional: entry.optional || !!beans?.optional,
      isLeftOutIfUndefined: entry.optional && !mayBeUndefined(context, entry.type),
    })),
    open: beanEntries.open,
    only: readOnly(context, options.byName.get("only")),
  };
}
