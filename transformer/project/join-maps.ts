// Points the source maps of what was compiled from an edited text back at the user's own.
import { createRequire } from "node:module";
import type * as Tracing from "@jridgewell/trace-mapping" with { "resolution-mode": "import" };
import type { EditedText } from "../emit/to-text.js";
import type { CompiledFile } from "./project.js";

// The declarations that this package has for CommonJS do not parse.
const tracing = createRequire(__filename)("@jridgewell/trace-mapping") as typeof Tracing;

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

const decode = (data: string): string => Buffer.from(data, "base64").toString();
const encode = (json: string): string => Buffer.from(json).toString("base64");

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

/** Only the positions and the content change. The paths stay as the compiler wrote them. */
function join(json: string, editsMap: string): string {
  const map = JSON.parse(json) as Tracing.EncodedSourceMap;
  const edits = new tracing.TraceMap(editsMap);
  const lines = edits.sourcesContent![0]!.split(LINE_BREAK);

  /** Generated code is marked as having no source. Left to the word before it, it would count in the coverage. */
  function trace(segment: Tracing.SourceMapSegment): Tracing.SourceMapSegment {
    const [output, , line, column, ...name] = segment as [number, number, number, number, ...([] | [number])];
    const found = segment.length > 1 && tracing.traceSegment(edits, line, column);
    if (!found || found.length === 1) return [output];
    // The map of the edits has a segment for each word of the user's, and for each other character.
    const [start, , sourceLine, sourceColumn] = found;
    const passed = lines[sourceLine].slice(sourceColumn, sourceColumn + column - start);
    const isInWord = passed.length === column - start && /^(?:\w*|.)$/.test(passed);
    return isInWord ? [output, 0, sourceLine, sourceColumn + passed.length, ...name] : [output];
  }

  const traced = tracing.decodedMappings(new tracing.TraceMap(map)).map((line) => line.map(trace));
  const mappings = tracing.encodedMappings(tracing.presortedDecodedMap({ ...map, mappings: traced }));
  return JSON.stringify({ ...map, mappings, sourcesContent: map.sourcesContent && edits.sourcesContent });
}

/** Takes any file that the compiler emitted: a map, a file with its map inline, or one with neither. */
export function withJoinedMap(fileName: string, text: string, edited: EditedText): string {
  if (fileName.endsWith(".map")) return join(text, edited.map());
  return text.replace(INLINE_MAP, (data) => encode(join(decode(data), edited.map())));
}

/** Takes what another compiler made of an edited text, with its map inline, beside it, or both. */
export function withJoinedMaps(
  { code, map }: { code: string; map?: object | string | null },
  editsMap: string,
): { code: string; map?: object } {
  const inline = INLINE_MAP.exec(code)?.[0];
  const json = map && typeof map === "object" ? JSON.stringify(map) : map || (inline && decode(inline));
  if (!json) return { code };
  const joined = join(json, editsMap);
  return { code: code.replace(INLINE_MAP, encode(joined)), map: JSON.parse(joined) as object };
}

/**
 * TypeScript 4.9 to 6 map no generated code, so a reader takes it for more of whatever was mapped before it, and a
 * generated function counts against the test coverage. A segment without a source ends that. TypeScript 7's maps get
 * theirs when they are joined.
 */
export function withGeneratedCodeUnmapped({ code, map }: CompiledFile): CompiledFile {
  const parsed = JSON.parse(map) as Tracing.EncodedSourceMap;
  const texts = code.split(LINE_BREAK);
  const lines = tracing.decodedMappings(new tracing.TraceMap(parsed));
  const first = lines.findIndex((segments) => segments.length);
  const marked = lines.map((segments, line) => {
    const startsGenerated = line > first && /=>|\{/.test(texts[line]?.slice(0, segments[0]?.[0]) ?? "");
    return startsGenerated ? [[0] as [number], ...segments] : segments;
  });
  const mappings = tracing.encodedMappings(tracing.presortedDecodedMap({ ...parsed, mappings: marked }));
  return { code, map: JSON.stringify({ ...parsed, mappings }) };
}
