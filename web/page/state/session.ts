import { builtinDialects, type DialectSummary, examples, type Wording } from "../../generated/lexlab-web";
import { type Catalogue, FALLBACK, loadCatalogue } from "../catalogues";
import { CodeEditor } from "../editor/code-editor";
import { loadEngine } from "../engine/load";
import { wordingFor } from "../engine/wording";
import { firstLanguage, type Language, type Translate, translator } from "../language";
import type { Autosave } from "./autosave";
import { ActiveDialect } from "./dialect";
import { type Filter, Result } from "./result";
import { readLibrary, type SavedDialect } from "./storage";
import { DEFAULT_DIALECT, type Options, type OwnDialect, type Panel, type Work, withLineFeeds } from "./work";

export interface Notice {
  text: string;
  isError?: boolean;
  /** An undo would take later typing with it, so the notice goes when typing starts. */
  endsWithTyping?: boolean;
  action?: { label: string; run(): void } | undefined;
}

export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
  /** Null if it could not be read. */
  encoding: string | null;
}

/** One playground's state. Views read its fields, call its methods and redraw when it has changed. */
export class Session {
  status: "loading" | "ready" | "failed" = "loading";
  failure = "";
  catalogue: Catalogue = FALLBACK;
  t: Translate = translator("en", FALLBACK.entries);
  builtins: DialectSummary[] = [];

  dialectId: string;
  examples: [name: string, text: string][] = [];
  own: OwnDialect | undefined;
  readonly dialect = new ActiveDialect();
  readonly editor: CodeEditor;
  result: Result | null = null;
  /** Why there is no result. */
  refusal: string | null = null;
  filter: Filter;
  /** The chosen token, counted with trivia. */
  chosen: number | null = null;

  panel: Panel | undefined;
  isPractice: boolean;
  hasPredicted = false;
  /** What the student has put into "Check my lexer". */
  listing: string;
  template: string;
  file: OpenedFile | null = null;
  notice: Notice | null = null;

  /** Null where nothing is stored. */
  autosave: Autosave | null = null;
  library: SavedDialect[] = [];
  /** The code and the rules as they last came from an example, a file or an instructor. */
  readonly given: { source?: string | undefined; rules?: string } = {};

  private readonly listeners = new Set<() => void>();
  private isNotifying = false;
  private isDisposed = false;
  private wantsExample: boolean;

  /** `original` is the instructor's or the link's work, which "Reset" returns to. */
  constructor(
    work: Work,
    readonly options: Options,
    readonly original: Work | null,
  ) {
    this.dialectId = work.dialect;
    this.own = work.own;
    this.filter = { trivia: work.trivia ?? false, query: work.query ?? "", category: null };
    this.panel = work.panel;
    this.listing = work.listing ?? "";
    this.template = work.template ?? "";
    this.given.source = withLineFeeds(original?.source ?? "");
    this.isPractice = work.practice ?? false;
    this.wantsExample = work.source === null;
    this.editor = new CodeEditor(this, work.source ?? "", work.caret);
  }

