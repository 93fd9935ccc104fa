import type ts from "typescript";
import { append } from "../collections.js";
import { placeOf } from "../compiler/syntax.js";
import { type DecoratorName, DECORATORS } from "./api.js";
import { refuseAutowire } from "./autowire-call.js";
import { Classes } from "./classes.js";
import { type Configuration, Configurations } from "./configurations.js";
import { readContainerOptions } from "./container-options.js";
import type { Context } from "./context.js";
import type { DeclaredClass } from "./declared-class.js";
import { LOOKUP_METHODS, type LookupModel, lookupReader } from "./lookups.js";
import { lastWord } from "./member-access.js";
import { configurationNames, type Mention, readMentions } from "./mentions.js";
import type { ContainerModel } from "./model.js";
import { readPublishedLookups } from "./published-lookups.js";
import { Renames } from "./renames.js";
import { createScanner, type Scanner } from "./scanner.js";

/** All that one program says about beans. */
export interface ProgramModel {
  /** The classes in source that have any of our decorators. A configuration among them has its model. */
  readonly decorated: readonly { readonly declared: DeclaredClass; readonly configuration?: Configuration }[];
  readonly containers: readonly { readonly call: ts.CallExpression; readonly model: ContainerModel }[];
  readonly mentions: readonly Mention[];
  /** In order of file and position, with those that libraries publish. */
  readonly lookups: readonly LookupModel[];
  /** What else was read, for a host that asks whether an edit matters. */
  readonly reach: {
    /** The names that may stand for a configuration or for `createContainer`. */
    readonly words: ReadonlySet<string>;
    /** The classes that are no configuration, and whose code runs as part of one. */
    readonly plainBases: ReadonlySet<ts.Node>;
  };
}

/** Only a decorator that stands on its class or method can be read and erased. Any other would run, and throw. */
function checkDecoratorCall({ syntax, api, report }: Context, call: ts.CallExpression): void {
  const name = syntax.is(syntax.outer(call).parent, "Decorator") ? undefined : api.resolve(call.expression);
  if (!DECORATORS.includes(name as DecoratorName)) return;
  const lines = [
    `${name}(…) is called as a function, but the compiler reads it only where it stands as a decorator.`,
    `Write @${name}(…) on each class or method. Its arguments can be shared in a const.`,
  ];
  report({ rule: "invalid-option", place: placeOf(call), lines });
}

function readContainer(context: Context, configurations: Configurations, call: ts.CallExpression): ContainerModel {
  const { syntax } = context;
  const [roots, options] = call.arguments;
  const place = placeOf(call.expression);
  const spread = call.arguments.find((each) => syntax.is(each, "SpreadElement"));
  if (spread) {
    const lines = [
      "The arguments of createContainer are spread, so the compiler cannot wire the call.",
      "Pass the configurations as one array, then the options.",
    ];
    context.report({ rule: "not-a-configuration", place: placeOf(spread), lines });
  }
  return {
    ...readContainerOptions(context, spread ? undefined : options),
    roots: spread ? { configurations: [], incomplete: true } : configurations.list([roots]),
    place,
  };
}

/** The names that our functions and decorators may have in a program. */
interface Names {
  readonly creators: ReadonlySet<string>;
  readonly autowires: ReadonlySet<string>;
  readonly decorators: ReadonlySet<string>;
}

interface FileUses {
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly creations: readonly ts.CallExpression[];
  readonly autowireCalls: readonly ts.CallExpression[];
}

/** Where one file uses our decorators and functions. */
function findUses(context: Context, nodes: readonly ts.Node[], names: Names): FileUses {
  const { syntax, api } = context;
  const creators = new Set(names.creators);
  const classes = new Set<ts.ClassLikeDeclaration>();
  const creations: ts.CallExpression[] = [];
  const autowireCalls: ts.CallExpression[] = [];
  for (const node of nodes) {
    if (syntax.is(node, "Decorator")) {
      const owner = syntax.isClass(node.parent) ? node.parent : node.parent.parent;
      if (syntax.isClass(owner) && !classes.has(owner) && api.decoratorsOf(node.parent).length) classes.add(owner);
    } else if (syntax.is(node, "CallExpression")) {
      if (api.isCallOf(node, "createContainer", creators)) creations.push(node);
      else if (api.isCallOf(node, "autowire", names.autowires)) autowireCalls.push(node);
      else if (names.decorators.has(syntax.lastName(node.expression)?.text ?? "")) checkDecoratorCall(context, node);
    } else if (syntax.is(node, "VariableDeclaration") || syntax.is(node, "BindingElement")) {
      // A rename inside a function, which comes before its uses.
      const { name, propertyName, initializer } = node as ts.BindingElement;
      const source = propertyName ?? initializer;
      if (source && creators.has(lastWord(syntax, source) ?? "") && syntax.is(name, "Identifier"))
        creators.add(name.text);
    }
  }
  return { classes: [...classes], creations, autowireCalls };
}

