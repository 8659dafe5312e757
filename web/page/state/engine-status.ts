import type { Changes } from "./changes";

/** Whether a playground can call its WebAssembly. */
export class EngineStatus {
  isReady = false;
  /** Why it cannot, as the key of a message. Null while it is loading. */
  failure: string | null = null;

  constructor(private readonly changes: Changes) {}

  /** Runs a call into the engine. If the engine breaks, the page says so and the editor keeps the code. */
  guard<Value>(call: () => Value): Value | undefined {
    if (!this.isReady) return undefined;
    try {
      return call();
    } catch (error) {
      this.fail("page.engine-crashed", error);
      return undefined;
    }
  }

  fail(key: string, error: unknown): void {
    console.error(error);
    this.isReady = false;
    this.failure = key;
    this.changes.announce();
  }
}
