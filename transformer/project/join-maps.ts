// Points the source maps of what was compiled from an edited text back at the user's own.
import { createRequire } from "node:module";
import type Remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { EditedText } from "../emit/to-text.js";

// The declarations that this package has for CommonJS do not parse.
const remapping = createRequire(__filename)("@jridgewell/remapping") as typeof Remapping;

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** Only the positions and the content change. The paths stay as the tsconfig has the compiler write them. */
function join(json: string, edited: EditedText): string {
  const map = JSON.parse(json) as { sourcesContent?: unknown };
  const { mappings, names, sourcesContent } = remapping([json, edited.map()], () => null);
  return JSON.stringify({ ...map, names, mappings, sourcesContent: map.sourcesContent && sourcesContent });
}

/** Takes any file that the compiler emitted: a map, a file with its map inline, or one with neither. */
export function withJoinedMap(fileName: string, text: string, edited: EditedText): string {
  if (fileName.endsWith(".map")) return join(text, edited);
  return text.replace(INLINE_MAP, (data) =>
    Buffer.from(join(Buffer.from(data, "base64").toString(), edited)).toString("base64"),
  );
}
