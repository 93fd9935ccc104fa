// The language server from the packed package, in a real editor and on older compilers, and the VS Code extension.
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { expect } from "chai";
import { findInstallation } from "../../vscode/find-server.js";
import { projectFiles } from "../support/compile.js";
import { describeServer } from "../support/lsp-cases.js";
import { describeServerFixes } from "../support/lsp-fixes.js";
import { makePackedProject } from "../support/packed.js";
import { makeFolder, root, run, runNode } from "../support/workspace.js";

describeServer("4.9");
describeServerFixes("4.9");
describeServerFixes("5.0", (title) => title.includes("import"));

const MAIN = `import { Bean, Configuration, createContainer } from "beanwire";
@Configuration class App {
  @Bean created() { return new Date(); }
  /* 🫘 */ @Bean report(since: Date) { return [since]; }
}
createContainer(App);
`;

/** Before 0.11, which Debian has yet to ship, the two functions of the docs are missing. */
const OLDER_NEOVIM = `if not vim.lsp.enable then
  local configs = {}
  vim.lsp.config = function(name, config) configs[name] = config end
  vim.lsp.enable = function(name)
    local id = vim.lsp.start_client({ name = name, cmd = configs[name].cmd, root_dir = vim.fn.getcwd() })
    vim.api.nvim_create_autocmd("FileType", { pattern = configs[name].filetypes, callback = function() vim.lsp.buf_attach_client(0, id) end })
  end
end`;

/** Types a second bean without saving, applies a quick fix, and asks about the parameter. */
const SESSION = `local seen = {}
local function wait(what, test) assert(vim.wait(120000, test, 50), "Never saw " .. what) end
local function ask(method, line, word, params)
  local text = vim.fn.getline(line)
  local position = { line = line - 1, character = vim.fn.strchars(text:sub(1, text:find(word) - 1)) + 1 }
  params = params or { position = position }
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 120000))
  return response.result
end

vim.cmd("edit src/main.ts")
vim.fn.append(3, "  @Bean updated() { return new Date(); }")
wait("the error", function() return #vim.diagnostic.get(0) == 1 end)
local found = vim.diagnostic.get(0)[1]
seen.error = { found.code, vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col) }

local line = { start = { line = 4, character = 0 }, ["end"] = { line = 5, character = 0 } }
local action = ask("codeAction", 5, "since", { range = line, context = { diagnostics = {} } })[2]
vim.lsp.util.apply_workspace_edit(action.edit, "utf-16")
wait("the error go", function() return #vim.diagnostic.get(0) == 0 end)
seen.fixed = vim.fn.getline(4)
seen.beanLine = ask("definition", 5, "since")[1].range.start.line + 1
seen.hover = ask("hover", 5, "since").contents.value
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")`;

describe("the language server in Neovim", function () {
  this.timeout(300_000);

  it("starts with the lines of the docs, and follows an unsaved buffer on TypeScript 7", async () => {
    const [, lines] = /```lua\n([^]*?)```/.exec(fs.readFileSync(path.join(root, "docs/editor.md"), "utf8"))!;
    const files = {
      ...projectFiles(),
      "src/main.ts": MAIN,
      "init.lua": `${OLDER_NEOVIM}\n${lines}`,
      "session.lua": SESSION,
    };
    const directory = makePackedProject(files, { typescript: "7.1" });
    const home = makeFolder("home");
    const env = Object.fromEntries(["CONFIG", "DATA", "STATE", "CACHE"].map((each) => [`XDG_${each}_HOME`, home]));
    const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua", "-c", "qall!"];
    const { status, stderr } = await run("nvim", args, directory, env);
    expect(status, `This test needs nvim on PATH. ${stderr}`).to.equal(0);
    expect(fs.existsSync(path.join(directory, "seen.json")), stderr).to.equal(true);
    const { hover, ...seen } = JSON.parse(fs.readFileSync(path.join(directory, "seen.json"), "utf8"));
    expect(seen).to.deep.equal({
      error: ["ambiguous-bean", "since: Date"],
      fixed: "  @Bean @Primary updated() { return new Date(); }",
      beanLine: 4,
    });
    expect(hover).to.include("`updated`");
    expect(fs.readFileSync(path.join(directory, "src/main.ts"), "utf8")).to.equal(MAIN);
  });
});

describe("the VS Code extension", function () {
  this.timeout(600_000);

  it("packs as a .vsix that refuses untrusted workspaces, and whose code needs only VS Code and Node", async () => {
    const file = path.join(makeFolder(), "beanwire.vsix");
    const { status, stdout, stderr } = await runNode(["scripts/pack-extension.mjs", file], root);
    expect(status, stdout + stderr).to.equal(0);
    const { readZip } = createRequire(path.join(root, "vscode/package.json"))("@vscode/vsce/out/zip");
    const files = await readZip(file, () => true);
    const manifest = JSON.parse(files.get("extension/package.json"));
    expect(manifest.capabilities.untrustedWorkspaces.supported).to.equal(false);
    const code = String(files.get(path.posix.join("extension", manifest.main)));
    const required = [...code.matchAll(/\brequire\("([^"]+)"\)/g)].map(([, name]) => name);
    expect(new Set(required.filter((name) => !isBuiltin(name)))).to.deep.equal(new Set(["vscode"]));
  });

  it("finds the command of the nearest beanwire, and tells one that has no server", () => {
    const directory = makePackedProject({ "old/node_modules/beanwire/dist/transformer/hosts/cli/main.js": "" });
    const { script } = findInstallation(path.join(directory, "packages/app/src"))!;
    expect(script).to.equal(fs.realpathSync(path.join(directory, "node_modules/.bin/beanwire")));
    expect(findInstallation(path.join(directory, "old"))).to.have.property("script", undefined);
  });
});
