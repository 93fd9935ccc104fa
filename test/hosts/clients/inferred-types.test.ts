import path from "node:path";
import { expect } from "chai";
import { compileProject, projectFiles } from "../../support/compile.js";
import { printDiagnostics } from "../../support/fixtures.js";
import { linkPackage, makeProject, readFiles, runNode } from "../../support/workspace.js";

describe("the types that zod, Drizzle and pino infer", () => {
  for (const version of ["5.9", "6.0", "7.1"] as const) {
    it(`match within one schema or table and not across two, on TypeScript ${version}`, async () => {
      const compilerOptions = { lib: ["ES2023"], types: ["node"], skipLibCheck: true };
      const { "globals.d.ts": _globals, ...files } = projectFiles({ compilerOptions });
      const { "main.ts": main } = readFiles(path.join(__dirname, "inferred-types"));
      const directory = makeProject({ ...files, "src/main.ts": main });
      for (const name of ["@types/node", "drizzle-orm", "pino", "zod"])
        linkPackage(directory, name, path.join(__dirname, "node_modules", name));

      const { diagnostics, typeErrors } = await compileProject(directory, version);
      expect(typeErrors).to.deep.equal([]);
      expect(printDiagnostics(diagnostics)).to.equal("");
      const { stdout, stderr } = await runNode(["dist/main.js"], directory);
      expect(stdout, stderr).to.equal("emails parcels users users none none\n");
    });
  }
});
