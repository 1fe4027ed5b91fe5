// The three IBIS corners, and values that have one entry for each.

export const CORNERS = ['typ', 'min', 'max'] as const;
export type Corner = (typeof CORNERS)[number];
export type Corners<T> = Readonly<Record<Corner, T>>;

export function byCorner<T>(valueAt: (corner: Corner) => T): Corners<T> {
  return { typ: valueAt('typ'), min: valueAt('min'), max: valueAt('max') };
}

export function inColumns<T>(values: Corners<T>): T[] {
  return CORNERS.map((corner) => values[corner]);
}

export const PROCESS_SKEW: Corners<number> = { typ: 0, min: -1, max: 1 };

/** Junction temperature in degrees Celsius. CMOS is slowest when hot. */
export const TEMPERATURE: Corners<number> = { typ: 25, min: 100, max: 0 };
