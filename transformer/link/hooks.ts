import type { BeanModel } from "../read/model.js";

/** Whether the container calls a start or a stop hook of the bean. `hookOf` in the runtime decides the same. */
export const hasHooks = ({ options: { start, stop }, nature }: BeanModel): boolean =>
  !!(start ?? nature.lifecycle) || !!(stop ?? nature.lifecycle);
