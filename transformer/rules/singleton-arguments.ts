import { append, getOrMake, memoize } from "../collections.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import type { DeclaredClass } from "../read/classes/declared-class.js";
import type { Use } from "../read/model.js";
import type { ProgramModel } from "../read/program.js";
import { quote } from "../wording.js";

/** A watcher runs this rule after every edit, on classes that are mostly the same. */
const known = new WeakMap<DeclaredClass, Use[]>();

const callsWithArguments = ({ members }: DeclaredClass): Use[] =>
  members.flatMap(({ uses }) => uses.filter((use) => use.call === "real" && !use.super));

export function singletonArguments({ decorated }: ProgramModel, { report }: Context): void {
  const configurations = decorated.flatMap(({ configuration }) => configuration ?? []);
  const byName = new Map<string, Configuration[]>();
  for (const configuration of configurations) append(byName, configuration.name, configuration);
  const singletonsOf = memoize(
    ({ beans }: Configuration) =>
      new Map(
        beans.filter((bean) => !bean.static && !bean.options.scope && !bean.flawed).map((bean) => [bean.method, bean]),
      ),
  );

  for (const configuration of configurations) {
    for (const use of getOrMake(known, configuration.chain[0], callsWithArguments)) {
      const holders = use.on ? (byName.get(use.on) ?? []) : [configuration];
      const bean = holders.length === 1 && singletonsOf(holders[0]).get(use.member!);
      if (!bean) continue;
      const lines = [
        `These arguments count only if this call is the one that creates the singleton ${quote(bean.name)}.`,
        `Pass null! to have its parameters injected, or give it @Scope("prototype").`,
      ];
      report({ rule: "singleton-arguments", place: use.place, lines });
    }
  }
}
