// The classes that `@Scan` offers. Which of them become beans is decided when a container is linked.
import type ts from "typescript";
import { append } from "../../collections.js";
import type { Type } from "../../compiler/compiler.js";
import { placeOf } from "../../compiler/syntax.js";
import { oneLine } from "../../wording.js";
import type { Classes } from "../classes/classes.js";
import type { DeclaredClass } from "../classes/declared-class.js";
import type { ComponentClass, ComponentClasses } from "../components/component-classes.js";
import type { ComponentLists, ListedClass } from "../components/component-lists.js";
import type { Context } from "../context.js";
import { spreadAll } from "../values/constants.js";
import { isFixed } from "../values/fixed-values.js";
import { isExclusion, isTestName } from "../../scan-paths.js";
import { isInPackage, ProjectFiles, relativeTo, type Selection, type WrittenPath } from "./project-files.js";
import { Specifiers } from "./specifiers.js";

/** How the code of a configuration reaches a class: it starts at a value, and reads `members` from that. */
export type Route = { readonly members: readonly string[] } & (
  | {
      readonly kind: "import";
      readonly specifier: string;
      readonly fileName: string;
      /** How many classes it extends. */
      readonly depth: number;
    }
  /** A module namespace that `@Scan` is given, or the name of a class in the configuration's own file. */
  | { readonly kind: "name"; readonly name: ts.Node }
);

export interface ScannedClass {
  readonly id: string;
  readonly listed: ListedClass;
  /** The argument that offers it, or for a library its type. */
  readonly written: ts.Node;
  /** In source only. */
  readonly route?: Route;
}

/** What one class scans itself, without what it inherits. */
export interface OwnScan {
  readonly classes: readonly ScannedClass[];
  /** Some could not be read. In source that has been reported. */
  readonly incomplete: boolean;
}

interface Export {
  readonly members: readonly string[];
  readonly listed: ListedClass;
}

interface Offer extends Export {
  readonly written: ts.Node;
  /** The file that exports it. Absent if `written` is a namespace. */
  readonly fileName?: string;
}

const NOTHING: OwnScan = { classes: [], incomplete: false };

/** Whether its scan offers another class of that name, for which an id also says where the class comes from. */
export const hasNamesake = (id: string): boolean => id.includes(" ");

const homeOf = ({ definition, declaration }: ComponentClass): string | undefined =>
  (definition ?? declaration)?.getSourceFile().fileName;

/**
 * Reads the arguments of `@Scan`. It selects the files that the paths name, takes the exports of those and of the
 * namespaces, keeps each class once, and gives it an id and a route. The cost is one pass over the program's file names
 * for each path, and then linear in the exports. A watcher reads again only the exports of the files that an edit affects.
 */
export class Scans {
  readonly of = this.context.compiler.memoize((declared: DeclaredClass): OwnScan => {
    if (!declared.scans.length) return NOTHING;
    return declared.published ? this.readPublished(declared) : this.readSource(declared);
  });

  private readonly files: ProjectFiles;
  private readonly specifiers: Specifiers;

  /** With those of its nested namespaces. */
  private readonly exportsOf = this.context.compiler.memoize((outermost: Type): readonly Export[] => {
    const exports: Export[] = [];
    const namespaces = new Map<Type, readonly string[]>([[outermost, []]]);
    for (const [namespace, members] of namespaces) {
      const own = this.componentClasses.exportsOf(namespace);
      for (const [name, each] of own.classes)
        if (this.isOffered(each)) exports.push({ members: [...members, name], listed: { ...each, kind: "class" } });
      for (const [name, type] of own.namespaces) if (!namespaces.has(type)) namespaces.set(type, [...members, name]);
    }
    return exports;
  });

  private readonly exportsOfFile = this.context.compiler.memoize((fileName: string): readonly Export[] => {
    const { compiler } = this.context;
    const file = this.files.named(fileName);
    const symbol = file && compiler.symbolAt(file);
    return symbol ? this.exportsOf(compiler.typeOfSymbol(symbol)) : [];
  });

