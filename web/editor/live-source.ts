/** The source pane at work: it compiles the text as it changes, and knows whether there are edits to lose. */
import type { Text } from "@codemirror/state";
import { describeResource, type Resource } from "../../src/mac/resource.js";
import { hasErrors, type Place } from "../../src/support/diagnostics.js";
import type { Compilation, Statement } from "../../src/workbench/open-file.js";
import { byId } from "../ui/dom.js";
import { showPane } from "../ui/panes.js";
import type { WorkerClient } from "../worker/client.js";
import { listProblems, locate, showStatus } from "./problem-list.js";
import { SourceEditor } from "./source-editor.js";

export interface SourceEvents {
  compiled(resources: readonly Resource[], hasErrors: boolean): void;
  /** The cursor is in this statement. */
  pointAt(statement: Statement): void;
  editedChanged(edited: boolean): void;
  leave(): void;
}

/** Compiling waits for a pause in typing. A source that is slow to compile waits for a longer one. */
const SHORTEST_PAUSE_MS = 150;
const LONGEST_PAUSE_MS = 1000;

export class LiveSource {
  private readonly editor: SourceEditor;
  private name = "";
  private loaded = false;
  private saved: Text;
  /** From the last compilation that had no errors, or else the first. */
  private statements: readonly Statement[] = [];
  private compiled: Text | undefined;
  private compiling = false;
  private timer: number | undefined;
  private pause = SHORTEST_PAUSE_MS;

  constructor(
    private readonly worker: WorkerClient,
    private readonly events: SourceEvents,
  ) {
    this.editor = new SourceEditor(byId("editor"), {
      change: () => this.onChange(),
      moveCursor: () => this.followCursor(),
      leave: () => events.leave(),
    });
    this.saved = this.editor.document;
  }

  get document(): Text {
    return this.editor.document;
  }

  /** Undefined until the file's source has been read. */
  get text(): string | undefined {
    return this.loaded ? this.document.toString() : undefined;
  }

  get edited(): boolean {
    return !this.document.eq(this.saved);
  }

  /** Shows the source of the file that the worker has open. */
  async load(name: string): Promise<void> {
    clearTimeout(this.timer);
    this.name = name;
    this.statements = [];
    this.replaceText(undefined);
    byId("problems").replaceChildren();
    showStatus("Reading…", "quiet");
    this.replaceText(await this.worker.call("sourceText"));
    await this.compile();
  }

  markSaved(document: Text): void {
    this.saved = document;
    this.events.editedChanged(this.edited);
  }

  /** Scrolls to a resource's statement, if it has one in this text. */
  reveal(resource: Resource): void {
    const wanted = describeResource(resource);
    const statement = this.statements.find((each) => describeResource(each) === wanted);
    if (statement) this.editor.goTo({ file: this.name, line: statement.line });
  }

  focus(): void {
    showPane("source");
    this.editor.focus();
  }

  private replaceText(text: string | undefined): void {
    this.editor.load(text);
    this.loaded = text !== undefined;
    this.compiled = this.loaded ? undefined : this.document;
    this.markSaved(this.document);
  }

  private onChange(): void {
    this.events.editedChanged(this.edited);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.compile(), this.pause);
  }

  /** One compilation runs at a time, and its result counts only if the text is still the same. */
  private async compile(): Promise<void> {
    if (this.compiling) return;
    this.compiling = true;
    while (this.compiled !== this.document) {
      const [document, start] = [this.document, performance.now()];
      const result = await this.worker.call("compile", document.toString()).catch(failedCompilation);
      this.pause = Math.min(Math.max(SHORTEST_PAUSE_MS, performance.now() - start), LONGEST_PAUSE_MS);
      if (document !== this.document) continue;
      this.compiled = document;
      this.showResult(result);
    }
    this.compiling = false;
  }

  private showResult({ resources, statements, diagnostics }: Compilation): void {
    const problems = diagnostics.map((diagnostic) => locate(diagnostic, this.name));
    this.editor.mark(problems);
    listProblems(problems, (place: Place) => {
      this.editor.goTo(place);
      this.editor.focus();
    });
    const failed = hasErrors(diagnostics);
    const known = new Set(this.statements.map(describeResource));
    if (!failed || known.size === 0) this.statements = statements;
    this.events.compiled(resources, failed);
    const current = this.statementAtCursor();
    if (current && this.editor.hasFocus && !known.has(describeResource(current))) this.events.pointAt(current);
  }

  private statementAtCursor(): Statement | undefined {
    const { cursorLine } = this.editor;
    return this.statements.findLast(({ line }) => line <= cursorLine);
  }

  private followCursor(): void {
    const statement = this.statementAtCursor();
    if (statement) this.events.pointAt(statement);
  }
}

function failedCompilation({ message }: Error): Compilation {
  return { resources: [], statements: [], diagnostics: [{ severity: "error", message }] };
}
