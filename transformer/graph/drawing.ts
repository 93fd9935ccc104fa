// The words, groups and arrows that the three drawn formats share. The page bundles this file.
import { append, getOrMake } from "../collections.js";
import type {
  Activation,
  BeanPicture,
  ConfigurationPicture,
  ContainerPicture,
  Declared,
  EdgePicture,
  ErrorPicture,
} from "./picture.js";

/** A user's text on one line, with what has no glyph spelt as in a string literal. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) =>
    character < " "
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const present = (words: (string | false | null)[]): string[] => words.filter((word): word is string => !!word);
export const joinWords = (words: readonly string[]): string => visible(words.join(" · "));

/** `profile prod and condition hasKey, or profile dev`. A label has no room for a condition's code, and is `brief`. */
export function describeActivation(
  ways: readonly Activation[],
  length: "brief" | "full" = "full",
  spell: (code: string) => string = String,
): string {
  const texts = ways.map(({ profiles, conditions }) => {
    const parts = [
      ...profiles.map((each) => `profile ${spell(each)}`),
      ...conditions.map((each) =>
        length === "brief" ? "conditional" : `condition ${spell(each.replace(/\s+/g, " "))}`,
      ),
    ];
    return [...new Set(parts)].join(length === "brief" ? " · " : " and ");
  });
  return [...new Set(texts)].join(", or ");
}

function conditionsOf(ways: Declared["activeWhen"], state: Declared["state"]): string[] {
  return present([ways && describeActivation(ways, "brief"), (state === "inactive" || state === "replaced") && state]);
}

/** The title of a bean's group has the rest, except for a component, which several configurations may list. */
const ownActivation = ({ component, activeWhen, profile, conditions }: BeanPicture): Declared["activeWhen"] =>
  component ? activeWhen : [{ profiles: profile === null ? [] : [profile], conditions }];

/** The first line, which says what is wrong, and the place. */
export const summaryOf = ({ message, place }: ErrorPicture): string =>
  visible((place ? `${place}: ` : "") + message.split("\n", 1)[0]);

export const nameOf = ({ kind, name }: BeanPicture): string => visible(kind === "configuration" ? `new ${name}` : name);

/** All that tells a bean from an eager singleton. */
export function traitsOf(bean: BeanPicture): string[] {
  return present([
    bean.kind === "given" && "given",
    bean.scope !== "singleton" && bean.scope,
    ...(["proxy", "lazy", "async", "primary", "factory", "scanned", "default", "spread"] as const).map(
      (trait) => bean[trait] && trait,
    ),
    bean.decorates && "decorator",
    bean.propertyOf !== null && "property",
    bean.hiddenBy !== null && "not exported",
    ...conditionsOf(ownActivation(bean), bean.unneeded ? "active" : bean.state),
    bean.unneeded && "not needed",
    bean.errors.length > 0 && "error",
  ]);
}

/** The fill and the outline of each look, on a light ground. */
export const COLOURS = {
  singleton: ["#ffffff", "#57606a"],
  prototype: ["#f3e8ff", "#8250df"],
  scoped: ["#d8f5ee", "#0f766e"],
  given: ["#fff4cc", "#9a6700"],
  unused: ["#eeeeee", "#999999"],
  error: ["#ffe3e0", "#cf222e"],
} as const;

export function lookOf({ errors, state, kind, scope }: BeanPicture): keyof typeof COLOURS {
  if (errors.length) return "error";
  if (state === "inactive" || state === "replaced") return "unused";
  if (kind === "given") return "given";
  return scope === "singleton" || scope === "prototype" ? scope : "scoped";
}

export function titleOf({ name, places, profiles }: ContainerPicture): string {
  const calls = places.length > 1 ? `${places[0]} and ${places.length - 1} more` : places[0];
  return joinWords(
    present([name, calls, profiles ? profiles.length > 0 && `profiles ${profiles.join(", ")}` : "any profiles"]),
  );
}

