// The boxes and arrows that the page's diagrams are made of.
import { type Arrow, joinWords, nameOf, traitsOf } from "../drawing.js";
import type { BeanPicture } from "../picture.js";
import { classesOf } from "./bean-index.js";
import { svg } from "./dom.js";
import type { Box, Point, Size } from "./layout.js";
import type { Scene } from "./scene.js";

/** What the viewport shows. */
export interface Diagram extends Size {
  readonly element: SVGElement;
  /** The boxes of its beans, by id. */
  readonly beans: ReadonlyMap<string, SVGElement>;
  /** A sentence about what it shows. */
  readonly caption: string;
  /** Where the window is too narrow for all of it, its right edge stays in view. */
  readonly isRightAligned?: boolean;
}

/** A box with a name, and perhaps a smaller line under it. */
export interface Card {
  readonly name: string;
  readonly note: string;
  readonly classes: string;
  readonly href?: string;
  /** The bean that it stands for. */
  readonly id?: string;
}

export const CARD_HEIGHT = 42;
export const MARGIN = 16;
const LONGEST_LABEL = 36;
const ruler = document.createElement("canvas").getContext("2d")!;

export function widthOf(text: string, font = "12px"): number {
  ruler.font = `${font} system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

export function shorten(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL).join("")}…` : text;
}

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Where no box stands around its group, a bean's card names the group. */
export function cardOf(scene: Scene, bean: BeanPicture, { namesGroup }: { namesGroup: boolean }): Card {
  const { index } = scene;
  const group = namesGroup && bean.kind === "bean" ? [index.groupKeys.get(index.groupOf(bean))!] : [];
  const note = joinWords([...group, ...traitsOf(bean)]);
  return { name: nameOf(bean), note, classes: `bean ${classesOf(bean)}`, href: scene.linkToBean(bean), id: bean.id };
}

export const widestOf = (cards: readonly Card[]): number =>
  cards.reduce(
    (most, { name, note }) => Math.max(most, widthOf(shorten(name), "14px") + 20, widthOf(shorten(note)) + 20),
    0,
  );

export const rectangle = ({ x, y, width, height }: Box): SVGElement =>
  svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 7 });

export function drawCard({ name, note, classes, href, id }: Card, box: Box): SVGElement {
  // The list is the keyboard's way to a bean: a tab stop for each would bury the rest of the page.
  const link = href === undefined ? {} : { href, tabindex: id === undefined ? 0 : -1 };
  return svg(href === undefined ? "g" : "a", { class: `card ${classes}`, ...(link as object) }, [
    svg("title", {}, [name]),
    rectangle(box),
    svg("text", { class: "name", x: box.x, y: box.y + (note ? -3 : 5) }, [shorten(name)]),
    svg("text", { x: box.x, y: box.y + 13 }, [shorten(note)]),
  ]);
}

function curveThrough([start, ...rest]: readonly Point[]): string {
  let last = start;
  const curves = rest.map((point) => {
    const middle = (last.x + point.x) / 2;
    const curve = `C${middle},${last.y} ${middle},${point.y} ${point.x},${point.y}`;
    last = point;
    return curve;
  });
  return `M${start.x},${start.y} ${curves.join(" ")}`;
}

export type ArrowLook = Pick<Arrow, "style" | "certain" | "label">;
export const PLAIN_ARROW: ArrowLook = { style: "now", certain: true, label: "" };
const HEAD = 7;

/** The head points into `target`, from its left, its right or above. */
export function drawArrow(
  { style, certain, label }: ArrowLook,
  route: { readonly points: readonly Point[]; readonly label: Point },
  target: Point,
  classes = "",
): SVGElement {
  const tip = route.points.at(-1)!;
  const angle = tip.x === target.x ? 90 : tip.x < target.x ? 0 : 180;
  const base = angle === 90 ? { x: tip.x, y: tip.y - HEAD } : { x: tip.x + (angle ? HEAD : -HEAD), y: tip.y };
  // The line stops at the base of the head, so that it enters the head straight.
  const points = route.points.map((point) => (point.y === tip.y && Math.abs(point.x - tip.x) < HEAD ? base : point));
  return svg("g", { class: `arrow ${style}${certain ? "" : " maybe"} ${classes}` }, [
    svg("path", { d: curveThrough(points) }),
    svg("polygon", {
      points: `0,0 ${-HEAD},-3 ${-HEAD},3`,
      transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`,
    }),
    svg("text", { x: route.label.x, y: route.label.y + 4 }, [label]),
  ]);
}

/** Draws the cards over the other shapes. */
export function diagramOf(
  { width, height }: Size,
  caption: string,
  cards: readonly (readonly [Card, Box])[],
  shapes: readonly SVGElement[] = [],
): Diagram {
  const drawn = cards.map(([card, box]) => drawCard(card, box));
  const beans = new Map(
    cards.flatMap(([{ id }], position) => (id === undefined ? [] : [[id, drawn[position]] as const])),
  );
  return {
    width,
    height,
    caption,
    beans,
    element: svg("svg", { viewBox: `0 0 ${width} ${height}` }, [...shapes, ...drawn]),
  };
}
