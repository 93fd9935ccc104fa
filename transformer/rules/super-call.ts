import { memoize } from "../collections.js";
import type { DeclaredBean } from "../read/classes/declared-class.js";
import { plain, quote } from "../wording.js";
import type { ClassRule } from "./class-check.js";

export const superCall: ClassRule = ({ chain: [own, ...bases] }, { report }) => {
  // The nearest base's options win.
  const inherited = memoize<void, Map<string, DeclaredBean>>(
    () =>
      new Map(
        bases
          .flatMap(({ beans }) => beans.filter((bean) => !bean.static))
          .reverse()
          .map((bean) => [bean.method, bean]),
      ),
  );
  for (const { name, uses } of own.members) {
    for (const { member, super: isSuper, call, place } of uses) {
      if (!isSuper || !call || member === undefined || member === name) continue;
      const bean = inherited().get(member);
      if (!bean) continue;
      const lines = [
        `super.${plain(member)}() runs the body of the bean ${quote(bean.options.name ?? member)} again, and gives an object that the container does not manage.`,
        `Call this.${plain(member)}() to get the bean.`,
      ];
      report({ rule: "super-call", place, lines });
    }
  }
};
