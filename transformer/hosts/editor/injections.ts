import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { append, memoize } from "../../collections.js";
import type { Syntax } from "../../compiler/syntax.js";
import { methodOf } from "../../graph/declarations.js";
import { needsOfParameter } from "../../graph/needs.js";
import { type BeanNode, type LinkedParameter, placeOfNode } from "../../link/graph.js";
import { Scenario } from "../../link/scenario.js";
import type { Configuration } from "../../read/configurations.js";
import { findAncestor, isClassMember, nodeOfPlace } from "./syntax.js";

/** One parameter of one bean, or one lookup by type, in one container. */
export interface Injection {
  readonly scenario: Scenario;
  readonly owner?: BeanNode;
  readonly parameter: LinkedParameter;
}

/** The beans that it may get. */
export const beansOf = ({ scenario, owner, parameter }: Injection): BeanNode[] =>
  needsOfParameter(scenario, owner, parameter).map(({ node }) => node);

/** Which beans fill which parameters, in terms of their declarations. */
export class Injections {
  /** A bean's method, its class, or its entry in `beans`. A library's is in a declaration file. */
  readonly declarationOf = memoize((node: BeanNode): ts.Node | undefined => {
    const { bean, configuration } = node;
    const place = placeOfNode(node);
    const entry = bean.places.entry ?? place;
    if (bean.kind === "given") return entry && nodeOfPlace(entry);
    if (bean.component) return bean.component.declaration;
    if (bean.kind === "configuration") return (configuration!.model as Configuration).chain[0].node;
    return methodOf(node) ?? findAncestor(place && nodeOfPlace(place), (each) => isClassMember(this.syntax, each));
  });

  private readonly byDeclaration = new Map<ts.Node, Injection[]>();

  constructor(
    private readonly syntax: Syntax,
    { containers }: Analysis,
  ) {
    for (const graph of new Set(containers.map(({ graph }) => graph))) {
      const scenario = new Scenario(graph, graph.container.profiles);
      for (const owner of graph.nodes.filter((node) => scenario.mayStand(node))) {
        for (const parameter of owner.parameters)
          for (const site of this.sitesOf(owner, parameter))
            append(this.byDeclaration, site, { scenario, owner, parameter });
      }
      for (const { model, parameter } of graph.lookups) {
        if (model.call && parameter) append(this.byDeclaration, model.call, { scenario, parameter });
      }
    }
  }

  /** Of a parameter's declaration or a call of `get`. Several beans or containers may share one. */
  into(parameter: ts.Node): readonly Injection[] {
    return this.byDeclaration.get(parameter) ?? [];
  }

  /** The parameters and lookups that a bean with one of these declarations may fill. */
  filledBy(declarations: readonly ts.Node[]): ts.Node[] {
    const isOne = (node: BeanNode): boolean => declarations.includes(this.declarationOf(node)!);
    const hasOne = memoize(({ graph }: Scenario) => graph.nodes.some(isOne));
    const getsOne = (injection: Injection): boolean => hasOne(injection.scenario) && beansOf(injection).some(isOne);
    return [...this.byDeclaration].flatMap(([parameter, injections]) => (injections.some(getsOne) ? parameter : []));
  }

  /** A property of an object parameter is declared in its pattern and in its inline type, or else stands at the parameter. */
  private sitesOf(owner: BeanNode, parameter: LinkedParameter): ts.Node[] {
    const { syntax } = this;
    if (!parameter.parent) return [this.parameterDeclaration(owner, parameter)].filter((each) => each !== undefined);
    const wholes = this.sitesOf(owner, parameter.parent) as Partial<ts.ParameterDeclaration>[];
    const members = wholes.flatMap(({ name, type }): ts.Node[] => [
      ...(syntax.is(name, "ObjectBindingPattern") ? name.elements : []),
      ...(type?.kind === syntax.kinds.TypeLiteral ? (type as ts.TypeLiteralNode).members : []),
    ]);
    const own = (members as ts.BindingElement[]).filter(
      ({ propertyName, name }) => syntax.textOf(propertyName ?? name) === parameter.model.name,
    );
    return own.length ? own : (wholes as ts.Node[]);
  }

  private parameterDeclaration(owner: BeanNode, { model }: LinkedParameter): ts.Node | undefined {
    const { syntax } = this;
    const { place } = model.origin ?? model;
    if (place) return nodeOfPlace(place);
    if (model.origin) return undefined;
    // A library's configuration has no places.
    const declaration = this.declarationOf(owner);
    const signature = syntax.isClass(declaration)
      ? [...declaration.members].find((member) => syntax.is(member, "Constructor"))
      : declaration;
    const position = owner.parameters.findIndex((each) => each.model === model);
    const parameter = (signature as Partial<ts.SignatureDeclaration> | undefined)?.parameters?.[position];
    return syntax.textOf(parameter?.name) === model.name ? parameter : undefined;
  }
}