  constructor(
    private readonly context: Context,
    private readonly classes: Classes,
    private readonly componentClasses: ComponentClasses,
    private readonly lists: ComponentLists,
  ) {
    this.files = new ProjectFiles(context);
    this.specifiers = new Specifiers(context, this.files);
  }

  /** A protected constructor stops no container, and a class that only inherits one was not meant to be hidden. */
  private isOffered(each: ComponentClass): each is ComponentClass & { className: string; beanName: string } {
    const { className, obstacle, definition } = each;
    const isAmbient =
      definition && !definition.getSourceFile().isDeclarationFile && this.context.syntax.has(definition, "Declare");
    const canBeMade = !obstacle || obstacle === "inherited protected constructor";
    return !!className && canBeMade && !isAmbient && !this.componentClasses.isError(each);
  }

  private readPublished({ scans, published }: DeclaredClass): OwnScan {
    const seen = new Set<unknown>();
    const classes = scans.flatMap((written, index): ScannedClass[] => {
      const [id, beanName] = published!.scanned![index];
      const listed = this.lists.publishedClass(
        beanName,
        this.context.compiler.typeAt(written),
        this.lists.definitionIn(written),
      );
      if (!listed) return [];
      // The library has offered each class once, so two that look alike here were made by one function.
      const identity = seen.has(listed.identity) ? `${written.getSourceFile().fileName} ${id}` : listed.identity;
      seen.add(identity);
      return [{ id, listed: { ...listed, identity }, written }];
    });
    return { classes, incomplete: classes.length < scans.length };
  }

  private readSource(declared: DeclaredClass): OwnScan {
    const from = declared.node.getSourceFile().fileName;
    const sources = declared.scans.map((written) => ({ written, source: this.readArgument(written) }));
    const paths = sources.flatMap(({ source }) => (Array.isArray(source) ? source : []));
    const selection = this.files.select(paths, from);
    const offers = sources.flatMap(({ written, source }): Offer[] => {
      if (Array.isArray(source)) return source.flatMap((each) => this.offersOfPath(each, selection, from));
      return source ? this.exportsOf(source).map((each) => ({ ...each, written })) : [];
    });
    const onlyExcludes = sources.every(
      ({ source }) => Array.isArray(source) && source.every(({ text }) => isExclusion(text)),
    );
    if (onlyExcludes && paths.length)
      this.refuse(paths[0].written, "@Scan has only paths that leave files out. Add one that names what to scan.");

    const wanted = offers.filter(({ listed }) => {
      const home = homeOf(listed);
      return !home || !(selection.isExcluded(home) || isTestName(home));
    });
    const classes = this.identify(declared, nearestOffers(wanted));
    for (const each of classes) this.checkLoadOrder(each, from);
    return {
      classes,
      incomplete: selection.incomplete || onlyExcludes || sources.some(({ source }) => !source),
    };
  }

  /** What a file only passes on from a package is no class of the project, and would be made without its settings. */
  private offersOfPath(path: WrittenPath, selection: Selection, from: string): Offer[] {
    return (selection.files.get(path) ?? []).flatMap((fileName) =>
      this.exportsOfFile(fileName)
        .filter(({ listed }) => !isInPackage(homeOf(listed) ?? fileName, from))
        .map((each) => ({ ...each, written: path.written, fileName })),
    );
  }

  /** Its paths, or the type of a module namespace. Absent if it is neither, which has been reported. */
  private readArgument(written: ts.Node): WrittenPath[] | Type | undefined {
    const { compiler, syntax } = this.context;
    const values = spreadAll(this.context, [written]).flat();
    if (values.every((each) => typeof each === "string")) return values.map((text) => ({ text, written }));
    const type = compiler.typeAt(written);
    if (compiler.isError(type)) return undefined;
    const text = oneLine(written.getText());
    if (compiler.signatureOf(type, "construct"))
      return this.refuse(
        written,
        `'${text}' is a class, and @Scan takes paths and module namespaces. List it in @Components.`,
      );
    let root = syntax.inner(written);
    while (syntax.is(root, "PropertyAccessExpression")) root = root.expression;
    if (this.componentClasses.isNamespace(type) && syntax.is(root, "Identifier") && isFixed(this.context, written))
      return type;
    return this.refuse(
      written,
      `The compiler cannot tell which files '${text}' stands for.`,
      "Give @Scan a path that is a compile-time constant, or the name of a module namespace from 'import * as'.",
    );
  }

