// Drives the built page in Chromium, as a user would.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { buildPage } from "../../scripts/build/page.mjs";
import { pascal, repeat, resource, words } from "../preview/support.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { CHROMIUM, launchBrowser } from "./browser.js";
import { application, DIALOG_SOURCE } from "./fixtures.js";

let browser;
beforeAll(buildPage);
beforeEach(async (context) => {
  needProgram(context, CHROMIUM);
  browser ??= await launchBrowser();
});
afterAll(() => browser?.close());

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const title = (page) => page.locator("#detail h2").innerText();
const status = (page) => page.locator("#status").textContent();

/** Opens the page that `view` writes for the first of the files. A script error or a request fails the test. */
async function view(files = {}, options = {}) {
  const folder = scratchFolder(files);
  await forksmith(folder, ["view", ...Object.keys(files).slice(0, 1), "-o", "page.html"]);
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => /^(blob:|data:|file:.*page\.html$)/.test(request.url()) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(path.join(folder, "page.html")).href);
  await eventually(() => status(page)).toBe("No problems");
  return { page, folder };
}

function pixels(page, x, y, count) {
  const read = (canvas, area) => [...canvas.getContext("2d").getImageData(...area).data];
  return page.locator("#detail canvas").first().evaluate(read, [x, y, count, 1]);
}

async function replaceSource(page, text) {
  await page.getByRole("textbox", { name: "Rez source" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function download(page, folder, format) {
  await page.getByLabel("Download format").selectOption({ label: format });
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("ControlOrMeta+s")]);
  await file.saveAs(path.join(folder, "downloads", file.suggestedFilename()));
  return `downloads/${file.suggestedFilename()}`;
}

async function drop(page, files) {
  const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of entries) transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, contents);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

test("with no file it starts on the example", async () => {
  const { page } = await view();
  expect(await title(page)).toBe("'DLOG' (128) Forge");
  await eventually(() => page.getByRole("region", { name: "DeRez text" }).innerText()).toContain('"Forge a Fork"');
  expect(await page.getByRole("region", { name: "Bytes" }).innerText()).toMatch(/^0000 {2}003C 003C 00EC 0190/);
});

test("an icon has its palette's colours, and its mask", async () => {
  const icons = [resource("icl8", 1, repeat(512, 35, 210)), resource("ICN#", 1, repeat(128, 0), repeat(128, 0xc0))];
  const { page } = await view({ "App.bin": application(icons).bytes });
  expect(await pixels(page, 0, 5, 3)).toEqual([255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0]);
});

test("editing the source redraws the dialog", async () => {
  const { page } = await view({ "a.r": DIALOG_SOURCE });
  const whereTheButtonWillBe = () => pixels(page, 150, 11, 1);
  expect(await whereTheButtonWillBe()).toEqual([255, 255, 255, 255]);
  await replaceSource(page, DIALOG_SOURCE.replace("30, 90", "30, 190"));
  await eventually(whereTheButtonWillBe).toEqual([0, 0, 0, 255]);
  expect(await title(page)).toMatch(/^'DLOG'/);
});

test("an error is marked in place, keeps the last picture, and stops a download", async () => {
  const { page } = await view({ "a.r": DIALOG_SOURCE });
  await replaceSource(page, DIALOG_SOURCE.replace("plainDBox", "plainBox"));
  await eventually(() => status(page)).toBe("1 error");
  expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["plainBox"]);
  expect(await page.getByRole("list", { name: "Problems" }).innerText()).toMatch(/a\.r:2:\d+ error: .*plainDBox/);
  expect(await page.getByRole("img", { name: "'DLOG' (128)" }).isVisible()).toBe(true);
  await page.getByRole("button", { name: "Download" }).click();
  await eventually(() => page.locator("#notice-text").innerText()).toMatch(/has errors/);

  await page.getByRole("textbox", { name: "Rez source" }).press("ControlOrMeta+z");
  await eventually(() => status(page)).toBe("No problems");
  expect(await page.locator(".cm-lintRange-error").count()).toBe(0);
});

