import { caseInput } from "../../support/mac-files.js";
import { containerTarget } from "../container-target.js";

export const target = containerTarget("binhex", () => [
  caseInput("binhex-runs", "Sample.hqx"),
  caseInput("binhex-mail-crlf", "message.txt"),
]);
