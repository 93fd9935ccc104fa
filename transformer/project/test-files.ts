// A test runner gives each test a process of its own. If all of them adopt the same files, they share one analysis.
import path from "node:path";
import { entriesOf, foldersUnder } from "./disk.js";
import { isSource } from "../file-names.js";

const TEST_NAME = /[._-](?:test|spec)\.(?:[cm]?ts|tsx)$/;
const TEST_FOLDER = /^(?:tests?|specs?|__tests__)$/;

/** The file and the tests that go with it: those under the same folder of `home`, outside any nested project. */
export function testsWith(file: string, home: string): string[] {
  const [top, ...rest] = path.relative(home, file).split(path.sep);
  if (top === ".." || path.isAbsolute(top)) return [file];
  const root = rest.length ? path.join(home, top) : home;
  // Where the runner finds tests by their folder, their names say nothing.
  const isTest = (name: string): boolean =>
    TEST_NAME.test(file) ? TEST_NAME.test(name) : TEST_FOLDER.test(top) && path.dirname(name) === path.dirname(file);
  if (!isTest(file)) return [file];

  const tests = new Set([path.resolve(file)]);
  const folders = new Set<string>();
  for (const folder of rest.length ? foldersUnder(root) : [root]) {
    const { files } = entriesOf(folder);
    const isNested =
      !folders.has(path.dirname(folder)) || files.includes("tsconfig.json") || files.includes("package.json");
    if (folder !== root && isNested) continue;
    folders.add(folder);
    for (const name of files.map((each) => path.join(folder, each)))
      if (isSource(name) && isTest(name)) tests.add(name);
  }
  return [...tests];
}
