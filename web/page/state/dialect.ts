import {
  builtinDialects,
  type DialectSummary,
  type Example,
  type Label,
  type Mistake,
  summaryOf,
} from "../../generated/lexlab-web";
import type { Outline } from "../engine/compilation";
import { builtins, readerOf } from "../engine/modules";
import { type Loaded, loadTables } from "../engine/tables";
import type { OnDemand } from "../parts";
import type { Shell } from "./shell";
import { DEFAULT_DIALECT, type OwnDialect } from "./work";

export interface CompiledDialect extends Loaded {
  /** The id or the file that it came from. */
  origin: string;
  summary: DialectSummary;
  /** Only an own dialect has one. */
  outline: Outline | undefined;
}

/** The chosen dialect. The choice is made at once, and its rules may take a download to follow. */
export class ActiveDialect {
  builtins: DialectSummary[] = [];
  status: "loading" | "ready" | "missing" = "loading";
  /** Null until they have come. While an own dialect's file is broken, they are its last good ones. */
  compiled: CompiledDialect | null = null;
  /** Those in the own dialect's file. */
  samples: Example[] = [];
  /** Those of a flex, JFlex or ANTLR file. */
  kinds: Label[] | undefined;
  /** Why the own dialect's file does not compile. */
  mistake: Mistake | null = null;
  lints: Mistake[] = [];
  /** Those of the built-in dialect `id`, or of the last one while that is loading. */
  private builtinExamples: Example[] = [];
  private waiting: (() => void)[] = [];

  /** `id` is that of a built-in dialect. With `own`, it is the one to go back to. */
  constructor(
    private readonly shell: Shell,
    public id: string,
    public own: OwnDialect | undefined,
    private readonly onRules: () => void,
  ) {}

  get summary(): DialectSummary | undefined {
    return this.own ? this.compiled?.summary : this.builtin(this.id);
  }

  /** The first is shown where there is no code. */
  get examples(): Example[] {
    return this.samples.length > 0 ? this.samples : this.builtinExamples;
  }

  /** The code page of files that are not Unicode. */
  get encoding(): string {
    return this.summary?.encoding ?? "utf-8";
  }

  builtin(id: string | undefined): DialectSummary | undefined {
    return this.builtins.find((builtin) => builtin.id === id);
  }

  choose(id: string, own?: OwnDialect): void {
    this.id = id;
    this.own = own;
    this.refresh();
  }

  /** Calls `run` now, or else when the rules have come. */
  whenReady(run: () => void): void {
    if (this.status === "ready") run();
    else this.waiting.push(run);
  }

  /** Fetches what the choice needs, which can be done before the engine has come. */
  download(): Promise<unknown> {
    return Promise.all(this.neededParts().map((part) => part.load()));
  }

  /** Makes the rules follow the choice and the language. */
  refresh(): void {
    const { engine, words, changes } = this.shell;
    changes.announce();
    engine.guard(() => {
      this.builtins = builtinDialects(words.wording);
      if (!this.own && !builtins.has(this.id)) this.leaveUnknownId();
      this.status = this.neededParts().every((part) => part.value) ? "ready" : "loading";
      if (this.status === "ready") this.compile();
      else this.awaitParts();
      this.onRules();
      if (this.status === "ready") for (const run of this.waiting.splice(0)) run();
    });
  }

  clear(): void {
    this.compiled?.rules.free();
    this.compiled = this.mistake = null;
    this.lints = [];
    this.kinds = undefined;
  }

  private neededParts(): OnDemand<unknown>[] {
    const { file, lastGood, fileName } = this.own ?? {};
    const readers = [file, lastGood].map((text) => (text === undefined ? text : readerOf(text, fileName)));
    return [builtins.get(this.id), ...readers].filter((part) => part !== undefined);
  }

  private awaitParts(): void {
    // Tokens of the old dialect under the new one's name would be wrong, so there are none in between.
    this.clear();
    const { id, own } = this;
    const isWanted = (): boolean => this.status === "loading" && this.id === id && !this.own === !own;
    this.download().then(
      () => isWanted() && this.refresh(),
      () => {
        if (isWanted()) this.status = "missing";
        this.shell.changes.announce();
      },
    );
  }

  private leaveUnknownId(): void {
    const ids = [...builtins.keys()].join(", ");
    this.shell.complain(this.shell.t("page.unknown-dialect", { name: this.id.slice(0, 40), ids }));
    this.id = DEFAULT_DIALECT;
  }

  private compile(): void {
    const builtin = builtins.get(this.id)?.value;
    this.builtinExamples = builtin?.examples ?? [];
    if (this.own) this.compileOwn(this.own);
    else if (builtin) this.use(builtin.tables, this.id);
    if (!this.own || !this.compiled) this.samples = [];
  }

  private compileOwn({ lastGood, ...own }: OwnDialect): void {
    const mistake = this.compileFile(own.file);
    this.own = mistake && lastGood !== undefined ? { ...own, lastGood } : own;
    if (!mistake) return;
    const hasLastGood =
      lastGood !== undefined && (lastGood === this.compiled?.origin || !this.compileFile(lastGood));
    if (!hasLastGood) this.clear();
    this.mistake = mistake;
    this.lints = [];
  }

  /** Uses the file's rules, or gives its mistake. */
  private compileFile(file: string): Mistake | undefined {
    const fileName = this.own?.fileName;
    const outcome = readerOf(file, fileName).value?.compile(file, this.shell.words.catalogue, fileName);
    if (!outcome || "message" in outcome) return outcome;
    this.use(outcome.tables, file, outcome.outline);
    this.lints = outcome.lints;
    this.samples = outcome.samples;
    this.kinds = outcome.kinds;
    return undefined;
  }

  private use(tables: Uint8Array, origin: string, outline?: Outline): void {
    this.clear();
    const loaded = loadTables(tables);
    this.compiled = {
      ...loaded,
      origin,
      outline,
      summary: summaryOf(loaded.rules, this.shell.words.wording),
    };
  }
}
