import { rezDet } from "../../../src/inspect/rezdet.js";
import { readResourceFork, writeResourceFork } from "../../../src/mac/resource-fork.js";
import { caseInput, SAMPLE } from "../../support/mac-files.js";

export const target = {
  seeds: () => [SAMPLE.resourceFork, caseInput("raw-fork-untidy", "Sample")],
  run(bytes) {
    rezDet(bytes, "input", "rawdump");
    writeResourceFork(readResourceFork(bytes, "input"), "output", { replacing: bytes });
  },
};
