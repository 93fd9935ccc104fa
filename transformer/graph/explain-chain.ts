// `beanwire explain <a> <b>`: the chain of needs between two beans, as the graph's page shows it.
import { SetupError } from "../project/setup-error.js";
import { didYouMean, quote } from "../wording.js";
import { chainBetween, describeEdge } from "./chain.js";
import { configurationNameOf, nameOf, titleOf, visible } from "./drawing.js";
import type { BeanPicture, ContainerPicture, EdgePicture, Picture } from "./picture.js";

const namesOf = ({ name, aliases, component, type }: BeanPicture): string[] =>
  [name, ...aliases, component, type].filter((each) => each !== null);

/** A name may also be a bean's class. */
const beansNamed = ({ beans }: ContainerPicture, name: string): BeanPicture[] =>
  beans.filter((bean) => namesOf(bean).includes(name));

function printChain(container: ContainerPicture, chain: readonly EdgePicture[]): string[] {
  const describe = (id: string): string => {
    const bean = container.beans.find((each) => each.id === id)!;
    const configuration = container.configurations.find((each) => each.id === bean.configuration);
    return `${nameOf(bean)} (${visible([configuration ? configurationNameOf(configuration) : "an entry of beans", bean.place].filter(Boolean).join(", "))})`;
  };
  return [
    describe(chain[0].from),
    ...chain.flatMap((edge) => [`→ ${describe(edge.to)}`, visible(`    ${describeEdge(edge)}: ${edge.reason}`)]),
  ];
}

/** The text to print, for each container that has both beans. It throws a `SetupError` if none does. */
export function explainChain({ containers }: Picture, first: string, second: string): string {
  for (const name of [first, second]) {
    if (containers.some((container) => beansNamed(container, name).length)) continue;
    const advice = didYouMean(
      name,
      containers.flatMap(({ beans }) => beans.flatMap(namesOf)),
    );
    throw new SetupError(`There is no bean ${quote(name)}. ${advice ?? "To list the beans, run: beanwire explain"}`);
  }
  const sections = containers.flatMap((container) => {
    const pairs = beansNamed(container, first).flatMap((a) => beansNamed(container, second).map((b) => [a.id, b.id]));
    if (!pairs.length) return [];
    const [chain] = pairs
      .map(([a, b]) => chainBetween(container.edges, a, b))
      .filter((each) => each !== undefined)
      .sort((a, b) => a.length - b.length);
    const lines = chain
      ? printChain(container, chain)
      : [`Neither ${quote(first)} nor ${quote(second)} needs the other.`];
    return `${titleOf(container)}\n${lines.map((line) => `  ${line}\n`).join("")}`;
  });
  if (!sections.length) throw new SetupError(`No container has both ${quote(first)} and ${quote(second)}.`);
  return sections.join("\n");
}
