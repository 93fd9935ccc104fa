import { groupsOf, joinWords, nameOf, traitsOf, visible } from "../drawing.js";
import { type BeanIndex, classesOf } from "./bean-index.js";
import { byId, html } from "./dom.js";

interface Row {
  readonly id: string;
  readonly name: string;
  /** All that a search looks at, in lower case. */
  readonly text: string;
  readonly element: HTMLElement;
}

/** The search box and the list under it. Focus stays in the box, and the arrow keys move through the list. */
export class BeanList {
  private readonly search = byId<HTMLInputElement>("search");
  private groups: { element: HTMLElement; rows: Row[] }[] = [];
  private rows: Row[] = [];
  private shown: Row[] = [];
  private cursor?: Row;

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

  fill(index: BeanIndex): void {
    this.groups = groupsOf(index.container, index.container.beans).map(({ title, beans }) => {
      const rows = beans.map((bean): Row => {
        const [name, traits, href] = [nameOf(bean), joinWords(traitsOf(bean)), index.linkTo(bean.id)];
        const element = html("a", { id: `row${href}`, href, role: "option", tabindex: -1 }, [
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
  }

  markPicked(picked: string | undefined): void {
    for (const { id, element } of this.rows) element.ariaCurrent = id === picked ? "true" : null;
    const row = this.shown.find(({ id }) => id === picked);
    if (row) this.moveCursor(row);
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
