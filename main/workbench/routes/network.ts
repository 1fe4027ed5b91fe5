// Looking at a network, and exporting it. The design comes with the request, so it need not be saved first.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { networkQuery, networkSource, type NetworkSource } from '../../../projects/design/network-view.ts';
import { InputError } from '../../../projects/design/problem.ts';
import {
  FORMATS,
  MATRIX_FORMS,
  PARAMETERS,
  TWO_PORT_ORDERS,
  UNITS,
  VERSIONS,
} from '../../../projects/design/touchstone-form.ts';
import { validateDesign } from '../../../projects/design/validate.ts';
import type { Project } from '../../../projects/store/project.ts';
import type { Origin } from '../../analysis/network/source.ts';
import { libraryOf } from '../exchange.ts';
import type { Workbench } from '../workbench.ts';
import { body, withPath, type InProject } from './protocol.ts';

export type { NetworkPlot, NetworkTrace } from '../../analysis/network/view.ts';

const touchstoneTarget = z.partial(
  z.object({
    version: z.enum(VERSIONS),
    parameter: z.enum(PARAMETERS),
    format: z.enum(FORMATS),
    unit: z.enum(UNITS),
    matrix: z.enum(MATRIX_FORMS),
    twoPortOrder: z.enum(TWO_PORT_ORDERS),
    reference: z.array(z.number().check(z.positive())),
    pairs: networkQuery.shape.pairs,
  }),
);
export type TouchstoneTarget = z.infer<typeof touchstoneTarget>;

const named = { source: networkSource, design: z.optional(z.unknown()) };

function originOf(project: Project, { source, design: sent }: { source: NetworkSource; design?: unknown }): Origin {
  if (source.file === undefined) {
    const design = validateDesign(sent);
    return { design, library: libraryOf(project, design) };
  }
  const file = project.models.get(source.file);
  if (!file) throw new InputError('The project has no model file of that name.', { file: source.file });
  return { file };
}

export function networkRoutes({ pool }: Workbench) {
  return new Hono<InProject>()
    .post('/plot', body(z.object({ ...named, query: networkQuery })), async (c) => {
      const request = c.req.valid('json');
      return c.json(await pool.run('plotNetwork', { ...request, origin: originOf(c.var.project, request) }));
    })
    .post('/csv', body(z.object({ ...named, ...withPath.shape, query: networkQuery })), async (c) => {
      const request = c.req.valid('json');
      await pool.run('writeNetworkCsv', { ...request, origin: originOf(c.var.project, request) });
      return c.json({});
    })
    .post('/touchstone', body(z.object({ ...named, ...withPath.shape, target: touchstoneTarget })), async (c) => {
      const request = c.req.valid('json');
      return c.json({
        findings: await pool.run('writeTouchstone', { ...request, origin: originOf(c.var.project, request) }),
      });
    });
}
