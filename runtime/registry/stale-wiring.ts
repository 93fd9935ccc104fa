// Compares the libraries that a container meets with those that its wiring was made for.
import { BeanError } from "../api/errors.js";
import type { Class } from "../api/types.js";
import type { Signatures, Use } from "../format.js";
import { type CompiledClass, compiledClassesOf } from "./compiled-classes.js";

const listOf = ([, ...parts]: Signatures[number]): string => `(${parts.join(", ")})`;

function refuse(library: string, change: string): never {
  const detail = `The library ${library} has changed since this application was built: ${change}. Rebuild the application.`;
  throw new BeanError("stale-wiring", detail);
}

/** Throws if a library's beans no longer take or give what they did, or if it has a new bean that needs wiring. */
export function refuseStaleWiring(
  uses: ReadonlyMap<string, Use>,
  registered: ReadonlyMap<string, { compiledClasses: readonly CompiledClass[] }>,
  hasGrown: boolean,
): void {
  const known = new Set([...uses.values()].flatMap(({ libraries = [] }) => libraries.map(([name]) => name)));

  function check(library: string, { name, signatures, imports }: CompiledClass, expected: Signatures, use?: Use): void {
    if (!signatures) return;
    const unmatched = new Map(signatures().map((signature) => [signature[0], signature]));
    for (const before of expected) {
      const [member] = before;
      const now = unmatched.get(member);
      unmatched.delete(member);
      if (!now) {
        const isUnneeded = member.startsWith("class ") && !use?.scanned?.some(([id]) => member === `class ${id}`);
        if (!isUnneeded) refuse(library, `in ${name}, ${member} is gone`);
      } else if (
        before.some((part, at) => part !== now[at]) ||
        now.slice(before.length).some(([mark]) => mark !== "?")
      ) {
        refuse(library, `in ${name}, ${member} had ${listOf(before)} and now has ${listOf(now)}`);
      }
    }
    // A new scanned class becomes no bean, because the wiring does not name it.
    unmatched.forEach((added, member) => {
      if (!member.startsWith("class ") && added.slice(1).some((part) => !part.startsWith("gives ")))
        refuse(library, `in ${name}, ${member} is new and has ${listOf(added)}, which needs wiring`);
    });
    for (const imported of hasGrown ? (imports ?? []) : []) {
      const [compiled] = compiledClassesOf(imported as Class);
      if (known.has(compiled.name)) continue;
      known.add(compiled.name);
      check(library, compiled, []);
    }
  }

  uses.forEach((use, label) =>
    use.libraries?.forEach(([className, library, expected]) => {
      const compiled = registered.get(label)?.compiledClasses.find(({ name }) => name === className);
      check(library, compiled ?? refuse(library, `${className} is gone`), expected, use);
    }),
  );
}
