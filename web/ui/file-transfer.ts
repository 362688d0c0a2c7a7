/** Files into the page, by dropping or choosing them, and out of it as downloads. */
import { checkProjectSize } from "../../src/workbench/project.js";
import { byId, element } from "./dom.js";

/** A browser may still be reading a download for a while after the click. */
const DOWNLOAD_LIFETIME_MS = 60_000;

export async function readFiles(files: readonly File[]): Promise<Record<string, Uint8Array>> {
  checkProjectSize(
    files[0].name,
    files.map((file) => file.size),
  );
  const read = async (file: File): Promise<[string, Uint8Array]> => {
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name}: cannot be read; if it is a folder, open the files in it`);
    });
    return [file.name, new Uint8Array(buffer)];
  };
  return Object.fromEntries(await Promise.all(files.map(read)));
}

export function chooseFiles(): void {
  byId("file-picker").click();
}

export function onFilesGiven(open: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>("file-picker");
  const give = (files: FileList | null | undefined): void => {
    if (files?.length) open([...files]);
  };
  picker.addEventListener("change", () => {
    give(picker.files);
    picker.value = "";
  });
  // Caught on the way down, or the editor would paste a dropped file into the source.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    byId("drop-target").hidden = event.type !== "dragover";
    if (event.type === "drop") give(event.dataTransfer.files);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) window.addEventListener(type, onDrag, true);
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}
