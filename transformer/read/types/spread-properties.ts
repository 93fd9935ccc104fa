// `@Bean({ spread: true })`: a bean for each property of a bean's value.
import type { Symbol } from "../../compiler/compiler.js";
import { plain } from "../../wording.js";
import type { Context } from "../context.js";
import type { BeanModel } from "../model.js";

/** A method may need its object, and a private member is nobody else's. */
function isData({ compiler, syntax }: Context, property: Symbol): boolean {
  if (!/^(?!__@|__#|[#&])./.test(property.name)) return false;
  const [declaration] = compiler.declarationsOf(property);
  if (!declaration) return true;
  if (property.flags & compiler.symbolFlags.Method) return false;
  return !syntax.has(declaration, "Private") && !syntax.has(declaration, "Protected");
}

function propertyBean({ compiler }: Context, source: BeanModel, property: Symbol): BeanModel {
  const { scope, lazy, profile, conditions, order } = source.options;
  const type = compiler.typeOfSymbol(property);
  // `start()` awaits an eager singleton, so only the properties of other async beans have to be waited for.
  const nature = { async: (source.nature.async && (lazy || !!scope)) || undefined };
  return {
    kind: "bean",
    method: `${source.method}.${property.name}`,
    name: property.name,
    property: property.name,
    declaredIn: source.declaredIn,
    options: { scope, lazy, profile, conditions, order, destroy: false },
    places: { name: source.places.name },
    flawed: source.flawed,
    type: { nature, returned: type, settled: type, provided: type },
    nature,
    parameters: [],
    calls: [],
  };
}

/** The bean with its `properties`, if it is spread. */
export function withSpreadProperties(context: Context, bean: BeanModel): BeanModel {
  const { compiler, lineages, report } = context;
  const type = bean.options.spread && bean.type?.provided;
  if (!type || lineages.isBroken(type)) return bean;
  const { Object: ObjectType, Intersection, Union } = compiler.typeFlags;
  const members = type.flags & Union ? compiler.membersOf(type) : [type];
  const isCollection = (symbol: Symbol): boolean => lineages.isBuiltIn(symbol, "Array", "ReadonlyArray", "Map", "Set");
  const isObject = members.every(
    (each) => each.flags & (ObjectType | Intersection) && !lineages.declares(each, isCollection),
  );
  const properties = isObject ? compiler.propertiesOf(type).filter((each) => isData(context, each)) : [];
  if (!properties.length) {
    const lines = [
      `${plain(`${bean.declaredIn}.${bean.method}`)} is spread, but its type ${compiler.print(type)} ${isObject ? "names no property" : "is not always an object with named properties"}.`,
      "Return an object whose type lists its properties, or remove 'spread'.",
    ];
    if (bean.places.Bean) report({ rule: "invalid-option", place: bean.places.Bean, lines });
  }
  const shared = new Set(properties.map(({ name }) => name));
  const unshared = (isObject && members.length > 1 ? members : [])
    .flatMap((member) => compiler.propertiesOf(member))
    .filter((each) => !shared.has(each.name) && isData(context, each));
  return {
    ...bean,
    properties: properties.map((property) => propertyBean(context, bean, property)),
    unsharedProperties: unshared.length ? unshared.map(({ name }) => name) : undefined,
  };
}
