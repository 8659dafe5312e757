import { history } from "@codemirror/commands";
import { EditorState, type Extension, StateField, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { isMostOf, utf8Length } from "../limits";
import { keys } from "./keys";

/** Characters that draw nothing or pass for a space, beyond those that CodeMirror marks. */
const INVISIBLE = /[\u00a0\u1680\u180e\u2000-\u200c\u202a-\u202f\u205f-\u2069\u3000\u3164]/;

function showCode(code: number): HTMLElement {
  const mark = document.createElement("span");
  mark.className = "invisible";
  mark.textContent = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return mark;
}

function bytesAfter(bytes: number, { changes, startState }: Transaction): number {
  let growth = 0;
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    growth += utf8Length(inserted.toString()) - utf8Length(startState.sliceDoc(from, to));
  });
  return bytes + growth;
}

/** The text's size in UTF-8, kept up from the changes so that a keystroke does not encode it all. */
const byteCount = StateField.define({
  create: (state) => utf8Length(state.doc.toString()),
  update: bytesAfter,
});

/** Whether one stroke takes away most of the text, as pasting over all of it does. */
export function wipesText(transaction: Transaction): boolean {
  let removed = 0;
  transaction.changes.iterChangedRanges((from, to) => {
    removed += to - from;
  });
  // A composition rewrites its word at each key.
  const isByHand = ["input", "delete"].some((event) => transaction.isUserEvent(event));
  const isStroke = isByHand && !transaction.isUserEvent("input.type.compose");
  return isStroke && isMostOf(removed, transaction.startState.doc.length);
}

/** What the code editor and the rules editor share. */
export function baseExtensions(limit: number, onTooLarge: () => void): Extension {
  return [
    lineNumbers(),
    history(),
    highlightSpecialChars({ addSpecialChars: INVISIBLE, render: showCode }),
    keys,
    EditorView.contentAttributes.of({ tabindex: "0" }),
    // A dropped file is the playground's to open: CodeMirror would insert it as UTF-8.
    EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
    byteCount,
    EditorState.transactionFilter.of((transaction) => {
      // Not every command of CodeMirror's asks.
      const isByHand = transaction.annotation(Transaction.userEvent) !== undefined;
      if (transaction.docChanged && isByHand && transaction.startState.readOnly) return [];
      const before = transaction.startState.field(byteCount);
      if (transaction.newDoc.length <= Math.max(limit, before)) {
        const after = bytesAfter(before, transaction);
        if (after <= Math.max(limit, before)) return transaction;
      }
      onTooLarge();
      return [];
    }),
  ];
}

export function attach(view: EditorView, parent: HTMLElement): void {
  const root = parent.getRootNode();
  parent.append(view.dom);
  if (root instanceof ShadowRoot || root instanceof Document) view.setRoot(root);
  // A content policy may block CodeMirror's <style>, but not a sheet made by script.
  for (const style of document.head.querySelectorAll<HTMLStyleElement>("style")) {
    if (style.sheet || !style.textContent?.includes(".cm-scroller")) continue;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style.textContent);
    // CodeMirror fills it again when another editor needs more.
    style.textContent = "";
    document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  }
}
