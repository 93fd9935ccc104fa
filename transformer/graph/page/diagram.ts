import { type Arrow, drawingOf, type Excerpt, joinWords, lastOf, nameOf, traitsOf } from "../drawing.js";
import type { BeanPicture } from "../picture.js";
import { type BeanIndex, classesOf } from "./bean-index.js";
import { svg } from "./dom.js";
import { type Box, type Layout, layOut, type Point, type Size } from "./layout.js";

const LONGEST_LABEL = 48;
const ruler = document.createElement("canvas").getContext("2d")!;

function widthOf(text: string, font: string): number {
  ruler.font = `${font} system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

function shorten(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL).join("")}…` : text;
}

const linesOf = (bean: BeanPicture): string[] => [nameOf(bean), joinWords(traitsOf(bean))].map(shorten);

const rectangle = ({ x, y, width, height }: Box): SVGElement =>
  svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 7 });

function sizeOf(bean: BeanPicture, title: string): Size {
  const [name, traits] = linesOf(bean);
  // A group is only as wide as its beans, and its title must fit.
  const width = Math.max(widthOf(name, "14px"), widthOf(traits, "11px"), widthOf(title, "600 11px") - 40);
  return { width: width + 20, height: traits ? 42 : 30 };
}

function drawGroup(title: string, box: Box): SVGElement {
  const corner = { x: box.x - box.width / 2 + 8, y: box.y - box.height / 2 + 14 };
  return svg("g", { class: "group" }, [rectangle(box), svg("text", corner, [title])]);
}

/** Where there is no box around its group, the group's title stands above it. */
function drawBean(bean: BeanPicture, box: Box, href: string, caption: string): SVGElement {
  const [name, traits] = linesOf(bean);
  // The list is the keyboard's way to a bean: a tab stop for each would bury the rest of the page.
  return svg("a", { class: `bean ${classesOf(bean)}`, href, tabindex: -1 }, [
    svg("title", {}, [nameOf(bean)]),
    rectangle(box),
    svg("text", { class: "name", x: box.x, y: box.y + (traits ? -2 : 5) }, [name]),
    svg("text", { x: box.x, y: box.y + 13 }, [traits]),
    svg("text", { x: box.x, y: box.y - box.height / 2 - 4 }, [caption]),
  ]);
}

/** A group's instance, as the dot on its border at which its arrows start. */
const drawPort = (bean: BeanPicture, { x, y }: Point, href: string): SVGElement =>
  svg("a", { class: `bean port ${classesOf(bean)}`, href, tabindex: -1 }, [
    svg("title", {}, [nameOf(bean)]),
    rectangle({ x, y, width: 11, height: 11 }),
  ]);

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

function drawArrow({ style, certain, label }: Arrow, route: Layout["routes"][number], target: Box): SVGElement {
  const tip = route.points.at(-1)!;
  const back = tip.x < target.x ? -7 : 7;
  // The line stops at the base of the head, so that it enters the head level.
  const points = route.points.map((point) =>
    point.y === tip.y && Math.abs(point.x - tip.x) < 7 ? { ...tip, x: tip.x + back } : point,
  );
  return svg("g", { class: `arrow ${style}${certain ? "" : " maybe"}` }, [
    svg("path", { d: curveThrough(points) }),
    svg("polygon", { points: `0,0 ${back},-3 ${back},3`, transform: `translate(${tip.x} ${tip.y})` }),
    svg("text", { x: route.label.x, y: route.label.y + 4 }, [label]),
  ]);
}

/** Some beans of a container, laid out and drawn. */
export class Diagram {
  readonly element: SVGElement;
  readonly width: number;
  readonly height: number;
  readonly beans: ReadonlyMap<string, SVGElement>;
  private readonly arrows: ReadonlyMap<Arrow, SVGElement>;

  constructor(
    readonly index: BeanIndex,
    excerpt: Excerpt,
  ) {
    const { groups, arrows, standIns } = drawingOf(index.container, excerpt);
    const titles = groups.map(({ title }) => shorten(title));
    const members = [
      ...groups.flatMap(({ beans }, group) => beans.map((bean) => ({ bean, group }))),
      ...[...standIns].map(([id, group]) => ({ bean: index.bean(id), group })),
    ];
    const positions = new Map(members.map(({ bean }, position) => [bean.id, position]));
    const at = (id: string): number => positions.get(id)!;
    const layout = layOut(
      members.map(({ bean, group }) => sizeOf(bean, titles[group])),
      groups.map((_, position) => members.flatMap(({ group }, node) => (group === position ? node : []))),
      arrows.map(({ from, to, label }) => ({ from: at(from), to: at(to), labelWidth: widthOf(label, "11px") })),
      [...standIns].map(([id, group]) => ({
        node: at(id),
        after: lastOf(groups[group], arrows).map((bean) => at(bean.id)),
      })),
    );

    this.width = layout.width;
    this.height = layout.height;
    this.beans = new Map(
      members.map(({ bean, group }, position) => {
        const [box, href] = [layout.nodes[position], index.linkTo(bean.id)];
        const caption = layout.groups.length ? "" : titles[group];
        return [bean.id, box.width ? drawBean(bean, box, href, caption) : drawPort(bean, box, href)];
      }),
    );
    this.arrows = new Map(
      arrows.map((each, position) => [each, drawArrow(each, layout.routes[position], layout.nodes[at(each.to)])]),
    );
    this.element = svg("svg", { viewBox: `0 0 ${this.width} ${this.height}` }, [
      ...layout.groups.map((box, position) => drawGroup(titles[position], box)),
      ...this.arrows.values(),
      ...this.beans.values(),
    ]);
  }

  /** Colours what the picked bean needs and what needs it. With none picked, a search's matches stand out. */
  highlight(picked: string | undefined, matches: ReadonlySet<string> | undefined): void {
    const reach = (end: "from" | "to"): Set<string> =>
      picked === undefined ? new Set() : this.index.reach(end, picked);
    const [needs, needers] = [reach("from"), reach("to")];
    const near = new Set(picked === undefined ? matches : this.index.neighbours(picked));
    const isNarrowed = picked !== undefined || !!matches;
    const mark = ({ classList }: SVGElement, isNeed: boolean, isNeeder: boolean, isNear: boolean): void => {
      classList.toggle("needs", isNeed);
      classList.toggle("needed", isNeeder);
      classList.toggle("faded", isNarrowed && !isNeed && !isNeeder && !isNear);
    };
    for (const [id, element] of this.beans) {
      mark(element, needs.has(id), needers.has(id), near.has(id));
      element.classList.toggle("picked", id === picked);
    }
    for (const [{ from, to, style }, element] of this.arrows) {
      const isUse = style !== "replaces";
      mark(element, isUse && needs.has(from), isUse && needers.has(to), from === picked || to === picked);
    }
  }
}
