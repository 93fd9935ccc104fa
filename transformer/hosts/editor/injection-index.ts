// Which beans fill which parameters, in terms of their declarations.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { append, memoize } from "../../collections.js";
import type { Syntax } from "../../compiler/syntax.js";
import { mayStand } from "../../graph/possible-edges.js";
import { type BeanNode, placeOfNode, type LinkedParameter } from "../../link/graph.js";
import { Scenario } from "../../link/scenario.js";
import type { Configuration } from "../../read/configurations.js";
import { beansOf, type Injection } from "./injections.js";
import { findAncestor, isClassMember, nodeOfPlace } from "./syntax.js";

export class InjectionIndex {
  /** A bean's method, its class, or its entry in `beans`. A library's is in a declaration file. */
  readonly declarationOf = memoize((node: BeanNode): ts.Node | undefined => {
    const { bean, configuration } = node;
    const place = placeOfNode(node);
    const entry = bean.places.entry ?? place;
    if (bean.kind === "given") return entry && nodeOfPlace(entry);
    if (bean.component) return bean.component.declaration;
    const { chain } = configuration!.model as Configuration;
    if (bean.kind === "configuration") return chain[0].node;
    if (place) return findAncestor(nodeOfPlace(place), (each) => isClassMember(this.syntax, each));
    return chain.flatMap(({ node }) => [...node.members]).find((member) => this.isMethodOf(node, member));
  });

  private readonly byDeclaration = new Map<ts.Node, Injection[]>();

  constructor(
    private readonly syntax: Syntax,
    { containers }: Analysis,
  ) {
    for (const graph of new Set(containers.map(({ graph }) => graph))) {
      const scenario = new Scenario(graph, graph.container.profiles);
      for (const owner of graph.nodes.filter((node) => mayStand(scenario, node))) {
        owner.parameters.forEach((parameter, position) => {
          const declaration = this.parameterDeclaration(owner, parameter, position);
          if (declaration) append(this.byDeclaration, declaration, { scenario, owner, parameter });
        });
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

  private isMethodOf({ bean }: BeanNode, member: ts.ClassElement): boolean {
    return this.syntax.textOf(member.name) === bean.method && this.syntax.has(member, "Static") === !!bean.static;
  }

  private parameterDeclaration(owner: BeanNode, { model }: LinkedParameter, position: number): ts.Node | undefined {
    const { syntax } = this;
    const { place } = model.origin ?? model;
    if (place) return nodeOfPlace(place);
    if (model.origin) return undefined;
    // A library's configuration has no places.
    const declaration = this.declarationOf(owner);
    const signature = syntax.isClass(declaration)
      ? [...declaration.members].find((member) => syntax.is(member, "Constructor"))
      : declaration;
    const parameter = (signature as Partial<ts.SignatureDeclaration> | undefined)?.parameters?.[position];
    return parameter?.name.getText() === model.name ? parameter : undefined;
  }
}
