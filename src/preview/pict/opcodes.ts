/** What each opcode of a 'PICT' does. Those that draw nothing that we show are passed over by their length. */
import type { ByteReader } from "../../support/bytes.js";
import type { PreviewContext } from "../context.js";
import { colorAt } from "../graphics/canvas.js";
import { BLACK, type Color, readColor, WHITE } from "../graphics/colors.js";
import { heightOf, offset, type Point, readPoint, readRect, widthOf } from "../graphics/geometry.js";
import { outline, polygon, roundedRectangle } from "../graphics/shapes.js";
import { copyImage, readDirectHeader, readIndexedHeader } from "./pixel-opcodes.js";
import { PATTERN_LENGTH, type Pattern, type Port, VERBS, type Verb } from "./port.js";
import { readPolygon, readRegion } from "./regions.js";

type Action = (reader: ByteReader, port: Port, context: PreviewContext) => void;

const DITHERED_PATTERN = 2;
/** The eight colours of the original QuickDraw, by their constants. */
const PLANAR_COLORS: Readonly<Record<number, Color>> = {
  30: WHITE,
  69: 0xfcf305,
  137: 0xf20884,
  205: 0xdd0806,
  273: 0x02abea,
  341: 0x008011,
  409: 0x0000d4,
};

const signedByte = (reader: ByteReader): number => (reader.u8() << 24) >> 24;
const readPattern = (reader: ByteReader): Pattern => reader.bytes(PATTERN_LENGTH);
const readPlanarColor = (reader: ByteReader): Color => PLANAR_COLORS[reader.u32()] ?? BLACK;

function readPixelPattern(reader: ByteReader, { canvas }: Port): Pattern {
  const [kind, _oneBitPattern] = [reader.u16(), readPattern(reader)];
  if (kind === DITHERED_PATTERN) return readColor(reader);
  const tile = readIndexedHeader(reader, true, canvas.budget).readPixels();
  // The sides of a pattern are powers of two.
  return (x, y) => colorAt(tile, x & (tile.width - 1), y & (tile.height - 1));
}

function set<Field extends keyof Port>(field: Field, read: (reader: ByteReader, port: Port) => Port[Field]): Action {
  return (reader, port) => {
    port[field] = read(reader, port);
  };
}

function skip(length: number | ((reader: ByteReader) => number), shortfall?: string): Action {
  return (reader, port) => {
    reader.skip(typeof length === "number" ? length : length(reader));
    if (shortfall) port.shortfalls.add(shortfall);
  };
}

function lineAction(hasStart: boolean, isShort: boolean): Action {
  return (reader, port) => {
    if (hasStart) port.pen = readPoint(reader);
    const { x, y } = port.pen;
    port.lineTo(isShort ? { x: x + signedByte(reader), y: y + signedByte(reader) } : readPoint(reader));
  };
}

function textAction(readStep: (reader: ByteReader, from: Point) => Point): Action {
  return (reader, port, context) => {
    const { x, y } = readStep(reader, port.textPen);
    port.text(context.readString(reader), x, y);
  };
}

function stepTo(reader: ByteReader, from: Point): Point {
  const { x, y } = readPoint(reader);
  return { x: x - from.x, y: y - from.y };
}

function imageAction(kind: "plain" | "packed" | "direct", masked: boolean): Action {
  return (reader, { canvas, clip }) => {
    const { budget } = canvas;
    const header =
      kind === "direct" ? readDirectHeader(reader, budget) : readIndexedHeader(reader, kind === "packed", budget);
    canvas.clipped(clip, () => copyImage(reader, header, masked, canvas));
  };
}

const moveOrigin: Action = (reader, port) => {
  const [dx, dy] = [reader.i16(), reader.i16()];
  port.canvas.moveOrigin(dx, dy);
  port.clip = offset(port.clip, dx, dy);
};

/** A comment has a kind, and then data of a stated length. */
const commentLength = (reader: ByteReader): number => reader.u32() & 0xffff;

const ACTIONS = new Map<number, Action>([
  [0x01, set("clip", (reader, port) => readRegion(reader, port.canvas.budget).bounds)],
  [0x02, set("backgroundPattern", readPattern)],
  [0x07, set("penSize", readPoint)],
  [0x08, set("penMode", (reader) => reader.u16())],
  [0x09, set("penPattern", readPattern)],
  [0x0a, set("fillPattern", readPattern)],
  [0x0b, set("cornerSize", readPoint)],
  [0x0c, moveOrigin],
  [0x0e, set("foreground", readPlanarColor)],
  [0x0f, set("background", readPlanarColor)],
  [0x12, set("backgroundPattern", readPixelPattern)],
  [0x13, set("penPattern", readPixelPattern)],
  [0x14, set("fillPattern", readPixelPattern)],
  [0x1a, set("foreground", readColor)],
  [0x1b, set("background", readColor)],
  [0x20, lineAction(true, false)],
  [0x21, lineAction(false, false)],
  [0x22, lineAction(true, true)],
  [0x23, lineAction(false, true)],
  [0x28, textAction(stepTo)],
  [0x29, textAction((reader) => ({ x: reader.u8(), y: 0 }))],
  [0x2a, textAction((reader) => ({ x: 0, y: reader.u8() }))],
  [0x2b, textAction((reader) => ({ x: reader.u8(), y: reader.u8() }))],
  [0x90, imageAction("plain", false)],
  [0x91, imageAction("plain", true)],
  [0x98, imageAction("packed", false)],
  [0x99, imageAction("packed", true)],
  [0x9a, imageAction("direct", false)],
  [0x9b, imageAction("direct", true)],
  [0xa1, skip(commentLength)],
  [0x8200, skip((reader) => reader.u32(), "a QuickTime image is left out")],
  [0x8201, skip((reader) => reader.u32(), "a QuickTime image is left out")],
]);

