import { append } from "../../collections.js";
import { joinWords, nameOf, traitsOf, visible } from "../drawing.js";
import { type BeanIndex, classesOf } from "./bean-index.js";
import { byId, html } from "./dom.js";
import type { Scene } from "./scene.js";

interface Row {
  readonly id: string;
  readonly name: string;
  /** All that a search looks at, in lower case. */
  readonly text: string;
  readonly element: HTMLElement;
}

/** For the box that asks for a chain. A name that several beans have comes with its configuration. */
function suggestNames({ beanKeys }: BeanIndex): void {
  const keys = new Map<string, string[]>();
  for (const [bean, key] of beanKeys) append(keys, nameOf(bean), key);
  const values = [...keys].flatMap(([name, namesakes]) => (namesakes.length > 1 ? namesakes : name));
  byId("names").replaceChildren(
    html(
      "div",
      {},
      values.map((value) => html("option", { value })),
    ),
  );
}

/** The search box and the list under it. Focus stays in the box, and the arrow keys move through the list. */
export class BeanList {
  private readonly search = byId<HTMLInputElement>("search");
  private groups: { element: HTMLElement; rows: Row[] }[] = [];
  private rows: Row[] = [];
  private shown: Row[] = [];
  private cursor?: Row;
  private filledFor?: Scene;

  constructor(onSearch: () => void) {
    this.search.addEventListener("input", () => {
      this.filter();
      onSearch();
    });
    this.search.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20 }[event.key];
      if (event.key === "Enter") this.cursor?.element.click();
      if (!step) return;
      event.preventDefault();
      const position = this.shown.indexOf(this.cursor!) + step;
      this.moveCursor(this.shown[Math.max(0, Math.min(this.shown.length - 1, position))]);
    });
  }

  /** The ids of the beans that were found, unless the box is empty. */
  get matches(): Set<string> | undefined {
    return this.search.value.trim() ? new Set(this.shown.map(({ id }) => id)) : undefined;
  }

  show(scene: Scene): void {
    // Each link carries the profiles and the hidden beans along.
    if (scene.index !== this.filledFor?.index || scene.linkTo() !== this.filledFor.linkTo()) this.fill(scene);
    const picked = scene.picked?.id;
    for (const { id, element } of this.rows) element.ariaCurrent = id === picked ? "true" : null;
    const row = this.shown.find(({ id }) => id === picked);
    if (row) this.moveCursor(row);
  }

  private fill(scene: Scene): void {
    const { index } = (this.filledFor = scene);
    this.groups = index.groups.map((group, groupPosition) => {
      const { title, beans } = group;
      const rows = beans.map((bean, position): Row => {
        const [name, traits, href] = [nameOf(bean), joinWords(traitsOf(bean)), scene.linkToBean(bean)];
        const element = html("a", { id: `row-${groupPosition}-${position}`, href, role: "option", tabindex: -1 }, [
          html("i", { class: `box ${classesOf(bean)}` }),
          html("span", {}, [name]),
          " ",
          html("small", {}, [traits]),
        ]);
        const text = visible([name, ...bean.aliases, bean.type, bean.scope, traits, title].join(" ")).toLowerCase();
        return { id: bean.id, name: name.toLowerCase(), text, element };
      });
      const children = [html("b", { "aria-hidden": "true" }, [title]), ...rows.map(({ element }) => element)];
      return { rows, element: html("div", { role: "group", "aria-label": title }, children) };
    });
    this.rows = this.groups.flatMap(({ rows }) => rows);
    byId("list").replaceChildren(...this.groups.map(({ element }) => element));
    this.filter();
    suggestNames(index);
  }

  private filter(): void {
    const query = this.search.value.trim().toLowerCase();
    const words = query.split(/\s+/);
    for (const { element, rows } of this.groups) {
      for (const row of rows) row.element.hidden = !words.every((word) => row.text.includes(word));
      element.hidden = rows.every((row) => row.element.hidden);
    }
    this.shown = this.rows.filter(({ element }) => !element.hidden);
    const total = `${this.rows.length.toLocaleString("en")} ${this.rows.length === 1 ? "bean" : "beans"}`;
    byId("count").textContent = query ? `${this.shown.length.toLocaleString("en")} of ${total}` : total;
    const best = this.shown.find(({ name }) => name === query) ?? this.shown.find(({ name }) => name.includes(query));
    this.moveCursor(query ? (best ?? this.shown[0]) : undefined);
  }

  private moveCursor(row: Row | undefined): void {
    this.cursor?.element.removeAttribute("aria-selected");
    this.cursor = row;
    this.search.setAttribute("aria-activedescendant", row?.element.id ?? "");
    row?.element.setAttribute("aria-selected", "true");
    row?.element.scrollIntoView({ block: "nearest" });
  }
}
