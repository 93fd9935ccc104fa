// What the page carries. A container is there under several sets of profiles, so each bean and edge is stored once.
import { getOrMake } from "../collections.js";
import type { BeanPicture, ContainerPicture, EdgePicture, Picture } from "./picture.js";

/** Its beans and edges are positions in `parts`. */
export type PackedView = Omit<ContainerPicture, "beans" | "edges"> & Record<"beans" | "edges", readonly number[]>;

export interface PageData {
  /** The views of each container. The first is the one that the command was asked for. */
  readonly containers: readonly (readonly PackedView[])[];
  readonly parts: readonly (BeanPicture | EdgePicture)[];
  readonly warnings: readonly string[];
}

/** `otherViews` has a list for each of the picture's containers. */
export function packPage(picture: Picture, otherViews: readonly (readonly ContainerPicture[])[]): PageData {
  const parts: (BeanPicture | EdgePicture)[] = [];
  const positions = new Map<string, number>();
  const store = (part: BeanPicture | EdgePicture): number =>
    getOrMake(positions, JSON.stringify(part), () => parts.push(part) - 1);
  const pack = (view: ContainerPicture): PackedView => ({
    ...view,
    beans: view.beans.map(store),
    edges: view.edges.map(store),
  });
  const containers = picture.containers.map((container, index) => [container, ...otherViews[index]].map(pack));
  return { containers, parts, warnings: picture.warnings };
}

export const unpackView = ({ parts }: PageData, view: PackedView): ContainerPicture => ({
  ...view,
  beans: view.beans.map((position) => parts[position] as BeanPicture),
  edges: view.edges.map((position) => parts[position] as EdgePicture),
});
