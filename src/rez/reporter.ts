/** Collects a run's diagnostics and printed text. */
import type { Diagnostic } from "../support/diagnostics.js";
import { FatalFault, type Fault, type Position, type Remark } from "./fault.js";
import { MAX_ERRORS, MAX_PRINTED_TEXT, MAX_WARNINGS } from "./limits.js";
import type { SourceMap } from "./source/source-map.js";

export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** What `#printf` and `-p` wrote. */
  printed = "";
  errorCount = 0;
  private warningCount = 0;

  constructor(private readonly sourceMap: SourceMap) {}

  error(message: string, position: Position, remarks: readonly Remark[] = []): void {
    this.diagnostics.push({ severity: "error", ...this.locate(message, position, remarks) });
    if (++this.errorCount >= MAX_ERRORS) throw new FatalFault(`stopping after ${MAX_ERRORS} errors`, position);
  }

  fault({ message, position, remarks }: Fault): void {
    this.error(message, position, remarks);
  }

  fatal({ message, position, remarks, dueTo }: FatalFault): void {
    this.add({ severity: "error", cause: dueTo, ...this.locate(message, position, remarks) });
  }

  warn(message: string, position: Position, remarks: readonly Remark[] = []): void {
    this.warningCount++;
    if (this.warningCount <= MAX_WARNINGS) {
      this.diagnostics.push({ severity: "warning", ...this.locate(message, position, remarks) });
    } else if (this.warningCount === MAX_WARNINGS + 1) {
      this.diagnostics.push({ severity: "note", message: `warnings after the first ${MAX_WARNINGS} are not shown` });
    }
  }

  add(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error") this.errorCount++;
  }

  /** Forgets all that has been reported. */
  clear(): void {
    this.diagnostics.length = 0;
    this.errorCount = 0;
  }

  print(text: string, position: Position): void {
    this.printed += text;
    if (this.printed.length > MAX_PRINTED_TEXT)
      throw new FatalFault("printed text passes the limit of 16 MiB", position);
  }

  private locate(message: string, position: Position, remarks: readonly Remark[]): Omit<Diagnostic, "severity"> {
    const { place, notes } = this.sourceMap.locate(position);
    const related = remarks.map((remark) => ({
      message: remark.message,
      place: this.sourceMap.locate(remark.position).place,
    }));
    return { message, place, notes: [...notes, ...related] };
  }
}
