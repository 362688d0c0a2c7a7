import { encodeMacRoman } from "../../src/mac/mac-roman.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";

const pascalString = (text) => [text.length, ...encodeMacRoman(text)];
const resource = (type, id, bytes) => ({ type, id, name: "", attributes: 0, data: Uint8Array.from(bytes) });

export const mpst = (text) => resource("MPST", 0, pascalString(text));

export const vers = (id, short, long = short, region = 0) =>
  resource("vers", id, [0, 0, 0, 0, 0, region, ...pascalString(short), ...pascalString(long)]);

export const forkOf = (...resources) => writeResourceFork({ attributes: 0, resources }, "Tool");

/** A 'vers' definition whose fields are each `width` characters wide. */
export function versSource(heading, fields = ["0x00,", '"",', '""'], width = 44) {
  return `resource 'vers' ${heading} {\n${fields.map((field) => `\t${field.padEnd(width)}/* c */\n`).join("")}};\n`;
}
