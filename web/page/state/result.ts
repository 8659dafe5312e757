import {
  type Category,
  Document,
  type ReferenceRule,
  type Row,
  type Rules,
  type Wording,
} from "../../generated/lexlab-web";
import { isTrivia } from "../engine/objects";

/** Characters of a token's text that a row shows. */
const ROW_WIDTH = 120;

export interface Filter {
  trivia: boolean;
  query: string;
  category: Category | null;
}

/** The analysis of one text, and the rows that the filter leaves of it. */
export class Result {
  readonly analysis: Document;
  readonly errors: number;
  readonly warnings: number;
  readonly fixes: number;
  readonly counts = new Map<Category, number>();
  rowCount = 0;

  /** Throws the reason as a string if the engine refuses the text. */
  constructor(
    compiled: Rules,
    readonly rules: ReferenceRule[],
    readonly source: string,
    wording: Wording,
  ) {
    this.analysis = new Document(compiled, source, wording);
    [this.errors = 0, this.warnings = 0, this.fixes = 0] = this.analysis.problemCounts();
    const counts = this.analysis.ruleCounts();
    rules.forEach(({ category }, rule) => {
      if (counts[rule]) this.counts.set(category, (this.counts.get(category) ?? 0) + counts[rule]);
    });
  }

  filter({ trivia, query, category }: Filter): void {
    const wanted = query.trim().toLowerCase();
    const flags = (test: (rule: ReferenceRule) => boolean): Uint8Array =>
      Uint8Array.from(this.rules, (rule) => Number(test(rule)));
    // One letter is in most kinds, and is far more likely a name that is looked for.
    const isNamed = (rule: ReferenceRule): boolean =>
      wanted.length === 1
        ? rule.kind.toLowerCase() === wanted
        : rule.kind.toLowerCase().includes(wanted) || rule.category.startsWith(wanted);
    this.rowCount = this.analysis.filter(
      flags((rule) => trivia || !isTrivia(rule)),
      flags((rule) => category === null || rule.category === category),
      flags(isNamed),
      wanted,
    );
  }

  rows(from: number, to: number, width = ROW_WIDTH): Row[] {
    return this.analysis.rows(from, to, width);
  }

  /** The token at the caret. Just after a word and before a blank, that is the word. */
  tokenAtCaret(caret: number, isSelection: boolean): number {
    const at = this.analysis.tokenAt(caret);
    if (isSelection || caret === 0) return at;
    const before = this.analysis.tokenAt(caret - 1);
    const isBlank = (offset: number): boolean => !/\S/.test(this.source.charAt(offset));
    return isBlank(caret) && !isBlank(caret - 1) ? before : at;
  }
}
