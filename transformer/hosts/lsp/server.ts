// The language server: `beanwire lsp --stdio`. See docs/editor.md.
import {
  CodeActionKind,
  createConnection,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { EditorWorkspace } from "./editor-workspace.js";
import { FileUris } from "./file-uris.js";
import { Publisher } from "./publisher.js";
import { Requests } from "./requests.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** A tsconfig or a package.json counts as it is on the disk, even if the editor sends it. */
const SCRIPT = /\.[cm]?[jt]sx?$/;

export function serve(): void {
  // The library finds `--stdio` among the arguments. It then sends what `console` prints to the editor's log.
  const connection = createConnection();
  const uris = new FileUris();
  const publisher = new Publisher(
    (file, diagnostics) => void connection.sendDiagnostics({ uri: uris.toUri(file), diagnostics }),
  );
  const workspace = new EditorWorkspace(
    (projects) => publisher.publish(projects),
    (message) => connection.console.warn(message),
  );

  const folders = new Set<string>();
  const setRoots = (): void => workspace.setRoots([...folders].flatMap((uri) => uris.toFile(uri) ?? []));
  let followsFolders = false;
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : [])) folders.add(uri);
    followsFolders = !!capabilities.workspace?.workspaceFolders;
    return { capabilities: CAPABILITIES, serverInfo: { name: "beanwire" } };
  });
  connection.onInitialized(() => {
    setRoots();
    if (!followsFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) folders.delete(uri);
      for (const { uri } of added) folders.add(uri);
      setRoots();
    });
  });
  process.once("exit", () => workspace.close());

  const documents = new TextDocuments(TextDocument);
  const withFile =
    (act: (file: string, document: TextDocument) => void) =>
    ({ document }: { document: TextDocument }): void => {
      const file = uris.toFile(document.uri);
      if (file && SCRIPT.test(file)) act(file, document);
    };
  documents.onDidChangeContent(withFile((file, document) => workspace.setText(file, document.getText())));
  documents.onDidSave(withFile((file) => workspace.noteWritten(file)));
  documents.onDidClose(withFile((file) => workspace.closeFile(file)));
  documents.listen(connection);

  const requests = new Requests(workspace, uris);
  connection.onDefinition((params) => requests.definition(params));
  connection.onReferences((params) => requests.references(params));
  connection.onHover((params) => requests.hover(params));
  connection.onCodeAction((params) => requests.codeActions(params));
  connection.listen();
}
