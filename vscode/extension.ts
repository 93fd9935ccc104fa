// Starts the project's own language server. The manifest keeps VS Code from loading this in an untrusted workspace.
import { commands, type ExtensionContext, window, workspace } from "vscode";
import { FolderServer } from "./folder-server.js";

/** By the URI of their folders. */
const servers = new Map<string, FolderServer>();

export function activate({ subscriptions }: ExtensionContext): void {
  const log = window.createOutputChannel("beanwire", { log: true });

  function startServers(): void {
    // A user can tell VS Code to disregard the manifest.
    if (!workspace.isTrusted) return;
    const all = (workspace.workspaceFolders ?? []).map((folder) => [folder.uri.toString(), folder] as const);
    // The server of a folder also serves those inside it.
    const outermost = new Map(all.filter(([uri]) => !all.some(([other]) => uri.startsWith(`${other}/`))));
    for (const [uri, server] of servers) {
      if (outermost.has(uri)) continue;
      servers.delete(uri);
      void server.stop();
    }
    for (const [uri, folder] of outermost) if (!servers.has(uri)) servers.set(uri, new FolderServer(folder, log));
    for (const server of servers.values()) server.start();
  }

  subscriptions.push(
    log,
    workspace.onDidGrantWorkspaceTrust(startServers),
    workspace.onDidChangeWorkspaceFolders(startServers),
    workspace.onDidOpenTextDocument(startServers),
    commands.registerCommand("beanwire.restart", () =>
      Promise.all([...servers.values()].map((each) => each.restart())),
    ),
  );
  startServers();
}

export async function deactivate(): Promise<void> {
  await Promise.all([...servers.values()].map((server) => server.stop()));
}
