// The short way through `start()`, for a container with no post-processor and no listener. Most beans are plain:
// the compiler has named the one bean for each of their parameters, and nothing is left to choose, order or await.
// This code runs once, before the engine has optimised anything, so check a change with `npm run bench -- runtime`.
import { failureIn } from "../api/errors.js";
import type { Injections } from "../format.js";
import type { Definition } from "../registry/definition.js";
import { type Slot, State } from "../scopes/slot.js";
import { runBody } from "./body.js";
import type { Parts } from "./parts.js";

/** Well within the stack. A longer chain is left to `CreationOrder`, which needs none. */
const DEEPEST_NESTING = 100;
const NO_PARAMETERS: Injections = [];

const isPlain = ({ scope, isAsync, problem, options, wire }: Definition): boolean =>
  scope === "singleton" &&
  !(isAsync || problem || options.init) &&
  !(wire.dependsOn || wire.autowired || wire.calls || wire.later);

/** Creates the plain ones among `singletons`, and gives each of the others when it is its turn. */
export function* createPlainSingletons(parts: Parts, singletons: readonly Definition[]): Generator<Definition> {
  for (let position = 0; position < singletons.length; position++) {
    if (!filledSlotOf(parts, singletons[position], 0)) yield singletons[position];
  }
}

/** Creates a singleton after what it takes. Gives nothing if it meets one that is not plain and not yet made. */
function filledSlotOf(parts: Parts, definition: Definition | undefined, depth: number): Slot | undefined {
  if (!definition || definition.isFactoryBean) return undefined;
  const slot = parts.scopes.beanOf(definition);
  if (slot.state === State.Filled) return definition.isAsync ? undefined : slot;
  if (slot.state !== State.Empty || depth > DEEPEST_NESTING || !isPlain(definition)) return undefined;

  const { configuration } = definition;
  const keys = definition.wire.parameters ?? NO_PARAMETERS;
  const args = new Array<unknown>(keys.length);
  slot.state = State.Creating;
  try {
    const instance = filledSlotOf(parts, configuration, depth + 1);
    if (configuration && !instance) return undefined;
    for (let position = 0; position < keys.length; position++) {
      const key = keys[position];
      const taken = typeof key === "string" && filledSlotOf(parts, parts.registry.find(key), depth + 1);
      if (!taken) return undefined;
      args[position] = taken.value;
    }
    const bean = runBody(parts, definition, instance?.value, args);
    parts.destruction.destroyOnClose(definition, bean, bean, slot);
    slot.value = bean;
    slot.state = State.Filled;
    return slot;
  } catch (error) {
    throw failureIn([definition], error);
  } finally {
    if (slot.state === State.Creating) slot.state = State.Empty;
  }
}
