// Holds the source and the docs to what docs/architecture.md and the README say.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.js";

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => path.posix.join(folder, name.replaceAll("\\", "/")));
const importsOf = (file) =>
  Array.from(read(file).matchAll(/^(?:import|export|}).* from "(.*)";$/gm), ([, name]) => name);

const SOURCES = filesIn("src", ".ts").filter((file) => !/^src\/(generated\/|index\.ts)/.test(file));
const [, FOLDER_TABLE] = /## Folders\n(.*?)\nOutside/s.exec(read("docs/architecture.md"));
const LAYERS = Array.from(FOLDER_TABLE.matchAll(/^\| (`.*?) \|/gm)).flatMap(([, cell]) => cell.match(/\w+/g));
const layerOf = (file) => LAYERS.indexOf(file.split("/")[1]);

test("each folder is in the architecture's table, and imports only from those below it", () => {
  expect(SOURCES.filter((file) => layerOf(file) < 0)).toEqual([]);
  const imports = SOURCES.flatMap((file) =>
    importsOf(file)
      .filter((name) => name.startsWith(".") && !name.includes("/generated/"))
      .map((name) => [file, path.posix.join(path.posix.dirname(file), name)]),
  );
  expect(imports.length).toBeGreaterThan(SOURCES.length);
  expect(imports.filter(([file, imported]) => layerOf(imported) < layerOf(file))).toEqual([]);
});

test("only the commands and the Node host use Node", () => {
  const usesNode = (file) =>
    importsOf(file).some((name) => name.startsWith("node:")) || /\b(process|Buffer)\.\w/.test(read(file));
  expect(SOURCES.filter((file) => usesNode(file) && !/^src\/(cli\/|host\/node-)/.test(file))).toEqual([]);
});

const PAGES = ["README.md", "runtime/README.md", ...filesIn("docs", ".md")];
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
const linksOf = (page) =>
  Array.from(read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g), ([, target, anchor]) => ({
    target: target === "" ? page : path.posix.join(path.posix.dirname(page), target),
    anchor,
  }));

test("every link in the docs leads somewhere", () => {
  const isBroken = ({ target, anchor }) =>
    !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(
    PAGES.flatMap((page) =>
      linksOf(page)
        .filter(isBroken)
        .map((link) => ({ page, ...link })),
    ),
  ).toEqual([]);
});

test("the README leads to every page", () => {
  const linked = linksOf("README.md").map(({ target }) => target);
  expect(PAGES.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});
