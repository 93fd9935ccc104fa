// How one bean comes to need another. The page and `beanwire explain <a> <b>` share this, so they give the same chain.
import { append } from "../collections.js";
import type { EdgePicture } from "./picture.js";

function shortestChain(edges: readonly EdgePicture[], from: string, to: string): EdgePicture[] | undefined {
  const leaving = new Map<string, EdgePicture[]>();
  for (const edge of edges) append(leaving, edge.from, edge);
  const cameBy = new Map<string, EdgePicture>();
  const reached = new Set([from]);
  for (const id of reached) {
    for (const edge of leaving.get(id) ?? []) {
      if (!cameBy.has(edge.to)) cameBy.set(edge.to, edge);
      reached.add(edge.to);
    }
    if (cameBy.has(to)) break;
  }
  if (!cameBy.has(to)) return undefined;
  const chain = [cameBy.get(to)!];
  while (chain.at(-1)!.from !== from) chain.push(cameBy.get(chain.at(-1)!.from)!);
  return chain.reverse();
}

/**
 * A shortest chain of needs from the first bean to the second, or else from the second to the first. One that holds
 * under any conditions comes before a shorter one that does not. It passes through none of the `avoided` beans.
 */
export function chainBetween(
  edges: readonly EdgePicture[],
  first: string,
  second: string,
  avoided: ReadonlySet<string> = new Set(),
): EdgePicture[] | undefined {
  const needs = edges.filter(
    ({ kind, to }) => kind !== "replaces" && (to === first || to === second || !avoided.has(to)),
  );
  const certain = needs.filter((edge) => edge.certain);
  const chain = (from: string, to: string): EdgePicture[] | undefined =>
    shortestChain(certain, from, to) ?? shortestChain(needs, from, to);
  return chain(first, second) ?? chain(second, first);
}

/** `parameter orders · provider · maybe` */
export function describeEdge({ kind, parameter, later, certain }: EdgePicture): string {
  const how = kind === "replaces" ? "" : parameter ? `${kind} ${parameter}` : kind;
  return [how, later, !certain && "maybe"].filter(Boolean).join(" · ");
}
