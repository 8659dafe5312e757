// embed.js: defines <lexlab-playground>.
import { isDialectFile, tokenizeWith } from "../engine/tokenize";
import { firstLanguage } from "../language";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { decodeOrComplain } from "../state/actions";
import { Session } from "../state/session";
import { DEFAULT_DIALECT, isOn, type Options, parseOptions, type Work } from "../state/work";
import { mount } from "../view/mount";
import type { Result } from "./lexlab-types";

/** mdBook, for one, turns the page on arrow keys that reach the document. */
const KEPT_INSIDE = ["keydown", "keyup", "keypress"];

function withDialect(dialect: string): Pick<Work, "dialect" | "own"> {
  const file = dialect.replace(/\r\n?/g, "\n");
  return isDialectFile(dialect) ? { dialect: DEFAULT_DIALECT, own: { file } } : { dialect, own: undefined };
}

class LexlabPlayground extends HTMLElement {
  static observedAttributes = ["dialect", "src", "dialect-src", "readonly", "fixed", "theme", "lang"];

  readonly #container = document.createElement("div");
  #session: Session | undefined;
  #unmount: (() => void) | undefined;
  /** What "Reset" returns to. Properties set before the element starts land here. */
  readonly #original: Partial<Work> = {};
  /** The student's work while the element is out of the document. */
  #kept: Work | undefined;

  constructor() {
    super();
    this.#container.className = "host";
    this.attachShadow({ mode: "open" }).append(this.#container);
    for (const type of KEPT_INSIDE)
      this.#container.addEventListener(type, (event) => event.stopPropagation());
  }

  get source(): string {
    return (
      this.#session?.editor.text ??
      this.#kept?.source ??
      this.#original.source ??
      this.#childText(false) ??
      ""
    );
  }

  set source(value: string) {
    const source = String(value);
    if (exceeds(source, MAX_SOURCE_BYTES))
      throw new RangeError(`The source is larger than the limit of ${MAX_SOURCE_MIB} MiB.`);
    this.#remember({ source });
    this.#session?.editor.load(source);
  }

  /** A built-in id, or the text of a dialect file. */
  get dialect(): string {
    const work = this.#session?.work ?? this.#kept ?? this.#original;
    return work.own?.file ?? work.dialect ?? DEFAULT_DIALECT;
  }

  set dialect(value: string) {
    const chosen = withDialect(String(value));
    this.#remember(chosen);
    this.#session?.setDialect(chosen.dialect, chosen.own);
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
    this.#kept = this.#session?.work ?? this.#kept;
    this.#unmount?.();
    this.#session = this.#unmount = undefined;
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const session = this.#session;
    if (old === value) return;
    if (name === "dialect") this.dialect = value ?? DEFAULT_DIALECT;
    else if (name.endsWith("src")) void this.#fetch(name);
    else if (session) {
      Object.assign(session.options, this.#options());
      void session.setLanguage(session.options.lang ?? "en");
    }
  }

  #remember(changed: Partial<Work>): void {
    Object.assign(this.#original, changed);
    if (this.#kept) Object.assign(this.#kept, changed);
  }

  #options(): Options {
    const options = parseOptions((name) => this.getAttribute(name));
    return { ...options, embed: true, lang: options.lang ?? firstLanguage(navigator.languages) };
  }

  #childText(isDialect: boolean): string | undefined {
    const child = [...this.querySelectorAll("pre, textarea")].find(
      (found) => found.hasAttribute("data-dialect") === isDialect,
    );
    // Documentation tools add buttons to a <pre>, beside its <code>.
    return child instanceof HTMLTextAreaElement
      ? child.value
      : (child?.querySelector("code") ?? child)?.textContent;
  }

  #start(): void {
    if (!this.isConnected || this.#session) return;
    const isFirst = this.#kept === undefined;
    const file = isFirst && !this.#original.own ? this.#childText(true) : undefined;
    const original: Work = Object.assign(this.#original, {
      source: this.#original.source ?? this.#childText(false) ?? (this.hasAttribute("src") ? "" : null),
      dialect: this.#original.dialect ?? DEFAULT_DIALECT,
      practice: isOn(this.getAttribute("practice")),
      trivia: isOn(this.getAttribute("trivia")),
      ...(file !== undefined && withDialect(`${file}\n`)),
    });
    const session = new Session(this.#kept ?? original, this.#options(), original);
    this.#session = session;
    this.#unmount = mount(this.#container, session, (height) =>
      this.#container.style.setProperty("height", `${height}px`),
    );
    this.#announceResults(session);
    const stop = session.subscribe(() => {
      if (session.status !== "ready") return;
      stop();
      // The dialect comes first, since it tells the source's code page.
      if (isFirst || original.source === "") void this.#fetch("dialect-src").then(() => this.#fetch("src"));
    });
  }

  async #fetch(attribute: string): Promise<void> {
    const [url, session] = [this.getAttribute(attribute), this.#session];
    if (url === null || session?.status !== "ready") return;
    const response = await fetch(url).catch(() => null);
    const buffer = response?.ok ? await response.arrayBuffer().catch(() => null) : null;
    if (session !== this.#session || url !== this.getAttribute(attribute)) return;
    if (!buffer) return session.complain(session.t("page.fetch-failed", { url }));
    const legacy = attribute === "src" ? (session.dialect.reference?.summary.encoding ?? "utf-8") : null;
    const text = decodeOrComplain(session, { name: url, bytes: new Uint8Array(buffer) }, null, legacy)?.text;
    if (text === undefined) return;
    if (attribute === "src") this.source = text;
    else this.dialect = `${text}\n`;
  }

  #announceResults(session: Session): void {
    let last: { source: string; dialect: string } | undefined;
    session.subscribe(() => {
      const [source, dialect] = [session.result?.source, session.dialect.origin];
      if (source === undefined || dialect === null || (last?.source === source && last.dialect === dialect))
        return;
      last = { source, dialect };
      // Objects for every token are made only if a listener asks.
      let objects: Result | undefined;
      const result = (): Result => (objects ??= tokenizeWith(source, dialect, false, session.wording));
      const detail = {
        ...last,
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
