import type ts from "typescript";
import { append } from "../collections.js";
import { placeOf } from "../compiler/syntax.js";
import { DECORATORS } from "./api.js";
import { checkAutowirePlaces, type DecoratedClass, findUses, type Names, usesScanner } from "./api-uses.js";
import { Classes } from "./classes/classes.js";
import { Configurations } from "./configurations.js";
import { readContainerOptions } from "./container-options.js";
import type { Context } from "./context.js";
import { portableName } from "./lookups/lookup-keys.js";
import type { LookupModel } from "./lookups/lookup-model.js";
import { LOOKUP_METHODS, lookupReader } from "./lookups/lookups.js";
import { type Mention, publishedConfigurations, readMentions, thisInStatics } from "./mentions.js";
import type { ContainerModel } from "./model.js";
import { readPublishedLookups } from "./lookups/published-lookups.js";
import { renameFollower } from "./renames.js";
import { createScanner } from "./scanner.js";

export interface ContainerCall {
  readonly call: ts.CallExpression;
  readonly model: ContainerModel;
}

/** What one file says about beans. */
export interface FileModel {
  readonly file: ts.SourceFile;
  readonly decorated: readonly DecoratedClass[];
  /** Of the configurations that it declares. */
  readonly names: readonly string[];
  /** Their models have no lookups, since any file may add one. */
  readonly containers: readonly ContainerCall[];
  /** In order of position. A declaration file has those that its library publishes. */
  readonly lookups: readonly LookupModel[];
}

/** All that one program says about beans, in order of file and position. */
export interface ProgramModel {
  /** What each file says. */
  readonly files: readonly FileModel[];
  /** The classes in source that have any of our decorators. */
  readonly decorated: readonly DecoratedClass[];
  /** The `createContainer` calls, each with the lookups that may be made on it. */
  readonly containers: readonly ContainerCall[];
  /** The places where a configuration is used as a plain class. */
  readonly mentions: readonly Mention[];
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

function withLookups(files: readonly FileModel[]): ContainerCall[] {
  const lookupsOn = new Map<ts.CallExpression | undefined, LookupModel[]>();
  for (const { lookups } of files) for (const lookup of lookups) append(lookupsOn, lookup.container, lookup);
  return files
    .flatMap(({ containers }) => containers)
    .map(({ call, model }) => ({
      call,
      model: { ...model, lookups: [call, undefined].flatMap((each) => lookupsOn.get(each) ?? []) },
    }));
}

/** Each step is memoized by itself, so that after an edit a watcher repeats only those that the edit touches. */
export function programReader(context: Context): () => ProgramModel {
  const { compiler, syntax } = context;
  const classes = new Classes(context);
  const scan = createScanner(syntax);
  const scanForLookups = scan(LOOKUP_METHODS);
  const sourceFiles = compiler.memoize<void, readonly ts.SourceFile[]>(() => compiler.files());
  const withRenames = renameFollower(context, sourceFiles);

  const autowires = compiler.memoize<void, Set<string>>(() => withRenames(["autowire"]));
  const configurations = compiler.memoize<void, Configurations>(
    () => new Configurations(context, classes, autowires()),
  );
  const names = compiler.memoize<void, Names>(() => ({
    creators: withRenames(["createContainer"]),
    autowires: autowires(),
    decorators: withRenames(DECORATORS),
  }));
  const scanForUses = compiler.memoize((all: Names) => usesScanner(scan, all));

  const portableNameOf = compiler.memoize((file: ts.SourceFile): string => {
    // A package.json is no file of the program. Resting on the whole program has a watcher read it for each.
    sourceFiles();
    return portableName(file.fileName);
  });

  function readLookups(file: ts.SourceFile): LookupModel[] {
    if (file.isDeclarationFile) return readPublishedLookups(context, file);
    const read = lookupReader(context, classes, () => portableNameOf(file));
    return scanForLookups(file).flatMap((node) => (syntax.is(node, "CallExpression") && read(node)) || []);
  }

  const readFile = compiler.memoize((file: ts.SourceFile): FileModel => {
    const uses = findUses(context, scanForUses(names())(file), names());
    const decorated = uses.classes.map(classes.read).map((declared) => ({
      declared,
      configuration: declared.isConfiguration ? configurations().ofClass(declared.node) : undefined,
    }));
    checkAutowirePlaces(context, uses.autowireCalls, decorated);
    const inSource = decorated.map(({ declared }) => declared).filter(({ isConfiguration }) => isConfiguration);
    return {
      file,
      decorated,
      names: [...inSource, ...publishedConfigurations(context, classes, file)].map(
        ({ name, node }) => node.name?.text ?? name,
      ),
      containers: uses.creations
        .filter((call) => call.arguments.length)
        .map((call) => ({ call, model: readContainer(context, configurations(), call) })),
      lookups: readLookups(file),
    };
  });

  const configurationNames = compiler.memoize<void, Set<string>>(() =>
    withRenames(sourceFiles().flatMap((file) => readFile(file).names)),
  );
  const scanForMentions = compiler.memoize((words: ReadonlySet<string>) => scan(words, thisInStatics));
  const mentionsIn = compiler.memoize((file: ts.SourceFile): Mention[] => {
    const words = configurationNames();
    return readMentions(context, classes, scanForMentions(words)(file), words);
  });

  return () => {
    const files = sourceFiles().map(readFile);
    return {
      files,
      decorated: files.flatMap(({ decorated }) => decorated),
      containers: withLookups(files),
      mentions: sourceFiles().flatMap(mentionsIn),
    };
  };
}
