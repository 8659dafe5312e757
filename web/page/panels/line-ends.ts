// The editor holds only line feeds, but offsets in an export are those of the file.
import type { OpenedFile } from "../state/text";
import { withLineFeeds } from "../state/work";

const LINE_END = /\r\n?|\n/g;
const NAMES: Record<string, string> = { "\r\n": "CRLF", "\r": "CR", "\n": "LF" };

/** The file's own text. After an edit it is the code with the file's first line end, as an editor would save it. */
export function asSaved(source: string, file: OpenedFile | null): string {
  if (!file?.encoding) return source;
  const saved = new TextDecoder(file.encoding).decode(file.bytes);
  if (withLineFeeds(saved) === source) return saved;
  return source.replaceAll("\n", saved.match(LINE_END)?.[0] ?? "\n");
}

/** The names of the line ends that a text has. */
export function lineEndsOf(text: string): string[] {
  return [...new Set(text.match(LINE_END))].map((end) => NAMES[end] ?? "");
}
