// A straight piece of a boundary, which carries an even surface charge.

/** Numbers to a panel in the host's array, in the order of the fields below. */
export const PANEL_SIZE = 9;

export class Panel {
  x0: f64;
  y0: f64;
  x1: f64;
  y1: f64;
  /** −1 on a boundary between dielectrics. */
  conductor: i32;
  /** er, and er·tand, on each hand when going from 0 to 1. Zero inside copper. */
  erLeft: f64;
  lossLeft: f64;
  erRight: f64;
  lossRight: f64;

  constructor(values: StaticArray<f64>, at: i32) {
    this.x0 = values[at];
    this.y0 = values[at + 1];
    this.x1 = values[at + 2];
    this.y1 = values[at + 3];
    this.conductor = i32(values[at + 4]);
    this.erLeft = values[at + 5];
    this.lossLeft = values[at + 6];
    this.erRight = values[at + 7];
    this.lossRight = values[at + 8];
  }
}
