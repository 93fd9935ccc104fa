export { autowire } from "./autowire.js";
export { createContainer } from "./container.js";
export {
  Bean,
  Components,
  Conditional,
  Configuration,
  DependsOn,
  Import,
  Lazy,
  Order,
  Primary,
  Profile,
  Scope,
} from "./decorators.js";
export type { BeanOptions, Decorator } from "./decorators.js";
export { BeanError } from "./errors.js";
export type { BeanErrorCode } from "./errors.js";
export { ScopeContext } from "./scope-context.js";
export type {
  BeanDefinition,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  BeanScope,
  Class,
  Container,
  ContainerOptions,
  FactoryBean,
  Named,
  Provider,
} from "./types.js";
