// The beans of a chain, each above the one that it needs.
import { describeEdge } from "../chain.js";
import { arrowsOf, nameOf, visible } from "../drawing.js";
import type { EdgePicture } from "../picture.js";
import type { Box } from "./layout.js";
import type { Scene } from "./scene.js";
import {
  CARD_HEIGHT,
  cardOf,
  countOf,
  type Diagram,
  diagramOf,
  drawArrow,
  MARGIN,
  shorten,
  widestOf,
  widthOf,
} from "./shapes.js";

const ROW = CARD_HEIGHT + 24;

export function drawChain(scene: Scene, chain: readonly EdgePicture[]): Diagram {
  const beans = [chain[0].from, ...chain.map(({ to }) => to)].map((id) => scene.index.bean(id));
  const cards = beans.map((bean) => {
    const card = cardOf(scene, bean, { namesGroup: true });
    return bean === scene.picked || bean === scene.target ? { ...card, classes: `${card.classes} picked` } : card;
  });
  const labels = chain.map((edge) => shorten(visible(describeEdge(edge))));
  const cardWidth = widestOf(cards);
  const width = 2 * MARGIN + labels.reduce((most, label) => Math.max(most, 2 * (widthOf(label) + 10)), cardWidth);
  const x = width / 2;
  const boxAt = (row: number): Box => ({
    x,
    y: MARGIN + CARD_HEIGHT / 2 + row * ROW,
    width: cardWidth,
    height: CARD_HEIGHT,
  });
  const arrows = chain.map((edge, row) => {
    const [top, bottom] = [boxAt(row).y + CARD_HEIGHT / 2, boxAt(row + 1).y - CARD_HEIGHT / 2];
    const route = {
      points: [
        { x, y: top },
        { x, y: bottom },
      ],
      label: { x: x + 10 + widthOf(labels[row]) / 2, y: (top + bottom) / 2 },
    };
    return drawArrow({ ...arrowsOf([edge])[0], label: labels[row] }, route, boxAt(row + 1), "needs");
  });
  return diagramOf(
    { width, height: 2 * MARGIN + CARD_HEIGHT + chain.length * ROW },
    `${nameOf(beans[0])} needs ${nameOf(beans.at(-1)!)} in ${countOf(chain.length, "step")}.`,
    cards.map((card, row) => [card, boxAt(row)]),
    arrows,
  );
}
