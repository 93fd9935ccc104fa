import type { Group } from "../drawing.js";
import type { Box, Size } from "./layout.js";
import type { Scene } from "./scene.js";
import { type Card, CARD_HEIGHT, cardOf, countOf, type Diagram, diagramOf, MARGIN, widestOf } from "./shapes.js";

const GAP = 10;

/** Cards in rows that fill the width of the room. */
export function drawGrid(cards: readonly Card[], caption: string, room: Size): Diagram {
  const cell = { width: widestOf(cards), height: CARD_HEIGHT };
  const fitting = Math.floor((room.width - 2 * MARGIN) / (cell.width + GAP));
  const columns = Math.max(1, Math.min(fitting, cards.length));
  const extent = (count: number, length: number): number => MARGIN + count * (length + GAP);
  const boxAt = (position: number): Box => ({
    ...cell,
    x: extent(position % columns, cell.width) + cell.width / 2,
    y: extent(Math.floor(position / columns), cell.height) + cell.height / 2,
  });
  const rows = Math.ceil(cards.length / columns);
  const size = { width: extent(columns, cell.width) + MARGIN - GAP, height: extent(rows, cell.height) + MARGIN - GAP };
  return diagramOf(
    size,
    caption,
    cards.map((card, position) => [card, boxAt(position)]),
  );
}

/** The beans of one configuration, in order of their names. */
export function drawGroupBeans(scene: Scene, { title, beans }: Group, room: Size): Diagram {
  const sorted = beans.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const cards = sorted.map((bean) => cardOf(scene, bean, { namesGroup: false }));
  return drawGrid(
    cards,
    `${title} has ${countOf(beans.length, "bean")}. Pick one to see what it needs and what needs it.`,
    room,
  );
}
