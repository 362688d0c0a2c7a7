import { decodeRdump, encodeRdump } from "../../../src/containers/rdump.js";
import { caseInput } from "../../support/mac-files.js";

export const target = {
  seeds: () => [caseInput("rdump", "Sample.rdump")],
  run(bytes) {
    encodeRdump(decodeRdump(bytes, "input"), "output");
  },
};
