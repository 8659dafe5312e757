import type { Loaded } from "../engine/tables";
import { type Filter, Result } from "./result";
import type { Shell } from "./shell";

/** The newest result, with the filter that outlasts it. */
export class Scan {
  /** Why there is no result. */
  refusal: string | null = null;
  private newest: Result | null = null;

  constructor(
    private readonly shell: Shell,
    public filter: Filter,
  ) {}

  get result(): Result | null {
    return this.shell.engine.isReady ? this.newest : null;
  }

  run(dialect: Loaded | null, source: string): void {
    const { engine, words, changes } = this.shell;
    const old = this.newest;
    this.newest = this.refusal = null;
    engine.guard(() => {
      try {
        this.newest = dialect && new Result(dialect, source, words.wording);
        this.newest?.filter(this.filter);
      } catch (thrown) {
        if (typeof thrown !== "string") throw thrown;
        this.refusal = thrown;
      }
    });
    changes.announce();
    // Until the listeners have redrawn, a view may still render itself from the old result.
    queueMicrotask(() => engine.failure ?? old?.document.free());
  }

  setFilter(changed: Partial<Filter>): void {
    this.filter = { ...this.filter, ...changed };
    this.shell.engine.guard(() => this.result?.filter(this.filter));
    this.shell.changes.announce();
  }
}
