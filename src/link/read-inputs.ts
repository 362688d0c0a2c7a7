/** Reads the input files into the model. */
import type { ObjectFile } from "../object/model.js";
import type { DebugSelection } from "../object/mpw/debug-records.js";
import { readMpwObject } from "../object/mpw/read-object.js";

export interface ObjectInput {
  /** As maps and messages should show it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function readInputs(inputs: readonly ObjectInput[], debug: DebugSelection | undefined): ObjectFile[] {
  return inputs.map(({ name, bytes }, index) => {
    const file = readMpwObject(bytes, name, debug);
    file.number = index + 1;
    return file;
  });
}
