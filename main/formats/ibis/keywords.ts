// The keywords of IBIS 1.1 to 7.2 that are kept as text, by the place they belong to.

const set = (list: string): ReadonlySet<string> => new Set(list.split(/\s*,\s*/));

export const HEADER_KEYWORDS = set('file name, file rev, date, source, notes, disclaimer, copyright');

export const KEPT_COMPONENT_KEYWORDS = set(`package model, alternate package models, end alternate package models,
  interconnect model group, end interconnect model group, pin mapping, bus label, die supply pads, repeater pin,
  clock pins, series pin mapping, series switch groups, node declarations, end node declarations, circuit call,
  end circuit call, begin emi component, end emi component, pin emi, pin domain emi, pdn domain, end pdn domain,
  pdn model, end pdn model`);

export const KEPT_MODEL_KEYWORDS = set(`receiver thresholds, add submodel, driver schedule, external reference, ttgnd,
  ttpower, isso pu, isso pd, composite current, initial delay, rgnd, rpower, rac, cac, on, off, r series, l series,
  rl series, c series, lc series, rc series, series current, series mosfet, external model, end external model,
  algorithmic model, end algorithmic model, begin emi model, end emi model, c comp model, end c comp model`);

/** Top-level keywords that open a block, each with the keywords that belong to it while it is open. */
export const BLOCK_KEYWORDS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  [
    'submodel',
    set(`submodel spec, pullup, pulldown, power clamp, gnd clamp, power pulse table, gnd pulse table, ramp,
      rising waveform, falling waveform, initial delay`),
  ],
  [
    'define package model',
    set(`manufacturer, oem, description, number of sections, number of pins, pin numbers, merged pins, model data,
      end model data, resistance matrix, inductance matrix, capacitance matrix, bandwidth, row, end package model`),
  ],
  [
    'test data',
    set(`rising waveform near, falling waveform near, rising waveform far, falling waveform far,
      diff rising waveform near, diff falling waveform near, diff rising waveform far, diff falling waveform far`),
  ],
  ['test load', new Set()],
  ['external circuit', set('end external circuit')],
  [
    'interconnect model set',
    set('manufacturer, description, interconnect model, end interconnect model, end interconnect model set'),
  ],
]);
