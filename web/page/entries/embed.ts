// embed.js: defines <lexlab-playground>.
import { isDialectFile, tokenizeWith } from "../engine/tokenize";
import { firstLanguage } from "../language";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { Autosave } from "../state/autosave";
import { findDraft, fingerprint, withEdits } from "../state/drafts";
import { decodeOrComplain } from "../state/files";
import { Session } from "../state/session";
import { DEFAULT_DIALECT, isOn, type Options, parseOptions, type Work, withLineFeeds } from "../state/work";
import { mount } from "../view/mount";
import { welcomeBack } from "./exercise";
import type { Result } from "./lexlab-types";

/** mdBook, for one, turns the page on arrow keys that reach the document. */
const KEPT_INSIDE = ["keydown", "keyup", "keypress"];

function withDialect(dialect: string): Pick<Work, "dialect" | "own"> {
  const file = withLineFeeds(dialect);
  return isDialectFile(dialect) ? { dialect: DEFAULT_DIALECT, own: { file } } : { dialect, own: undefined };
}

class LexlabPlayground extends HTMLElement {
  static observedAttributes = [
    "dialect",
    "src",
    "dialect-src",
    "readonly",
    "fixed",
    "theme",
    "lang",
    "exercise",
  ];

  readonly #container = document.createElement("div");
  /** It lasts as long as the element, in the document or out of it. Only the view comes and goes. */
  #session: Session | undefined;
  #unmount: (() => void) | undefined;
  /** What "Reset" returns to. Properties set before the element starts land here. */
  readonly #original: Work = { source: null, dialect: DEFAULT_DIALECT };
  /** The children's texts as they were last taken. */
  readonly #children: { code?: string; rules?: string } = {};
  #announced: { source: string; dialect: string } | undefined;

