// What reading gives to the later phases: plain data, with types as opaque handles.
import type ts from "typescript";
import type { Use as WiredUse } from "../../runtime/format.js";
import type { Place } from "../diagnostics.js";
import type { BeanType, Nature } from "./types/bean-type.js";
import type { OwnCode } from "./life-cycle/own-code.js";
import type { LookupModel } from "./lookups/lookup-model.js";
import type { Origin } from "./bodies/origin.js";
import type { ParameterModel } from "./types/parameters.js";

export type ProfileExpression =
  | string
  | { readonly not: ProfileExpression }
  | { readonly all: readonly ProfileExpression[] }
  | { readonly any: readonly ProfileExpression[] };

/** The decorators' arguments, on a bean method or a configuration class. */
export interface Options {
  /** The name that `@Bean` gives in place of the method's. */
  name?: string;
  /** Further names. */
  aliases?: string[];
  /** The name that `@Scope` gives. It is absent for a singleton. */
  scope?: string;
  /** Other beans get a proxy that finds the current object. */
  proxy?: boolean;
  /** The argument of `@Lazy`. `false` turns off the default that the class sets. */
  lazy?: boolean;
  /** It has `@Primary`. */
  primary?: boolean;
  /** The argument of `@Order`. */
  order?: number;
  /** A method's name, or `true` for a function of the bean. */
  init?: string | true;
  /** Like `init`. For this and the two hooks, `false` turns off what would be inferred. */
  destroy?: string | boolean;
  /** The hook of the start phase. */
  start?: string | boolean;
  /** The hook of the stop phase. */
  stop?: string | boolean;
  /** `destroy` is a function whose second parameter is an `Outcome`. */
  destroyTakesOutcome?: boolean;
  /** It replaces the bean of the same name. */
  override?: boolean;
  /** It gives way to any other active bean of its type. */
  default?: boolean;
  /** It wraps the bean that its first parameter gets. */
  decorates?: boolean;
  /** Each property of its value is a bean too. */
  spread?: boolean;
  /** In a library's metadata, the names of the beans that `@Exports` leaves visible. */
  exports?: string[];
  /** The names in `@DependsOn`. */
  dependsOn?: string[];
  /** The parsed argument of `@Profile`. */
  profile?: ProfileExpression;
  /** The source text of each `@Conditional` argument, to tell equal conditions from different ones. */
  conditions?: string[];
}

/**
 * Where a bean and its decorators stand. A library's have no place.
 * `entry` is the declaration of a property of `beans`, which several containers may share.
 */
export type Places = Partial<Record<"name" | "Bean" | "Scope" | "DependsOn" | "entry", Place>>;

/** One mention of a member of a configuration, in the code of one. */
export interface Use {
  /** Absent if the instance itself is handed on. */
  readonly member?: string;
  /** The configuration's class name, if it is not `this`. */
  readonly on?: string;
  /** It goes through `super`. */
  readonly super?: boolean;
  /** Absent for a mention that is no call. `blank` arguments include a `null` or `undefined`. */
  readonly call?: "bare" | "real" | "blank";
  /** Inside a closure that does not run on the spot. */
  readonly later?: boolean;
  /** Where it is written. A library's has no place. */
  readonly place?: Place;
}

/** A method, an accessor or the constructor of a configuration. */
export interface Member {
  /** A method's name. `constructor` has the field initialisers too, and a static one starts with `static `. */
  readonly name: string;
  /** Whether it runs when it is read. */
  readonly accessor?: boolean;
  /** The members of configurations that its code mentions. */
  readonly uses: readonly Use[];
}

/** A call of a bean method, with helpers followed. */
export interface CallModel {
  /** The method that is called. It is absent if the instance itself is handed on. */
  readonly member: string | undefined;
  /** The configuration's class name, if it is not `this`. */
  readonly on?: string;
  /** It stands in a closure that does not run on the spot. */
  readonly later: boolean;
  /** It passes at least one argument. */
  readonly hasArguments: boolean;
  /** It surely passes arguments, and none is `null` or `undefined`. */
  readonly hasRealArguments?: boolean;
  /** In the bean's own method: where a helper makes the call, the call of that helper. */
  readonly place?: Place;
}

/** A member of a configuration that is no bean, and that a bean's body runs. */
export interface HelperModel {
  readonly name: string;
  readonly later: boolean;
}

