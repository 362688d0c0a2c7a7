// Seeded mutation. An input depends only on the seeds and on its own number, so any one can be made again.

/** Mulberry32: a function that gives whole numbers below a limit. */
function randomSource(seed) {
  let state = seed >>> 0;
  return (limit) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(limit, 1);
  };
}

const EDGE_NUMBERS = [
  0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xffff, 0xffffff, 0x7fffffff, 0x80000000, 0xffffffff,
];
const MOST_MUTATIONS = 4;
const LONGEST_SPAN = 48;
const MOST_REPEATS = 300;

const splice = (bytes, start, end, inserted) =>
  Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(end)]);

function span(bytes, below) {
  const start = below(bytes.length);
  return bytes.subarray(start, start + 1 + below(LONGEST_SPAN));
}

/** Each takes the bytes, a place in them, the random source and another seed. */
const MUTATIONS = [
  (bytes, at, below) => splice(bytes, at, at + 1, Buffer.of(bytes[at] ^ (1 << below(8)))),
  (bytes, at, below) => splice(bytes, at, at + 1, Buffer.of(below(256))),
  (bytes, at, below) => splice(bytes, at, at + 1, Buffer.of(bytes[at] + below(9) - 4)),
  (bytes, at, below) => {
    const number = Buffer.alloc(4);
    number.writeUInt32BE(EDGE_NUMBERS[below(EDGE_NUMBERS.length)]);
    const [start, width] = [at & ~1, below(2) ? 2 : 4];
    return splice(bytes, start, start + width, number.subarray(-width));
  },
  (bytes, at, below) => {
    const numeral = /\d+/.exec(bytes.toString("latin1", at));
    const edge = Buffer.from(String(EDGE_NUMBERS[below(EDGE_NUMBERS.length)]));
    return numeral ? splice(bytes, at + numeral.index, at + numeral.index + numeral[0].length, edge) : bytes;
  },
  (bytes, at, below) => splice(bytes, at, at + 1 + below(LONGEST_SPAN), Buffer.alloc(0)),
  (bytes, at, below, other) => splice(bytes, at, at, span(other, below)),
  (bytes, at, below, other) => {
    const inserted = span(other, below);
    return splice(bytes, at, at + inserted.length, inserted);
  },
  (bytes, at, below) => {
    const repeated = bytes.subarray(at, at + 1 + below(LONGEST_SPAN));
    return splice(bytes, at, at, Buffer.concat(Array(below(MOST_REPEATS)).fill(repeated)));
  },
  (bytes, at) => bytes.subarray(0, at),
];

export function mutatedInput(seeds, number) {
  const below = randomSource(Math.imul(number, 0x9e3779b1));
  const pick = () => Buffer.from(seeds[below(seeds.length)]);
  let bytes = pick();
  for (let left = 1 + below(MOST_MUTATIONS); left > 0; left--) {
    bytes = MUTATIONS[below(MUTATIONS.length)](bytes, below(bytes.length), below, pick());
  }
  return Uint8Array.from(bytes);
}

/** Returns the error if the target crashed. A `ToolError` is a proper refusal. */
export function crashOf(target, bytes) {
  try {
    target.run(bytes);
    return undefined;
  } catch (error) {
    return error?.name === "ToolError" ? undefined : error;
  }
}
