import type { Class } from "./types.js";

declare const copy: unique symbol;

/**
 * A copy of a configuration, as `prefixed` gives it. It can stand wherever a configuration can be listed.
 * @example
 * const replica: Prefixed<"replica", typeof DatabaseConfig> = prefixed("replica", DatabaseConfig);
 * @beanwire-api The compiler knows this file's names by this tag.
 */
export interface Prefixed<Prefix extends string = string, Configuration = unknown> {
  readonly [copy]: [Prefix, Configuration];
}

/**
 * Registers a copy of a configuration. Its beans get the prefix in their names, so `pool` becomes `replicaPool`. Inside
 * the copy, a parameter `settings` prefers a bean named `replicaSettings`.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Import(prefixed("main", DatabaseConfig), prefixed("replica", DatabaseConfig))
 * >class AppConfig {}
 * >```
 */
export function prefixed<Prefix extends string, Configuration extends Class | Prefixed>(
  prefix: Prefix,
  configuration: Configuration,
): Prefixed<Prefix, Configuration>;
// The compiler has put the prefix into the wiring, so the container needs only the class.
export function prefixed(_prefix: string, configuration: unknown): unknown {
  return configuration;
}
