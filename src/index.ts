/** The library. Everything exported here is kept working in later releases. docs/api.md describes it. */
export { readMacFile, readResources, writeMacFile, writeResources } from "./api/files.js";
export type { Input } from "./api/input.js";
export { type LinkOptions, type LinkOutput, link } from "./api/link.js";
export { type DeRezOptions, derez, type RezOptions, rez } from "./api/rez.js";
export { type BuildStringsOptions, buildStrings, type StrgenOptions, strgen } from "./api/strings.js";
export type { SingleFileContainer as Container } from "./containers/names.js";
export type { FinderInfo, MacFile } from "./mac/mac-file.js";
export type { Resource } from "./mac/resource.js";
export { type Diagnostic, ToolError } from "./support/diagnostics.js";
export { formatDiagnostic } from "./support/format-diagnostic.js";
export type { Outcome } from "./support/outcome.js";
