// An ESLint rule: a part of a folder imports only from itself and from the layers below its own.
// A part is a file or a subfolder that stands directly in the folder. `layers` lists their names, the lowest layer first.
import path from "node:path";
import { onRelativeImport } from "./imports.mjs";

export const importLayers = {
  meta: {
    schema: [
      {
        type: "object",
        properties: { folder: { type: "string" }, layers: { type: "array" } },
        required: ["folder", "layers"],
      },
    ],
  },
  create(context) {
    const [{ folder, layers }] = context.options;
    const partOf = (file) => path.relative(path.resolve(context.cwd, folder), file).split(path.sep)[0];
    const levelOf = (part) => layers.findIndex((layer) => layer.includes(part));
    const own = partOf(context.filename);
    if (levelOf(own) < 0) {
      const message = `'${own}' is in no layer. Add it to the layers in eslint.config.mjs.`;
      return { Program: (node) => context.report({ node, message }) };
    }
    return onRelativeImport(context, (node, imported) => {
      const part = partOf(imported);
      // A part that is in no layer has its own report, and what lies outside the folder is not this rule's concern.
      if (part === own || levelOf(part) < levelOf(own)) return;
      const message = `'${own}' may not import from '${part}', which is not in a lower layer. Move what both need down.`;
      context.report({ node, message });
    });
  },
};
