// Regenerates atlc.json: thick, coated pairs as atlc solves them. Run it with node; it takes some minutes.
// atlc works on pixels inside a grounded box, so its answer is taken to pixels of no size and to a box of no limit.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** In mils. `setback` is how far each top edge lies inside the base. */
const COMMON = { height: 4, width: 6, spacing: 4, thickness: 2, mask: 1, er: 4.3, maskEr: 3.5 };
const PAIRS = [
  { name: 'rectangular', ...COMMON, setback: 0 },
  { name: 'etched', ...COMMON, setback: 1 },
];
type Pair = (typeof PAIRS)[number];

const PIXELS_A_MIL = [2, 4, 8];
/** The box's height, and half its width. */
const BOX = 40;
const COLOURS = { plus: 0xff0000, minus: 0x0000ff, ground: 0x00ff00, air: 0xffffff, board: 0xaa7711, mask: 0x117755 };

function colourAt(pair: Pair, x: number, y: number): number {
  const { height, width, spacing, thickness, mask, setback } = pair;
  const up = y - height;
  const outside = Math.abs(Math.abs(x) - (width + spacing) / 2) - width / 2 + (setback * up) / thickness;
  if (up < 0) return COLOURS.board;
  if (up < thickness && outside < 0) return x < 0 ? COLOURS.plus : COLOURS.minus;
  const fromSide = (outside * thickness) / Math.hypot(thickness, setback);
  return up < mask || (up < thickness + mask && fromSide < mask) ? COLOURS.mask : COLOURS.air;
}

function bitmap(pair: Pair, scale: number, box: number): Buffer {
  const [columns, rows] = [2 * box * scale + 4, box * scale + 4];
  const file = Buffer.alloc(54 + 3 * columns * rows);
  file.write('BM');
  const header = { 2: file.length, 10: 54, 14: 40, 18: columns, 22: rows, 26: 1 + (24 << 16), 34: file.length - 54 };
  for (const [offset, value] of Object.entries(header)) file.writeUInt32LE(value, Number(offset));
  for (let k = 0; k < columns * rows; k++) {
    const [x, y] = [((k % columns) + 0.5 - columns / 2) / scale, (Math.floor(k / columns) - 1.5) / scale];
    const isWall = y < 0 || y > box || Math.abs(x) > box;
    file.writeUIntLE(isWall ? COLOURS.ground : colourAt(pair, x, y), 54 + 3 * k, 3);
  }
  return file;
}

function solve(pair: Pair, scale: number, box: number) {
  const folder = mkdtempSync(join(tmpdir(), 'ringback-'));
  try {
    writeFileSync(join(folder, 'pair.bmp'), bitmap(pair, scale, box));
    const materials = [`${COLOURS.board.toString(16)}=${pair.er}`, `${COLOURS.mask.toString(16)}=${pair.maskEr}`];
    const options = ['-s', '-S', '-c', '0.00001', ...materials.flatMap((each) => ['-d', each])];
    const text = execFileSync('atlc', [...options, 'pair.bmp'], { cwd: folder, encoding: 'utf8' });
    const read = (name: string) => Number(new RegExp(`${name}=\\s*([\\d.]+)`).exec(text)[1]);
    const run = { scale, box, odd: read('Zodd'), even: read('Zeven'), erOdd: read('Er_odd'), erEven: read('Er_even') };
    console.log(pair.name, run);
    return run;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const truth = PAIRS.map((pair) => {
  const grids = PIXELS_A_MIL.map((scale) => solve(pair, scale, BOX));
  const roomy = solve(pair, PIXELS_A_MIL[0], 2 * BOX);
  // The grid's error has terms in the pixel and its square, and the box's goes as the inverse square of its size.
  const limit = (key: string) => {
    const [coarse, medium, fine] = grids.map((run) => run[key]);
    return Number(((8 * fine - 6 * medium + coarse) / 3 + (4 / 3) * (roomy[key] - coarse)).toFixed(3));
  };
  const limits = Object.fromEntries(['odd', 'even', 'erOdd', 'erEven'].map((key) => [key, limit(key)]));
  return { pair, runs: [...grids, roomy], limits };
});
writeFileSync(new URL('atlc.json', import.meta.url), `${JSON.stringify(truth, null, 2)}\n`);
