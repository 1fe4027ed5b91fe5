// A second opinion on a coated pair: finite volumes on a square grid, with nothing in common with the field solver.

/** The odd mode's capacitance over ε0, for rectangular traces in a box 30 units high. */
export function oddCapacitance(pair, cellsAUnit: number): number {
  const { height, width, spacing, thickness, mask, er, maskEr } = pair;
  const row = 30 * cellsAUnit + 1;
  const within = (x, y, margin) =>
    Math.abs(x - (spacing + width) / 2) <= width / 2 + margin && y >= height && y <= height + thickness + margin;
  const grid = (offset, value) =>
    Float64Array.from({ length: row * row }, (_, k) =>
      value(((k % row) + offset) / cellsAUnit, (Math.floor(k / row) + offset) / cellsAUnit),
    );
  const copper = grid(0, (x, y) => Number(within(x, y, 0)));
  const e = grid(0.5, (x, y) => (y < height ? er : y < height + mask || within(x, y, mask) ? maskEr : 1));
  const v = copper.slice();
  for (let sweep = 0; sweep < 4 * row; sweep++) {
    for (let k = row; k < row * (row - 1); k++) {
      if (copper[k] === 1 || (k + 1) % row < 2) continue;
      const across = (e[k] + e[k - row]) * v[k + 1] + (e[k - 1] + e[k - row - 1]) * v[k - 1];
      const along = (e[k] + e[k - 1]) * v[k + row] + (e[k - row] + e[k - row - 1]) * v[k - row];
      v[k] += (2 - 8 / row) * ((across + along) / (2 * (e[k] + e[k - 1] + e[k - row] + e[k - row - 1])) - v[k]);
    }
  }
  let energy = 0;
  for (let k = 0; k < row * (row - 1) - 1; k++) {
    const corners = [v[k], v[k + 1], v[k + row + 1], v[k + row]];
    energy += (e[k] / 2) * corners.reduce((sum, value, j) => sum + (value - corners[(j + 1) % 4]) ** 2, 0);
  }
  return energy;
}
