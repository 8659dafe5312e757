import type { Row } from "../../generated/lexlab-web";
import type { CodeEditor } from "../editor/code-editor";
import type { Mark } from "../editor/highlight";
import type { Scan } from "./scan";
import type { Shell } from "./shell";

interface Caret {
  from: number;
  empty: boolean;
}

/** A rule as its author has written it, which may be several of the machine's. */
export interface ChosenRule {
  /** By the number of the machine's rule, 1 for each of those. */
  members: Uint8Array;
  firstToken: number | undefined;
}

/** The chosen token or rule, which the editors, the table and "Why this token?" agree on. */
export class Selection {
  /** Counted with trivia. Null until the user points at one. */
  token: number | null = null;
  /** Null while a token is chosen. */
  rule: ChosenRule | null = null;

  constructor(
    private readonly shell: Shell,
    private readonly editor: CodeEditor,
    private readonly scan: Scan,
  ) {}

  tokenAt({ from, empty }: Caret = this.editor.selection): number | null {
    const scanned = this.scan.result?.document;
    return (
      this.shell.engine.guard(() => (empty ? scanned?.tokenAtCaret(from) : scanned?.tokenAt(from))) ?? null
    );
  }

  follow(caret?: Caret): void {
    this.token = this.tokenAt(caret);
    this.rule = null;
    this.shell.changes.announce();
  }

  /** Takes the user to a place in the code. */
  show({ start, end }: { start: number; end: number }): void {
    this.editor.select(start, end, true);
  }

  choose(row: Row, takesFocus: boolean): void {
    this.editor.select(row.start, row.end, takesFocus);
    // A token may be empty, and then the caret alone would choose its neighbour.
    this.token = row.token;
    this.editor.refresh();
  }

  /** Marks its tokens in the code and in the table. */
  chooseRule(rule: ChosenRule | null): void {
    this.token = null;
    this.rule = rule;
    this.editor.refresh();
    this.shell.changes.announce();
  }

  /** Marks stretches of the code, until the next call. */
  mark(marks: Mark[]): void {
    this.editor.setMarks(marks);
  }
}
