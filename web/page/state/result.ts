import {
  type Category,
  Document,
  type Label,
  type ProblemCounts,
  type Row,
  type Tally,
  type Wording,
} from "../../generated/lexlab-web";
import type { Loaded } from "../engine/tokenize";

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
  readonly tables: Uint8Array;
  readonly labels: Label[];
  readonly problems: ProblemCounts;
  readonly legend: Tally[];
  rowCount = 0;

  /** Throws the reason as a string if the engine refuses the text. */
  constructor(
    dialect: Loaded,
    readonly source: string,
    wording: Wording,
  ) {
    this.analysis = new Document(dialect.rules, source, wording);
    this.tables = dialect.tables;
    this.labels = dialect.labels;
    this.problems = this.analysis.problemCounts();
    this.legend = this.analysis.legend();
  }

  filter({ trivia, query, category }: Filter): void {
    this.rowCount = this.analysis.filter(trivia, category, query);
  }

  rows(from: number, to: number, width = ROW_WIDTH): Row[] {
    return this.analysis.rows(from, to, width);
  }
}
