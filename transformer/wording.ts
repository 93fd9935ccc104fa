import { distance } from "fastest-levenshtein";

// The pieces that messages are made of.

/** A user's name on one line, so that it cannot break a message's layout. */
export const plain = (name: string): string =>
  JSON.stringify(name)
    .slice(1, -1)
    .replace(/\\(["\\])/g, "$1");
export const quote = (name: string): string => `'${plain(name)}'`;

/** A piece of source code for a message. */
export const oneLine = (code: string): string => code.replace(/\s+/g, " ");

export const capitalize = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const LONGEST_LIST = 12;

/** `a → b → c`, with the middle of a long path left out. */
export function describePath(names: readonly string[]): string {
  const half = LONGEST_LIST / 2;
  const shown =
    names.length > LONGEST_LIST + 1
      ? [...names.slice(0, half), `(${names.length - LONGEST_LIST} more)`, ...names.slice(-half)]
      : names;
  return shown.map(plain).join(" → ");
}

/** `count` is how many there are, if `items` are only the first. */
export function describeList<Item>(
  items: readonly Item[],
  describe: (item: Item) => string,
  count = items.length,
): string {
  const shown = items.slice(0, LONGEST_LIST).map(describe).join(", ");
  return count > LONGEST_LIST ? `${shown} and ${count - LONGEST_LIST} more` : shown;
}

/** The choice that is spelt most like `name`, if any is close. */
export function nearest(name: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(name.length / 3));
  for (const choice of choices) {
    if (choice === name || Math.abs(choice.length - name.length) > limit) continue;
    const edits = distance(name.toLowerCase(), choice.toLowerCase());
    if (edits > limit) continue;
    best = choice;
    limit = edits - 1;
  }
  return best;
}

export function didYouMean(name: string, choices: Iterable<string>): string | undefined {
  const choice = nearest(name, choices);
  return choice && `Did you mean ${quote(choice)}?`;
}
