import { historyKeymap, insertNewlineKeepIndent, standardKeymap } from "@codemirror/commands";
import { Annotation, type Extension, StateField } from "@codemirror/state";
import { type Command, keymap } from "@codemirror/view";

/** Marks a selection that the page makes to show a token or a problem. */
export const pointing = Annotation.define<true>();

const isPointing = StateField.define({
  create: () => false,
  update: (was, transaction) =>
    transaction.selection || transaction.docChanged ? transaction.annotation(pointing) === true : was,
});

/** Enter also chooses rows and problems, so it must not replace the text that choosing has selected. */
const newLine: Command = (view) =>
  (view.state.field(isPointing) && !view.state.selection.main.empty) || insertNewlineKeepIndent(view);

/**
 * Tab is left alone, so that it never traps the keyboard. The standard Enter must stay hidden: it reads a
 * syntax tree, which `scripts/bundle` leaves out.
 */
export const keys: Extension = [
  isPointing,
  keymap.of([{ key: "Enter", run: newLine, shift: newLine }, ...standardKeymap, ...historyKeymap]),
];
