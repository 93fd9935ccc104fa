// Asks a project what hosts ask, as a new process would, with the cache or without it.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { Workspace } from "../../transformer/project/workspace.js";
import { writeFiles } from "./workspace.js";

/** A file whose content is `undefined` is deleted. */
export function applyFiles(directory: string, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) fs.rmSync(path.join(directory, name), { recursive: true, force: true });
    else writeFiles(directory, { [name]: content });
  }
}

export const cacheOf = (directory: string) => path.join(directory, "node_modules/.cache/beanwire");

export function answersOf(workspace: Workspace, file: string) {
  const project = workspace.find(file) ?? workspace.adopt(file);
  const sources = project.sources().toSorted();
  const compiled = (name: string) => {
    try {
      return project.compile(name, "commonjs");
    } catch (error) {
      return (error as Error).message;
    }
  };
  return {
    findings: project.findings(),
    inputs: project.inputs().toSorted(),
    files: sources.map((name) => ({ name, edited: project.edited(name), compiled: compiled(name) })),
  };
}

/** Whether any of its projects has started a compiler. */
export const hasCompiler = (workspace: Workspace) =>
  [...workspace["projects"].values()].some((project) => project["answers"]["live"]);

export function freshAnswers(file: string) {
  const workspace = new Workspace();
  try {
    return { answers: answersOf(workspace, file), isHit: !hasCompiler(workspace) };
  } finally {
    workspace.close();
  }
}

export function cleanAnswers(file: string) {
  process.env.BEANWIRE_CACHE = "0";
  try {
    return freshAnswers(file).answers;
  } finally {
    delete process.env.BEANWIRE_CACHE;
  }
}

/** Replaces a property for the length of one call. */
export function withStub<Target, Key extends keyof Target, Result>(
  target: Target,
  key: Key,
  stub: unknown,
  work: () => Result,
) {
  const real = target[key];
  target[key] = stub as Target[Key];
  try {
    return work();
  } finally {
    target[key] = real;
  }
}

type Answers = ReturnType<typeof answersOf>;

/** File by file, since the whole is too long for a difference to be shown. */
export function expectSame({ files, ...rest }: Answers, { files: cleanFiles, ...cleanRest }: Answers, message: string) {
  expect({ ...rest, count: files.length }, message).to.deep.equal({ ...cleanRest, count: cleanFiles.length });
  for (const [index, file] of files.entries()) expect(file, message).to.deep.equal(cleanFiles[index]);
}
