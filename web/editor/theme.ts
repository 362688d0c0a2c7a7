/** The editor's look, in the page's own colours, which follow light and dark. */
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const PANEL = { color: "var(--text)", background: "var(--page)", borderColor: "var(--line)" };

const parts = EditorView.theme({
  "&": { height: "100%", fontSize: "0.9rem" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { borderColor: "var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { caretColor: "var(--text)" },
  ".cm-gutters": { ...PANEL, color: "var(--quiet)" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "var(--hover)" },
  ".cm-panels, .cm-tooltip": PANEL,
  ".cm-button, .cm-textfield": {
    ...PANEL,
    borderRadius: "4px",
    fontSize: "inherit",
    borderColor: "var(--control-line)",
  },
  ".cm-search input, .cm-search button": { minHeight: "0" },
  ".cm-searchMatch": { background: "var(--selected)", outline: "1px solid var(--accent)" },
});

const tokens = HighlightStyle.define([
  { tag: tags.comment, color: "var(--quiet)" },
  { tag: [tags.keyword, tags.meta], color: "var(--keyword)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: tags.typeName, color: "var(--literal)" },
]);

export const theme = [parts, syntaxHighlighting(tokens)];
