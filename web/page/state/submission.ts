import { Cell, type Changes } from "./changes";
import type { Work } from "./work";

/** What the student has put into "Check my lexer": a lexer's output or its rules, or in practice a prediction. */
export class Submission {
  readonly listing: Cell<string>;
  /** How to read the listing. Empty for the proposed layout. */
  readonly template: Cell<string>;
  readonly isPractice: boolean;
  /** In practice, the answer is hidden until the student has predicted it. */
  readonly isConcealed: Cell<boolean>;

  constructor(changes: Changes, work: Work) {
    this.listing = new Cell(changes, work.listing ?? "");
    this.template = new Cell(changes, work.template ?? "");
    this.isPractice = work.practice ?? false;
    this.isConcealed = new Cell(changes, this.isPractice);
  }
}
