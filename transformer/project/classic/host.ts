import path from "node:path";
import type ts from "typescript";
import { getOrMake } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { DiskObserver } from "../disk-observer.js";
import { DiskRecord, entriesOf } from "../disk-record.js";
import { withAncestors } from "../file-names.js";

/** The classic compiler's view of the disk. It remembers every answer, so that it can tell when one has changed. */
export class ClassicHost {
  private readonly disk: DiskRecord;
  private readonly parsed = new Map<string, { key: string; file: ts.SourceFile }>();
  private answers = new Map<string, { value: string; ask: () => unknown }>();
  private seenBuilt = new Map<string, string>();
  private seenUnsaved: ReadonlyMap<string, string>;
  private builtFolders = new Set<string>();
  /** Where the compiler listed files, or looked for one in vain. */
  readonly searched = new Set<string>();

  constructor(
    private readonly typescript: TypeScript,
    private readonly built: ReadonlyMap<string, string> | undefined,
    private readonly observer: DiskObserver | undefined,
    private readonly unsaved?: ReadonlyMap<string, string>,
  ) {
    this.seenUnsaved = new Map(unsaved);
    this.disk = new DiskRecord((name) => {
      observer?.readFile(name);
      return typescript.sys.readFile(name);
    });
    this.start();
  }

  private start(): void {
    this.answers = new Map();
    this.searched.clear();
    this.seenBuilt = new Map(this.built);
    this.builtFolders = withAncestors([...this.seenBuilt.keys()].map(path.dirname));
  }

  private remember<Value>(question: string, ask: () => Value): Value {
    const value = ask();
    getOrMake(this.answers, question, () => ({ value: JSON.stringify(value), ask }));
    return value;
  }

  /** A package of a workspace is reached through a link, and its output may not be on the disk. */
  private readonly realpath = (name: string): string => {
    const { sys } = this.typescript;
    const parent = path.dirname(name);
    if (!this.seenBuilt.size || parent === name || sys.fileExists(name) || sys.directoryExists(name))
      return this.realpathOnDisk(name);
    this.observer?.exists(name);
    return path.join(this.realpath(parent), path.basename(name));
  };

  private readonly realpathOnDisk = (name: string): string => {
    this.observer?.realpath(name);
    return this.remember(`realpath ${name}`, () => this.typescript.sys.realpath!(name));
  };

  private readonly entries = (folder: string): ReturnType<typeof entriesOf> => {
    this.observer?.entries(folder);
    return entriesOf(folder);
  };

  private builtText(name: string): string | undefined {
    if (!this.seenBuilt.size) return undefined;
    const text = this.seenBuilt.get(path.resolve(name)) ?? this.seenBuilt.get(path.resolve(this.realpath(name)));
    return text?.replace(/^\uFEFF/, "");
  }

  private exists(name: string, kind: "fileExists" | "directoryExists"): boolean {
    this.observer?.exists(name);
    const found = this.remember(`${kind} ${name}`, () => this.typescript.sys[kind](name));
    if (!found) this.searched.add(path.dirname(name));
    return found;
  }

  readonly readFile = (name: string): string | undefined =>
    this.seenUnsaved.get(name) ?? this.builtText(name) ?? this.disk.read(name);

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

  /** What the disk would now answer otherwise: nothing, the texts of sources, or more. After more, all starts afresh. */
  refresh(edited?: readonly string[]): "sources" | "more" | undefined {
    const { built, seenBuilt } = this;
    const changed = [...this.disk.takeChanged(edited), ...this.takeRetyped()];
    const isMore =
      changed.some(
        (name) => !this.parsed.has(name) || name.endsWith(".json") || !this.typescript.sys.fileExists(name),
      ) ||
      (!!built && (built.size !== seenBuilt.size || [...built].some(([name, text]) => seenBuilt.get(name) !== text))) ||
      (!edited && [...this.answers.values()].some(({ value, ask }) => JSON.stringify(ask()) !== value));
    if (isMore) this.start();
    return isMore ? "more" : changed.length ? "sources" : undefined;
  }
}
