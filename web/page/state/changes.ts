/** Tells those who draw or save a playground that some piece of it has changed. */
export class Changes {
  private readonly listeners = new Set<() => void>();
  private isDue = false;

  /** The result ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Calls the listeners once, before the next paint. */
  announce(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      for (const listener of this.listeners) listener();
    });
  }

  dispose(): void {
    this.listeners.clear();
  }
}

/** One value, whose every change is announced. */
export class Cell<Value> {
  constructor(
    private readonly changes: Changes,
    private current: Value,
  ) {}

  get value(): Value {
    return this.current;
  }

  set value(value: Value) {
    this.current = value;
    this.changes.announce();
  }
}
