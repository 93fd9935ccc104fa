import { joinWords, nameOf, traitsOf, visible } from "../drawing.js";
import type { BeanPicture, EdgePicture } from "../picture.js";
import type { BeanIndex } from "./bean-index.js";
import { html } from "./dom.js";

function describeEdge({ kind, parameter, later, certain }: EdgePicture): string {
  const how = kind === "replaces" ? "" : parameter ? `${kind} ${parameter}` : kind;
  return joinWords([how, later ?? "", certain ? "" : "maybe"].filter(Boolean));
}

function factsOf(index: BeanIndex, bean: BeanPicture): HTMLElement {
  const configuration = index.container.configurations.find(({ id }) => id === bean.configuration);
  const conditions = [...(configuration?.conditions ?? []), ...bean.conditions];
  const facts = Object.entries({
    Type: bean.type,
    Scope: bean.scope,
    Traits: joinWords(traitsOf(bean).filter((trait) => trait !== bean.scope)),
    Aliases: bean.aliases.join(", "),
    From: configuration?.name ?? "the beans option",
    Component: bean.component,
    "Class profile": configuration?.profile,
    Conditions: [...new Set(conditions)].join(", ").replace(/\s+/g, " "),
    Source: bean.place,
  });
  const rows = facts.flatMap(([term, value]) =>
    value ? [html("dt", {}, [term]), html("dd", {}, [visible(value)])] : [],
  );
  return html("dl", {}, rows);
}

/** What a bean is, what it needs and what needs it. */
export function detailsOf(index: BeanIndex, bean: BeanPicture): HTMLElement[] {
  function section(title: string, end: "from" | "to", className?: string): HTMLElement[] {
    const isUse = !!className;
    const edges = index.edgesAt(end, bean.id).filter(({ kind }) => (kind !== "replaces") === isUse);
    if (!edges.length && !isUse) return [];
    const others = edges.map((edge) => index.bean(end === "from" ? edge.to : edge.from));
    const items = others.map((other, position) =>
      html("li", {}, [
        html("a", { href: index.linkTo(other.id) }, [nameOf(other)]),
        " ",
        html("small", {}, [describeEdge(edges[position])]),
      ]),
    );
    const further = isUse ? index.reach(end, bean.id).size - new Set([bean, ...others]).size : 0;
    const note = !edges.length ? "Nothing" : further ? `and ${further.toLocaleString("en")} more through these` : "";
    const children = [html("h3", {}, [title]), html("ul", {}, items), html("small", {}, [note])];
    return [html("section", { class: className ?? "", "aria-label": title }, children)];
  }

  const close = html("button", { "aria-label": "Close", title: "Close (Esc)" }, ["×"]);
  close.addEventListener("click", () => (location.hash = index.linkTo()));
  return [
    close,
    html("h2", { tabindex: -1 }, [nameOf(bean)]),
    factsOf(index, bean),
    ...bean.errors.map((message) => html("pre", { class: "error" }, [message])),
    ...section("Replaces", "from"),
    ...section("Replaced by", "to"),
    ...section("Needs", "from", "needs"),
    ...section("Needed by", "to", "needed"),
  ];
}
