/** The messages between the page and its worker. */
import type { FileSummary, OpenFile } from "../../src/workbench/open-file.js";
import type { Project } from "../../src/workbench/project.js";

/** A failed `open` leaves the earlier file open. */
export type Operations = Omit<OpenFile, "summary"> & { open(project: Project): FileSummary };

export interface Request {
  readonly id: number;
  readonly operation: keyof Operations;
  readonly args: readonly unknown[];
}

export interface Reply {
  readonly id: number;
  readonly result?: unknown;
  /** A message for the user. */
  readonly failure?: string;
}
