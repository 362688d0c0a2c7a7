import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ResourceIndex } from "../../src/preview/context.js";
import { previewResource } from "../../src/preview/preview.js";
import { SAMPLES } from "./samples.js";
import { dialog, longs, pascal, pictVersionTwo, preview, repeat, resource, words } from "./support.js";

describe("text", () => {
  test("is read as Mac OS Roman, or in the script asked for", () => {
    expect(preview(resource("STR ", 1, pascal("café\r™"))).text).toBe("café\n™");
    const japanese = resource("TEXT", 1, [0x93, 0xfa, 0x96, 0x7b]);
    expect(previewResource(japanese, new ResourceIndex([]), { script: "Japanese" }).text).toBe("日本");
  });

  test("a version's numbers are binary-coded decimal", () => {
    const { facts } = preview(SAMPLES.find(({ type }) => type === "vers"));
    expect(Object.fromEntries(facts)).toMatchObject({ Version: "12.3.4", Stage: "beta", "Short text": "12.3.4b5" });
  });
});

describe("'CODE'", () => {
  const segment = { ...resource("CODE", 2, words(0, 1, 0x4e71, 0x4e75)), name: "Main" };

  test("a near jump table, with the sizes of its segments", () => {
    const table = resource("CODE", 0, longs(48, 512, 16, 32), words(2, 0x3f3c, 2, 0xa9f0, 0, 0x3f3c, 3, 0xa9f0));
    const [segments, entries] = preview(table, segment).tables;
    expect(segments.rows).toEqual([[2, "Main", 8, 1]]);
    expect(entries.rows).toEqual([
      [0, "$0022", 2, "$0002"],
      [1, "$002A", 3, "$0000"],
    ]);
    expect(preview(segment, table).tables[0].rows).toEqual([entries.rows[0]]);
  });

  test("a far jump table counts offsets from the end of the longer header", () => {
    const entries = words(0, 0x3f3c, 3, 0xa9f0, 0, 0xffff, 0, 0, 2, 0xa9f0, 1, 40);
    const { facts, tables } = preview(resource("CODE", 0, longs(56, 0, 24, 32), entries));
    expect(facts[0]).toEqual(["Model", "far"]);
    expect(tables[1].rows[1]).toEqual([2, "$0032", 2, "$10000"]);
  });
});

describe("malformed resources", () => {
  const index = new ResourceIndex(SAMPLES);

  test("the samples are sound", () => {
    const faults = SAMPLES.map((sample) => previewResource(sample, index)).flatMap(
      ({ problem, notes }) => problem ?? notes,
    );
    expect(faults).toEqual([]);
  });

  test.each([
    [resource("ICON", 1, repeat(100, 0)), /cut short: it needs 128 more bytes/],
    [resource("STR#", 1, words(2), pascal("one")), /cut short.*at offset 6/],
    [dialog(1, [50, 50, 10, 10], 1), /rectangle is empty/],
    [dialog(1, [-32000, -32000, 32000, 32000], 1), /too large to draw/],
    [resource("PAT#", 1, words(60000)), /limit of 1024/],
    [resource("PICT", 1, repeat(20, 7)), /neither version 1 nor 2/],
    [
      pictVersionTwo(1, [2000, 2000], words(0x31, 0, 0, 2000, 2000, ...repeat(5000, 0x39))),
      /more drawing than the limit/,
    ],
    [{ ...resource("ICON", 1, longs(0xa89f6572), repeat(124, 0)), attributes: 1 }, /compressed/],
  ])("give a reason (%#)", (malformed, reason) => {
    expect(preview(malformed).problem).toMatch(reason);
  });

  test("give either a preview or a reason, however they are changed or cut", () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)), { maxLength: 4 });
    const property = fc.property(fc.constantFrom(...SAMPLES), changes, fc.nat(8), (sample, bytes, cut) => {
      const data = sample.data.slice(0, Math.max(1, sample.data.length - cut));
      for (const [at, value] of bytes) data[at % data.length] = value;
      const { notes, uses, problem, ...shown } = previewResource({ ...sample, data }, index);
      expect(Object.keys(shown).length > 0).toBe(problem === undefined);
    });
    fc.assert(property, { numRuns: 500 });
  });
});
