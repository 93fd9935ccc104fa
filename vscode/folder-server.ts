import fs from "node:fs";
import path from "node:path";
import { type LogOutputChannel, window, workspace, type WorkspaceFolder } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { findInstallation } from "./find-server.js";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
/** An installation writes many files. The server starts again once it is likely to be over. */
const INSTALL_SETTLE_MS = 3000;

/** The language server of one workspace folder, from the beanwire that is installed there. */
export class FolderServer {
  private client: LanguageClient | undefined;
  private manifests: string[] = [];
  private timer: NodeJS.Timeout | undefined;
  private store: string | undefined;

  constructor(
    private readonly folder: WorkspaceFolder,
    private readonly log: LogOutputChannel,
  ) {}

  /** In a monorepo only some packages may have beanwire, so the open files are looked at too. */
  start(): void {
    if (this.store) return;
    const root = this.folder.uri.fsPath;
    const open = workspace.textDocuments
      .map(({ uri }) => uri.fsPath)
      .filter((file) => file.startsWith(root + path.sep));
    const found = [root, ...open.map((file) => path.dirname(file))].map(findInstallation).find(Boolean);
    this.store = found?.store;
    this.watchManifests(this.store ?? path.join(root, "node_modules"));
    if (found?.script) this.launch(found.script);
    else if (found)
      void window.showWarningMessage(`The beanwire in ${found.store} has no language server. Upgrade it.`);
  }

  async restart(): Promise<void> {
    await this.stop();
    this.start();
  }

  async stop(): Promise<void> {
    const { client } = this;
    clearTimeout(this.timer);
    this.watchManifests(undefined);
    this.client = this.store = undefined;
    // A server that is busy or gone is ended by the client after a moment, which it reports as a failure.
    await client?.dispose().catch(() => {});
  }

  private launch(script: string): void {
    const { folder, log } = this;
    const runtime = workspace.getConfiguration("beanwire").get<string>("node") || undefined;
    const pattern = { baseUri: folder.uri.toString(), pattern: "**/*" };
    this.client = new LanguageClient(
      "beanwire",
      { module: script, args: ["lsp"], runtime, transport: TransportKind.stdio, options: { cwd: folder.uri.fsPath } },
      {
        documentSelector: LANGUAGES.map((language) => ({ scheme: "file", language, pattern })),
        workspaceFolder: folder,
        outputChannel: log,
      },
    );
    log.info(`Starting ${script}`);
    this.client.start().catch((error: Error) => log.error(error));
  }

  private watchManifests(store: string | undefined): void {
    for (const manifest of this.manifests) fs.unwatchFile(manifest, this.onChange);
    this.manifests = store ? ["beanwire", "typescript"].map((name) => path.join(store, name, "package.json")) : [];
    for (const manifest of this.manifests) fs.watchFile(manifest, this.onChange);
  }

  /** Node also calls this once for a file that is not there. */
  private readonly onChange = (now: fs.Stats, before: fs.Stats): void => {
    if (now.ctimeMs === before.ctimeMs) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.restart(), INSTALL_SETTLE_MS);
  };
}
