// Previews and extraction. The input is a type, an ID and data, and takes that resource's place in a sound file.
import { codeFromNumber, codeToNumber } from "../../../src/mac/four-char-code.js";
import { ResourceIndex } from "../../../src/preview/context.js";
import { extractResources } from "../../../src/preview/extract.js";
import { previewResource } from "../../../src/preview/preview.js";
import { ByteReader, ByteWriter } from "../../../src/support/bytes.js";
import { SAMPLES } from "../../preview/samples.js";

const TYPES_THAT_USE_OTHERS = ["DLOG", "MBAR", "CODE"];

export const target = {
  seeds: () =>
    SAMPLES.map(({ type, id, data }) => new ByteWriter().u32(codeToNumber(type)).u16(id).bytes(data).finish()),
  run(bytes) {
    const reader = new ByteReader(bytes, "input", "the input");
    const [type, id] = [codeFromNumber(reader.u32()), reader.i16()];
    const resource = { type, id, name: "", attributes: 0, data: reader.bytes(reader.remaining) };
    const index = new ResourceIndex([resource, ...SAMPLES]);
    const users = SAMPLES.filter((sample) => TYPES_THAT_USE_OTHERS.includes(sample.type));
    for (const each of [resource, ...users]) previewResource(each, index);
    extractResources([resource], { file: "input" });
  },
};
