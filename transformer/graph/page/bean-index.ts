import { append, reachable } from "../../collections.js";
import { configurationNameOf, type Group, groupsOf, lookOf, nameOf } from "../drawing.js";
import type { BeanPicture, ContainerPicture, EdgePicture } from "../picture.js";
import { uniqueNames } from "./address.js";
import { splitByFolder } from "./folders.js";

export type End = "from" | "to";
export const otherEnd = (end: End): End => (end === "from" ? "to" : "from");

export const classesOf = (bean: BeanPicture): string =>
  bean.state === "conditional" ? `${lookOf(bean)} conditional` : lookOf(bean);

/** One container under one set of profiles, with its edges found from either end. */
export class BeanIndex {
  readonly groups: readonly Group[];
  /** What the address calls each. */
  readonly groupKeys: ReadonlyMap<Group, string>;
  readonly beanKeys: ReadonlyMap<BeanPicture, string>;
  private readonly beans: ReadonlyMap<string, BeanPicture>;
  private readonly groupsByBean: ReadonlyMap<BeanPicture, Group>;
  private readonly edges = { from: new Map<string, EdgePicture[]>(), to: new Map<string, EdgePicture[]>() };

  constructor(readonly container: ContainerPicture) {
    const names = new Map(container.configurations.map((each) => [each.id, configurationNameOf(each)]));
    this.beans = new Map(container.beans.map((bean) => [bean.id, bean]));
    const nameOfHome = (id: string | null): string => (id === null ? "beans" : names.get(id)!);
    const groups = (this.groups = groupsOf(container, container.beans).flatMap(splitByFolder));
    this.groupsByBean = new Map(groups.flatMap((group) => group.beans.map((bean) => [bean, group] as const)));
    this.groupKeys = uniqueNames(groups, ({ id, folder }) => folder ?? nameOfHome(id));
    this.beanKeys = uniqueNames(container.beans, (bean) => `${nameOfHome(bean.configuration)}.${nameOf(bean)}`);
    for (const edge of container.edges) {
      append(this.edges.from, edge.from, edge);
      append(this.edges.to, edge.to, edge);
    }
  }

  bean(id: string): BeanPicture {
    return this.beans.get(id)!;
  }

  groupOf(bean: BeanPicture): Group {
    return this.groupsByBean.get(bean)!;
  }

  findGroup(key: string | undefined): Group | undefined {
    return this.groups.find((group) => this.groupKeys.get(group) === key);
  }

  /** By its key, or else by a name that only one bean has: it may have moved to another configuration. */
  findBean(key: string | undefined): BeanPicture | undefined {
    if (key === undefined) return undefined;
    const { beans } = this.container;
    const named = beans.filter((bean) => [key, key.slice(key.indexOf(".") + 1)].includes(nameOf(bean)));
    return beans.find((bean) => this.beanKeys.get(bean) === key) ?? (named.length === 1 ? named[0] : undefined);
  }

  edgesAt(end: End, id: string): readonly EdgePicture[] {
    return this.edges[end].get(id) ?? [];
  }

  /** The beans that it needs directly (`from`), or that need it (`to`). */
  next(end: End, id: string): string[] {
    return [...new Set(this.edgesAt(end, id).flatMap((edge) => (edge.kind === "replaces" ? [] : edge[otherEnd(end)])))];
  }

  /** The bean, then all that it needs (`from`) or all that needs it (`to`), nearest first. */
  reach(end: End, id: string): Set<string> {
    return reachable([id], (each) => this.next(end, each));
  }

  neighbours(id: string): string[] {
    return [...this.edgesAt("from", id).map(({ to }) => to), ...this.edgesAt("to", id).map(({ from }) => from)];
  }
}
