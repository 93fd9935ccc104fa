import type ts from "typescript";
import type { Signature, Type } from "../compiler/compiler.js";
import { placeOf } from "../compiler/syntax.js";
import type { Finding, Place } from "../diagnostics.js";
import { typeNamesIn } from "../match/written-names.js";
import { oneLine, plain } from "../wording.js";
import { type Autowiring, Autowirings } from "./components/autowiring.js";
import { natureOfMethod, typeOfInstance } from "./types/bean-nature.js";
import { readBeanType } from "./types/bean-type.js";
import { Dispatch } from "./bodies/calls.js";
import { factoryCallOf } from "./classes/class-factories.js";
import { type ClassReference, listClasses } from "./classes/class-lists.js";
import type { Classes } from "./classes/classes.js";
import type { Listing } from "./components/component-lists.js";
import { componentReader, distinctComponents, inheritComponents } from "./components/components.js";
import { publishedIdentitiesOf } from "./components/published-classes.js";
import { readConstructions, runningMethod } from "./components/constructions.js";
import type { Context } from "./context.js";
import { CONSTRUCTOR, type DeclaredBean, type DeclaredClass, memberKey } from "./classes/declared-class.js";
import { exportsOf } from "./classes/exports.js";
import { identify } from "./classes/identify.js";
import { signatureKey } from "./classes/metadata.js";
import { packageNameOf } from "./lookups/lookup-keys.js";
import type { BeanModel, ConfigurationList, ConfigurationModel } from "./model.js";
import { readMethodCode } from "./life-cycle/method-code.js";
import { readOrigins } from "./bodies/origins.js";
import type { ScannedClass } from "./scan/scans.js";
import { withSpreadProperties } from "./types/spread-properties.js";
import { readParameters } from "./types/parameters.js";

/** A configuration's model, with what the rules about single classes and the emitter also need. */
export interface Configuration extends ConfigurationModel {
  /** The class as it is written, and then each of its bases. */
  readonly chain: readonly DeclaredClass[];
  /** Tells which member a call reaches, once overriding applies. */
  readonly dispatch: Dispatch;
  /** The arguments of its own `@Components`. */
  readonly listings: readonly Listing[];
  /** What its own `@Scan` offers. */
  readonly scannedClasses: readonly ScannedClass[];
  /** Of its own methods, by member key. */
  readonly autowirings: ReadonlyMap<string, Autowiring>;
  /** What the declarations of a library among its classes fail to tell. It is reported where the class is used. */
  readonly unpublished: readonly Omit<Finding, "place">[];
}

interface Inherited {
  readonly bean: DeclaredBean;
  readonly owner: DeclaredClass;
  readonly lazy?: boolean;
  redeclares?: boolean;
}

/** The bean methods of a chain of classes: the class's own first, and each method once. */
function inheritBeans(chain: readonly DeclaredClass[]): Inherited[] {
  const beans = new Map<string, Inherited>();
  let lazy: boolean | undefined;
  for (const owner of chain) {
    lazy ??= owner.options.lazy;
    for (const bean of owner.beans) {
      const key = memberKey(bean.method, bean.static);
      const nearer = beans.get(key);
      if (nearer) nearer.redeclares = true;
      else beans.set(key, { bean, owner, lazy: bean.options.lazy ?? lazy });
    }
  }
  return [...beans.values()];
}

/** A condition may read the arguments of the call, so its text does not make it the same as another call's. */
function madeBy(call: ts.CallExpression, configuration: Configuration): Configuration {
  const ofThisCall = (bean: BeanModel): BeanModel => {
    const conditions = bean.options.conditions?.map((text) => `${text} in ${oneLine(call.getText())}`);
    return conditions ? { ...bean, options: { ...bean.options, conditions } } : bean;
  };
  const { instance, beans } = configuration;
  return { ...configuration, madeAt: placeOf(call), instance: ofThisCall(instance), beans: beans.map(ofThisCall) };
}

/** Joins each configuration class with its bases, and gives its beans their types. */
export class Configurations {
  /** By the type of the class itself. */
  private readonly ofType = this.context.compiler.memoize((type: Type) => this.read(type));

  /** By the call that makes the class. */
  private readonly ofCall = this.context.compiler.memoize((call: ts.CallExpression): Configuration | undefined => {
    const configuration = this.read(this.context.compiler.typeAt(call));
    return configuration && madeBy(call, configuration);
  });

  /** A root configuration may import hundreds, and an edit outdates one. */
  private readonly listAt = this.context.compiler.memoize((node: ts.Node) => this.list([node]));

  private readonly publishedImports = this.context.compiler.memoize(({ imports, name }: DeclaredClass) =>
    this.context.compiler.memoize((fallback: Place | undefined) => this.list(imports, fallback, name)),
  );

