// Writing a report in a worker thread, which loads that code only when it is asked to.

import type { ReportRequest, Written } from './report-file.ts';

export const REPORT_TASKS = {
  writeReport: async (request: ReportRequest): Promise<Written> =>
    (await import('./report-file.ts')).writeReport(request),
};
