// Which network the viewer shows, and how. Whatever is absent has a default.

import * as z from 'zod/mini';
import { MOST_SWEEP_POINTS } from './network-sweep.ts';
import { PLOTS, PORT_IMPEDANCES } from './network-traces.ts';

const positive = z.number().check(z.positive());
const interval = z.tuple([z.number(), z.number()]);

/** What decides the S-parameters. */
export const networkSource = z.partial(
  z.object({
    /** A Touchstone file of the project. Absent for the drawn net. */
    file: z.string(),
    portImpedance: z.enum(PORT_IMPEDANCES),
    /** Of the drawn net: the nets that have ports, and the sweep from DC to `top` hertz. */
    ports: z.array(z.string()),
    top: positive,
    points: z.int().check(z.gte(2), z.lte(MOST_SWEEP_POINTS)),
    /** Ohms, at every port. A file is renormalised to it. */
    reference: positive,
  }),
);

/** What is worked out from them. */
export const networkQuery = z.partial(
  z.object({
    plot: z.enum(PLOTS),
    mixed: z.boolean(),
    /** Ports count from one. */
    pairs: z.array(z.tuple([z.int(), z.int()])),
    /** Names such as S21 and SDD11: for the plots against frequency, and for the Smith chart and TDR. */
    traces: z.array(z.string()),
    reflections: z.array(z.string()),
    unwrap: z.boolean(),
    /** Seconds, from 10 to 90%. */
    rise: positive,
  }),
);

export const networkView = z.partial(
  z.object({
    ...networkSource.shape,
    ...networkQuery.shape,
    log: z.boolean(),
    /** The plot's ranges. Absent to fit the traces. */
    x: interval,
    y: interval,
    cursors: z.array(z.number()),
  }),
);

export type NetworkSource = z.infer<typeof networkSource>;
export type NetworkQuery = z.infer<typeof networkQuery>;
export type NetworkView = z.infer<typeof networkView>;
