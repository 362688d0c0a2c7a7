/** The statements that make one resource: `resource`, `data` and `read`. */
import { quoteCode } from "../../mac/four-char-code.js";
import { describeResource } from "../../mac/resource.js";
import { closestName } from "../../support/suggest.js";
import { Encoder } from "../encode/encoder.js";
import type { Header } from "../expressions/evaluate.js";
import { Fault, type Position, recoverable } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import { parseHeader, resolveHeader, withData } from "./header.js";
import type { Output } from "./output.js";

export function defineResource(session: Session, position: Position, output: Output | undefined): void {
  const typeAt = session.tokens.position;
  const header = resolveHeader(session, parseHeader(session));
  const declaration = session.types.find(header.type, header.id);
  if (output && !declaration) throw new Fault(describeUndeclared(session, header), typeAt);
  const type = output && declaration?.definition.resolve();
  if (!output || !type) {
    passOverValues(session);
    return;
  }
  try {
    output.define(withData(header, new Encoder(session, output.buffers, type, header).encode()), position);
  } catch (error) {
    const fault = recoverable(error);
    // A fault in the type's own expressions would not otherwise say which resource led to it.
    const [statementAt, faultAt] = [position, fault.position].map((at) => session.sourceMap.useOf(at));
    if (statementAt <= faultAt && faultAt <= session.sourceMap.useOf(session.tokens.position)) throw fault;
    const remark = { message: `in ${describeResource(header)}`, position };
    throw new Fault(fault.message, fault.position, [...fault.remarks, remark]);
  }
}

function describeUndeclared({ types, files }: Session, { type, id }: Header): string {
  const codes = types.codes();
  if (codes.includes(type)) return `no declaration of ${quoteCode(type)} covers the ID ${id}`;
  const problem = `the type ${quoteCode(type)} is not declared`;
  const home = files.standardFileDeclaring(type);
  if (home) return `${problem}; add #include "${home}"`;
  const closest =
    codes.find((code) => code === type.replace(/^\0+/, "").padEnd(type.length)) ?? closestName(type, codes);
  return closest ? `${problem}; did you mean ${quoteCode(closest)}?` : problem;
}

/** Passes over `{ values }`, checking only that they are tokens in balanced braces. */
function passOverValues({ tokens }: Session): void {
  const outerDepth = tokens.braceDepth;
  tokens.expect(Token.OpenBrace, "to start the values");
  while (tokens.braceDepth > outerDepth) {
    if (tokens.kind === Token.End) throw tokens.expected("'}' to end the values");
    tokens.next();
  }
}

export function defineData(session: Session, position: Position, output: Output | undefined): void {
  const { tokens, strings } = session;
  const header = resolveHeader(session, parseHeader(session));
  tokens.expect(Token.OpenBrace, "to start the data");
  const text = output?.buffers.text;
  if (text) text.length = 0;
  if (!tokens.is(Token.CloseBrace)) {
    if (text) strings.append(text, { names: tokens.names, header });
    else strings.expression();
    tokens.accept(Token.Semicolon);
  }
  tokens.expect(Token.CloseBrace, "or another string, with nothing between them");
  if (text) output.define(withData(header, output.buffers.keep(text.buffer, text.length)), position);
}

export function readResource(session: Session, position: Position, output: Output | undefined): void {
  const header = resolveHeader(session, parseHeader(session));
  const nameAt = session.tokens.position;
  const name = session.strings.fileName();
  output?.define(withData(header, session.files.dataFork(name, nameAt)), position);
}
