// The editor of a runnable example. editor.py puts this beside CodeMirror's modules, and points these imports at them.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/** Tab is left to move the focus, so that the keyboard is never trapped. */
export function edit(parent, code, run) {
  parent.addEventListener("keydown", (event) => event.stopPropagation()); // the theme takes "/" and the arrows for its own
  const runs = ["Shift-Enter", "Mod-Enter"].map((key) => ({ key, run: () => (run(), true) }));
  return new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([...runs, ...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      python(),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ "aria-label": "Python code. Shift and Enter runs it.", tabindex: "0" }),
    ],
  });
}
