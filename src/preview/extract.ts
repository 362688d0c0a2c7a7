/** Turns resources into ordinary files: bitmaps as PNG, text as UTF-8, and the rest as raw data. */
import { describeResource, type Resource } from "../mac/resource.js";
import type { ScriptName } from "../mac/scripts.js";
import { type Diagnostic, warning } from "../support/diagnostics.js";
import { ResourceIndex } from "./context.js";
import { FileNamer } from "./file-names.js";
import { Budget } from "./graphics/canvas.js";
import { encodePng } from "./graphics/png.js";
import type { Preview } from "./model.js";
import { isImageType, isTextType, previewResource } from "./preview.js";

export interface ExtractedFile {
  /** Safe on every file system, and different from the others even where letter case is ignored. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ExtractOptions {
  /** Names the resources' file in warnings. */
  readonly file: string;
  readonly script?: ScriptName;
}

interface Content {
  /** What follows the resource's own part of the file name. */
  readonly ending: string;
  readonly bytes: Uint8Array;
}

const PIXELS_PER_EXTRACTION = 512 << 20;
const MAX_PICTURE_FILES = 50_000;

function convertedContents({ figures = [], fileText }: Preview): Content[] {
  if (fileText !== undefined) return [{ ending: ".txt", bytes: new TextEncoder().encode(fileText) }];
  const pictures = figures.filter((figure) => !figure.secondary);
  return pictures.map(({ picture }, index) => ({
    ending: pictures.length > 1 ? `.${index + 1}.png` : ".png",
    bytes: encodePng(picture),
  }));
}

/** Our drawing of a 'PICT' may fall short of it, and so may text with codes that its script lacks. */
function conversionLosesData({ type }: Resource, preview: Preview): boolean {
  return type === "PICT" || preview.fileText?.includes("\ufffd") === true;
}

export function extractResources(
  resources: readonly Resource[],
  { file, script }: ExtractOptions,
): { files: ExtractedFile[]; diagnostics: Diagnostic[] } {
  const [index, namer, budget] = [new ResourceIndex(resources), new FileNamer(), new Budget(PIXELS_PER_EXTRACTION)];
  const files: ExtractedFile[] = [];
  const diagnostics: Diagnostic[] = [];

  const contentsOf = (resource: Resource): Content[] => {
    const raw = { ending: ".dat", bytes: resource.data };
    const isPicture = isImageType(resource.type);
    if (!isPicture && !isTextType(resource.type)) return [raw];
    const preview: Preview =
      isPicture && files.length >= MAX_PICTURE_FILES
        ? { problem: `the limit of ${MAX_PICTURE_FILES} files is reached`, notes: [], uses: [] }
        : previewResource(resource, index, { script, budget });
    for (const note of preview.notes) diagnostics.push(warning(`${describeResource(resource)}: ${note}`, { file }));
    if (preview.problem) {
      diagnostics.push(warning(`${describeResource(resource)} is written as raw data: ${preview.problem}`, { file }));
    }
    const converted = convertedContents(preview);
    return converted.length === 0 || conversionLosesData(resource, preview) ? [...converted, raw] : converted;
  };

  for (const resource of resources) {
    const stem = namer.stemFor(resource, script);
    for (const { ending, bytes } of contentsOf(resource)) files.push({ name: stem + ending, bytes });
  }
  return { files, diagnostics };
}
