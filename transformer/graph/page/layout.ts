import { Graph, layout } from "@dagrejs/dagre";
import { append } from "../../collections.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point, Size {}

/** `from` and `to` are positions in the list of nodes. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly labelWidth: number;
}

/** A node that stands for its group, and so should be a point on the group's right border. */
export interface Port {
  readonly node: number;
  /** The nodes of the group that it must lie beyond. */
  readonly after: readonly number[];
}

export interface Layout extends Size {
  /** A port has no size, unless it could not be put on its border. */
  readonly nodes: readonly Box[];
  /** Empty if the library could not keep the groups together. */
  readonly groups: readonly Box[];
  /** For each link, the points that its line passes level, and where its label goes. */
  readonly routes: readonly { readonly points: readonly Point[]; readonly label: Point }[];
}

const LANE = 14;
const keyOf = (node: number): string => `node${node}`;

/** The links between each two nodes. The library gets one edge for them: it loses parallel ones. */
function bundlesOf(links: readonly Link[]): Link[][] {
  const bundles = new Map<string, Link[]>();
  for (const link of links) append(bundles, [link.from, link.to].sort().join(), link);
  return [...bundles.values()];
}

function place(sizes: readonly Size[], groups: readonly number[][], bundles: readonly Link[][]): Graph {
  const graph = new Graph({ compound: true });
  graph.setGraph({ rankdir: "LR", nodesep: 26, edgesep: LANE, ranksep: 40, marginx: 16, marginy: 16 });
  sizes.forEach((size, node) => graph.setNode(keyOf(node), { ...size }));
  groups.forEach((members, group) => {
    graph.setNode(`group${group}`, {});
    for (const node of members) graph.setParent(keyOf(node), `group${group}`);
  });
  for (const bundle of bundles) {
    const [{ from, to }] = bundle;
    const width = Math.max(...bundle.map(({ labelWidth }) => labelWidth), bundle.length - 1);
    const label = width ? { width, height: LANE * bundle.length, labelpos: "c" } : {};
    if (from !== to) graph.setEdge(keyOf(from), keyOf(to), label);
  }
  if (sizes.length) layout(graph);
  return graph;
}

/** The library's lines cut through nodes. These run level across each column of nodes, and bend only between them. */
function router(nodes: readonly Box[]): (from: Box, to: Box, via: readonly Point[], label?: Box) => Point[] {
  const columns = new Map<number, number>();
  for (const { x, width } of nodes) columns.set(Math.round(x), Math.max(width, columns.get(Math.round(x)) ?? 0));

  return (from, to, via, label) => {
    const direction = Math.sign(to.x - from.x);
    const across = ({ x, y }: Point, width = columns.get(Math.round(x))): Point[] =>
      width === undefined ? [] : [-direction, direction].map((side) => ({ x: x + (side * width) / 2, y }));
    const middle = via.flatMap((point) =>
      label && Math.abs(point.x - label.x) < 1
        ? across({ ...point, y: label.y }, across(point).length ? undefined : label.width)
        : across(point),
    );
    // Lines fan out along the side of a node, towards where they are going.
    const port = (node: Box, side: number, towards: Point): Point[] => {
      const y = node.y + Math.tanh((towards.y - node.y) / 120) * (node.height / 2 - 5);
      return [node.width, columns.get(Math.round(node.x))!].map((width) => ({ x: node.x + (side * width) / 2, y }));
    };
    return [
      ...port(from, direction, middle[0] ?? to),
      ...middle,
      ...port(to, -direction, middle.at(-1) ?? from).reverse(),
    ];
  };
}

/** A node's link to itself goes over its top. */
function loopOf({ x, y, width, height }: Box, lane: number): Layout["routes"][number] {
  const [left, right, top] = [x - width / 2, x + width / 2, y - height / 2 - 7 - lane * LANE];
  const corners = [
    [right, y],
    [right + 6, y],
    [right + 6, top],
    [left - 12, top],
    [left - 12, y],
    [left, y],
  ];
  return { points: corners.map(([x, y]) => ({ x, y })), label: { x, y: top } };
}

function layOutBoxes(sizes: readonly Size[], groups: readonly number[][], links: readonly Link[]): Layout {
  const bundles = bundlesOf(links);
  let graph: Graph;
  try {
    graph = place(sizes, groups, bundles);
  } catch {
    // The library fails on some graphs whose groups are tangled with each other.
    graph = place(sizes, (groups = []), bundles);
  }
  const nodes = sizes.map((_, node): Box => graph.node(keyOf(node)));
  const route = router(nodes);
  const routes = new Map<Link, Layout["routes"][number]>();
  for (const bundle of bundles) {
    const edge = graph.edge(keyOf(bundle[0].from), keyOf(bundle[0].to));
    bundle.forEach((link, lane) => {
      if (!edge) return void routes.set(link, loopOf(nodes[link.from], lane));
      const via: Point[] = edge.points.slice(1, -1);
      if (link.from !== bundle[0].from) via.reverse();
      const label = edge.width && { ...edge, y: edge.y + (lane - (bundle.length - 1) / 2) * LANE };
      routes.set(link, { points: route(nodes[link.from], nodes[link.to], via, label), label: label || via[0] });
    });
  }
  const { width = 1, height = 1 } = graph.graph();
  return {
    width,
    height,
    nodes,
    groups: groups.map((_, group) => graph.node(`group${group}`)),
    routes: links.map((link) => routes.get(link)!),
  };
}

/** Lays ports out as nodes of no size, and moves each to its border. Fails if a link would then cross its group. */
function layOutPorts(
  sizes: readonly Size[],
  groups: readonly number[][],
  links: readonly Link[],
  ports: readonly Port[],
): Layout | undefined {
  const points = sizes.map((size, node) => (ports.some((port) => port.node === node) ? { width: 0, height: 0 } : size));
  const hidden = ports.flatMap(({ node, after }) => after.map((from) => ({ from, to: node, labelWidth: 0 })));
  const laid = layOutBoxes(points, groups, [...links, ...hidden]);
  const [nodes, routes] = [[...laid.nodes], laid.routes.slice(0, links.length)];
  for (const { node } of ports) {
    const group = groups.findIndex((members) => members.includes(node));
    const box = laid.groups[group];
    if (!box || groups[group].some((each) => nodes[each].x > nodes[node].x)) return undefined;
    const port = (nodes[node] = { ...nodes[node], x: box.x + box.width / 2 });
    for (const [position, { from, to }] of links.entries()) {
      if (from !== node) continue;
      if (nodes[to].x - nodes[to].width / 2 <= port.x) return undefined;
      const { points, label } = routes[position];
      routes[position] = { points: [port, ...points.filter(({ x }) => x > port.x)], label };
    }
  }
  return { ...laid, nodes, routes };
}

/** Lays nodes out from left to right. Each group lists its nodes. */
export function layOut(
  sizes: readonly Size[],
  groups: readonly number[][],
  links: readonly Link[],
  ports: readonly Port[] = [],
): Layout {
  return (ports.length ? layOutPorts(sizes, groups, links, ports) : undefined) ?? layOutBoxes(sizes, groups, links);
}
