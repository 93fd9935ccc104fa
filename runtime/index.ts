export { autowire } from "./api/autowire.js";
export { createContainer } from "./container.js";
export {
  Bean,
  Components,
  Conditional,
  Configuration,
  DependsOn,
  Exports,
  Import,
  Lazy,
  Order,
  Primary,
  Profile,
  Scan,
  Scope,
} from "./api/decorators.js";
export type { BeanOptions, Decorator } from "./api/decorators.js";
export { BeanError } from "./api/errors.js";
export type { BeanErrorCode } from "./api/errors.js";
export { prefixed } from "./api/prefixed.js";
export type { Prefixed } from "./api/prefixed.js";
export { ScopeContext } from "./api/scope-context.js";
export type {
  BeanDefinition,
  BeanEvent,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  BeanScope,
  Class,
  Container,
  ContainerOptions,
  FactoryBean,
  InjectionPoint,
  Lifecycle,
  Named,
  Outcome,
  Provider,
} from "./api/types.js";