  async start(): Promise<void> {
    const language = this.options.lang ?? firstLanguage(navigator.languages);
    const [, engine] = await Promise.allSettled([this.setLanguage(language), loadEngine()]);
    if (this.isDisposed) return;
    if (engine.status === "rejected") {
      const isPolicy = /content.security|CSP|unsafe-eval/i.test(String(engine.reason));
      return this.fail(isPolicy ? "page.engine-forbidden" : "page.engine-missing", engine.reason);
    }
    this.status = "ready";
    this.guard(() => {
      this.builtins = builtinDialects(this.wording);
      this.compile();
      if (this.wantsExample && this.editor.text === "") this.give(this.examples[0]?.[1] ?? "", false);
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.listeners.clear();
    this.guard(() => {
      this.result?.analysis.free();
      this.dialect.clear();
    });
    this.result = null;
    this.status = "loading";
  }

  get wording(): Wording {
    return wordingFor(this.catalogue.language, this.catalogue.entries);
  }

  /** In practice, the answer is hidden until the student has predicted it. */
  get isConcealed(): boolean {
    return this.isPractice && !this.hasPredicted;
  }

  get work(): Work {
    const isUntouched = this.status !== "ready" && this.wantsExample && this.editor.text === "";
    return {
      source: isUntouched ? null : this.editor.text,
      dialect: this.dialectId,
      own: this.own,
      trivia: this.filter.trivia || undefined,
      query: this.filter.query || undefined,
      panel: this.panel,
      caret: this.panel === "why" ? this.editor.selection.from : undefined,
      practice: this.isPractice || undefined,
    };
  }

  get holdsExample(): boolean {
    return this.examples.some(([, example]) => example === this.editor.text);
  }

  get hasTypedCode(): boolean {
    const { text } = this.editor;
    return text !== this.given.source && /\S/.test(text) && !this.holdsExample;
  }

  get isOwnSaved(): boolean {
    return this.library.some(({ key, file }) => key === this.own?.key && file === this.own.file);
  }

  /** Whether the code or the rules exist nowhere else. */
  get hasTypedWork(): boolean {
    const hasLooseRules = this.own && this.own.file !== this.original?.own?.file && !this.isOwnSaved;
    return this.hasTypedCode || hasLooseRules === true;
  }

  get hasTypedWorkOrListing(): boolean {
    return this.hasTypedWork || this.listing.trim() !== "";
  }

  /** Call this before the code or the rules are replaced. */
  keepTypedWork(): void {
    if (this.hasTypedWork) this.autosave?.setAside();
  }

  /** Puts a text that the user did not type into the editor. */
  give(text: string, isUndoable = true): void {
    this.editor.load(text, isUndoable);
    this.given.source = this.editor.text;
  }

  readLibrary(): void {
    this.library = readLibrary();
    this.changed();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Tells the listeners once, before the next paint. */
  changed(): void {
    if (this.isNotifying) return;
    this.isNotifying = true;
    queueMicrotask(() => {
      this.isNotifying = false;
      for (const listener of this.listeners) listener();
    });
  }

  update(
    fields: Partial<Pick<Session, "panel" | "notice" | "hasPredicted" | "listing" | "template" | "file">>,
  ): void {
    Object.assign(this, fields);
    this.editor.refresh();
    this.changed();
  }

  complain(text: string, action?: Notice["action"]): void {
    this.notice = { text, isError: true, action };
    this.changed();
  }

  /** Runs a call into the engine. If the engine breaks, the page says so and the editor keeps the code. */
  guard<Value>(call: () => Value): Value | undefined {
    if (this.status !== "ready") return undefined;
    try {
      return call();
    } catch (error) {
      this.fail("page.engine-crashed", error);
      return undefined;
    }
  }

  fail(key: string, error: unknown): void {
    console.error(error);
    this.status = "failed";
    this.failure = key;
    this.result = null;
    this.changed();
  }

  async setLanguage(language: Language): Promise<void> {
    try {
      this.catalogue = await loadCatalogue(language);
    } catch {
      return this.complain(this.t("page.part-missing"));
    }
    this.t = translator(language, this.catalogue.entries);
    this.guard(() => {
      this.builtins = builtinDialects(this.wording);
      this.compile();
    });
    this.editor.refresh();
    this.changed();
  }

  setDialect(id: string, own?: OwnDialect): void {
    this.dialectId = id;
    this.own = own;
    this.guard(() => this.compile());
    this.changed();
  }

  setFilter(changed: Partial<Filter>): void {
    this.filter = { ...this.filter, ...changed };
    this.guard(() => this.result?.filter(this.filter));
    this.changed();
  }

  /** The editor calls this before it draws a new text. */
  analyse(source: string): void {
    const old = this.result;
    this.guard(() => {
      const { rules, reference } = this.dialect;
      this.result = this.refusal = null;
      try {
        if (rules && reference) this.result = new Result(rules, reference.rules, source, this.wording);
      } catch (thrown) {
        if (typeof thrown !== "string") throw thrown;
        this.refusal = thrown;
      }
      this.result?.filter(this.filter);
    });
    this.changed();
    // Until the listeners have redrawn, a view may still render itself from the old result.
    queueMicrotask(() => {
      if (old !== this.result && this.status !== "failed") old?.analysis.free();
    });
  }

  /** The editor calls this when the caret or the text has changed. */
  follow(caret: number, isSelection: boolean): void {
    this.chosen = this.guard(() => this.result?.tokenAtCaret(caret, isSelection)) ?? null;
    this.changed();
  }

  private compile(): void {
    if (this.own) {
      this.dialect.useOwn(this.own, this.wording);
      const { lastGood, ...own } = this.own;
      this.own = this.dialect.mistake && lastGood !== undefined ? { ...own, lastGood } : own;
    } else if (!this.dialect.useBuiltin(this.dialectId, this.wording)) {
      const ids = this.builtins.map(({ id }) => id).join(", ");
      this.complain(this.t("page.unknown-dialect", { name: this.dialectId.slice(0, 40), ids }));
      this.dialectId = DEFAULT_DIALECT;
      this.dialect.useBuiltin(this.dialectId, this.wording);
    }
    this.examples = examples(this.dialectId);
    this.analyse(this.editor.text);
    if (this.chosen !== null || this.panel === "why")
      this.follow(this.editor.selection.from, !this.editor.selection.empty);
    this.editor.refresh();
  }
}
