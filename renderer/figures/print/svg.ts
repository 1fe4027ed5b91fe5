// Figures as SVG text that stands alone: no style sheet, no script, and colours for paper.

import type { Box } from '../schematic/geometry.ts';

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

export interface Key {
  label: string;
  colour: string;
  dashes?: string;
}

export const PAGE_WIDTH = 720;
export const FONT = "'DejaVu Sans Condensed', 'Segoe UI', Helvetica, Arial, sans-serif";
/** About the width of a character of a label. */
export const CHARACTER = 6.2;
export const INK = {
  text: '#1c222b',
  muted: '#5a6473',
  border: '#b9c0cb',
  grid: '#e3e6eb',
  panel: '#f3f5f8',
  wire: '#4d6b8a',
  pass: '#13704a',
  fail: '#bd2a20',
  caveat: '#8f5a00',
};
export const WASH = { pass: '#e3f5ec', fail: '#fdecea', caveat: '#fdf3dc' };
const TRACES = ['#0072b2', '#d55e00', '#00875f', '#b8558d', '#a87800', '#555555'];

export function traceKey(label: string, index: number): Key {
  const dashes = [undefined, '6 3', '2 2'][Math.floor(index / TRACES.length) % 3];
  return { label, colour: TRACES[index % TRACES.length], dashes };
}

/** Without the characters that XML forbids and no font draws. */
export function plain(words: string): string {
  return words.replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, ' ');
}

export function escaped(words: string): string {
  return plain(words).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function shortened(words: string, most: number): string {
  return words.length > most ? `${words.slice(0, most - 1)}…` : words;
}

type Attributes = Record<string, string | number | undefined>;

/** `children` are markup. Words go through `text`. */
export function element(name: string, attributes: Attributes, ...children: (string | string[])[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`,
  );
  return `<${name}${pairs.join('')}>${children.flat().join('')}</${name}>`;
}

export function text(words: string, x: number, y: number, anchor = 'start', more: Attributes = {}): string {
  return element('text', { x, y, 'text-anchor': anchor, fill: INK.muted, ...more }, escaped(words));
}

export function stroke(d: string, colour: string, more: Attributes = {}): string {
  return element('path', { d, fill: 'none', stroke: colour, 'stroke-linejoin': 'round', ...more });
}

export function rectangle({ left, top, right, bottom }: Box, more: Attributes): string {
  return element('rect', { x: left, y: top, width: right - left, height: bottom - top, ...more });
}

export function clipped({ left, top, right, bottom }: Box, ...children: (string | string[])[]): string {
  const [width, height] = [right - left, bottom - top];
  return element('svg', { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` }, ...children);
}

/** In as many rows as it needs, from `top` down. */
export function legend(
  keys: readonly Key[],
  left: number,
  top: number,
  right: number,
): { svg: string; bottom: number } {
  let [x, y] = [left, top + 8];
  const entries = keys.map(({ label, colour, dashes }) => {
    const words = shortened(label, 60);
    const width = 40 + CHARACTER * words.length;
    if (x > left && x + width > right) [x, y] = [left, y + 16];
    const sample = stroke(`M${x} ${y}h18`, colour, { 'stroke-width': 2, 'stroke-dasharray': dashes });
    x += width;
    return sample + text(words, x - width + 23, y + 4, 'start', { fill: undefined });
  });
  return { svg: entries.join(''), bottom: keys.length > 0 ? y + 10 : top };
}

export function picture(width: number, height: number, ...children: (string | string[])[]): Picture {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const paper = element('rect', { width, height, fill: '#ffffff' });
  const style = { 'font-family': FONT, 'font-size': 11, fill: INK.text };
  return { svg: element('svg', { ...frame, ...style }, paper, ...children), width, height };
}
