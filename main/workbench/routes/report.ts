// Writing reports, and the plots and tables that the window exports.

import { Hono } from 'hono';
import * as z from 'zod/mini';
import { InputError } from '../../../projects/design/problem.ts';
import { reportOptions } from '../../../projects/design/report.ts';
import { tableCsv } from '../../report/table-csv.ts';
import { writeWhole } from '../files.ts';
import { subjectOf } from '../report-subject.ts';
import type { Workbench } from '../workbench.ts';
import { body, withPath, type InProject } from './protocol.ts';

export type { Written as WrittenReport } from '../report-file.ts';

const asked = z.object({ ...withPath.shape, designs: z.array(z.int()), options: reportOptions });
const picture = z.object({ ...withPath.shape, format: z.enum(['svg', 'png']), content: z.string() });
const table = z.object({ ...withPath.shape, rows: z.array(z.array(z.string())) });

function save(path: string, extension: string, content: string | Uint8Array): { files: string[] } {
  if (!path.toLowerCase().endsWith(`.${extension}`))
    throw new InputError(`Name the file *.${extension}.`, { file: path });
  writeWhole(path, (write) => write(content));
  return { files: [path] };
}

export function reportRoutes({ pool }: Workbench) {
  return new Hono<InProject>()
    .post('/', body(asked), async (c) => {
      const [{ project }, { path, designs, options }] = [c.var, c.req.valid('json')];
      const subjects = designs.map((id) => subjectOf(project, project.designs.get(id)));
      return c.json(await pool.run('writeReport', { source: project.path, subjects, options, path }));
    })
    .post('/picture', body(picture), (c) => {
      const { path, format, content } = c.req.valid('json');
      return c.json(save(path, format, format === 'png' ? Buffer.from(content, 'base64') : content));
    })
    .post('/table', body(table), (c) => {
      const { path, rows } = c.req.valid('json');
      return c.json(save(path, 'csv', tableCsv(rows)));
    });
}
