/** The compiler's diagnostics as a list under the editor, and their sum above it. */
import { type Diagnostic, type Place, plural } from "../../src/support/diagnostics.js";
import { baseName } from "../../src/support/paths.js";
import { byId, element } from "../ui/dom.js";
import type { Problem } from "./source-editor.js";

const MAX_LISTED = 100;

/** A fault in an included file or a macro is marked where the edited source leads to it. */
export function locate(diagnostic: Diagnostic, sourceName: string): Problem {
  const places = [diagnostic, ...(diagnostic.notes ?? [])].map((note) => note.place);
  return { diagnostic, place: places.find((place) => place?.file === sourceName && place.line !== undefined) };
}

export function showStatus(text: string, tone: "quiet" | "good" | "warning" | "error"): void {
  Object.assign(byId("status"), { textContent: text, className: tone });
}

function describe({ severity, message, place }: Diagnostic): (Node | string)[] {
  const where = place && [baseName(place.file), place.line, place.column].filter(Boolean).join(":");
  return [
    element("span", { className: "quiet" }, where && `${where} `),
    element("b", { className: severity }, `${severity}: `),
    message,
  ];
}

export function listProblems(problems: readonly Problem[], goTo: (place: Place) => void): void {
  const items = problems.slice(0, MAX_LISTED).map(({ diagnostic, place }) => {
    const content = describe(diagnostic);
    const onclick = (): void => place && goTo(place);
    return element("li", {}, element(place ? "button" : "p", { onclick }, ...content));
  });
  byId("problems").replaceChildren(...items);

  const count = (severity: string): number => problems.filter((each) => each.diagnostic.severity === severity).length;
  if (count("error") > 0) showStatus(plural(count("error"), "error"), "error");
  else if (count("warning") > 0) showStatus(plural(count("warning"), "warning"), "warning");
  else showStatus("No problems", "good");
}
