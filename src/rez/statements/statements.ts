/** Reads a source one statement at a time, and finds the next one after an error. */
import type { Resource } from "../../mac/resource.js";
import { didYouMean } from "../../support/suggest.js";
import { FatalFault, type Position, recoverable } from "../fault.js";
import { MAX_FAULTS_PASSED_OVER } from "../limits.js";
import type { Session } from "../session.js";
import { isLineEnd } from "../source/characters.js";
import type { RezInput } from "../source/file-finder.js";
import type { SourceFile } from "../source/source-file.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import { declareEnum, declareType } from "./declarations.js";
import { defineData, defineResource, readResource } from "./definitions.js";
import { changeResources, deleteResources, includeResources } from "./edits.js";
import type { Output } from "./output.js";

/** Called after the statement's keyword. It stops at the final semicolon. */
type Statement = (session: Session, position: Position, output: Output | undefined) => void;

const STATEMENTS = new Map<string, Statement>([
  ["type", declareType],
  ["enum", declareEnum],
  ["resource", defineResource],
  ["data", defineData],
  ["read", readResource],
  ["include", includeResources],
  ["delete", deleteResources],
  ["change", changeResources],
]);

/**
 * Reads a run's inputs in order, and reports the error that ends it early, if any. An input that is a string is the
 * name of a file, which is looked for as one on the command line is.
 */
export function runInputs(
  session: Session,
  inputs: readonly (RezInput | string)[],
  takeCompiled: (file: string, resources: readonly Resource[]) => void,
  output?: Output,
): void {
  session.guarded(() => {
    for (const given of inputs) {
      const input = typeof given === "string" ? session.files.input(given) : given;
      if ("resources" in input) takeCompiled(input.name, input.resources);
      else runStatements(session, session.sourceFile(input.name, input.bytes, input.encoding), output);
    }
    session.preprocessor.finish();
  });
}

export function runStatements(session: Session, file: SourceFile, output?: Output): void {
  const { tokens, reporter } = session;
  tokens.openInput(file);
  while (!tokens.is(Token.End)) {
    const start = tokens.position;
    try {
      // An invalid token is the start of the file, or a fault that has been reported.
      if (tokens.is(Token.Semicolon) || tokens.is(Token.Invalid)) tokens.next();
      else runStatement(session, output);
    } catch (error) {
      reporter.fault(recoverable(error));
      skipToNextStatement(tokens, start);
    }
  }
}

function runStatement(session: Session, output: Output | undefined): void {
  const { tokens } = session;
  const { word, position } = tokens;
  const statement = STATEMENTS.get(word);
  if (!statement)
    throw tokens.expected("a statement such as 'resource' or 'type'", didYouMean(word, STATEMENTS.keys()));
  tokens.next();
  statement(session, position, output);
  if (!tokens.is(Token.Semicolon)) {
    throw tokens.expected(`';' to end the '${word}' statement`, "", [
      { message: "the statement starts here", position },
    ]);
  }
}

/** Stops at a semicolon outside all braces, or, in case braces are unbalanced, at a keyword that starts a line. */
function skipToNextStatement(tokens: TokenStream, failedAt: Position): void {
  const startsStatement = (): boolean =>
    STATEMENTS.has(tokens.word) && tokens.position !== failedAt && isLineEnd(tokens.text[tokens.start - 1]);
  let faultCount = 0;
  while (!tokens.is(Token.End) && !(tokens.is(Token.Semicolon) && tokens.braceDepth <= 0) && !startsStatement()) {
    try {
      tokens.next();
    } catch (error) {
      // More faults in the same statement would mostly follow from the first.
      const { position } = recoverable(error);
      if (++faultCount > MAX_FAULTS_PASSED_OVER)
        throw new FatalFault("stopping, since this is not like Rez source", position);
    }
  }
  tokens.braceDepth = 0;
}