/** `Database as replica` for a prefixed copy. */
export const configurationNameOf = ({ name, prefix }: ConfigurationPicture): string =>
  prefix === null ? name : `${name} as ${prefix}`;

export interface Group {
  /** The id of its configuration, or `null` for the entries of `beans`. */
  readonly id: string | null;
  readonly title: string;
  readonly beans: readonly BeanPicture[];
}

/** The beans by configuration, and then the entries of `beans`. */
export function groupsOf({ configurations }: ContainerPicture, beans: readonly BeanPicture[]): Group[] {
  const titles = new Map(
    configurations.map((each) => [
      each.id,
      joinWords([configurationNameOf(each), ...conditionsOf(each.activeWhen, each.state)]),
    ]),
  );
  const members = new Map<string | null, BeanPicture[]>();
  for (const bean of beans) append(members, bean.configuration, bean);
  return [...members].map(([id, beans]) => ({ id, title: id === null ? "beans option" : titles.get(id)!, beans }));
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly style: "now" | "later" | "replaces";
  readonly certain: boolean;
  readonly label: string;
}

/** One arrow for all the edges between two beans that would look the same. */
export function arrowsOf(edges: readonly EdgePicture[]): Arrow[] {
  const arrows = new Map<string, Arrow>();
  for (const { from, to, kind, later, certain } of edges) {
    const style = kind === "replaces" ? kind : later ? "later" : "now";
    const label = present([
      !certain && "maybe",
      kind === "depends-on" && "depends on",
      (kind === "replaces" || kind === "property") && kind,
      later,
    ]).join(" ");
    getOrMake(arrows, JSON.stringify([from, to, label]), () => ({ from, to, style, certain, label }));
  }
  return [...arrows.values()];
}

/** All of a container, or a part. */
export type Excerpt = Pick<ContainerPicture, "beans" | "edges">;

export interface Drawing {
  /** Without the instances that they stand for. */
  readonly groups: readonly Group[];
  readonly arrows: readonly Arrow[];
  /** By the id of a configuration's instance, the position of the group that stands for it. Its arrows start there. */
  readonly standIns: ReadonlyMap<string, number>;
}

/** That a bean needs its configuration's instance is shown by the group around it. */
export const isDrawn = ({ kind }: EdgePicture): boolean => kind !== "configuration";

/** An instance has a box of its own only if an arrow ends at it, stays in its group, or it has an error. */
export function drawingOf(container: ContainerPicture, { beans, edges }: Excerpt = container): Drawing {
  const arrows = arrowsOf(edges.filter(isDrawn));
  const homes = new Map(beans.map(({ id, configuration }) => [id, configuration]));
  const boxed = new Set(arrows.flatMap(({ from, to }) => (homes.get(from) === homes.get(to) ? [from, to] : to)));
  const standIns = new Map<string, number>();
  const groups = groupsOf(container, beans).map((group, position) => {
    const instance = group.beans.find(({ kind }) => kind === "configuration");
    if (!instance || boxed.has(instance.id) || instance.errors.length || group.beans.length === 1) return group;
    standIns.set(instance.id, position);
    return { ...group, beans: group.beans.filter((bean) => bean !== instance) };
  });
  return { groups, arrows, standIns };
}

/** The beans of a group that need no other of it. A layout puts them on the side where its arrows leave. */
export function lastOf({ beans }: Group, arrows: readonly Arrow[]): BeanPicture[] {
  const members = new Set(beans.map(({ id }) => id));
  const earlier = new Set(arrows.flatMap(({ from, to }) => (members.has(to) && to !== from ? from : [])));
  const last = beans.filter(({ id }) => !earlier.has(id));
  return last.length ? last : beans.slice(-1);
}

/** Names for a container's beans that every format takes as they are. */
export const identifiersOf = ({ beans }: ContainerPicture, prefix: string): Map<string, string> =>
  new Map(beans.map(({ id }, index) => [id, `${prefix}b${index}`]));
