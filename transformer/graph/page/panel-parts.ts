// The pieces that the panel beside the picture is made of.
import { nameOf, visible } from "../drawing.js";
import type { BeanPicture } from "../picture.js";
import { html } from "./dom.js";
import type { Scene } from "./scene.js";

export function headingOf(scene: Scene, title: string): HTMLElement[] {
  const close = html("button", { class: "close", "aria-label": "Close", title: "Close (Esc)" }, ["×"]);
  close.addEventListener("click", () => (location.hash = scene.linkTo()));
  return [close, html("h2", { tabindex: -1 }, [title])];
}

/** Leaves out the terms that have no value. */
export function factsOf(facts: Record<string, string | Node | null | undefined>): HTMLElement {
  const rows = Object.entries(facts).flatMap(([term, value]) =>
    value ? [html("dt", {}, [term]), html("dd", {}, [typeof value === "string" ? visible(value) : value])] : [],
  );
  return html("dl", {}, rows);
}

export const linkTo = (scene: Scene, bean: BeanPicture): HTMLElement =>
  html("a", { href: scene.linkToBean(bean) }, [nameOf(bean)]);

/** One line of a list, with a quieter note after it and perhaps a sentence under it. */
export const itemOf = (subject: Node, note: string, sentence?: string): HTMLElement =>
  html("li", {}, [
    subject,
    " ",
    html("small", {}, [visible(note)]),
    sentence ? html("p", {}, [visible(sentence)]) : "",
  ]);

export const sectionOf = (title: string, className: string, items: readonly HTMLElement[], note = ""): HTMLElement =>
  html("section", { class: className, "aria-label": title }, [
    html("h3", {}, [title]),
    html("ul", {}, items),
    html("small", {}, [items.length ? note : note || "Nothing"]),
  ]);
