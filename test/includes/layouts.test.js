// Each type gives the bytes of its layout, and DeRez turns them into a source that gives them again.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/command.js";
import { APPLICATION_SAMPLES } from "./samples/application.js";
import { CODE_SAMPLES } from "./samples/code.js";
import { GRAPHICS_SAMPLES } from "./samples/graphics.js";
import { SYSTEM_SAMPLES } from "./samples/system.js";
import { derez, hexOf, including, rez, STANDARD_FILES, textOf, typesIn } from "./support.js";

const SAMPLES = [...APPLICATION_SAMPLES, ...CODE_SAMPLES, ...GRAPHICS_SAMPLES, ...SYSTEM_SAMPLES];
const CASES = path.join(ROOT, "test", "conformance", "includes");

/** The source of each recorded case that is one file and compiles. */
const CASE_SOURCES = fs
  .readdirSync(CASES)
  .filter((name) => ["in/in.r", "expected/out.fork"].every((file) => fs.existsSync(path.join(CASES, name, file))))
  .map((name) => [name, fs.readFileSync(path.join(CASES, name, "in", "in.r"), "utf8")]);

async function expectRoundTrip(prelude, { fork, data }) {
  const { stdout, stderr } = await derez(fork, prelude);
  expect(stderr).toBe("");
  expect(stdout).not.toMatch(/^data |Extra bytes/m);
  expect(await rez(prelude + stdout)).toMatchObject({ stderr: "", data });
}

describe("samples", () => {
  test.each(SAMPLES.map((sample) => [sample.type, sample.about ?? `from ${sample.file}`, sample]))(
    "'%s' %s",
    async (type, _about, { file, define, id = 128, values, layout }) => {
      const prelude = (define ? `#define ${define}\n` : "") + including(file);
      const result = await rez(`${prelude}resource '${type}' (${id}) { ${values} };`);
      expect(result).toMatchObject({ stderr: "", data: [hexOf(layout)] });
      await expectRoundTrip(prelude, result);
    },
  );
});

test.each(CASE_SOURCES)("DeRez decodes the case %s", async (_name, source) => {
  const prelude = `${source.match(/^(#|type ).*/gm).join("\n")}\n`;
  await expectRoundTrip(prelude, await rez(source));
});

test("every type with fields of its own has a sample or a case", () => {
  const sources = CASE_SOURCES.map(([, source]) => source).join("");
  const isCovered = (type) =>
    sources.includes(`resource ${type}`) || SAMPLES.some((sample) => type.startsWith(`'${sample.type}'`));
  const withFields = (name) => typesIn(name).filter((type) => textOf(name).includes(`type ${type} {`));
  expect(STANDARD_FILES.flatMap(withFields).filter((type) => !isCovered(type))).toEqual([]);
});
