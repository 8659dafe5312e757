import { Cell, type Changes } from "./changes";
import type { Work } from "./work";

/** What the student has put into "Check my lexer": a lexer's output or its rules, or in practice a prediction. */
export class Submission {
  readonly listing: Cell<string>;
  /** How to read the listing. Empty for the proposed layout. */
  readonly template: Cell<string>;
  /** Whether a sample stands in for an empty listing. It is nobody's work, so it is not stored. */
  readonly showsSample: Cell<boolean>;
  readonly isPractice: boolean;
  /** In practice, the answer is hidden until the student has predicted it. */
  readonly isConcealed: Cell<boolean>;

  constructor(changes: Changes, work: Work) {
    this.listing = new Cell(changes, work.listing ?? "");
    this.template = new Cell(changes, work.template ?? "");
    this.showsSample = new Cell<boolean>(changes, false);
    this.isPractice = work.practice ?? false;
    this.isConcealed = new Cell(changes, this.isPractice);
  }

  get hasListing(): boolean {
    return this.listing.value !== "" || this.showsSample.value;
  }
}