/** A shape's opcode is the sum of its kind, its verb, and this flag if it repeats the last shape. */
const SAME_SHAPE = 0x08;
const SHAPES = { rect: 0x30, roundRect: 0x40, oval: 0x50, arc: 0x60, polygon: 0x70, region: 0x80, end: 0x90 };
const ARC_ANGLES_SIZE = 4;

function drawRounded(port: Port, verb: Verb, corners: Point): void {
  const { lastRect, penSize } = port;
  if (verb !== "frame") port.apply(verb, roundedRectangle(lastRect, corners.x, corners.y));
  else if (penSize.x > 0) port.apply(verb, outline(lastRect, penSize.x, corners.x, corners.y));
}

function drawPolygon(port: Port, verb: Verb, corners: readonly Point[]): void {
  if (verb === "frame") {
    port.pen = corners[0] ?? port.pen;
    for (const corner of corners) port.lineTo(corner);
  } else {
    port.canvas.budget.spend(corners.length * port.canvas.height);
    port.apply(verb, polygon(corners));
  }
}

function drawShape(opcode: number, reader: ByteReader, port: Port): void {
  const [kind, repeats] = [opcode & 0xf0, (opcode & SAME_SHAPE) !== 0];
  const verb = VERBS[opcode & (SAME_SHAPE - 1)] ?? reader.fail("the picture has a reserved shape opcode");
  if (kind <= SHAPES.arc && !repeats) port.lastRect = readRect(reader);
  if (kind === SHAPES.rect) {
    drawRounded(port, verb, { x: 0, y: 0 });
  } else if (kind === SHAPES.roundRect) {
    drawRounded(port, verb, port.cornerSize);
  } else if (kind === SHAPES.oval) {
    drawRounded(port, verb, { x: widthOf(port.lastRect), y: heightOf(port.lastRect) });
  } else if (kind === SHAPES.arc) {
    reader.skip(ARC_ANGLES_SIZE);
    port.shortfalls.add("arcs are left out");
  } else if (kind === SHAPES.polygon && !repeats) {
    drawPolygon(port, verb, readPolygon(reader));
  } else if (!repeats) {
    const region = readRegion(reader, port.canvas.budget);
    if (verb === "frame") port.shortfalls.add("the outlines of regions are left out");
    else port.apply(verb, region);
  }
}

/** How much data follows each of the other opcodes, by the last opcode of a range. */
const DATA_LENGTHS: readonly (readonly [last: number, length: number | "word" | "long"])[] = [
  [0x00, 0], // no operation
  [0x03, 2], // font
  [0x04, 1], // text face
  [0x05, 2], // text mode
  [0x06, 4], // width of spaces
  [0x0d, 2], // text size
  [0x10, 8], // text scale
  [0x16, 2], // fractional pen position, width of characters
  [0x1c, 0], // highlight mode
  [0x1d, 6], // highlight colour
  [0x1e, 0], // default highlight
  [0x1f, 6], // colour for arithmetic modes
  [0x9f, "word"], // font name, justification, reserved
  [0xa0, 2], // short comment
  [0xaf, "word"],
  [0xcf, 0],
  [0xfe, "long"],
];
const FIRST_LONG_OPCODE = 0x8100;
const FIRST_EMPTY_OPCODE = 0x8000;

function dataLength(opcode: number, reader: ByteReader): number {
  if (opcode >= FIRST_EMPTY_OPCODE) return opcode >= FIRST_LONG_OPCODE ? reader.u32() : 0;
  // Between the two, the high byte counts the words of data.
  const length = DATA_LENGTHS.find(([last]) => opcode <= last)?.[1] ?? 2 * (opcode >> 8);
  return length === "word" ? reader.u16() : length === "long" ? reader.u32() : length;
}

export function runOpcode(opcode: number, reader: ByteReader, port: Port, context: PreviewContext): void {
  const action = ACTIONS.get(opcode);
  if (action) action(reader, port, context);
  else if (opcode >= SHAPES.rect && opcode < SHAPES.end) drawShape(opcode, reader, port);
  else reader.skip(dataLength(opcode, reader));
}
