import type { OwnCode } from "../read/life-cycle/own-code.js";
import type { BeanNode } from "./graph.js";

/** That of a bean's method, or of a component's class. */
export const ownCodeOf = ({ bean }: BeanNode): OwnCode | undefined =>
  bean.component ? bean.type?.ownCode : bean.ownCode;
