import path from "node:path";
import type ts from "typescript";
import { getOrMake } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { DiskRecord } from "../disk-record.js";
import { entriesOf } from "../disk.js";
import { withAncestors } from "../../file-names.js";

/** The classic compiler's view of the disk. It notes each look in the record, which tells when an answer has changed. */
export class ClassicHost {
  private readonly texts = new Map<string, { text: string | undefined; version: string | undefined }>();
  private readonly parsed = new Map<string, { key: string; file: ts.SourceFile }>();
  /** The record knows that a folder holds something else, but not whether the tsconfig wants it. */
  private listings = new Map<string, { value: string; ask: () => unknown }>();
  private seenMoves = 0;
  private seenBuilt = new Map<string, string>();
  private seenUnsaved: ReadonlyMap<string, string>;
  private builtFolders = new Set<string>();
  /** Where the compiler listed files, or looked for one in vain. */
  readonly searched = new Set<string>();

  constructor(
    private readonly typescript: TypeScript,
    private readonly built: ReadonlyMap<string, string> | undefined,
    private readonly disk: DiskRecord,
    private readonly unsaved?: ReadonlyMap<string, string>,
  ) {
    this.seenUnsaved = new Map(unsaved);
    this.start();
  }

  private start(): void {
    this.listings = new Map();
    this.seenMoves = this.disk.moves;
    for (const [name, { text }] of this.texts) if (text === undefined) this.texts.delete(name);
    this.searched.clear();
    this.seenBuilt = new Map(this.built);
    this.builtFolders = withAncestors([...this.seenBuilt.keys()].map(path.dirname));
  }

  private remember<Value>(question: string, ask: () => Value): Value {
    const value = ask();
    getOrMake(this.listings, question, () => ({ value: JSON.stringify(value), ask }));
    return value;
  }

  /** A package of a workspace is reached through a link, and its output may not be on the disk. */
  private readonly realpath = (name: string): string => {
    const { sys } = this.typescript;
    const parent = path.dirname(name);
    if (!this.seenBuilt.size || parent === name || sys.fileExists(name) || sys.directoryExists(name))
      return this.realpathOnDisk(name);
    this.disk.exists(name);
    return path.join(this.realpath(parent), path.basename(name));
  };

  private readonly realpathOnDisk = (name: string): string => {
    this.disk.realpath(name);
    return this.typescript.sys.realpath!(name);
  };

  private readonly entries = (folder: string): ReturnType<typeof entriesOf> => {
    this.disk.entries(folder);
    return entriesOf(folder);
  };

  private builtText(name: string): string | undefined {
    if (!this.seenBuilt.size) return undefined;
    const text = this.seenBuilt.get(path.resolve(name)) ?? this.seenBuilt.get(path.resolve(this.realpath(name)));
    return text?.replace(/^\uFEFF/, "");
  }

  private exists(name: string, kind: "fileExists" | "directoryExists"): boolean {
    this.disk.exists(name);
    const found = this.typescript.sys[kind](name);
    if (!found) this.searched.add(path.dirname(name));
    return found;
  }

  private textOnDisk(name: string): string | undefined {
    return getOrMake(this.texts, name, () => {
      this.disk.readFile(name);
      return { version: this.disk.versionOf(name), text: this.typescript.sys.readFile(name) };
    }).text;
  }

  /** The files that the record has seen written, and whose text is no longer what was read. */
  private takeWritten(): string[] {
    return [...this.texts].flatMap(([name, { text, version }]) => {
      if (this.disk.versionOf(name) === version) return [];
      this.texts.delete(name);
      return this.textOnDisk(name) === text ? [] : name;
    });
  }

  readonly readFile = (name: string): string | undefined =>
    this.seenUnsaved.get(name) ?? this.builtText(name) ?? this.textOnDisk(name);

  readonly fileExists = (name: string): boolean =>
    this.builtText(name) !== undefined || this.exists(name, "fileExists");

  /** As the compiler's own, which does not tell which folders it lists. */
  readonly readDirectory: ts.System["readDirectory"] = (...args) => {
    const [folder, extensions, excludes, includes, depth] = args;
    const { matchFiles, sys } = this.typescript as TypeScript & { matchFiles(...args: unknown[]): string[] };
    const settings = [sys.useCaseSensitiveFileNames, process.cwd(), depth];
    return this.remember(`readDirectory ${JSON.stringify(args)}`, () =>
      matchFiles(folder, extensions, excludes, includes, ...settings, this.entries, this.realpathOnDisk),
    );
  };

  compilerHost(options: ts.CompilerOptions): ts.CompilerHost {
    const { typescript } = this;
    const settings = JSON.stringify(options);
    const host = typescript.createCompilerHost(options);
    const parse = host.getSourceFile;
    return Object.assign(host, {
      // As in tsc: comments carry no types in TypeScript files.
      jsDocParsingMode: typescript.JSDocParsingMode?.ParseForTypeErrors,
      useSourceOfProjectReferenceRedirect: () => !this.built,
      readFile: this.readFile,
      fileExists: this.fileExists,
      readDirectory: this.readDirectory,
      realpath: (name: string) => this.realpath(name).replaceAll(path.sep, "/"),
      directoryExists: (name: string) =>
        (this.builtFolders.size > 0 && this.builtFolders.has(path.resolve(this.realpath(name)))) ||
        this.exists(name, "directoryExists"),
      getDirectories: (name: string) => this.remember(`getDirectories ${name}`, () => this.entries(name).directories),
      getSourceFile: ((name, how, ...rest) => {
        const key = `${settings} ${typeof how === "object" && how.impliedNodeFormat}`;
        const known = this.parsed.get(name);
        if (known?.key === key && known.file.text === this.readFile(name)) return known.file;
        const file = parse(name, how, ...rest);
        if (file) this.parsed.set(name, { key, file });
        return file;
      }) satisfies ts.CompilerHost["getSourceFile"],
    });
  }

  /** The parsed files whose text an editor has changed, or has given back to the disk. */
  private takeRetyped(): string[] {
    const before = this.seenUnsaved;
    this.seenUnsaved = new Map(this.unsaved);
    return [...new Set([...before.keys(), ...this.seenUnsaved.keys()])].filter(
      (name) =>
        before.get(name) !== this.seenUnsaved.get(name) &&
        this.parsed.has(name) &&
        this.parsed.get(name)!.file.text !== this.readFile(name),
    );
  }

  /** What the updated record says is different: nothing, the texts of sources, or more. After more, all starts afresh. */
  refresh(edited?: readonly string[]): "sources" | "more" | undefined {
    const { built, seenBuilt } = this;
    const changed = [...this.takeWritten(), ...this.takeRetyped()];
    const isMore =
      this.disk.moves !== this.seenMoves ||
      changed.some(
        (name) => !this.parsed.has(name) || name.endsWith(".json") || !this.typescript.sys.fileExists(name),
      ) ||
      (!!built && (built.size !== seenBuilt.size || [...built].some(([name, text]) => seenBuilt.get(name) !== text))) ||
      (!edited && [...this.listings.values()].some(({ value, ask }) => JSON.stringify(ask()) !== value));
    if (isMore) this.start();
    return isMore ? "more" : changed.length ? "sources" : undefined;
  }
}