  /** A base class is read while its subclass loads, which the generated import has happen before this file has run. */
  private checkLoadOrder({ listed, route, written }: ScannedClass, from: string): void {
    const bases =
      route?.kind === "import" && homeOf(listed) !== from ? this.classes.nodesOf(listed.signature.returned) : [];
    const base = bases.find((each) => each.getSourceFile().fileName === from);
    if (!base) return;
    const name = this.classes.nameOf(base);
    const lines = [
      `The scanned class ${listed.className} extends ${name}, which this file declares. The scan loads it before this file has run, which fails.`,
      `Move ${name} to a file of its own.`,
    ];
    this.context.report({ rule: "doubtful-component", place: placeOf(written), lines, subject: name });
  }

  private refuse(written: ts.Node, ...lines: string[]): undefined {
    return void this.context.report({ rule: "invalid-component", place: placeOf(written), lines });
  }

  /** An id has only the names of the two classes, unless another class of that name is offered too. */
  private identify(declared: DeclaredClass, offers: readonly Offer[]): ScannedClass[] {
    const { node, name } = declared;
    const from = node.getSourceFile().fileName;
    const bases = this.classes.nodesOf(this.classes.instanceTypeOf(node)).slice(1);
    const owner = name + "~".repeat(bases.filter((each) => this.classes.nameOf(each) === name).length);
    const namesakes = new Map<string, Offer[]>();
    for (const offer of offers) append(namesakes, offer.listed.className, offer);
    return offers.map((offer) => {
      const { listed, written, fileName, members } = offer;
      const source = (): string => (fileName ? relativeTo(from, fileName) : oneLine(written.getText()));
      const isAlone = namesakes.get(listed.className)!.length === 1;
      const id = isAlone ? `${owner}.${listed.className}` : `${owner}.${members.join(".")} ${source()}`;
      return { id, listed, written, route: this.routeTo(offer, from) };
    });
  }

  private routeTo({ listed: { definition, signature }, written, fileName, members }: Offer, from: string): Route {
    const { syntax } = this.context;
    if (!fileName) return { kind: "name", name: syntax.inner(written), members };
    const isDeclaration = syntax.is(definition, "ClassDeclaration") || syntax.is(definition, "VariableDeclaration");
    const statement = syntax.is(definition, "VariableDeclaration") ? definition.parent.parent : definition;
    const isOwn = isDeclaration && syntax.is(statement?.parent, "SourceFile") && statement.parent.fileName === from;
    if (isOwn && definition.name) return { kind: "name", name: definition.name, members: [] };
    const depth = this.classes.nodesOf(signature.returned).length - 1;
    return { kind: "import", specifier: this.specifiers.of(fileName, from), fileName, members, depth };
  }
}

/** Each class once, where it is first offered. It comes from its own file if possible, so that no barrel is loaded. */
function nearestOffers(offers: readonly Offer[]): Offer[] {
  const isFromHome = ({ listed, fileName }: Offer): boolean => fileName === homeOf(listed);
  const byIdentity = new Map<unknown, Offer>();
  for (const offer of offers) {
    const known = byIdentity.get(offer.listed.identity);
    if (known && (isFromHome(known) || !isFromHome(offer))) continue;
    // A barrel that comes first in the alphabet does not decide the order.
    byIdentity.delete(offer.listed.identity);
    byIdentity.set(offer.listed.identity, offer);
  }
  return [...byIdentity.values()];
}
