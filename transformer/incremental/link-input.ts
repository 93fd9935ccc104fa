// After an edit that changes no type and no model, linking would give what it gave before.
import path from "node:path";
import type { Finding } from "../diagnostics.js";
import { reachable } from "../collections.js";
import type { ConfigurationList, ConfigurationModel } from "../read/model.js";
import type { ProgramModel } from "../read/program.js";
import { isNode, isPlainObject, isSameCollection, isSameRecord, objectsIn } from "./values.js";

/** The models that linking reads. Where one names a configuration, this has its position. */
export interface LinkInput {
  readonly configurations: readonly ConfigurationModel[];
  readonly imports: readonly (readonly number[])[];
  readonly decorated: readonly (number | undefined)[];
  readonly containers: readonly object[];
}

/** Absent if a list of configurations has a mistake, which only linking puts in its place. */
export function linkInputOf({ decorated, containers }: ProgramModel): LinkInput | undefined {
  const roots = containers.map(({ model }) => model.roots);
  const configurations = [
    ...reachable<ConfigurationModel>(
      [
        ...decorated.flatMap(({ configuration }) => configuration ?? []),
        ...roots.flatMap((each) => each.configurations),
      ],
      (each) => each.imports(undefined).configurations,
    ),
  ];
  const imports = configurations.map((each) => each.imports(undefined));
  if ([...roots, ...imports].some(({ incomplete }) => incomplete)) return undefined;
  const positions = new Map(configurations.map((each, position) => [each, position]));
  const positionsIn = (list: ConfigurationList): number[] => list.configurations.map((each) => positions.get(each)!);
  return {
    configurations,
    imports: imports.map(positionsIn),
    decorated: decorated.map(({ configuration }) => configuration && positions.get(configuration)),
    containers: containers.map(({ model }) => ({ ...model, roots: positionsIn(model.roots) })),
  };
}

/** `LinkInput` has what a configuration's `imports` gives, and its `dispatch` is made from its chain. */
const COVERED_ELSEWHERE = ["imports", "dispatch"];
const isPlace = (value: unknown): value is { file: unknown } => isPlainObject(value) && isNode(value.file);
const isConfiguration = (value: unknown): boolean => isPlainObject(value) && "dispatch" in value;

/** Whether two models differ at most in where things stand in their files. It knows no field, so it misses none. */
export function isEquivalent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNode(a)) return isNode(b) && a.kind === b.kind && a.getSourceFile().fileName === b.getSourceFile().fileName;
  if (isPlace(a)) return isPlace(b) && isEquivalent(a.file, b.file);
  const ignored = isConfiguration(a) ? COVERED_ELSEWHERE : [];
  return (
    isSameCollection(a, b, isEquivalent) ||
    isSameRecord(a, b, (x, y, key) => ignored.includes(key) || isEquivalent(x, y))
  );
}

/** Whether a finding stands in the file, or may give one of its lines. */
export function pointsInto(finding: Finding, fileName: string): boolean {
  const { lines, cause, subject } = finding;
  return (
    [...lines, cause, subject].some((text) => text && text.includes(path.basename(fileName))) ||
    objectsIn(finding).some((each) => isNode(each) && each.getSourceFile().fileName === fileName)
  );
}
