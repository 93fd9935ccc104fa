// What tsc prints around its diagnostics. Editors' problem matchers read some of it.
import { EOL } from "node:os";
import path from "node:path";
import { append } from "../../collections.js";
import type { Problem } from "../../project/project.js";

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;

export const printProblems = (problems: readonly Problem[], pretty: boolean): string =>
  problems.map((each) => each.print(pretty)).join("");

export const foundErrors = (count: number): string => `Found ${count} error${count === 1 ? "" : "s"}`;

export function errorSummary(problems: readonly Problem[]): string {
  const errors = problems.filter(({ isError }) => isError);
  if (!errors.length) return "";
  const byFile = new Map<string, Problem[]>();
  for (const error of errors) if (error.fileName) append(byFile, error.fileName, error);
  const rows = [...byFile].map(([name, list]) => ({
    count: list.length,
    place: path.relative(process.cwd(), name).replaceAll(path.sep, "/") + grey(`:${list[0].line}`),
  }));
  const found = foundErrors(errors.length);
  if (rows.length > 1) {
    const table = rows.map(({ count, place }) => `${String(count).padStart("Errors".length)}  ${place}`);
    return ["", `${found} in ${rows.length} files.`, "", "Errors  Files", ...table, ""].join(EOL);
  }
  const where = !rows.length
    ? "."
    : `${errors.length === 1 ? " in" : " in the same file, starting at:"} ${rows[0].place}`;
  return EOL + found + where + EOL + EOL;
}

export function watchStatus(message: string, pretty: boolean): string {
  const time = new Date().toLocaleTimeString("en-US").replace("\u202f", " ");
  return `${pretty ? `[${grey(time)}]` : `${time} -`} ${message}${EOL}${EOL}`;
}
