import {
  type Arrow,
  COLOURS,
  drawingOf,
  identifiersOf,
  joinWords,
  lastOf,
  lookOf,
  nameOf,
  summaryOf,
  titleOf,
  traitsOf,
  visible,
} from "./drawing.js";
import type { BeanPicture, ContainerPicture, Picture } from "./picture.js";

const LINKS = { now: [], later: ["style=dashed"], replaces: ["style=dotted", "arrowhead=tee"] };

/** Graphviz reads backslash escapes and HTML entities in a label. */
const escape = (text: string): string => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");

function beanAttributes(bean: BeanPicture): string {
  const label = [nameOf(bean), joinWords(traitsOf(bean))].filter(Boolean).map(escape).join("\\n");
  const [fill, line] = COLOURS[lookOf(bean)];
  const style = bean.state === "conditional" ? ', style="rounded,filled,dashed"' : "";
  return `label="${label}", fillcolor="${fill}", color="${line}"${style}`;
}

function arrowAttributes({ style, certain, label }: Arrow, cluster: string | undefined): string {
  const attributes = [...(label ? [`label="${label}"`] : []), ...LINKS[style], ...(certain ? [] : ["color=gray60"])];
  if (cluster) attributes.push(`ltail=${cluster}`);
  return attributes.length ? ` [${attributes.join(", ")}]` : "";
}

function noteAttributes(text: string, [fill, line]: readonly string[]): string {
  const wrapped = escape(text).replace(/(.{60,}?) /g, "$1\\n");
  return `label="${wrapped}", shape=note, style=filled, fillcolor="${fill}", color="${line}"`;
}

function drawContainer(container: ContainerPicture, id: string): string[] {
  const ids = identifiersOf(container, id);
  const { groups, arrows, standIns } = drawingOf(container);
  // Graphviz starts an edge at a node, and cuts it off at the border of the cluster that `ltail` names.
  const clusters = new Map<string, string>();
  for (const [instance, index] of standIns) {
    ids.set(instance, ids.get(lastOf(groups[index], arrows)[0].id)!);
    clusters.set(instance, `cluster_${id}g${index}`);
  }
  return [
    `  subgraph cluster_${id} {`,
    `    label="${escape(titleOf(container))}";`,
    ...groups.flatMap(({ title, beans }, index) => [
      `    subgraph cluster_${id}g${index} {`,
      `      label="${escape(title)}";`,
      ...beans.map((bean) => `      ${ids.get(bean.id)} [${beanAttributes(bean)}];`),
      "    }",
    ]),
    ...arrows.map(
      (each) => `    ${ids.get(each.from)} -> ${ids.get(each.to)}${arrowAttributes(each, clusters.get(each.from))};`,
    ),
    ...container.errors.map(
      (error, index) => `    ${id}e${index} [${noteAttributes(summaryOf(error), COLOURS.error)}];`,
    ),
    "  }",
  ];
}

export function toDot({ containers, warnings }: Picture): string {
  return [
    "digraph beans {",
    '  graph [rankdir=LR, compound=true, fontname="Helvetica", style=rounded, color=gray70];',
    '  node [shape=box, style="rounded,filled", fontname="Helvetica"];',
    '  edge [fontname="Helvetica", fontsize=10];',
    ...containers.flatMap((container, index) => drawContainer(container, `c${index}`)),
    ...warnings.map((warning, index) => `  w${index} [${noteAttributes(visible(warning), COLOURS.given)}];`),
    "}",
    "",
  ].join("\n");
}
