/** 'PICT', versions 1 and 2: a frame, and then the QuickDraw operations that fill it. */
import { type ByteReader, roundUp } from "../../support/bytes.js";
import type { PreviewContext, Renderer } from "../context.js";
import { Canvas, type Picture } from "../graphics/canvas.js";
import { WHITE } from "../graphics/colors.js";
import { describeRect, describeSize, type Rect, readRect } from "../graphics/geometry.js";
import { runOpcode } from "./opcodes.js";
import { Port } from "./port.js";

const VERSION_ONE = 0x1101;
const VERSION_TWO = 0x001102ff;
const HEADER_OPCODE = 0x0c00;
const EXTENDED_HEADER = -2;
const END_OPCODE = 0xff;
/** What reading and dispatching an opcode costs, in pixels. */
const OPCODE_COST = 32;

interface Header {
  readonly version: 1 | 2;
  /** The area that the operations draw in. */
  readonly frame: Rect;
}

function readHeader(reader: ByteReader): Header {
  const [_size, frame] = [reader.u16(), readRect(reader)];
  const start = reader.position;
  if (reader.u16() === VERSION_ONE) return { version: 1, frame };
  if (reader.seek(start).u32() !== VERSION_TWO) reader.fail("the picture is of neither version 1 nor 2", start);
  const firstOpcode = reader.position;
  // An extended header gives the frame at the picture's own resolution.
  const extended = reader.u16() === HEADER_OPCODE && reader.i16() === EXTENDED_HEADER;
  const [_reserved, _horizontal, _vertical] = extended ? [reader.u16(), reader.u32(), reader.u32()] : [];
  const ownFrame = extended ? readRect(reader) : frame;
  reader.seek(firstOpcode);
  return { version: 2, frame: ownFrame };
}

function play(reader: ByteReader, { version, frame }: Header, context: PreviewContext): Picture {
  const port = new Port(new Canvas(frame, context.budget));
  const nextOpcode = (): number => (version === 1 ? reader.u8() : reader.seek(roundUp(reader.position, 2)).u16());
  for (let opcode = nextOpcode(); opcode !== END_OPCODE; opcode = nextOpcode()) {
    context.budget.spend(OPCODE_COST);
    runOpcode(opcode, reader, port, context);
  }
  for (const shortfall of port.shortfalls) context.notes.add(`in ${reader.file}, ${shortfall}`);
  return port.canvas;
}

/** What the picture leaves untouched is transparent. */
export function drawPict(reader: ByteReader, context: PreviewContext): Picture {
  return play(reader, readHeader(reader), context);
}

export const renderPict: Renderer = (reader, context) => {
  const header = readHeader(reader);
  const picture = play(reader, header, context);
  const onPaper = new Canvas(header.frame, context.budget).fillRect(header.frame, WHITE);
  return {
    figures: [{ caption: "Picture", picture: onPaper.drawPicture(picture, header.frame) }],
    facts: [
      ["Version", `${header.version}`],
      ["Frame", describeRect(header.frame)],
      ["Size", describeSize(picture.width, picture.height)],
    ],
  };
};
