// The peer for a keystroke: CodeMirror as large as the playground's, with no colours and nothing beside it.
import { history, standardKeymap } from "@codemirror/commands";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";

new EditorView({
  parent: document.body,
  extensions: [
    lineNumbers(),
    history(),
    keymap.of(standardKeymap),
    EditorView.contentAttributes.of({ "aria-label": "Source code" }),
    EditorView.theme({ "&": { width: "48vw", height: "75vh" }, ".cm-scroller": { lineHeight: "1.5" } }),
  ],
});
