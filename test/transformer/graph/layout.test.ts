import { expect } from "chai";
import fc from "fast-check";
import { layOut } from "../../../transformer/graph/page/layout.js";

/** `groupOf` has each node's group. */
function layOutGroups(groupOf, links) {
  const groups = [...new Set(groupOf)].map((group) => groupOf.flatMap((each, node) => (each === group ? node : [])));
  const sizes = groupOf.map((group) => ({ width: 50 + 9 * group, height: 30 }));
  return layOut(sizes, groups, links);
}

describe("the graph page", () => {
  it("lays out any graph with no bean under another, and no line through a bean", () => {
    const graphs = fc.integer({ min: 1, max: 30 }).chain((count) => {
      const node = fc.nat(count - 1);
      const link = fc.record({ from: node, to: node, labelWidth: fc.constantFrom(0, 40) });
      return fc.tuple(
        fc.array(fc.nat(9), { minLength: count, maxLength: count }),
        fc.array(link, { maxLength: 60, size: "max" }),
      );
    });
    const property = fc.property(graphs, ([groupOf, links]) => {
      const { nodes, routes } = layOutGroups(groupOf, links);
      const isClear = (box, [a, b]) =>
        Math.min(a.x, b.x) > box.x + box.width / 2 - 1 ||
        Math.max(a.x, b.x) < box.x - box.width / 2 + 1 ||
        Math.min(a.y, b.y) > box.y + box.height / 2 ||
        Math.max(a.y, b.y) < box.y - box.height / 2;
      const corners = ({ x, y, width, height }) =>
        [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height }));
      const segments = routes.flatMap(({ points }) => points.slice(1).map((point, index) => [points[index], point]));
      return nodes.every((box) =>
        [...segments, ...nodes.filter((each) => each !== box).map(corners)].every((each) => isClear(box, each)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
  });

  it("puts a port on its group's border, and keeps it a box if its link would run back through the group", () => {
    const sizes = [0, 1, 2].map(() => ({ width: 50, height: 30 }));
    const link = (from, to) => ({ from, to, labelWidth: 0 });
    const layOutWith = (after, ...links) => layOut(sizes, [[0, 1], [2]], links, [{ node: 1, after }]);
    const { nodes, groups, routes } = layOutWith([0], link(1, 2));
    expect(nodes[1]).to.include({ width: 0, x: groups[0].x + groups[0].width / 2 });
    expect(routes.map(({ points }) => points[0])).to.deep.equal([nodes[1]]);
    expect(layOutWith([], link(1, 2), link(2, 0)).nodes[1].width).to.equal(50);
  });

  it("lays out a graph whose groups the library cannot keep together, without them", () => {
    const groupOf = [
      10, 2, 11, 3, 0, 3, 8, 6, 9, 9, 3, 1, 7, 4, 3, 7, 6, 5, 3, 6, 6, 9, 8, 11, 9, 5, 0, 3, 5, 4, 7, 9, 10, 0, 6, 3, 2,
      8, 2, 0, 11,
    ];
    const sources = [
      24, 35, 38, 22, 27, 21, 38, 23, 14, 5, 18, 19, 15, 38, 19, 19, 16, 27, 13, 19, 34, 28, 2, 24, 30, 36, 11, 9, 13,
      12, 22, 39, 32, 10, 39,
    ];
    const targets = [
      0, 8, 5, 1, 15, 5, 22, 22, 7, 4, 6, 11, 9, 19, 12, 4, 4, 23, 7, 5, 0, 9, 1, 22, 14, 24, 10, 7, 3, 4, 21, 2, 18, 0,
      12,
    ];
    const links = sources.map((from, index) => ({ from, to: targets[index], labelWidth: 0 }));
    const { groups, nodes } = layOutGroups(groupOf, links);
    expect(groups).to.deep.equal([]);
    expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).to.equal(groupOf.length);
  });
});
