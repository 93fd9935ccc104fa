import { describeServerFixes } from "../../../support/lsp-fixes.js";

// The plugin's tests run the same cases on TypeScript 6, where they also check the types of the mended program.
describeServerFixes("7.1");
