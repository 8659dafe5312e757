import type { OnDemand } from "../parts";
import { Cell, Changes } from "./changes";
import { EngineStatus } from "./engine-status";
import { Words } from "./words";
import type { Options } from "./work";

export interface Notice {
  text: string;
  isError?: boolean;
  /** An undo would take later typing with it, so the notice goes when typing starts. */
  endsWithTyping?: boolean;
  action?: { label: string; run(): void } | undefined;
}

/** What surrounds every piece and view of a playground. It holds none of the user's work. */
export class Shell {
  readonly changes = new Changes();
  readonly words = new Words();
  readonly t = this.words.t;
  readonly engine = new EngineStatus(this.changes);
  readonly notice = new Cell<Notice | null>(this.changes, null);

  constructor(readonly options: Options) {}

  complain(text: string, action?: Notice["action"]): void {
    this.notice.value = { text, isError: true, action };
  }

  /** Says that a part did not load. "Try again" calls `retry`. */
  reportMissing(retry: () => void): void {
    const run = (): void => {
      this.notice.value = null;
      retry();
    };
    this.complain(this.t("page.part-missing"), { label: this.t("page.try-again"), run });
  }

  /** Gives the part when it has come, which may be only after "Try again". */
  async need<Part>(part: OnDemand<Part>): Promise<Part> {
    try {
      const value = await part.load();
      // A part may bring messages and styles.
      this.changes.announce();
      return value;
    } catch {
      await new Promise<void>((retry) => this.reportMissing(retry));
      return this.need(part);
    }
  }
}