  private readonly componentsOf: ReturnType<typeof componentReader>;
  private readonly autowirings: Autowirings;

  /** `autowireNames` are the names that `autowire` may have in the program. */
  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
    autowireNames: ReadonlySet<string>,
  ) {
    this.componentsOf = componentReader(context, classes);
    this.autowirings = new Autowirings(context, classes, autowireNames);
  }

  ofClass(node: ts.ClassLikeDeclaration): Configuration | undefined {
    const { compiler } = this.context;
    const symbol = compiler.symbolOf(this.classes.instanceTypeOf(node));
    const configuration = symbol && this.ofType(compiler.typeOfSymbol(symbol));
    // A second class of the same name, which the compiler reports, may share the first one's symbol.
    return configuration?.chain[0].node === node ? configuration : undefined;
  }

  /** The configurations that arguments name. `fallback` is where to report for a library's, which have no place. */
  list(nodes: readonly ts.Node[], fallback?: Place, importer?: string): ConfigurationList {
    const configurations: Configuration[] = [];
    let incomplete = false;
    for (const reference of listClasses(this.context, nodes)) {
      const place = placeOf(reference.written) ?? fallback;
      const configuration = identify(this.context, reference, this.ofReference(reference), place, importer);
      const { prefix } = reference;
      if (prefix === "") {
        const lines = [
          "The prefix is not a compile-time constant, is empty or starts with '&'.",
          `Write it like prefixed("replica", Database).`,
        ];
        if (place) this.context.report({ rule: "invalid-option", place, lines });
      } else if (configuration) {
        configurations.push(prefix ? { ...configuration, copy: { prefix, original: configuration } } : configuration);
      }
      incomplete ||= prefix === "" || !configuration || this.isIncomplete(configuration);
    }
    return { configurations, incomplete };
  }

  private ofReference({ type, expression }: ClassReference): Configuration | undefined {
    const configuration = type && this.ofType(type);
    const call = configuration && expression && factoryCallOf(this.context, expression, configuration.chain[0].node);
    return (call && this.ofCall(call)) || configuration;
  }

  private read(type: Type): Configuration | undefined {
    const { compiler } = this.context;
    const constructor = this.classes.isClassValue(type) ? compiler.signatureOf(type, "construct") : undefined;
    const chain = constructor ? this.classes.chainOf(constructor.returned) : [];
    return chain.length ? this.join(type, constructor!, chain) : undefined;
  }

  /** Whether a mistake that is already reported may hide some of its beans, such as a forgotten `return`. */
  private isIncomplete({ chain, instance, beans }: Configuration): boolean {
    const { compiler, lineages } = this.context;
    return (
      chain.some((each) => each.incomplete || this.componentsOf(each).incomplete) ||
      lineages.isBroken(instance.type!.returned) ||
      beans.some(({ type }) => type && type.returned.flags & compiler.typeFlags.Void)
    );
  }

  private join(type: Type, constructor: Signature, chain: readonly DeclaredClass[]): Configuration {
    const { context } = this;
    const [own] = chain;
    const instance = constructor.returned;
    const inherited = inheritBeans(chain);
    const dispatch = new Dispatch(chain, new Set(inherited.flatMap(({ bean }) => (bean.static ? [] : bean.method))));
    const signatures = this.signaturesOf(type, instance, inherited);

    const methods = inherited.map(({ bean, owner, lazy, redeclares }, index): BeanModel => {
      const signature = signatures[index];
      const isTyped = signature && !(bean.private && owner.isLibrary);
      const beanType = isTyped ? readBeanType(context, signature.returned, bean.options.proxy) : undefined;
      const key = memberKey(bean.method, bean.static);
      const body = dispatch.bodyOf(key);
      const autowiring = this.autowirings.inChain(chain, key);
      const { calls, helpers } = dispatch.follow(body ? [body] : []);
      const method = runningMethod(context.syntax, chain, owner, bean);
      const { constructs, returns } = readConstructions(
        context,
        this.classes,
        method,
        beanType,
        autowiring?.source?.calls,
      );
      const ownCode = readMethodCode(context, method, beanType, autowiring?.source?.calls, lazy);
      // What a library has published of a body does not hold for a method that overrides it.
      const isOverridden = !!body && chain[body.level] !== owner;
      const hidden = ownCode ? ownCode.hidden : isOverridden ? undefined : bean.nature;
      return {
        kind: "bean",
        method: bean.method,
        name: bean.options.name ?? bean.method,
        declaredIn: owner.name,
        redeclares,
        static: bean.static,
        private: bean.private,
        // A spread that comes first would give each bean's options a shape of their own, and slow all that reads them.
        options: Object.assign({}, bean.options, { lazy }),
        places: bean.places,
        flawed: bean.flawed,
        type: beanType,
        typeNames: bean.node && typeNamesIn(context.syntax, bean.node),
        nature: natureOfMethod(context, bean, beanType, hidden),
        hasHiddenNature: !!hidden,
        ownCode,
        parameters: [...readParameters(context, signature, { instance }), ...(autowiring?.needs ?? [])],
        autowiredAt: autowiring?.needs.length ? autowiring.position : undefined,
        calls,
        helpers,
        constructs:
          bean.constructs && !isOverridden
            ? [...constructs!, ...publishedIdentitiesOf(owner.node.getSourceFile(), bean.constructs)]
            : constructs,
        returns,
        origins: readOrigins(context.syntax, chain, owner, bean, autowiring?.source?.calls),
      };
    });

    const instanceType = typeOfInstance(context, instance);
    const beans = methods.map((bean) => withSpreadProperties(context, bean));

    const [published] = own.isLibrary
      ? context.compiler.methodsOf(instance, [signatureKey(own.name, CONSTRUCTOR)])
      : [];
    // Only its parts are memoized, so that a watcher finds the same results under any `fallback`.
    const imports = (fallback: Place | undefined): ConfigurationList => {
      const lists = chain.flatMap((each) =>
        each.isLibrary ? this.publishedImports(each)(fallback) : each.imports.map(this.listAt),
      );
      return {
        configurations: lists.flatMap(({ configurations }) => configurations),
        incomplete: lists.some(({ incomplete }) => incomplete),
      };
    };
    const components = inheritComponents(chain, (owner) => this.componentsOf(owner).beans);
    const scanned = distinctComponents(inheritComponents(chain, (owner) => this.componentsOf(owner).scanned));
    return {
      name: own.name,
      lineage: chain.map(({ name }) => name),
      chain,
      dispatch,
      beans,
      components,
      scanned,
      exports: exportsOf(context, chain, [beans, components, scanned]),
      libraries: chain.flatMap(({ name, node, published }): Configuration["libraries"] =>
        published?.signatures
          ? [[name, packageNameOf(node.getSourceFile().fileName) || name, published.signatures]]
          : [],
      ),
      skipped: chain.flatMap((owner) => this.componentsOf(owner).skipped),
      scannedClasses: this.componentsOf(own).scannedClasses,
      listings: this.componentsOf(own).listings,
      autowirings: this.autowirings.of(own),
      unpublished: chain.filter(({ isLibrary }) => isLibrary).flatMap((each) => this.unpublishedIn(each)),
      imports,
      instance: {
        kind: "configuration",
        method: own.name,
        name: own.name,
        private: true,
        options: own.options,
        places: own.places,
        flawed: own.flawed,
        type: instanceType,
        nature: instanceType.nature,
        parameters: readParameters(context, published ?? constructor, { instance }),
        ...dispatch.follow(dispatch.bodiesOf(CONSTRUCTOR)),
      },
    };
  }

  private unpublishedIn(library: DeclaredClass): Omit<Finding, "place">[] {
    const { name } = library;
    const findings = [...this.autowirings.of(library)]
      .filter(([, { incomplete }]) => incomplete)
      .map(([member]): Omit<Finding, "place"> => ({
        rule: "invalid-autowire",
        lines: [
          `The declarations of ${plain(name)} do not tell what autowire makes in ${plain(member)}().`,
          "In its package, give autowire a class or function that is imported or declared at the top of the file.",
        ],
      }));
    const lines =
      this.componentsOf(library).scanned.length < library.scans.length
        ? [
            `The declarations of ${plain(name)} do not tell which class one of its scanned classes is.`,
            "In its package, publish the declarations of every class that @Scan offers, also of one marked @internal.",
          ]
        : [
            `The declarations of ${plain(name)} do not tell which class one of its components is.`,
            "In its package, name the classes in @Components, or list an array that is declared 'as const'.",
          ];
    return this.componentsOf(library).incomplete ? [{ rule: "invalid-component", lines }, ...findings] : findings;
  }

  /** Asks the class's type, so that overrides and a base's type parameters are taken into account. */
  private signaturesOf(type: Type, instance: Type, beans: readonly Inherited[]): (Signature | undefined)[] {
    const { compiler, syntax } = this.context;
    const isPublished = ({ bean, owner }: Inherited): boolean => !!bean.private && owner.isLibrary;
    const onInstance = compiler.methodsOf(
      instance,
      beans.map((each) => {
        const { bean, owner } = each;
        return isPublished(each) ? signatureKey(owner.name, memberKey(bean.method, bean.static)) : bean.method;
      }),
    );
    return beans.map((each, index) => {
      const { node, method, static: isStatic } = each.bean;
      if (node && syntax.is(node.name, "PrivateIdentifier")) return compiler.signatureOf(compiler.typeAt(node), "call");
      return isStatic && !isPublished(each) ? compiler.methodsOf(type, [method])[0] : onInstance[index];
    });
  }
}
