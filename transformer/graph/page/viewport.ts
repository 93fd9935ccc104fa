import { byId } from "./dom.js";
import type { Size } from "./layout.js";
import type { Diagram } from "./shapes.js";

const STEP = 1.25;
const [SMALLEST, READABLE, FITTED_AT_MOST, LARGEST] = [0.05, 0.86, 1.15, 3];

/** Zooms and pans the diagram. It scrolls as any element does, so keys, wheels and touch work as usual. */
export class DiagramViewport {
  private readonly canvas = byId("canvas");
  private diagram?: Diagram;
  private scale = 1;
  private isZoomed = false;

  constructor() {
    const { canvas } = this;
    byId("zoom-in").addEventListener("click", () => this.zoom(this.scale * STEP));
    byId("zoom-out").addEventListener("click", () => this.zoom(this.scale / STEP));
    byId("zoom-fit").addEventListener("click", () => {
      this.zoom(this.fittingScale());
      this.isZoomed = false;
    });
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoom(this.scale * STEP ** (-event.deltaY / 100));
    });
    canvas.addEventListener("pointermove", ({ buttons, pointerType, movementX, movementY, target }) => {
      if (buttons === 1 && pointerType === "mouse" && target !== canvas) canvas.scrollBy(-movementX, -movementY);
    });
  }

  /** How large a diagram can be, in its own units, and still be seen whole. */
  get room(): Size {
    const scale = this.isZoomed ? this.scale : 1;
    return { width: (this.canvas.offsetWidth - 2) / scale, height: (this.canvas.offsetHeight - 2) / scale };
  }

  /** Shows the diagram with one of its beans in view. The user's zoom lasts until they press Fit. */
  show(diagram: Diagram, centre: string | undefined): void {
    this.diagram = diagram;
    this.canvas.replaceChildren(diagram.element);
    this.resize(this.isZoomed ? this.scale : Math.max(READABLE, this.fittingScale()));
    this.canvas.scrollTo(0, 0);
    if (centre !== undefined) diagram.beans.get(centre)?.scrollIntoView({ block: "center", inline: "center" });
    if (diagram.isRightAligned && !this.isZoomed) this.canvas.scrollLeft = this.canvas.scrollWidth;
  }

  private fittingScale(): number {
    const { width, height } = this.diagram!;
    return Math.min(FITTED_AT_MOST, (this.canvas.offsetWidth - 2) / width, (this.canvas.offsetHeight - 2) / height);
  }

  private zoom(scale: number): void {
    const { canvas } = this;
    const x = (canvas.scrollLeft + canvas.clientWidth / 2) / canvas.scrollWidth;
    const y = (canvas.scrollTop + canvas.clientHeight / 2) / canvas.scrollHeight;
    this.isZoomed = true;
    this.resize(scale);
    canvas.scrollTo(x * canvas.scrollWidth - canvas.clientWidth / 2, y * canvas.scrollHeight - canvas.clientHeight / 2);
  }

  private resize(scale: number): void {
    const { element, width, height } = this.diagram!;
    this.scale = Math.min(LARGEST, Math.max(SMALLEST, scale));
    element.setAttribute("width", String(width * this.scale));
    element.setAttribute("height", String(height * this.scale));
  }
}
