// The address holds the state, as `#container/bean`, so that links, Back and reloading work.
import { memoize } from "../../collections.js";
import { nameOf, titleOf } from "../drawing.js";
import type { BeanPicture, Picture } from "../picture.js";
import { BeanIndex } from "./bean-index.js";
import { BeanList } from "./bean-list.js";
import { detailsOf } from "./details.js";
import { Diagram } from "./diagram.js";
import { byId, html } from "./dom.js";
import { Viewport } from "./viewport.js";

class Page {
  private readonly selector = byId<HTMLSelectElement>("containers");
  private readonly list = new BeanList(() => this.highlight());
  private readonly viewport = new Viewport();
  private readonly indexAt = memoize((position: number) => new BeanIndex(this.picture.containers[position], position));
  private readonly wholeOf = memoize((index: BeanIndex) => new Diagram(index, index.container));
  private diagram?: Diagram;
  private picked?: BeanPicture;

  constructor(private readonly picture: Picture) {
    for (const container of picture.containers) this.selector.append(html("option", {}, [titleOf(container)]));
    this.selector.addEventListener("change", () => (location.hash = `#${this.selector.selectedIndex}`));
    addEventListener("hashchange", () => this.render());
    addEventListener("keydown", (event) => this.onKey(event));
  }

  render(): void {
    const [asked, beanPosition] = location.hash.slice(1).split("/").map(Number);
    const position = this.picture.containers[asked] ? asked : 0;
    const index = this.indexAt(position);
    this.picked = index.container.beans[beanPosition];
    this.selector.selectedIndex = position;
    document.title = `Beans of ${titleOf(index.container)}`;
    if (index !== this.diagram?.index) this.list.fill(index);
    this.list.markPicked(this.picked?.id);
    this.showDetails(index);
    this.showDiagram(index);
  }

  private showDetails(index: BeanIndex): void {
    const panel = byId("details");
    const hadFocus = panel.contains(document.activeElement);
    panel.replaceChildren(...(this.picked ? detailsOf(index, this.picked) : []));
    if (hadFocus) (panel.querySelector("h2") ?? byId("search")).focus();
  }

  private showDiagram(index: BeanIndex): void {
    const centre = this.picked ?? (index.fitsWhole ? undefined : index.busiest());
    this.diagram = index.fitsWhole ? this.wholeOf(index) : new Diagram(index, index.around(centre!.id));
    const part = `${this.diagram.beans.size} of ${index.container.beans.length.toLocaleString("en")} beans`;
    const hint = this.picked ? "" : "Pick a bean to see what it needs and what needs it.";
    byId("status").textContent = index.fitsWhole ? hint : `Showing ${part}, around ${nameOf(centre!)}. ${hint}`;
    this.highlight();
    this.viewport.show(this.diagram, centre?.id);
  }

  private highlight(): void {
    this.diagram!.highlight(this.picked?.id, this.list.matches);
  }

  private onKey(event: KeyboardEvent): void {
    const search = byId<HTMLInputElement>("search");
    if (event.key === "Escape" && this.picked) {
      event.preventDefault();
      location.hash = this.diagram!.index.linkTo();
    } else if (event.key === "/" && event.target !== search) {
      event.preventDefault();
      search.focus();
      search.select();
    }
  }
}

new Page(JSON.parse(byId("picture").textContent!)).render();