test("an edited application downloads in every format, and DeRez reads the edit back", async () => {
  const { page, folder } = await view({ "App.bin": application([resource("STR ", 7, pascal("old"))]).bytes });
  await page.keyboard.press("Enter");
  for (const key of ["ArrowDown", "End", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.type(" and new");
  for (const [format, name] of [
    ["MacBinary", "App.bin"],
    ["Disk image", "App.dsk"],
    ["Raw fork", "App.rsrc"],
  ]) {
    expect(await download(page, folder, format)).toBe(`downloads/${name}`);
    const { stdout } = await forksmith(folder, ["DeRez", `downloads/${name}`, "Types.r"]);
    expect(stdout).toBe(`resource 'STR ' (7) {\n\t"old and new"\n};\n\n`);
  }
  expect(await page.getByRole("alert").innerText()).toMatch(/data fork/);
  expect(fs.readFileSync(path.join(folder, await download(page, folder, "Rez text")), "utf8")).toContain("old and new");
});

test("dropped files open, a source with its include, and a bad one changes nothing", async () => {
  const { page } = await view();
  await drop(page, { "ids.r": "#define kId 9", "main.r": `#include "ids.r"\ndata 'DROP' (kId) {};` });
  await eventually(() => title(page)).toMatch(/^'DROP' \(9\)/);
  await drop(page, { "cut.bin": application([resource("TEXT", 1, repeat(900, 1))]).bytes.subarray(0, 400) });
  await eventually(() => page.locator("#notice-text").innerText()).toMatch(/^cut\.bin: /);
  expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe("main.r");
});

test("edits are not lost without a question", async () => {
  const { page, folder } = await view({ "a.r": DIALOG_SOURCE });
  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.type());
    return dialog.dismiss();
  });
  const other = { name: "b.r", mimeType: "text/plain", buffer: Buffer.from("data 'NEXT' (1) {};") };
  await replaceSource(page, `${DIALOG_SOURCE}/* mine */`);
  // A fork does not hold the comment.
  await download(page, folder, "MacBinary");
  await page.locator("#file-picker").setInputFiles(other);
  await eventually(() => questions).toEqual(["confirm"]);
  await page.evaluate(() => setTimeout(() => location.reload()));
  await eventually(() => questions).toEqual(["confirm", "beforeunload"]);
  expect(await page.locator(".cm-content").innerText()).toContain("mine");

  await download(page, folder, "Rez text");
  await page.locator("#file-picker").setInputFiles(other);
  await eventually(() => title(page)).toMatch(/^'NEXT'/);
  expect(questions).toHaveLength(2);
});

test("names and strings stay text", async () => {
  const markup = "</script><img src=x onerror=alert(1)><!-- $& &amp;";
  const strings = { ...resource("STR#", 1, words(1), pascal(markup)), name: markup };
  const { page } = await view({ "<b>$&<!--.bin": application([strings]).bytes });
  expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe("<b>$&<!--.bin");
  expect(await title(page)).toBe(`'STR#' (1) ${markup}`);
  expect(await page.getByRole("cell").last().innerText()).toBe(markup);
  expect(await page.locator("img[src=x]").count()).toBe(0);
});

test("a malformed resource shows a reason and its bytes, and the next one works", async () => {
  const resources = [resource("ICON", 1, [0xca, 0xfe]), resource("ICON", 2, repeat(128, 0xff))];
  const { page } = await view({ "App.bin": application(resources).bytes });
  expect(await page.locator("#detail").innerText()).toMatch(/cannot be shown: the resource is cut short.*CAFE/s);
  await page.keyboard.press("ArrowDown");
  expect(await pixels(page, 0, 0, 1)).toEqual([0, 0, 0, 255]);
});

test("the keyboard gets around 2,000 resources, of which only those in sight have rows", async () => {
  const many = Array.from({ length: 2000 }, (_, id) => ({
    ...resource(id < 1000 ? "ICON" : "TEXT", id, repeat(128, 65)),
    name: `item ${id}`,
    attributes: id === 1234 ? 0x10 : 0,
  }));
  const { page } = await view({ "App.bin": application(many).bytes });
  const selected = () => page.getByRole("option", { selected: true, name: "item" }).getAttribute("aria-label");
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return selected();
  };
  expect(await after("End")).toBe("'TEXT' (1999), item 1999, 128 bytes");
  expect(await page.locator(".pinned b").innerText()).toBe("TEXT");
  expect(await after("ArrowLeft")).toMatch(/^'TEXT' \(1000\)/);
  expect(await after("Home", "ArrowRight", "ArrowUp")).toMatch(/^'ICON' \(999\)/);
  expect(await page.getByRole("listbox").getByRole("option").count()).toBeLessThan(40);

  await page.keyboard.press("/");
  await page.keyboard.type("TEXT lock");
  expect(await selected()).toBe("'TEXT' (1234), item 1234, 128 bytes, locked");
  expect(await page.locator("#count").innerText()).toBe("1 of 2,000");
  await after("Enter", "Enter");
  await eventually(() => page.locator(".cm-focused .cm-activeLine").innerText()).toContain("'TEXT' (1234");
  await after("Escape");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("list");
});

test("a narrow, dark window shows one pane at a time, and none is too wide", async () => {
  const { page } = await view({}, { viewport: { width: 340, height: 640 }, colorScheme: "dark" });
  const inSight = () => page.locator("main > section:visible").evaluateAll((panes) => panes.map(({ id }) => id));
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect([await inSight(), await overflow()]).toEqual([["list-pane"], 0]);
  await page.getByRole("option", { name: "'ALRT'" }).click();
  expect([await inSight(), await overflow()]).toEqual([["detail"], 0]);
  await page.getByRole("button", { name: "Edit" }).click();
  expect([await inSight(), await overflow()]).toEqual([["source-pane"], 0]);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)).toBe("rgb(23, 24, 27)");
});
