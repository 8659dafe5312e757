import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  selectedCompletion,
} from "@codemirror/autocomplete";
import type { EditorState, Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Completion, Completions, Help } from "../../generated/lexlab-web";

/** `isAsked` is true after Ctrl+Space, and false during typing. */
export type Completer = (file: string, caret: number, isAsked: boolean) => Completions | null;

export function ruleCompletion(complete: Completer): Extension {
  const source: CompletionSource = ({ state, pos, explicit }) => {
    const found = state.readOnly ? null : complete(state.doc.toString(), pos, explicit);
    if (!found) return null;
    const options = found.options.map((option) => ({ ...option, apply: option.text }));
    return { from: found.span.start, to: found.span.end, options, filter: false };
  };
  return [
    // A key that is taken leads on to its values.
    autocompletion({ override: [source], icons: false, activateOnCompletion: () => true }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}

/** That of the option which is marked in the open list. */
export function helpOfOption(state: EditorState): Help | undefined {
  return (selectedCompletion(state) as Completion | null)?.help ?? undefined;
}
