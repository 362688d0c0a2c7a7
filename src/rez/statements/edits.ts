/** The statements that work on resources that already exist: `include`, `delete` and `change`. */
import { codeFromNumber } from "../../mac/four-char-code.js";
import type { Resource } from "../../mac/resource.js";
import { evaluateNow } from "../expressions/evaluate.js";
import { Fault, type Position } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import { parseHeader, parseTypeCode, parseTypeExpression, resolveHeader } from "./header.js";
import type { Output } from "./output.js";
import { describeProtection } from "./resource-set.js";
import { parseSelection, type Selection, selects } from "./selection.js";

type Renaming = (resource: Resource) => Resource;

function parseNewHeader(session: Session, type = parseTypeExpression(session)): Renaming {
  const template = parseHeader(session, type);
  return (resource) => ({ ...resolveHeader(session, template, resource), data: resource.data });
}

/** After `as`, a type alone changes only the type. */
function parseRenaming(session: Session): Renaming {
  const { tokens } = session;
  const type = parseTypeExpression(session);
  if (tokens.is(Token.OpenParenthesis)) return parseNewHeader(session, type);
  return (header) => ({
    ...header,
    type: codeFromNumber(evaluateNow(type, { names: tokens.names, header }, "a type")),
  });
}

export function includeResources(session: Session, position: Position, output: Output | undefined): void {
  const { tokens, files, reporter } = session;
  const nameAt = tokens.position;
  const name = session.strings.fileName();
  const excluded = tokens.acceptWord("not") ? parseTypeCode(session) : undefined;
  const selection = excluded === undefined && session.expressions.startsHere() ? parseSelection(session) : undefined;
  const rename = selection && tokens.acceptWord("as") ? parseRenaming(session) : undefined;
  if (!output) return;
  const chosen = files
    .resources(name, nameAt)
    .filter((resource) => (selection ? selects(selection, resource) : resource.type !== excluded));
  if (chosen.length === 0) reporter.warn(`this selects no resource of ${name}`, position);
  for (const resource of chosen) output.define(rename?.(resource) ?? resource, position);
}

function selectForEditing(
  session: Session,
  statement: string,
  selection: Selection,
  position: Position,
  output: Output,
): Resource[] {
  if (output.set.isAppending) return output.set.resources.filter((resource) => selects(selection, resource));
  session.reporter.warn(`'${statement}' edits the output file, so it does nothing without -a`, position);
  return [];
}

export function deleteResources(session: Session, position: Position, output: Output | undefined): void {
  const selection = parseSelection(session);
  if (!output) return;
  for (const resource of selectForEditing(session, "delete", selection, position, output)) {
    if (output.set.isProtected(resource)) throw new Fault(describeProtection(resource, "deleted"), position);
    output.set.remove(resource);
  }
}

export function changeResources(session: Session, position: Position, output: Output | undefined): void {
  const { tokens, reporter } = session;
  const selection = parseSelection(session);
  if (!tokens.acceptWord("to")) throw tokens.expected("'to' and the new header");
  const rename = parseNewHeader(session);
  if (!output) return;
  // All leave before any returns, so that shifting a range of IDs by one loses none of them.
  const changed: Resource[] = [];
  for (const resource of selectForEditing(session, "change", selection, position, output)) {
    if (output.set.isProtected(resource)) {
      reporter.warn(describeProtection(resource, "changed"), position);
    } else {
      changed.push(rename(resource));
      output.set.remove(resource);
    }
  }
  for (const resource of changed) output.define(resource, position);
}
