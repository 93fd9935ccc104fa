// The edited text that bundlers, Jest and Bun get. Bun reads no source map, so the lines must stay.
import path from "node:path";
import { transformSync } from "esbuild";
import { expect } from "chai";
import { openProject } from "../../../transformer/project/open-project.js";
import { compilerFolder, projectFiles } from "../../support/compile.js";
import { linkPackage, makeProject, runNode, writeFiles } from "../../support/workspace.js";

const SOURCE = `import { autowire, Bean, Components, Configuration, createContainer, Import, Profile } from "beanwire";
interface Clock { now: number }
class Timer { constructor(readonly clock: Clock) {} } // 3
class Report { constructor(readonly timer: Timer, readonly title: string) {} }
@Configuration class Other { @Bean clock(): Clock { return { now: 5 }; } } // 5
@Configuration
@Import(
  Other,
)
@Components(
  Timer,
)
class Config { // 13
  field = 1 // 14
  @Bean({
    aliases: ["page"],
  })
  @Profile("!a | b")
  report() { // 19
    return autowire(Report, {
      title: this.#title(), // 21
    });
  }
  @Bean #title() { return "title"; } // 24
} // 25
const app = createContainer(
  Config, // 27
);
console.log(app.get<Report>().timer.clock.now, app.get<Report>("page").title); // 29
`;

const LONG_CONDITION = `import { Bean, Conditional, Configuration } from "beanwire";
@Configuration
export class Long {
  @Bean @Conditional(() => {
    return true;
  })
  one() { return 1; } // 7
}
`;

describe("an edited text", () => {
  let directory: string;
  let edited: Record<string, string>;

  before(() => {
    const sources = {
      "src/main.ts": SOURCE,
      "src/crlf.ts": SOURCE.replaceAll("\n", "\r\n"),
      "src/long.ts": LONG_CONDITION,
    };
    directory = makeProject({ ...projectFiles(), ...sources });
    linkPackage(directory, "typescript", compilerFolder("7.1"));
    const project = openProject(directory);
    edited = Object.fromEntries(
      Object.keys(sources).map((name) => [name, project.edited(path.join(directory, name))!.code]),
    );
    project.close();
  });

  it("has each line of the user's in its place", () => {
    for (const [name, text] of Object.entries(edited)) {
      const marks = text.split("\n").flatMap((line, index) => {
        const mark = /\/\/ (\d+)/.exec(line);
        return mark ? [[Number(mark[1]), index + 1]] : [];
      });
      expect(marks, name).to.have.length(name === "src/long.ts" ? 1 : 10);
      for (const [written, found] of marks) expect(found, name).to.equal(written);
    }
  });

  it("runs", async () => {
    writeFiles(directory, { "main.js": transformSync(edited["src/main.ts"], { loader: "ts" }).code });
    expect(await runNode(["main.js"], directory)).to.deep.equal({ status: 0, stdout: "5 title\n", stderr: "" });
  });
});
