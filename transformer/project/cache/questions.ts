// The keys of the answers that every host shares. An edit of a source may leave them true.

export const FILES = "files";
export const FOLDERS = "folders";
export const CONFIG = "config";
export const FINDINGS = "findings";
export const EDITED = "edited";
export const READS = "reads";

export const compileQuestion = (format: "module" | "commonjs", fileName: string): string =>
  `compile ${format} ${fileName}`;

/** These depend on no more of a source than its imports. */
export const isAboutFiles = (question: string): boolean => [FILES, FOLDERS, CONFIG].includes(question);

/** These depend on what the analysis has read, and the code of a file also on that file's text. */
export const isAboutCode = (question: string): boolean =>
  [FINDINGS, EDITED, READS].includes(question) || question.startsWith("compile ");
