// The charges on the conductors of a cross-section that is its own reflection in x = 0, by boundary elements.
// The unknowns are the panels' total charges, free and bound, in a vacuum. Copper has its potential at the middle of
// each panel; a boundary between dielectrics has no free charge on any panel as a whole, so no flux is lost.

import { dot, Factors } from './factors';
import { Green } from './green';
import { Panel, PANEL_SIZE } from './panel';

/** What each panel, with its reflection of the same or of the opposite sign, does at each of the first `rows`. */
class Influence {
  even: StaticArray<f64>;
  odd: StaticArray<f64>;

  constructor(panels: Panel[], rows: i32, green: Green, wantsFlux: bool) {
    const n = panels.length;
    this.even = new StaticArray<f64>(rows * n);
    this.odd = new StaticArray<f64>(rows * n);
    for (let i = 0; i < rows; i++) {
      green.aim(panels[i], wantsFlux);
      for (let j = 0; j < n; j++) {
        const direct = green.of(panels[j], 1, i == j);
        const reflected = green.of(panels[j], -1, false);
        this.even[i * n + j] = direct + reflected;
        this.odd[i * n + j] = direct - reflected;
      }
    }
  }
}

/** The jump in displacement across a panel that has this total charge, and this flux through it from the others. */
function freeCharge(left: f64, right: f64, charge: f64, flux: f64): f64 {
  return 0.5 * (left + right) * charge + (left - right) * flux;
}

/** One symmetry of the field. `flux` is empty in a vacuum, where all charge is free. */
function solveMode(
  panels: Panel[],
  conductors: i32,
  potential: StaticArray<f64>,
  flux: StaticArray<f64>,
  output: StaticArray<f64>,
  at: i32,
): void {
  const n = panels.length;
  const copper = potential.length / n;
  const system = new StaticArray<f64>(n * n);
  for (let k = 0; k < potential.length; k++) system[k] = potential[k];
  for (let i = copper; i < n; i++) {
    const panel = panels[i];
    for (let j = 0; j < n; j++) {
      system[i * n + j] = freeCharge(panel.erLeft, panel.erRight, i == j ? 1 : 0, flux[i * n + j]);
    }
  }
  const factors = new Factors(system, n);

  const charge = new StaticArray<f64>(n);
  // The derivative of the charges as every er moves by its er·tand. It has the same matrix.
  const change = new StaticArray<f64>(n);
  for (let driven = 0; driven < conductors; driven++) {
    for (let i = 0; i < n; i++) charge[i] = panels[i].conductor == driven ? 1 : 0;
    factors.solve(charge);
    if (flux.length == 0) {
      for (let i = 0; i < n; i++) output[at + panels[i].conductor * conductors + driven] += charge[i];
      continue;
    }
    for (let i = 0; i < n; i++) {
      const panel = panels[i];
      change[i] =
        i < copper ? 0 : -freeCharge(panel.lossLeft, panel.lossRight, charge[i], dot(flux, i * n, charge, 0, n));
    }
    factors.solve(change);
    for (let i = 0; i < copper; i++) {
      const panel = panels[i];
      const through = dot(flux, i * n, charge, 0, n);
      const entry = at + panel.conductor * conductors + driven;
      output[entry] += freeCharge(panel.erLeft, panel.erRight, charge[i], through);
      output[entry + conductors * conductors] +=
        freeCharge(panel.lossLeft, panel.lossRight, charge[i], through) +
        freeCharge(panel.erLeft, panel.erRight, change[i], dot(flux, i * n, change, 0, n));
    }
  }
}

/**
 * `values` holds the panels of the half x > 0, those on copper first. `ceiling` is the height of a second plane, or 0.
 * Returns four matrices over the half's conductors, in units of ε0: the charge a volt and its loss part with the
 * reflection at the same potentials, then both with the reflection at the opposite ones.
 */
export function fieldCharges(values: StaticArray<f64>, conductors: i32, ceiling: f64, vacuum: bool): StaticArray<f64> {
  const panels: Panel[] = [];
  let copper = 0;
  for (let at = 0; at < values.length; at += PANEL_SIZE) {
    const panel = new Panel(values, at);
    if (panel.conductor >= 0) copper++;
    if (panel.conductor >= 0 || !vacuum) panels.push(panel);
  }
  const green = new Green(ceiling);
  const potential = new Influence(panels, copper, green, false);
  const flux = new Influence(panels, vacuum ? 0 : panels.length, green, true);
  const size = 2 * conductors * conductors;
  const output = new StaticArray<f64>(2 * size);
  solveMode(panels, conductors, potential.even, flux.even, output, 0);
  solveMode(panels, conductors, potential.odd, flux.odd, output, size);
  return output;
}
