// Builds the library, installs what it would publish into the application, and then builds and runs that.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { linkCheckout } from "../../scripts/link-checkout.mjs";
import { root } from "../../scripts/root.mjs";

const [library, app] = ["library", "app"].map((name) => fileURLToPath(new URL(name, import.meta.url)));

function runNode(script, cwd) {
  const { status } = spawnSync(process.execPath, [script], { cwd, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function build(project) {
  linkCheckout(project);
  rmSync(path.join(project, "dist"), { recursive: true, force: true });
  runNode(path.join(root, "node_modules/ts-patch/bin/tspc.js"), project);
}

build(library);
const installed = path.join(app, "node_modules/service-kit");
rmSync(installed, { recursive: true, force: true });
for (const name of ["package.json", "dist"]) {
  cpSync(path.join(library, name), path.join(installed, name), { recursive: true });
}
build(app);
runNode("dist/main.js", app);
