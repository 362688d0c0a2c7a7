/** How a project travels inside the page: as JSON in a script element, with its files in Base64. */
import type { Project } from "./project.js";

const OPENING_TAG = '<script id="project" type="application/json">';
/** A multiple of three, so that the pieces need no padding, and few enough to pass as arguments. */
const PIECE_LENGTH = 3 << 12;

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE_LENGTH)));
  }
  return text;
}

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

function mapValues<From, To>(record: Readonly<Record<string, From>>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}

/** The built page with a project in it. With no `<` in the JSON, no name can end the element. */
export function pageWithProject(page: string, project: Project): string {
  const json = JSON.stringify({ ...project, files: mapValues(project.files, toBase64) });
  return page.replace(OPENING_TAG, () => OPENING_TAG + json.replaceAll("<", "\\u003c"));
}

export function decodeProject(json: string): Project {
  const stored = JSON.parse(json) as Omit<Project, "files"> & { files: Record<string, string> };
  return { ...stored, files: mapValues(stored.files, fromBase64) };
}
