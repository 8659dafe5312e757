import { type Mistake, type Reference, Rules, type Wording } from "../../generated/lexlab-web";
import type { OwnDialect } from "./work";

/** The compiled rules in use. While an own dialect's file is broken, they are its last good ones. */
export class ActiveDialect {
  rules: Rules | null = null;
  reference: Reference | null = null;
  /** Why the current file does not compile. */
  mistake: Mistake | null = null;
  lints: Mistake[] = [];
  /** The id or the file that `rules` came from. */
  origin: string | null = null;

  /** Whether there is such a dialect. */
  useBuiltin(id: string, wording: Wording): boolean {
    const rules = Rules.builtin(id);
    if (rules) this.use(rules, id, wording);
    return rules !== undefined;
  }

  useOwn({ file, lastGood }: OwnDialect, wording: Wording): void {
    const mistake = this.compile(file, wording);
    if (mistake && (lastGood === undefined || (lastGood !== this.origin && this.compile(lastGood, wording))))
      this.clear();
    this.mistake = mistake;
    this.lints = mistake ? [] : (this.rules?.lint(file, wording) ?? []);
  }

  clear(): void {
    this.rules?.free();
    this.rules = this.reference = this.mistake = this.origin = null;
    this.lints = [];
  }

  private compile(file: string, wording: Wording): Mistake | null {
    try {
      this.use(Rules.compile(file, wording), file, wording);
      return null;
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown;
      return thrown as Mistake;
    }
  }

  private use(rules: Rules, origin: string, wording: Wording): void {
    this.clear();
    this.rules = rules;
    this.origin = origin;
    this.reference = rules.reference(wording);
  }
}
