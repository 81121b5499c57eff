const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("panetherm").get("command");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "glaz" }));
  client = new LanguageClient("panetherm", "Panetherm", { command, args: ["lsp"] }, { documentSelector });
  return client.start();
};

exports.deactivate = () => client?.stop();
