import { randomUUID } from "node:crypto";
import path from "node:path";
import type { Ast, NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { readBytes, stampOf } from "../disk.js";
import { withSlashes } from "../../file-names.js";
import { CONST_ENUM } from "../lone-compiler.js";
import { mendedText } from "./encodings.js";
import { workspaceLinks } from "../workspace-links.js";

type Metadata = ReturnType<Sync.Program["getSourceFileMetadata"]>;

interface FileFacts {
  /** Differs whenever the content does. */
  readonly stamp: string;
  readonly mentionsUs: boolean;
  readonly mayHaveConstEnum: boolean;
}

/**
 * A program's files at one time, as TypeScript 7 has loaded them.
 * @internal
 */
export interface NativeSnapshot {
  readonly snapshot: Sync.Snapshot;
  readonly program: Sync.Program;
  readonly metadata: ReadonlyMap<string, Metadata>;
  /** Of all files but the compiler's own. */
  readonly files: ReadonlyMap<string, FileFacts>;
  /** The texts that the compiler has in place of the disk's, by absolute path. */
  readonly layer: ReadonlyMap<string, string>;
}

/** `mended` is the text that the compiler must be given, because it cannot read the file by itself. */
function readFacts(name: string, loadedAt: number): FileFacts & { readonly mended?: string } {
  const bytes = readBytes(name);
  const mended = bytes && mendedText(bytes);
  return {
    stamp: stampOf(name, loadedAt) ?? randomUUID(),
    mentionsUs: bytes?.includes("beanwire") ?? true,
    mayHaveConstEnum: !bytes || (bytes.includes("enum") && CONST_ENUM.test(bytes.toString("latin1"))),
    mended,
  };
}

const factsOfText = (text: string): FileFacts => ({
  stamp: text,
  mentionsUs: text.includes("beanwire"),
  mayHaveConstEnum: CONST_ENUM.test(text),
});

/**
 * `built` has files that need not be on the disk, and `home` is the tsconfig's folder.
 * @internal
 */
export function loadSnapshot(
  { api, fs, sync }: NativeTypeScript,
  description: Sync.CreateSnapshotProgramParams,
  built: ReadonlyMap<string, string> | undefined,
  home: string,
  unsaved?: ReadonlyMap<string, string>,
): NativeSnapshot {
  const layer = new Map([...(built ?? [])].map(([name, text]) => [name, text.replace(/^\uFEFF/, "")]));
  const symlinks = layer.size ? workspaceLinks([...layer.keys()], home) : {};
  for (const [name, text] of unsaved ?? []) layer.set(path.resolve(name), text);
  // Which files need another text shows only once they are loaded, and that text may import more.
  for (;;) {
    const loadedAt = Date.now();
    const { size } = layer;
    const snapshot = api.createSnapshot({
      fileSystem: size ? fs.createFileSystemLayer([...layer], { symlinks }) : undefined,
      createPrograms: [description],
    });
    const [program] = snapshot.operation.createdPrograms;
    const names = program.getSourceFileNames();
    const [metadata] = api.batch(sync.all(...names.map((name) => program.getSourceFileMetadata.gen(name))));
    const files = new Map<string, FileFacts>();
    for (const name of names.filter((_, index) => !metadata[index]?.isDefaultLibrary)) {
      const text = layer.get(path.resolve(name));
      const facts = text === undefined ? readFacts(name, loadedAt) : undefined;
      if (facts?.mended !== undefined) layer.set(path.resolve(name), facts.mended);
      files.set(name, facts ?? factsOfText(text!));
    }
    if (layer.size === size)
      return { snapshot, program, metadata: new Map(names.map((name, at) => [name, metadata[at]])), files, layer };
    snapshot.dispose();
  }
}

const specifiersOf = (file: Ast.SourceFile | undefined): string =>
  JSON.stringify([
    file?.imports.map((node) => (node as Ast.StringLiteral).text),
    file?.referencedFiles.map(({ fileName }) => fileName),
  ]);

/**
 * The same files after some were written, for which the compiler reads only those.
 * Nothing if that will not do, as when their imports have changed.
 * @internal
 */
export function updateSnapshot(
  { fs }: NativeTypeScript,
  before: NativeSnapshot,
  written: readonly string[],
  unsaved?: ReadonlyMap<string, string>,
): NativeSnapshot | undefined {
  const changed = written.map(withSlashes);
  const isHidden = (name: string): boolean => before.layer.has(path.resolve(name)) && !unsaved?.has(name);
  if (changed.some((name) => !before.files.has(name) || isHidden(name))) return undefined;
  const typed = changed.flatMap((name) =>
    unsaved?.has(name) ? [[path.resolve(name), unsaved.get(name)!] as const] : [],
  );
  const loadedAt = Date.now();
  const snapshot = before.snapshot.update({
    fileSystem: typed.length ? fs.createFileSystemLayer(typed) : undefined,
    fileNotifications: { changed },
    ensurePrograms: true,
  });
  const program = snapshot.getProgram(before.program.id)!;
  const facts = changed.map((name): [string, ReturnType<typeof readFacts>] => [
    name,
    unsaved?.has(name) ? factsOfText(unsaved.get(name)!) : readFacts(name, loadedAt),
  ]);
  const isAlike = ([name, { mended }]: (typeof facts)[number]): boolean =>
    mended === undefined &&
    specifiersOf(program.getSourceFile(name)) === specifiersOf(before.program.getSourceFile(name));
  if (facts.every(isAlike) && program.getSourceFileNames().join() === [...before.metadata.keys()].join())
    return {
      ...before,
      snapshot,
      program,
      files: new Map([...before.files, ...facts]),
      layer: new Map([...before.layer, ...typed]),
    };
  snapshot.dispose();
  return undefined;
}
