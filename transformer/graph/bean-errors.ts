// Which of a project's errors stand on a bean.
import { append } from "../collections.js";
import type { Diagnostic, Place } from "../diagnostics.js";
import type { BeanNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import { quote } from "../wording.js";

type ErrorsAt = (place: Place | undefined) => readonly Diagnostic[];

export function indexErrors(diagnostics: readonly Diagnostic[]): ErrorsAt {
  const keyOf = ({ file, start }: Place): string => `${start} ${file.fileName}`;
  const errors = new Map<string, Diagnostic[]>();
  for (const each of diagnostics) if (each.place && each.severity === "error") append(errors, keyOf(each.place), each);
  return (place) => (place && errors.get(keyOf(place))) ?? [];
}

const isUnfilled = ({ rule }: Diagnostic): boolean => rule === "missing-bean" || rule === "ambiguous-bean";
const firstLineOf = ({ message }: Diagnostic): string => message.split("\n", 1)[0];

/** The components of a listed module share one place, so only its words tell which an error is about. */
function concerns({ bean }: BeanNode, error: Diagnostic): boolean {
  const words = firstLineOf(error).split(/[^\p{ID_Continue}$]+/u);
  return !bean.component || words.includes(bean.name) || words.includes(bean.declaredIn!);
}

export function errorsOf(scenario: Scenario, node: BeanNode, errorsAt: ErrorsAt): string[] {
  const places = [...Object.values(node.bean.places), ...node.calls.map(({ place }) => place)];
  // A component stands where its parameters do.
  const errors = places.flatMap(errorsAt).filter((error) => !(node.bean.component && isUnfilled(error)));
  for (const parameter of node.parameters) {
    const { place, origin, name } = parameter.model;
    for (const error of errorsAt(place)) {
      if (!isUnfilled(error)) errors.push(error);
      // Another container may be the one that cannot fill it, or another parameter of the same constructor.
      else if (scenario.choose(node, parameter).kind === "found") continue;
      else if (!origin || [origin.owner, name ? quote(name) : ""].every((part) => error.message.includes(part)))
        errors.push(error);
    }
  }
  return [...new Set(errors.filter((error) => concerns(node, error)).map(({ message }) => message))];
}
