// Every bean of a small container, in the box of its configuration.
import { memoize } from "../../collections.js";
import { drawingOf, isDrawn, lastOf } from "../drawing.js";
import type { ContainerPicture } from "../picture.js";
import { svg } from "./dom.js";
import { type Box, layOut } from "./layout.js";
import type { Scene } from "./scene.js";
import {
  CARD_HEIGHT,
  cardOf,
  type Diagram,
  drawArrow,
  drawCard,
  rectangle,
  shorten,
  widestOf,
  widthOf,
} from "./shapes.js";

/** The layout's time grows much faster than the graph, and a larger picture cannot be read anyway. */
export const fitsWhole = ({ beans, edges }: ContainerPicture): boolean =>
  beans.length <= 150 && edges.filter(isDrawn).length <= 300;

/** Picking another bean changes no position, so each layout is kept. */
const layOutOnce = memoize((input: string) => layOut(...(JSON.parse(input) as Parameters<typeof layOut>)));

function drawGroup(title: string, box: Box): SVGElement {
  const corner = { x: box.x - box.width / 2 + 8, y: box.y - box.height / 2 + 14 };
  return svg("g", { class: "group" }, [rectangle(box), svg("text", corner, [title])]);
}

/** What the picked bean needs and what needs it are coloured, and the rest fades. */
export function drawWhole(scene: Scene): Diagram {
  const { index, picked } = scene;
  const { container } = index;
  const isShown = (id: string): boolean => id === picked?.id || !scene.hidden.has(id);
  const { groups, arrows, standIns } = drawingOf(container, {
    beans: container.beans.filter(({ id }) => isShown(id)),
    edges: container.edges.filter(({ from, to }) => isShown(from) && isShown(to)),
  });
  const titles = groups.map(({ title }) => shorten(title));
  const members = [
    ...groups.flatMap(({ beans }, group) => beans.map((bean) => ({ bean, group }))),
    ...[...standIns].map(([id, group]) => ({ bean: index.bean(id), group })),
  ].map(({ bean, group }) => ({ id: bean.id, group, card: cardOf(scene, bean, { namesGroup: false }) }));
  const positions = new Map(members.map(({ id }, position) => [id, position]));
  const at = (id: string): number => positions.get(id)!;
  const input: Parameters<typeof layOut> = [
    // A group is only as wide as its beans, and its title must fit.
    members.map(({ card, group }) => ({
      width: Math.max(widestOf([card]), widthOf(titles[group], "600 12px") - 20),
      height: card.note ? CARD_HEIGHT : 30,
    })),
    groups.map((_, position) => members.flatMap(({ group }, node) => (group === position ? node : []))),
    arrows.map(({ from, to, label }) => ({ from: at(from), to: at(to), labelWidth: widthOf(label) })),
    [...standIns].map(([id, group]) => ({
      node: at(id),
      after: lastOf(groups[group], arrows).map(({ id }) => at(id)),
    })),
  ];
  const { width, height, ...layout } = layOutOnce(JSON.stringify(input));

  const [needs, needers] = (["from", "to"] as const).map((end) => (picked ? index.reach(end, picked.id) : new Set()));
  const near = new Set(picked && index.neighbours(picked.id));
  const marks = (isNeed: boolean, isNeeder: boolean, isNear: boolean): string =>
    [isNeed && "needs", isNeeder && "needed", picked && !isNeed && !isNeeder && !isNear && "faded"]
      .filter(Boolean)
      .join(" ");

  const beans = new Map(
    members.map(({ id, card, group }, position) => {
      const box = layout.nodes[position];
      const classes = `${card.classes} ${marks(needs.has(id), needers.has(id), near.has(id))}`;
      // A group's instance is the dot on its border at which its arrows start.
      const element = box.width
        ? drawCard({ ...card, classes }, box)
        : drawCard({ ...card, classes: `${classes} port` }, { ...box, width: 11, height: 11 });
      if (!box.width) for (const text of element.querySelectorAll("text")) text.remove();
      // Where there is no box around its group, the group's title stands above it.
      if (!layout.groups.length)
        element.append(svg("text", { x: box.x, y: box.y - box.height / 2 - 4 }, [titles[group]]));
      element.classList.toggle("picked", id === picked?.id);
      return [id, element];
    }),
  );
  const lines = arrows.map((arrow, position) => {
    const { from, to, style } = arrow;
    const isUse = style !== "replaces";
    const classes = marks(isUse && needs.has(from), isUse && needers.has(to), from === picked?.id || to === picked?.id);
    return drawArrow(arrow, layout.routes[position], layout.nodes[at(to)], classes);
  });
  const boxes = layout.groups.map((box, position) => drawGroup(titles[position], box));
  const element = svg("svg", { viewBox: `0 0 ${width} ${height}` }, [...boxes, ...lines, ...beans.values()]);
  return {
    width,
    height,
    beans,
    element,
    caption: picked ? "" : "Pick a bean to see what it needs and what needs it.",
  };
}