/** A bean method, a component, a configuration's instance, or an entry of `beans`. */
export interface BeanModel {
  /** `bean` is a bean method or a component, and `given` is an entry of `beans`. */
  readonly kind: "bean" | "configuration" | "given";
  /** The key in the emitted definition: `Class#name` for a `#private` method. */
  readonly method: string;
  /** The bean's name as it is declared, without the prefix of any copy. */
  readonly name: string;
  /** The class that declares the method. */
  readonly declaredIn?: string;
  /** A base class declares this bean method too. */
  readonly redeclares?: boolean;
  /** It is a class that `@Components` lists. `declaredIn` is then that class, and `method` the bean's name. */
  readonly component?: {
    /** The same for every listing of one class. */
    readonly identity: unknown;
    readonly declaration?: ts.Node;
    /** For a class that `@Scan` offers, its key in `Definition.scanned`. It is unique in a configuration with its bases. */
    readonly scanId?: string;
    /** For a class that is listed with its whole module, what it looks like. */
    readonly inModule?: ModuleMember;
    /** Why its parameters may not be the ones that its constructor really takes. */
    readonly doubt?: ConstructorDoubt;
    /** For a scanned class of a library, how that library's metadata names it among the classes that a method makes. */
    readonly publishedAs?: string;
    /** For a scanned class: it has no code, and a field that nothing sets, as a DTO has. */
    readonly isBlank?: boolean;
  };
  /** The component identities of the classes that its method makes with `new` or `autowire`, and those in `returns`. */
  readonly constructs?: readonly unknown[];
  /** Those that it returns directly. Where the body does not show them, these are the classes of the bean's type. */
  readonly returns?: readonly unknown[];
  /** For a spread bean, a bean for each property of its value. */
  readonly properties?: readonly BeanModel[];
  /** For a spread bean of a union type, the properties that only some members have, which are no beans. */
  readonly unsharedProperties?: readonly string[];
  /** It is this property of a spread bean. `method` is then that bean's method, a dot and the property. */
  readonly property?: string;
  /** Its method is static, so it needs no instance of the configuration. */
  readonly static?: boolean;
  /** Its method is private, so only calls reach it. */
  readonly private?: boolean;
  /** The arguments of its decorators, with the `@Lazy` of its class applied. */
  readonly options: Options;
  /** Where findings about it stand. */
  readonly places: Places;
  /** One of its options was refused. Rules about the graph leave it alone. */
  readonly flawed?: boolean;
  /** Absent if the compiler cannot give one, as for a library's private method. */
  readonly type?: BeanType;
  /** The names of the types that its method writes. */
  readonly typeNames?: readonly string[];
  /** How the container treats it, for example as async. */
  readonly nature: Nature;
  /** The declared ones, then those that its `autowire` calls need. */
  readonly parameters: readonly ParameterModel[];
  /** The position of the body's hidden parameter, if any parameter is autowired. */
  readonly autowiredAt?: number;
  /** The calls of bean methods that its body makes, also through helpers. */
  readonly calls: readonly CallModel[];
  /** The other members of its configuration that its body runs, if there are any. */
  readonly helpers?: readonly HelperModel[];
  /** Where the values that its method returns come from, if some start at `this` or a parameter. */
  readonly origins?: readonly Origin[];
  /** For a bean method in source. A component's is in its type. */
  readonly ownCode?: OwnCode;
  /** Its nature says more than its declared type does, so a library must publish it. */
  readonly hasHiddenNature?: boolean;
}

/** `erased`: it is typed `(...args: any[])`, and the real one is not in sight. `generic`: a default type argument cannot be filled in. */
export type ConstructorDoubt = "erased" | "generic";

/** `data` is a class like an entity or a DTO, and `service` any other that is no error. */
export type ModuleMember = "error" | "data" | "service";

/** An export of a listed module that gives no component: a nested namespace, or a class whose constructor is a base's protected one. */
export interface SkippedExport {
  readonly kind: "namespace" | "protected";
  readonly name: string;
  /** Of the classes that it would have given. */
  readonly identities: readonly unknown[];
  readonly place: Place;
}

/** A configuration class with all that it inherits. */
export interface ConfigurationModel {
  /** The class's name in the source. */
  readonly name: string;
  /** Its name and those of its bases. */
  readonly lineage: readonly string[];
  /** For a class that a function declares, the call that has made this one. Each such call has a model of its own. */
  readonly madeAt?: Place;
  /** The class's own instance as a bean, with the constructor's parameters and the class's options. */
  readonly instance: BeanModel;
  /** In registration order. */
  readonly beans: readonly BeanModel[];
  /** Its own, then those of its bases. A class that is listed twice is here twice. */
  readonly components: readonly BeanModel[];
  /** The classes that its own `@Scan` and those of its bases offer, each once. They are modelled like components. */
  readonly scanned: readonly BeanModel[];
  /** The exports of listed modules that give no component, for messages. */
  readonly skipped: readonly SkippedExport[];
  /** The names of the beans that other configurations can see. Absent if it has no `@Exports`, and so hides none. */
  readonly exports?: readonly string[];
  /** It stands for `prefixed(prefix, original)` in a list of configurations. */
  readonly copy?: { readonly prefix: string; readonly original: ConfigurationModel };
  /** The class and those of its bases that come from a library, with what their beans take. */
  readonly libraries: Readonly<NonNullable<WiredUse["libraries"]>>;
  /** Resolved late, because imports may form a cycle. A library's mistakes are reported at `fallback`. */
  readonly imports: (fallback: Place | undefined) => ConfigurationList;
}

/** The roots of a container, or the imports of a configuration. */
export interface ConfigurationList {
  readonly configurations: readonly ConfigurationModel[];
  /** Something in it could not be read, and has been reported: its beans are unknown. */
  readonly incomplete: boolean;
}

/** What the syntax and type of `createContainer`'s second argument tell. */
export interface ContainerOptionsModel {
  /** Absent unless they are a literal. */
  readonly profiles?: readonly string[];
  /** Where each of the literal profiles is written. */
  readonly profilePlaces?: readonly (Place | undefined)[];
  /** Absent if there may be any. */
  readonly scopes?: readonly string[];
  /** The entries of the option `beans`. */
  readonly beans: readonly {
    readonly bean: BeanModel;
    readonly optional: boolean;
    /** It is optional, and `undefined` is no value of its type. */
    readonly isLeftOutIfUndefined: boolean;
  }[];
  /** `beans` may have more entries than those. */
  readonly open: boolean;
  /** The option `only`. Each item has a bean's name, or asks for a class as a lookup does. */
  readonly only?: readonly { readonly name?: string; readonly wanted?: ParameterModel; readonly place?: Place }[];
}

/** One `createContainer` call. */
export interface ContainerModel extends ContainerOptionsModel {
  /** The configurations in its first argument. */
  readonly roots: ConfigurationList;
  /** Those that are made on it, and those whose container the compiler cannot tell. */
  readonly lookups?: readonly LookupModel[];
  /** Where the call stands. It is absent for a container that is made up to check an unused configuration. */
  readonly place: Place | undefined;
}
