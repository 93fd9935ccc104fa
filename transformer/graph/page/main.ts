import { nameOf, visible } from "../drawing.js";
import type { PageData } from "../page-data.js";
import { readAddress } from "./address.js";
import { BeanList } from "./bean-list.js";
import { beanPanel } from "./bean-panel.js";
import { drawChain } from "./chain-diagram.js";
import { byId, html } from "./dom.js";
import { errorsPanel } from "./errors-panel.js";
import { drawFocus } from "./focus-diagram.js";
import { drawGroupBeans } from "./grid-diagram.js";
import { groupPanel } from "./group-panel.js";
import { Header } from "./header.js";
import { drawOverview } from "./overview-diagram.js";
import type { Scene } from "./scene.js";
import type { Diagram } from "./shapes.js";
import { DiagramViewport } from "./viewport.js";
import { drawWhole, fitsWhole } from "./whole-diagram.js";

/** A container of up to this many beans is drawn whole at first. */
const FEW_BEANS = 20;

function isWhole({ index: { container }, address: { draw } }: Scene): boolean {
  return fitsWhole(container) && (draw ? draw === "whole" : container.beans.length <= FEW_BEANS);
}

function panelOf(scene: Scene): HTMLElement[] {
  if (scene.picked) return beanPanel(scene, scene.picked);
  if (scene.group) return groupPanel(scene, scene.group);
  return scene.address.show === "errors" ? errorsPanel(scene) : [];
}

/** Draws what the address asks for, and again whenever it changes. */
class Page {
  private readonly header: Header;
  private readonly list = new BeanList(() => this.markMatches());
  private readonly viewport = new DiagramViewport();
  private scene?: Scene;
  private diagram?: Diagram;

  constructor(data: PageData) {
    this.header = new Header(data);
    byId("whole").addEventListener("click", () => {
      location.hash = this.scene!.linkWith({
        draw: isWhole(this.scene!) ? "parts" : "whole",
        to: undefined,
        configuration: undefined,
      });
    });
    addEventListener("hashchange", () => this.render());
    addEventListener("keydown", (event) => this.onKey(event));
  }

  render(): void {
    const before = this.scene;
    const { scene, lost } = this.header.show(readAddress());
    this.scene = scene;
    this.list.show(scene);
    this.showPanel(scene, scene.picked?.id !== before?.picked?.id || !scene.picked);
    this.showToolbar(scene);
    const diagram = (this.diagram = this.draw(scene));
    const notice = lost === undefined ? "" : `The link names ${visible(lost)}, which this page does not have. `;
    byId("status").textContent = notice + diagram.caption;
    this.markMatches();
    this.viewport.show(diagram, scene.picked?.id);
  }

  private showPanel(scene: Scene, isNewSubject: boolean): void {
    const panel = byId("details");
    const { scrollTop } = panel;
    const hadFocus = panel.contains(document.activeElement);
    panel.replaceChildren(...panelOf(scene));
    if (hadFocus) (panel.querySelector("h2") ?? byId("search")).focus({ preventScroll: true });
    panel.scrollTop = isNewSubject ? 0 : scrollTop;
  }

  private showToolbar(scene: Scene): void {
    const { index, hidden } = scene;
    byId("whole").hidden = !fitsWhole(index.container);
    byId("whole").ariaPressed = String(isWhole(scene));
    const links = [...hidden].map((id) => {
      const bean = index.bean(id);
      return html("a", { href: scene.linkToToggle(bean), title: "Show it again" }, [`${nameOf(bean)} ×`]);
    });
    byId("hidden").replaceChildren(...(links.length ? ["Hidden:", ...links] : []));
  }

  private draw(scene: Scene): Diagram {
    const { room } = this.viewport;
    const { groups } = scene.index;
    if (scene.chain) return drawChain(scene, scene.chain);
    if (scene.group && !scene.picked) return drawGroupBeans(scene, scene.group, room);
    if (isWhole(scene)) return drawWhole(scene);
    if (scene.picked) return drawFocus(scene, scene.picked, room);
    return groups.length === 1 ? drawGroupBeans(scene, groups[0], room) : drawOverview(scene, room);
  }

  /** With no bean picked, a search's matches stand out. */
  private markMatches(): void {
    if (this.scene!.picked) return;
    const { matches } = this.list;
    for (const [id, { classList }] of this.diagram!.beans) classList.toggle("faded", !!matches && !matches.has(id));
  }

  private onKey(event: KeyboardEvent): void {
    const search = byId<HTMLInputElement>("search");
    if (event.key === "Escape" && byId("details").hasChildNodes()) {
      event.preventDefault();
      location.hash = this.scene!.linkTo();
    } else if (event.key === "/" && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      search.focus();
      search.select();
    }
  }
}

new Page(JSON.parse(byId("picture").textContent!)).render();
