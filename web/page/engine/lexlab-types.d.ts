export type Category =
  | "keyword"
  | "identifier"
  | "number"
  | "string"
  | "boolean"
  | "operator"
  | "punctuation"
  | "comment"
  | "whitespace"
  | "error"
  | "eof";

/** Lines and columns start at 1, and a column counts Unicode scalar values. Ends are exclusive. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** In UTF-16 units, so that `source.slice(start, end)` is the text. */
  start: number;
  end: number;
}

export interface Token extends Place {
  kind: string;
  category: Category;
  text: string;
  /** What a literal stands for. It is text, so that no number overflows. */
  value?: string;
}

export interface Diagnostic extends Place {
  severity: "error" | "warning";
  /** The same in every language and release. */
  code: string;
  message: string;
  help?: string;
  /** Diagnostics may share a fix; different fixes never overlap. */
  fix?: { start: number; end: number; text: string };
}

export interface Result {
  tokens: Token[];
  diagnostics: Diagnostic[];
}

export interface Options {
  /** Include blanks and comments. */
  trivia?: boolean;
  /** The language of messages: `en` (the default), `el`, `sr` or `ru`. */
  lang?: string;
}

/** Starts the engine. Await it once before any other call. */
export function init(): Promise<void>;

/**
 * `dialect` is a built-in id, or the text of a dialect file or of a flex, JFlex or ANTLR file. Lexical errors
 * are diagnostics; it throws only for an unknown or broken dialect and for a source over 8 MiB.
 */
export function tokenize(source: string, dialect: string, options?: Options): Result;

/** The built-in dialects. */
export function dialects(): { id: string; name: string; extensions: string[] }[];
