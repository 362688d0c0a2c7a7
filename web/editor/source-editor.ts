/** The CodeMirror editor, behind the few operations that the workbench needs. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { lintGutter, type Diagnostic as Mark, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Diagnostic, Place } from "../../src/support/diagnostics.js";
import { rezLanguage } from "./rez-language.js";
import { theme } from "./theme.js";

export interface EditorEvents {
  change(): void;
  /** The user moved the cursor. */
  moveCursor(): void;
  /** The user pressed Escape. */
  leave(): void;
}

export interface Problem {
  readonly diagnostic: Diagnostic;
  /** Where the edited source has it, or includes the file that has it. */
  readonly place?: Place;
}

function extensions(events: EditorEvents): Extension {
  const leave = (): boolean => {
    events.leave();
    return true;
  };
  return [
    lineNumbers(),
    lintGutter(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    bracketMatching(),
    search({ top: true }),
    indentUnit.of("\t"),
    rezLanguage,
    theme,
    keymap.of([
      ...searchKeymap,
      { key: "Escape", run: leave },
      { key: "F8", run: nextDiagnostic },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.contentAttributes.of({ "aria-label": "Rez source" }),
    EditorView.updateListener.of((update) => {
      if (update.docChanged) events.change();
      else if (update.transactions.some((transaction) => transaction.isUserEvent("select"))) events.moveCursor();
    }),
  ];
}

export class SourceEditor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent, extensions: EditorState.readOnly.of(true) });
  }

  /** It never changes, so it can be kept to compare with later ones. */
  get document(): Text {
    return this.view.state.doc;
  }

  get hasFocus(): boolean {
    return this.view.hasFocus;
  }

  get cursorLine(): number {
    return this.document.lineAt(this.view.state.selection.main.head).number;
  }

  /** Starts afresh, with no history. Without text the editor is empty and takes no typing. */
  load(text: string | undefined): void {
    const locked = EditorState.readOnly.of(text === undefined);
    this.view.setState(EditorState.create({ doc: text, extensions: [extensions(this.events), locked] }));
  }

  /** Puts the cursor at a place, and scrolls it to near the top. */
  goTo(place: Place): void {
    const anchor = this.rangeOf(place).from;
    const effects = EditorView.scrollIntoView(anchor, { y: "start", yMargin: 2 * this.view.defaultLineHeight });
    this.view.dispatch({ selection: { anchor }, effects });
  }

  focus(): void {
    this.view.focus();
  }

  mark(problems: readonly Problem[]): void {
    const marks = problems.flatMap(({ diagnostic: { severity, message }, place }): Mark | [] =>
      place ? { ...this.rangeOf(place), severity: severity === "note" ? "info" : severity, message } : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  private rangeOf({ line = 1, column, length = 1 }: Place): { from: number; to: number } {
    const { from, to } = this.document.line(Math.max(1, Math.min(line, this.document.lines)));
    if (column === undefined) return { from, to };
    const start = Math.min(from + column - 1, to);
    return { from: start, to: Math.min(start + length, to) };
  }
}
