import { describeEdge } from "../chain.js";
import { describeActivation, joinWords, nameOf, traitsOf, visible } from "../drawing.js";
import type { BeanPicture, UnfilledParameter } from "../picture.js";
import { type End, otherEnd } from "./bean-index.js";
import { html } from "./dom.js";
import { factsOf, headingOf, itemOf, linkTo, sectionOf } from "./panel-parts.js";
import type { Scene } from "./scene.js";

/** A need that this many beans share can be hidden from the list of each. */
const HUB = 10;

function factsOfBean(scene: Scene, bean: BeanPicture): HTMLElement {
  const group = scene.index.groupOf(bean);
  const from = group.id === null ? "the beans option" : visible(scene.index.groupKeys.get(group)!);
  const unconditional = { ...bean, profile: null, conditions: [], activeWhen: null };
  return factsOf({
    Type: bean.type,
    Scope: bean.scope,
    Traits: joinWords(traitsOf(unconditional).filter((trait) => trait !== bean.scope)),
    Aliases: bean.aliases.join(", "),
    From: html("a", { href: scene.linkToGroup(group) }, [from]),
    Component: bean.component,
    "Active with": bean.activeWhen && describeActivation(bean.activeWhen),
    Source: bean.place,
  });
}

function hideButton(scene: Scene, bean: BeanPicture): HTMLElement {
  const verb = scene.hidden.has(bean.id) ? "Show" : "Hide";
  const button = html("button", { class: "small", "aria-label": `${verb} ${nameOf(bean)}` }, [verb]);
  button.addEventListener("click", () => (location.hash = scene.linkToToggle(bean)));
  return button;
}

function chainForm(scene: Scene): HTMLElement {
  const { index, target } = scene;
  const label = "Chain to another bean";
  const input = html("input", {
    list: "names",
    "aria-label": label,
    placeholder: `${label}…`,
    autocomplete: "off",
  }) as HTMLInputElement;
  input.value = target ? nameOf(target) : "";
  const form = html("form", {}, [input]);
  const ask = (event: Event): void => {
    event.preventDefault();
    const text = input.value.trim();
    const bean = index.findBean(text);
    if (bean || !text) location.hash = scene.linkWith({ to: bean && index.beanKeys.get(bean) });
    else input.setCustomValidity("No single bean has this name. Choose one of the suggestions.");
    input.reportValidity();
  };
  form.addEventListener("submit", ask);
  input.addEventListener("input", (event) => {
    input.setCustomValidity("");
    // Choosing a suggestion needs no Enter.
    if (((event as InputEvent).inputType ?? "insertReplacementText") === "insertReplacementText") ask(event);
  });
  return form;
}

function chainSection(scene: Scene, bean: BeanPicture, target: BeanPicture): HTMLElement {
  const { index, chain, hidden } = scene;
  const none = `Neither ${nameOf(bean)} nor ${nameOf(target)} needs the other${hidden.size ? ", leaving out the hidden beans" : ""}.`;
  if (!chain) return sectionOf("Chain", "needs", [], none);
  const steps = chain.map((edge) => itemOf(linkTo(scene, index.bean(edge.to)), describeEdge(edge)));
  return sectionOf("Chain", "needs", [itemOf(linkTo(scene, index.bean(chain[0].from)), ""), ...steps]);
}

const unfilledItem = ({ parameter, type, required }: UnfilledParameter): HTMLElement =>
  itemOf(
    html("span", { class: required ? "unfilled error" : "unfilled" }, [visible(type)]),
    parameter ? `parameter ${parameter}` : "parameter",
    "No bean fills it.",
  );

/** What a bean is, what it needs and what needs it. */
export function beanPanel(scene: Scene, bean: BeanPicture): HTMLElement[] {
  const { index, target } = scene;

  function itemsAt(end: End, isUse: boolean): HTMLElement[] {
    const edges = index.edgesAt(end, bean.id).filter(({ kind }) => (kind !== "replaces") === isUse);
    return edges.map((edge, position) => {
      const other = index.bean(edge[otherEnd(end)]);
      const before = edges[position - 1];
      // The beans of a collection share one reason, which stands under the first.
      const isRepeated = !!edge.parameter && before?.parameter === edge.parameter && before.reason === edge.reason;
      const item = itemOf(
        linkTo(scene, other),
        describeEdge(edge),
        (end === "from" || !isUse) && !isRepeated ? edge.reason : "",
      );
      if (end === "from" && index.edgesAt("to", other.id).length >= HUB) item.prepend(hideButton(scene, other));
      return item;
    });
  }
  function uses(title: string, className: string, end: End, first: readonly HTMLElement[] = []): HTMLElement {
    const further = index.reach(end, bean.id).size - new Set([bean.id, ...index.next(end, bean.id)]).size;
    const isUnused = end === "from" && (bean.state === "inactive" || bean.state === "replaced");
    const note = isUnused
      ? "It is never created."
      : further
        ? `and ${further.toLocaleString("en")} more through these`
        : "";
    return sectionOf(title, className, [...first, ...itemsAt(end, true)], note);
  }
  function replacements(title: string, end: End): HTMLElement[] {
    const items = itemsAt(end, false);
    return items.length ? [sectionOf(title, "", items)] : [];
  }

  return [
    ...headingOf(scene, nameOf(bean)),
    factsOfBean(scene, bean),
    html("div", { class: "actions" }, [chainForm(scene), hideButton(scene, bean)]),
    ...(target ? [chainSection(scene, bean, target)] : []),
    ...bean.errors.map((message) => html("pre", { class: "error" }, [message])),
    ...replacements("Replaces", "from"),
    ...replacements("Replaced by", "to"),
    uses("Needs", "needs", "from", bean.unfilled.map(unfilledItem)),
    uses("Needed by", "needed", "to"),
  ];
}
