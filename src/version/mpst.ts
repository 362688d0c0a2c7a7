/** The 'MPST' resource: one string, such as "Version x1.23B2". */
import { describeResource, type Resource } from "../mac/resource.js";
import { ByteReader, ByteWriter } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { changeNumber, type MpstChange } from "./change.js";
import { readString, writeString } from "./stored-string.js";

export interface Mpst {
  readonly prefix: string;
  readonly version: bigint;
  readonly revision: bigint;
  readonly suffix: string;
}

export interface Padding {
  readonly width: number;
  readonly fill: "0" | " ";
}

export interface MpstFormat {
  readonly version?: Padding;
  readonly revision?: Padding;
}

export const NEW_MPST: Mpst = { prefix: "", version: 0n, revision: 0n, suffix: "" };

const MPST_STRING = /^Version ([^.]*?)[ \t]*(\d+)\.[ \t]*(\d+)(.*)$/is;

export function readMpst(resource: Resource, file: string): Mpst {
  const text = readString(new ByteReader(resource.data, file, describeResource(resource)));
  const match = MPST_STRING.exec(text);
  if (!match) {
    throw inputError(`${describeResource(resource)} holds "${text}", which is not like "Version 1.2"`, { file });
  }
  const [, prefix, version, revision, suffix] = match;
  return { prefix, version: BigInt(version), revision: BigInt(revision), suffix };
}

export function changeMpst(old: Mpst, change: MpstChange): Mpst {
  return {
    prefix: change.prefix ?? old.prefix,
    version: changeNumber(old.version, change.version),
    revision: changeNumber(old.revision, change.revision),
    suffix: change.suffix ?? old.suffix,
  };
}

/** The string without its first word. */
export function mpstValue({ prefix, version, revision, suffix }: Mpst, format: MpstFormat = {}): string {
  const pad = (number: bigint, padding?: Padding): string => `${number}`.padStart(padding?.width ?? 1, padding?.fill);
  return `${prefix}${pad(version, format.version)}.${pad(revision, format.revision)}${suffix}`;
}

export function mpstString(value: string): string {
  return `Version ${value}`;
}

export function writeMpst(value: string): Uint8Array {
  const out = new ByteWriter();
  writeString(out, mpstString(value), "the version string");
  return out.finish();
}
