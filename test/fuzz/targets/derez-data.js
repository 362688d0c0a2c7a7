import { createMemoryHost } from "../../../src/host/memory-host.js";
import { readResourceFork } from "../../../src/mac/resource-fork.js";
import { Decompiler } from "../../../src/rez/decompile.js";
import { caseFiles } from "../case-files.js";

const decompiler = new Decompiler([], createMemoryHost(), { standardTypes: true });
const TYPE_LENGTH = 4;

/** An input is a resource's type followed by its data. */
export const target = {
  seeds: () =>
    caseFiles("includes", /\/expected\/.*\.fork$/)
      .flatMap((fork) => readResourceFork(fork, "fork").resources)
      .map(({ type, data }) => Buffer.concat([Buffer.from(type, "latin1"), data])),
  run(bytes) {
    const type = Buffer.from(bytes).toString("ascii", 0, TYPE_LENGTH).padEnd(TYPE_LENGTH);
    decompiler.statement({ type, id: 128, name: "", attributes: 0, data: bytes.subarray(TYPE_LENGTH) });
  },
};
