// A box for each configuration, and an arrow where the beans of one need those of another.
import { reachable } from "../../collections.js";
import { describeActivation, type Group, joinWords, visible } from "../drawing.js";
import { type End, otherEnd } from "./bean-index.js";
import { svg } from "./dom.js";
import { drawGrid } from "./grid-diagram.js";
import { layOut, type Size } from "./layout.js";
import type { Scene } from "./scene.js";
import {
  type Card,
  CARD_HEIGHT,
  countOf,
  type Diagram,
  diagramOf,
  drawArrow,
  PLAIN_ARROW,
  widestOf,
} from "./shapes.js";

/** With more, the layout is slow and its arrows cannot be followed. */
const MOST_GROUPS = 100;
const MOST_ARROWS = 200;

/** The other groups whose beans this one's need (`from`) or are needed by (`to`), with the ids of those beans. */
export function groupsNextTo({ index, hidden }: Scene, end: End, group: Group): Map<Group, Set<string>> {
  const others = new Map<Group, Set<string>>();
  for (const edge of group.beans.flatMap(({ id }) => index.edgesAt(end, id))) {
    if (edge.kind === "replaces" || hidden.has(edge.from) || hidden.has(edge.to)) continue;
    const bean = index.bean(edge[otherEnd(end)]);
    const other = index.groupOf(bean);
    if (other !== group) others.set(other, (others.get(other) ?? new Set<string>()).add(bean.id));
  }
  return others;
}

function cardOfGroup(scene: Scene, group: Group): Card {
  const { container, groupKeys } = scene.index;
  const { state, activeWhen } = container.configurations.find(({ id }) => id === group.id) ?? {};
  const ids = new Set(group.beans.map(({ id }) => id));
  const errors = container.errors.filter(({ beans }) => beans.some((id) => ids.has(id))).length;
  const notes = [
    countOf(ids.size, "bean"),
    errors ? countOf(errors, "error") : "",
    state === "inactive" ? state : activeWhen ? describeActivation(activeWhen, "brief") : "",
  ];
  const look = errors ? "error" : state === "inactive" ? "unused" : group.id === null ? "given" : "singleton";
  return {
    name: group.id === null ? group.title : visible(groupKeys.get(group)!),
    note: joinWords(notes.filter(Boolean)),
    classes: `configuration ${look}${state === "conditional" ? " conditional" : ""}`,
    href: scene.linkToGroup(group),
  };
}

/** Drops each arrow whose ends are also joined by way of others. Nearly every configuration needs the one that logs. */
function dropShortcuts(needs: ReadonlyMap<Group, Set<Group>>): void {
  for (const [from, targets] of needs) {
    for (const to of [...targets]) {
      targets.delete(to);
      if (!reachable([from], (each) => needs.get(each)!).has(to)) targets.add(to);
    }
  }
}

/** The layout runs from left to right. To run from top to bottom, it gets sizes that are turned, and is turned back. */
const turn = ({ width, height }: Size): Size => ({ width: height, height: width });

export function drawOverview(scene: Scene, room: Size): Diagram {
  const { groups, container } = scene.index;
  const cards = groups.map((group) => cardOfGroup(scene, group));
  const configurations = countOf(new Set(groups.flatMap(({ id }) => id ?? [])).size, "configuration");
  const caption = `${countOf(container.beans.length, "bean")} in ${configurations}. Open one to see its beans.`;
  if (groups.length > MOST_GROUPS) return drawGrid(cards, caption, room);
  const needs = new Map(groups.map((group) => [group, new Set(groupsNextTo(scene, "from", group).keys())]));
  dropShortcuts(needs);
  const links = groups.flatMap((group, from) =>
    [...needs.get(group)!].map((other) => ({ from, to: groups.indexOf(other), labelWidth: 0 })),
  );
  if (!links.length || links.length > MOST_ARROWS) return drawGrid(cards, caption, room);
  const sizes = cards.map((card) => ({ width: widestOf([card]), height: CARD_HEIGHT }));
  const across = layOut(sizes, [], links);
  const down = layOut(sizes.map(turn), [], links);
  const fit = ({ width, height }: Size): number => Math.min(1, room.width / width, room.height / height);
  const isDown = fit(turn(down)) > fit(across);
  const { nodes, routes } = isDown ? down : across;
  const arrows = links.map(({ to }, position) => drawArrow(PLAIN_ARROW, routes[position], nodes[to]));
  return diagramOf(
    isDown ? turn(down) : across,
    `${caption} An arrow that follows from others is left out.`,
    nodes.map((box, position) => [cards[position], isDown ? { ...turn(box), x: box.y, y: box.x } : box]),
    [svg("g", isDown ? { transform: "matrix(0 1 1 0 0 0)" } : {}, arrows)],
  );
}
