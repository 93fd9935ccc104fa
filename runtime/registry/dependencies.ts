import type { Injections } from "../format.js";
import { type Choice, choiceOfOne, choose, leavesOf } from "./choices.js";
import type { Definition, Problem } from "./definition.js";
import type { Registry } from "./registry.js";

/** What one bean needs, decided among the active beans. */
export interface Dependencies {
  readonly dependsOn: readonly Choice[];
  readonly parameters: readonly Choice[];
  readonly autowired: readonly Choice[];
  /** The beans whose values must be there before its body runs, in the order in which it takes them. */
  readonly taken: readonly Definition[];
  /** The beans that it looks up while it is created, and that nobody awaits for it. */
  readonly called: readonly Definition[];
  /** The beans that it reaches after its creation, through a closure, a provider or a proxy. */
  readonly later: readonly Definition[];
  /** Why it cannot be created. */
  readonly problem: Problem | undefined;
}

const NONE: readonly never[] = [];

/** Works out each bean's dependencies when they are first asked for. */
export class DependencyGraph {
  private readonly whenInjected: (Dependencies | undefined)[];
  private readonly whenGivenArguments = new Map<Definition, Dependencies>();

  constructor(private readonly registry: Registry) {
    this.whenInjected = registry.newTable();
  }

  of(definition: Definition): Dependencies {
    return (this.whenInjected[definition.index] ??= this.decide(definition, definition.wire.parameters));
  }

  /** The dependencies that remain when a call passes arguments in place of the parameters. */
  besidesParametersOf(definition: Definition): Dependencies {
    let dependencies = this.whenGivenArguments.get(definition);
    // A decorator hands the arguments on to the bean that it wraps, and still takes its other parameters.
    const injections = definition.wraps && definition.wire.parameters!.slice(1);
    if (!dependencies) this.whenGivenArguments.set(definition, (dependencies = this.decide(definition, injections)));
    return dependencies;
  }

  neededToCreate(definition: Definition): Definition[] {
    const { taken, called } = this.of(definition);
    return [...taken, ...called];
  }

  /** All that a bean uses, now or later. */
  usedBy(definition: Definition): Definition[] {
    const { taken, called, later } = this.of(definition);
    return [...taken, ...called, ...later];
  }

  /** All that a bean may come to ask for, in a cycle too. */
  reachedBy(definition: Definition): Definition[] {
    const { taken, parameters, autowired } = this.of(definition);
    const chosen = [...parameters, ...autowired].flatMap(leavesOf).flatMap(({ beans }) => beans);
    return [...taken, ...chosen, ...this.answersToCalls(definition.wire.reaches ?? NONE)];
  }

  private decide(definition: Definition, injections: Injections | undefined): Dependencies {
    const { wire, configuration, wraps } = definition;
    const taken: Definition[] = [];
    const called: Definition[] = [];
    let { problem } = definition;

    const note = (choice: Choice): Choice => {
      problem ??= choice.problem;
      choice.properties?.forEach(([, each]) => note(each));
      if (choice.form.provider) return choice;
      // A proxy is there at once, whatever its bean needs.
      for (const bean of choice.beans) if (!bean.options.proxy) (choice.form.promise ? called : taken).push(bean);
      return choice;
    };
    const chooseFor = (injection: Injections[number]): Choice => note(choose(this.registry, injection, definition));
    const dependsOn = wire.dependsOn?.map(chooseFor) ?? NONE;
    if (configuration) taken.push(configuration);
    const takesOriginal = wraps && injections === wire.parameters;
    const parameters = takesOriginal
      ? [note(choiceOfOne(wraps)), ...injections!.slice(1).map(chooseFor)]
      : (injections?.map(chooseFor) ?? NONE);
    const autowired = wire.autowired?.map(chooseFor) ?? NONE;

    if (wire.calls) for (const bean of this.answersToCalls(wire.calls)) if (!bean.options.proxy) called.push(bean);
    const later = wire.later ? this.answersToCalls(wire.later) : NONE;
    return { dependsOn, parameters, autowired, taken, called, later, problem };
  }

  private answersToCalls(keys: readonly string[]): Definition[] {
    const { declarations, names } = this.registry;
    return keys.flatMap((key) => {
      const method = declarations.byKey.get(key);
      return (method && names.answerToCall(method)) ?? [];
    });
  }
}
