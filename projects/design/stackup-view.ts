// View.

import * as z from 'zod/mini';

export const stackupView = z.object({});
