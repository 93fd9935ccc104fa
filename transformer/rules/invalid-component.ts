import type { BeanModel } from "../read/model.js";
import type { GraphRule } from "./graph-check.js";

/** A class is one component, so it cannot be listed with two sets of type arguments. What cannot be listed at all is reported as it is read. */
export const invalidComponent: GraphRule = (check) => {
  const { graph, types } = check;
  const firsts = new Map<unknown, BeanModel>();
  for (const { model, nodes } of graph.configurations) {
    for (const bean of model.components) {
      const first = firsts.get(bean.component!.identity);
      if (!first) firsts.set(bean.component!.identity, bean);
      if (!first || first.name !== bean.name || first.type!.returned === bean.type!.returned) continue;
      const [one, other] = [first, bean].map(({ type }) => types.print(type!.returned));
      const lines = [
        `${bean.declaredIn} is listed as ${one} and as ${other}, but a class is only one component.`,
        `Declare each as a bean method that returns autowire(${other}) or the like.`,
      ];
      check.report(nodes[0], { rule: "invalid-component", place: bean.places.name, lines, subject: bean.name });
    }
  }
};