/** A class reads the `autowire` calls in its own bean methods. No other could be served. */
function checkAutowirePlaces(
  context: Context,
  calls: readonly ts.CallExpression[],
  decorated: ProgramModel["decorated"],
): void {
  const autowirings = decorated.flatMap(({ configuration }) => [...(configuration?.autowirings.values() ?? [])]);
  const served = new Set(autowirings.flatMap(({ source }) => source?.nodes ?? []));
  // A class with a misplaced decorator has been reported, and may be meant to have this bean.
  const flawed = new Set<ts.Node>(decorated.flatMap(({ declared }) => (declared.incomplete ? declared.node : [])));
  for (const call of calls) {
    let owner: ts.Node | undefined = call;
    while (owner && !context.syntax.isClass(owner)) owner = owner.parent;
    if (served.has(call) || flawed.has(owner!)) continue;
    refuseAutowire(
      context,
      call,
      "autowire stands outside the body of a bean method, so there is no bean whose needs its parameters could be.",
      "Call it in the @Bean method itself, and pass the result on. Elsewhere, use new.",
    );
  }
}

function readLookups(context: Context, classes: Classes, scan: Scanner, file: ts.SourceFile): LookupModel[] {
  if (file.isDeclarationFile) return readPublishedLookups(context, file);
  const read = lookupReader(context, classes, file);
  return scan(LOOKUP_METHODS)(file).flatMap((node) => (context.syntax.is(node, "CallExpression") && read(node)) || []);
}

export function readProgram(context: Context): ProgramModel {
  const { compiler, syntax } = context;
  const files = compiler.files();
  const renames = new Renames(syntax, files);
  const [creators, autowires, decorators] = [["createContainer"], ["autowire"], DECORATORS].map((each) =>
    renames.of(each),
  );
  const scan = createScanner(syntax);
  const scanForUses = scan(new Set([...creators, ...autowires, ...decorators]));
  const uses = files.map((file) => findUses(context, scanForUses(file), { creators, autowires, decorators }));

  const classes = new Classes(context);
  const configurations = new Configurations(context, classes, autowires);
  const decorated = uses
    .flatMap((each) => each.classes.map(classes.read))
    .map((declared) => ({
      declared,
      configuration: declared.isConfiguration ? configurations.ofClass(declared.node) : undefined,
    }));
  checkAutowirePlaces(
    context,
    uses.flatMap(({ autowireCalls }) => autowireCalls),
    decorated,
  );

  const lookups = files.flatMap((file) => readLookups(context, classes, scan, file));
  const lookupsOn = new Map<ts.CallExpression | undefined, LookupModel[]>();
  for (const lookup of lookups) append(lookupsOn, lookup.container, lookup);
  const containers = uses
    .flatMap(({ creations }) => creations)
    .filter((call) => call.arguments.length)
    .map((call) => ({
      call,
      model: {
        ...readContainer(context, configurations, call),
        lookups: [call, undefined].flatMap((each) => lookupsOn.get(each) ?? []),
      },
    }));
  const inSource = decorated.map(({ declared }) => declared).filter(({ isConfiguration }) => isConfiguration);
  const names = renames.of(configurationNames(context, classes, files, inSource));
  const bases = decorated
    .flatMap(({ configuration }) => configuration?.chain ?? [])
    .filter(({ isConfiguration }) => !isConfiguration);
  const reach = {
    words: new Set([...names, ...creators, ...autowires, ...LOOKUP_METHODS]),
    plainBases: new Set(bases.map(({ node }) => node)),
  };
  const scanForMentions = scan(names);
  const mentions = files.flatMap((file) => readMentions(context, classes, scanForMentions(file), names));
  return { decorated, containers, mentions, lookups, reach };
}