  constructor() {
    super();
    this.#container.className = "host";
    this.attachShadow({ mode: "open" }).append(this.#container);
    for (const type of KEPT_INSIDE)
      this.#container.addEventListener(type, (event) => event.stopPropagation());
    // Frameworks add the children after the element, and fill them later still.
    const observer = new MutationObserver(() => this.#session && this.#readChildren());
    observer.observe(this, { childList: true, subtree: true, characterData: true });
  }

  get source(): string {
    return this.#session?.editor.text ?? this.#original.source ?? this.#childText(false) ?? "";
  }

  set source(value: string) {
    const source = String(value);
    if (exceeds(source, MAX_SOURCE_BYTES))
      throw new RangeError(`The source is larger than the limit of ${MAX_SOURCE_MIB} MiB.`);
    // An exercise's first code is its start, and a draft that has been restored stays in front of that.
    if (this.#session?.autosave && this.#original.source === null) {
      this.#offerSource(source);
      return;
    }
    this.#original.source = source;
    this.#session?.keepTypedWork();
    this.#session?.give(source);
  }

  /** A built-in id, or the text of a dialect file. */
  get dialect(): string {
    const work = this.#session?.work ?? this.#original;
    return work.own?.file ?? work.dialect;
  }

  set dialect(value: string) {
    const { dialect, own } = Object.assign(this.#original, withDialect(String(value)));
    this.#session?.setDialect(dialect, own);
  }

  connectedCallback(): void {
    // A property set before this script ran hides the accessor.
    for (const name of ["source", "dialect"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      this[name] = value;
    }
    // The children are not parsed yet when the script comes before the element.
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => this.#start());
    else queueMicrotask(() => this.#start());
  }

  disconnectedCallback(): void {
    this.#unmount?.();
    this.#unmount = undefined;
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const session = this.#session;
    if (old === value) return;
    if (name === "dialect") this.dialect = value ?? DEFAULT_DIALECT;
    else if (name.endsWith("src")) void this.#fetch(name);
    else if (session && name === "exercise") {
      this.disconnectedCallback();
      session.dispose();
      this.#session = undefined;
      queueMicrotask(() => this.#start());
    } else if (session) {
      Object.assign(session.options, this.#options());
      void session.setLanguage(session.options.lang ?? "en");
    }
  }

  #options(): Options {
    const options = parseOptions((name) => this.getAttribute(name));
    return { ...options, embed: true, lang: options.lang ?? firstLanguage(navigator.languages) };
  }

  #childText(isDialect: boolean): string | undefined {
    const child = [...this.querySelectorAll("pre, textarea")].find(
      (found) => found.hasAttribute("data-dialect") === isDialect,
    );
    if (child instanceof HTMLTextAreaElement) return child.value;
    // Documentation tools add buttons to a <pre>, beside its <code>.
    const holder = child?.querySelector("code") ?? child;
    // Markup that comes after the text is decoration too, such as line numbers.
    const isDecorated = this.#children[isDialect ? "rules" : "code"]?.trim() && holder?.firstElementChild;
    return isDecorated ? undefined : holder?.textContent;
  }

  /** A child counts until a property or a file has given something else. */
  #readChildren(): void {
    const [code, rules] = [this.#childText(false), this.#childText(true)];
    const [taken, { source, own }] = [this.#children, this.#original];
    const file = rules === undefined ? undefined : withLineFeeds(`${rules}\n`);
    if (file !== undefined && file !== taken.rules && own?.file === taken.rules) {
      taken.rules = file;
      this.dialect = file;
    }
    if (code !== undefined && code !== taken.code && source === (taken.code ?? null)) {
      taken.code = code;
      this.#offerSource(code);
    }
  }

  /** Code that arrives late is what "Reset" returns to, but does not replace what the student has typed. */
  #offerSource(source: string): void {
    this.#original.source = source;
    if (this.#session?.hasTypedCode) this.#session.given.source = withLineFeeds(source);
    else this.#session?.give(source, false);
  }

  #start(): void {
    if (!this.isConnected || this.#unmount) return;
    const isFirst = !this.#session;
    const session = this.#session ?? this.#createSession();
    this.#session = session;
    this.#unmount = mount(this.#container, session, (height) =>
      this.#container.style.setProperty("height", `${height}px`),
    );
    this.#announced = undefined;
    if (isFirst) void session.start();
    else session.changed();
  }

  #createSession(): Session {
    this.#readChildren();
    const original = Object.assign(this.#original, {
      source: this.#original.source ?? (this.hasAttribute("src") ? "" : null),
      practice: isOn(this.getAttribute("practice")),
      trivia: isOn(this.getAttribute("trivia")),
    });
    const options = this.#options();
    const { exercise } = options;
    const draft = exercise === undefined ? undefined : findDraft(exercise, fingerprint(original));
    const session = new Session(withEdits(original, draft, options), options, original);
    if (exercise !== undefined) session.autosave = new Autosave(session, exercise, draft);
    this.#announceResults(session);
    const stop = session.subscribe(async () => {
      if (session.status !== "ready") return;
      stop();
      // The dialect comes first, since it tells the source's code page.
      await this.#fetch("dialect-src");
      await this.#fetch("src", (source) => this.#offerSource(source));
      const notice = original.source === null ? null : welcomeBack(session, draft);
      if (notice && !session.notice) session.update({ notice });
    });
    return session;
  }

  async #fetch(attribute: string, take?: (text: string) => void): Promise<void> {
    const [url, session] = [this.getAttribute(attribute), this.#session];
    if (url === null || session?.status !== "ready") return;
    const response = await fetch(url).catch(() => null);
    const buffer = response?.ok ? await response.arrayBuffer().catch(() => null) : null;
    if (url !== this.getAttribute(attribute)) return;
    if (!buffer) return session.complain(session.t("page.fetch-failed", { url }));
    const legacy = attribute === "src" ? (session.dialect.reference?.summary.encoding ?? "utf-8") : null;
    const text = decodeOrComplain(session, { name: url, bytes: new Uint8Array(buffer) }, null, legacy)?.text;
    if (text === undefined) return;
    if (take) take(text);
    else if (attribute === "src") this.source = text;
    else this.dialect = `${text}\n`;
  }

  #announceResults(session: Session): void {
    session.subscribe(() => {
      const [source, dialect] = [session.result?.source, session.dialect.origin];
      const last = this.#announced;
      if (source === undefined || dialect === null || (last?.source === source && last.dialect === dialect))
        return;
      this.#announced = { source, dialect };
      // Objects for every token are made only if a listener asks.
      let objects: Result | undefined;
      const result = (): Result => (objects ??= tokenizeWith(source, dialect, false, session.wording));
      const detail = {
        source,
        dialect,
        get tokens(): Result["tokens"] {
          return result().tokens;
        },
        get diagnostics(): Result["diagnostics"] {
          return result().diagnostics;
        },
      };
      this.dispatchEvent(new CustomEvent("lexlab-result", { detail, bubbles: true, composed: true }));
    });
  }
}

if (!customElements.get("lexlab-playground")) customElements.define("lexlab-playground", LexlabPlayground);
