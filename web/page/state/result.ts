import {
  type Category,
  Document,
  type Label,
  type ProblemCounts,
  type Row,
  type Tally,
  type Wording,
} from "../../generated/lexlab-web";
import type { Loaded } from "../engine/tables";

/** Characters of a token's text that a row shows. */
const ROW_WIDTH = 120;

export interface Filter {
  trivia: boolean;
  query: string;
  category: Category | null;
}

/** The analysis of one text, and the rows that the filter leaves of it. */
export class Result {
  readonly document: Document;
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
    this.document = new Document(dialect.rules, source, wording);
    this.tables = dialect.tables;
    this.labels = dialect.labels;
    this.problems = this.document.problemCounts();
    this.legend = this.document.legend();
  }

  filter({ trivia, query, category }: Filter): void {
    this.rowCount = this.document.filter(trivia, category, query);
  }

  fixCount(): number {
    for (let [passage, sum] = [0, 0]; ; passage++) {
      const count = this.document.fixCount(passage);
      if (count === undefined) return sum;
      sum += count;
    }
  }

  rows(from: number, to: number, width = ROW_WIDTH): Row[] {
    return this.document.rows(from, to, width);
  }
}
