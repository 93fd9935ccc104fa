import { configurationNameOf, describeActivation, type Group, visible } from "../drawing.js";
import type { End } from "./bean-index.js";
import { html } from "./dom.js";
import { groupsNextTo } from "./overview-diagram.js";
import { factsOf, headingOf, itemOf, sectionOf } from "./panel-parts.js";
import type { Scene } from "./scene.js";
import { countOf } from "./shapes.js";

/** A configuration, and the others that its beans need or are needed by. */
export function groupPanel(scene: Scene, group: Group): HTMLElement[] {
  const { container, groupKeys } = scene.index;
  const configuration = container.configurations.find(({ id }) => id === group.id);
  const importers = container.configurations.filter(({ imports }) => imports.includes(group.id!));
  const nameOf = (each: Group): string => (each.id === null ? each.title : visible(groupKeys.get(each)!));
  const itemsAt = (end: End): HTMLElement[] =>
    [...groupsNextTo(scene, end, group)].map(([other, beans]) =>
      itemOf(html("a", { href: scene.linkToGroup(other) }, [nameOf(other)]), countOf(beans.size, "bean")),
    );
  return [
    ...headingOf(scene, nameOf(group)),
    factsOf({
      "Beans of":
        configuration && nameOf(group) !== configurationNameOf(configuration)
          ? configurationNameOf(configuration)
          : null,
      "Active with": configuration?.activeWhen && describeActivation(configuration.activeWhen),
      "Imported by": importers.map(configurationNameOf).join(", "),
      Source: configuration?.place,
    }),
    sectionOf("Needs", "needs", itemsAt("from")),
    sectionOf("Needed by", "needed", itemsAt("to")),
  ];
}
