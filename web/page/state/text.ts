import type { Example } from "../../generated/lexlab-web";
import type { CodeEditor } from "../editor/code-editor";
import type { Cell } from "./changes";

export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
  /** Null if it could not be read. */
  encoding: string | null;
}

/** The code, and where it came from. */
export class SourceText {
  /** The code as it last came from an example, a file or an instructor. */
  given = "";
  /** The text that an example will replace when its dialect has come, unless the user has changed it by then. */
  private placeholder: { text: string; isUndoable: boolean } | null = null;

  constructor(
    readonly editor: CodeEditor,
    readonly file: Cell<OpenedFile | null>,
    private readonly examples: () => Example[],
  ) {}

  get source(): string {
    return this.editor.text;
  }

  get awaitsExample(): boolean {
    return this.placeholder?.text === this.source;
  }

  get isExample(): boolean {
    return this.awaitsExample || this.examples().some(({ text }) => text === this.source);
  }

  get isTyped(): boolean {
    return this.source !== this.given && /\S/.test(this.source) && !this.isExample;
  }

  /** Puts a text that the user did not type into the editor. */
  give(text: string, isUndoable = true): void {
    this.restore(text, isUndoable);
    this.given = this.source;
  }

  /** Puts a text of the user's back. */
  restore(text: string, isUndoable = true): void {
    this.placeholder = null;
    this.editor.load(text, isUndoable);
  }

  awaitExample(isUndoable: boolean): void {
    this.placeholder = { text: this.source, isUndoable };
  }

  showAwaitedExample(): void {
    if (this.awaitsExample) this.give(this.examples()[0]?.text ?? "", this.placeholder?.isUndoable);
    this.placeholder = null;
  }
}
