import { append, reachable } from "../../collections.js";
import { type Excerpt, isDrawn, lookOf } from "../drawing.js";
import type { BeanPicture, ContainerPicture, EdgePicture } from "../picture.js";

// The layout's time grows much faster than the graph, and a larger picture cannot be read anyway.
const WHOLE = { beans: 150, edges: 300 };
const EXCERPT = { beans: 40, edges: 100 };

export const classesOf = (bean: BeanPicture): string =>
  bean.state === "conditional" ? `${lookOf(bean)} conditional` : lookOf(bean);

/** One container, with its edges found from either end. */
export class BeanIndex {
  private readonly positions = new Map<string, number>();
  private readonly edges = { from: new Map<string, EdgePicture[]>(), to: new Map<string, EdgePicture[]>() };

  constructor(
    readonly container: ContainerPicture,
    private readonly position: number,
  ) {
    container.beans.forEach(({ id }, index) => this.positions.set(id, index));
    for (const edge of container.edges) {
      append(this.edges.from, edge.from, edge);
      append(this.edges.to, edge.to, edge);
    }
  }

  get fitsWhole(): boolean {
    return this.container.beans.length <= WHOLE.beans && this.container.edges.filter(isDrawn).length <= WHOLE.edges;
  }

  bean(id: string): BeanPicture {
    return this.container.beans[this.positions.get(id)!];
  }

  /** The address at which the bean is picked, or none is. */
  linkTo(id?: string): string {
    return id === undefined ? `#${this.position}` : `#${this.position}/${this.positions.get(id)}`;
  }

  edgesAt(end: "from" | "to", id: string): readonly EdgePicture[] {
    return this.edges[end].get(id) ?? [];
  }

  /** The bean, then all that it needs (`from`) or all that needs it (`to`), nearest first. */
  reach(end: "from" | "to", id: string): Set<string> {
    const other = end === "from" ? "to" : "from";
    return reachable([id], (each) =>
      this.edgesAt(end, each).flatMap((edge) => (edge.kind === "replaces" ? [] : edge[other])),
    );
  }

  neighbours(id: string): string[] {
    return [...this.edgesAt("from", id).map(({ to }) => to), ...this.edgesAt("to", id).map(({ from }) => from)];
  }

  /** As many beans around one as can be drawn: its neighbours, then further out on both sides by turns. */
  around(id: string): Excerpt {
    const [needs, needers] = [[...this.reach("from", id)], [...this.reach("to", id)]];
    const byTurns = Array.from({ length: EXCERPT.beans }, (_, index) => [needs[index], needers[index]]).flat();
    const direct = new Set(this.neighbours(id));
    const candidates = [id, ...byTurns.filter((each) => direct.has(each)), ...direct, ...byTurns];
    const chosen = new Set<string>();
    const edges: EdgePicture[] = [];
    for (const each of candidates) {
      if (each === undefined || chosen.has(each)) continue;
      if (chosen.size === EXCERPT.beans || edges.length >= EXCERPT.edges) break;
      for (const edge of this.edgesAt("to", each)) if (chosen.has(edge.from)) edges.push(edge);
      chosen.add(each);
      for (const edge of this.edgesAt("from", each)) if (chosen.has(edge.to)) edges.push(edge);
    }
    return { beans: this.container.beans.filter((bean) => chosen.has(bean.id)), edges };
  }

  /** The bean with the most edges: where to start in a graph too large to draw whole. */
  busiest(): BeanPicture {
    const degree = ({ id }: BeanPicture): number => this.edgesAt("from", id).length + this.edgesAt("to", id).length;
    return this.container.beans.reduce((best, bean) => (degree(bean) > degree(best) ? bean : best));
  }
}
