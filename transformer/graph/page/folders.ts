// One configuration that scans may hold a whole application. Its folders then give the overview.
import { append } from "../../collections.js";
import { type Group, joinWords } from "../drawing.js";
import type { BeanPicture } from "../picture.js";

/** The beans of a configuration, or those of its components that lie in one folder. */
export interface PageGroup extends Group {
  readonly folder?: string;
}

/** A configuration with up to this many components stays in one piece. */
const FEW_COMPONENTS = 40;

const folderOf = ({ component, place }: BeanPicture): string | undefined =>
  (component !== null && place?.slice(0, place.lastIndexOf("/") + 1)) || undefined;

export function splitByFolder(group: Group): PageGroup[] {
  if (group.beans.filter(folderOf).length <= FEW_COMPONENTS) return [group];
  const folders = new Map<string | undefined, BeanPicture[]>();
  for (const bean of group.beans) append(folders, folderOf(bean), bean);
  return [...folders].map(([folder, beans]) => ({
    ...group,
    beans,
    folder,
    title: folder ? joinWords([group.title, folder]) : group.title,
  }));
}
