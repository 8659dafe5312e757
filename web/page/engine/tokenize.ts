// The result that the module and the element's event give, with an object for each token.
import { Document, type Label, type Wording } from "../../generated/lexlab-web";
import type { Result, Token } from "./lexlab-types";
import { type Loaded, loadTables } from "./tables";

/** An id has none of these characters, and every file of rules has one, even a grammar on one line. */
export function isDialectFile(dialect: string): boolean {
  return /[=;\r\n]/.test(dialect);
}

/** Makes an object of each token that the engine sends. `web/src/packed.rs` gives the layout. */
class Collector {
  readonly tokens: Token[];
  private filled = 0;
  private readonly values = [""];

  constructor(
    private readonly source: string,
    private readonly labels: Label[],
    count: number,
  ) {
    this.tokens = new Array(count);
  }

  take(numbers: Uint32Array, newValues: string, lengths: Uint32Array): void {
    const { source, labels, tokens, values } = this;
    let from = 0;
    for (const length of lengths) {
      values.push(newValues.slice(from, from + length));
      from += length;
    }
    for (let at = 0; at < numbers.length; at += 8) {
      const { kind, category } = labels[numbers[at] as number] as Label;
      const valueNumber = numbers[at + 1] as number;
      const start = numbers[at + 2] as number;
      const line = numbers[at + 3] as number;
      const column = numbers[at + 4] as number;
      const end = numbers[at + 5] as number;
      const endLine = numbers[at + 6] as number;
      const endColumn = numbers[at + 7] as number;
      const text = source.slice(start, end);
      const value = values[valueNumber] as string;
      tokens[this.filled++] =
        valueNumber === 0
          ? { kind, category, text, line, column, endLine, endColumn, start, end }
          : { kind, category, text, value, line, column, endLine, endColumn, start, end };
    }
  }
}

/** They cross as JSON, and a million at once would be more than a string can hold. */
const PROBLEMS_AT_ONCE = 1000;

function allProblems(analysis: Document, wording: Wording): Result["diagnostics"] {
  const { errors, warnings } = analysis.problemCounts();
  const problems = [];
  for (let from = 0; from < errors + warnings; from += PROBLEMS_AT_ONCE)
    problems.push(...analysis.problems(from, from + PROBLEMS_AT_ONCE, wording));
  return problems;
}

export function tokenizeWith(
  { rules, labels }: Loaded,
  source: string,
  trivia: boolean,
  wording: Wording,
): Result {
  let analysis: Document | undefined;
  try {
    analysis = new Document(rules, source, wording);
    const collector = new Collector(source, labels, analysis.filter(trivia, null, ""));
    analysis.sendTokens(collector);
    return { tokens: collector.tokens, diagnostics: allProblems(analysis, wording) };
  } catch (thrown) {
    throw typeof thrown === "string" ? new RangeError(thrown) : thrown;
  } finally {
    analysis?.free();
  }
}

export function tokenizeOnce(tables: Uint8Array, source: string, wording: Wording): Result {
  const dialect = loadTables(tables);
  try {
    return tokenizeWith(dialect, source, false, wording);
  } finally {
    dialect.rules.free();
  }
}
