import { append } from "../collections.js";
import {
  COLOURS,
  drawingOf,
  identifiersOf,
  joinWords,
  lookOf,
  nameOf,
  summaryOf,
  titleOf,
  traitsOf,
  visible,
} from "./drawing.js";
import type { ContainerPicture, Picture } from "./picture.js";

const LINKS = { now: "-->", later: "-.->", replaces: "--x" };

/** Even in quotes, Mermaid reads HTML, Markdown, icons, formulas, directives and `direction TB`. Entities stay text. */
const SPECIAL = /[^\p{L}\p{N} ,/·.:]|(?<!\p{L})\.|(?<=www)\.|:(?!\d+( |$))|(?<=direction| |^) |ﬂ/giu;
const escape = (text: string): string => text.replace(SPECIAL, (character) => `#${character.codePointAt(0)};`);

function drawContainer(container: ContainerPicture, id: string): string[] {
  const ids = identifiersOf(container, id);
  const { groups, arrows, standIns } = drawingOf(container);
  for (const [instance, index] of standIns) ids.set(instance, `${id}g${index}`);
  const lines = [`  subgraph ${id}["${escape(titleOf(container))}"]`, "    direction LR"];
  const classes = new Map<string, string[]>();
  groups.forEach(({ title, beans }, index) => {
    lines.push(`    subgraph ${id}g${index}["${escape(title)}"]`);
    for (const bean of beans) {
      const label = [nameOf(bean), joinWords(traitsOf(bean))].filter(Boolean).map(escape).join(" <br>");
      lines.push(`      ${ids.get(bean.id)}["${label}"]`);
      append(classes, lookOf(bean), ids.get(bean.id)!);
      if (bean.state === "conditional") append(classes, "conditional", ids.get(bean.id)!);
    }
    lines.push("    end");
  });
  for (const { from, to, style, label } of arrows) {
    lines.push(`    ${ids.get(from)} ${LINKS[style]}${label && `|${label}|`} ${ids.get(to)}`);
  }
  container.errors.forEach((error, index) => {
    lines.push(`    ${id}e${index}>"${escape(summaryOf(error))}"]`);
    append(classes, "error", `${id}e${index}`);
  });
  return [...lines, "  end", ...[...classes].map(([name, members]) => `  class ${members.join(",")} ${name}`)];
}

export function toMermaid({ containers, warnings }: Picture): string {
  return [
    "flowchart LR",
    ...containers.flatMap((container, index) => drawContainer(container, `c${index}`)),
    ...warnings.map((warning, index) => `  w${index}>"${escape(visible(warning))}"]`),
    ...Object.entries(COLOURS).map(
      ([look, [fill, line]]) => `  classDef ${look} fill:${fill},stroke:${line},color:#1f2328`,
    ),
    "  classDef conditional stroke-dasharray:5 3",
    "",
  ].join("\n");
}
