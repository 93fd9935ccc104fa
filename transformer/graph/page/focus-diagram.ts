// The picked bean, with what needs it on the left and what it needs on the right.
import { append } from "../../collections.js";
import { arrowsOf, nameOf, visible } from "../drawing.js";
import type { BeanPicture, EdgePicture } from "../picture.js";
import { type End, otherEnd } from "./bean-index.js";
import { svg } from "./dom.js";
import type { Box, Size } from "./layout.js";
import type { Scene } from "./scene.js";
import {
  type ArrowLook,
  type Card,
  CARD_HEIGHT,
  cardOf,
  type Diagram,
  diagramOf,
  drawArrow,
  MARGIN,
  PLAIN_ARROW,
  widestOf,
  widthOf,
} from "./shapes.js";

const ROW = CARD_HEIGHT + 6;
const FEWEST_ROWS = 5;
/** The room for the arrows' bends, and for the count of what lies beyond a neighbour. */
const [BEND, STUB] = [56, 44];
const SIDES = { from: "needs", to: "needed" } as const;

interface Neighbour {
  readonly card: Card;
  readonly arrow: ArrowLook;
  /** How many beans lie beyond it, on the same side. */
  readonly beyond: number;
}

/**
 * The ids that get a row. Beans with errors come first. Then each parameter, or each group of the beans that
 * need this one, gets a row by turns, so that one wide collection cannot push the other needs out of view.
 */
function choose({ index }: Scene, end: End, edges: ReadonlyMap<string, EdgePicture[]>, rows: number): Set<string> {
  const fans = new Map<unknown, string[]>();
  for (const [id, [{ parameter }]] of edges)
    append(fans, end === "from" ? (parameter ?? id) : index.groupOf(index.bean(id)), id);
  const turns = [...fans.values()].flatMap((ids) =>
    ids.map((id, turn) => ({ id, turn: index.bean(id).errors.length ? -1 : turn })),
  );
  return new Set(
    turns
      .sort((a, b) => a.turn - b.turn)
      .slice(0, Math.max(0, rows))
      .map(({ id }) => id),
  );
}

function neighboursOf(scene: Scene, bean: BeanPicture, end: End, rows: number): Neighbour[] {
  const { index, hidden, address } = scene;
  const isShown = (id: string): boolean => !hidden.has(id);
  const edges = new Map<string, EdgePicture[]>();
  for (const edge of index.edgesAt(end, bean.id))
    if (isShown(edge[otherEnd(end)])) append(edges, edge[otherEnd(end)], edge);
  const missing = (end === "from" ? bean.unfilled.filter(({ required }) => required) : []).map(
    ({ parameter, type }) => ({
      card: {
        name: visible(parameter ?? type),
        note: `no bean of type ${visible(type)}`,
        classes: "missing error conditional",
      },
      arrow: PLAIN_ARROW,
      beyond: 0,
    }),
  );
  const isFolded = address.unfold !== SIDES[end] && missing.length + edges.size > rows;
  const chosen = choose(scene, end, edges, isFolded ? rows - missing.length - 1 : edges.size);
  const shown = [...edges.keys()]
    .filter((id) => chosen.has(id))
    .map((id): Neighbour => {
      const arrows = arrowsOf(edges.get(id)!);
      const arrow = arrows.find(({ style, certain }) => style === "now" && certain) ?? arrows[0];
      const beyond = index.next(end, id).filter(isShown).length;
      return { card: cardOf(scene, index.bean(id), { namesGroup: true }), arrow, beyond };
    });
  const more = `+${(edges.size - chosen.size).toLocaleString("en")} more`;
  const fold = { name: more, note: "", classes: "more singleton", href: scene.linkWith({ unfold: SIDES[end] }) };
  return [...missing, ...shown, ...(chosen.size < edges.size ? [{ card: fold, arrow: PLAIN_ARROW, beyond: 0 }] : [])];
}

/** A short line and a count, where the picture is cut off. */
function drawStub(box: Box, side: number, count: number): SVGElement {
  const x = box.x + (side * box.width) / 2;
  return svg("g", { class: "stub" }, [
    svg("path", { d: `M${x},${box.y} h${side * 12}` }),
    svg("text", { x: x + side * 15, y: box.y + 4, "text-anchor": side > 0 ? "start" : "end" }, [`+${count}`]),
  ]);
}

export function drawFocus(scene: Scene, bean: BeanPicture, room: Size): Diagram {
  const rows = Math.max(FEWEST_ROWS, Math.floor((room.height - 2 * MARGIN) / ROW));
  const [left, right] = (["to", "from"] as const).map((end) => {
    const neighbours = neighboursOf(scene, bean, end, rows);
    const width = widestOf(neighbours.map(({ card }) => card));
    const labels = neighbours.reduce(
      (most, { arrow }) => Math.max(most, arrow.label ? widthOf(arrow.label) + 16 : 0),
      0,
    );
    const stub = neighbours.some(({ beyond }) => beyond) ? STUB : 0;
    return { end, neighbours, width, labels, extent: neighbours.length ? BEND + labels + width + stub : 0 };
  });
  const own = cardOf(scene, bean, { namesGroup: true });
  const ownWidth = widestOf([own]);
  const width = 2 * MARGIN + left.extent + ownWidth + right.extent;
  const height = 2 * MARGIN + Math.max(1, left.neighbours.length, right.neighbours.length) * ROW;
  const centre = { x: MARGIN + left.extent + ownWidth / 2, y: height / 2, width: ownWidth, height: CARD_HEIGHT };

  const cards: [Card, Box][] = [];
  const shapes: SVGElement[] = [];
  for (const { end, neighbours, width, labels } of [left, right]) {
    const side = end === "from" ? 1 : -1;
    const outwards = (distance: number): number => centre.x + side * (ownWidth / 2 + distance);
    neighbours.forEach(({ card, arrow, beyond }, row) => {
      const y = centre.y + (row - (neighbours.length - 1) / 2) * ROW;
      const box = { x: outwards(BEND + labels + width / 2), y, width, height: CARD_HEIGHT };
      const points = [
        { x: outwards(0), y: centre.y },
        { x: outwards(BEND), y },
        { x: outwards(BEND + labels), y },
      ];
      const route = {
        points: side > 0 ? points : points.reverse(),
        label: { x: outwards(BEND + labels / 2 - 4), y: y - 9 },
      };
      cards.push([card, box]);
      shapes.push(drawArrow(arrow, route, side > 0 ? box : centre, SIDES[end]));
      if (beyond) shapes.push(drawStub(box, side, beyond));
    });
  }
  cards.push([{ ...own, classes: `${own.classes} picked` }, centre]);
  const caption = `What needs ${nameOf(bean)} is on the left, and what it needs is on the right.`;
  return { ...diagramOf({ width, height }, caption, cards, shapes), isRightAligned: true };
}
