import { encodeMacFile } from "../../../src/containers/single-file.js";
import { caseInput, SAMPLE } from "../../support/mac-files.js";
import { containerTarget } from "../container-target.js";

export const target = containerTarget("applesingle", () => [
  caseInput("applesingle", "Sample.as"),
  encodeMacFile(SAMPLE, "applesingle", { now: new Date(0) }),
]);
