import { expect, test } from "vitest";
import { describeOptions, parseArguments } from "../../src/cli/options.js";

const logging = (name, rest) => ({
  names: [name],
  help: `about ${name}`,
  apply: (log, value) => log.push(`${name}=${value}`),
  ...rest,
});
const TABLE = {
  options: [
    logging("-a[ppend]"),
    logging("-o", { value: "FILE", once: true }),
    logging("-i[nclude]", { value: "DIR", joined: "-I" }),
    logging("-noResolve", { optionalWords: ["output"] }),
    logging("--depfile", { value: "FILE" }),
  ],
  operand: (log, argument) => log.push(argument),
};

function parse(line) {
  const log = [];
  parseArguments(TABLE, line.split(" "), log);
  return log.join(" ");
}

test.each([
  ["-A x -APP", "-a[ppend]= x -a[ppend]="],
  ["-o -a", "-o=-a"],
  ["-Idir -INCLUDE dir", "-i[nclude]=dir -i[nclude]=dir"],
  ["-noResolve OUTPUT -noResolve file", "-noResolve=output -noResolve= file"],
  ["--depfile=a=b --depfile c", "--depfile=a=b --depfile=c"],
  ["- -- -a --", "- -a --"],
])("%s", (line, log) => {
  expect(parse(line)).toBe(log);
});

test.each([
  ["-apend", "unknown option '-apend'; did you mean '-append'?"],
  ["-o", "-o needs a value: FILE"],
  ["-o a -O b", "-O may be given only once"],
])("%s is a usage error", (line, message) => {
  expect(() => parse(line)).toThrow(
    expect.objectContaining({ diagnostic: { severity: "error", cause: "usage", message } }),
  );
});

test("the help comes from the same table", () => {
  expect(describeOptions(TABLE.options)).toMatch(/^ {2}-o FILE +about -o$/m);
});
