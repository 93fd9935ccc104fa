// Which hooks of a bean the container calls. `hookOf` in the runtime decides the same.
import type { BeanModel } from "../read/model.js";

export const hasStopHook = ({ options, nature }: BeanModel): boolean => !!(options.stop ?? nature.lifecycle);

export const hasHooks = (bean: BeanModel): boolean =>
  !!(bean.options.start ?? bean.nature.lifecycle) || hasStopHook(bean);
