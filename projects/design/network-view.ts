// View.

import * as z from 'zod/mini';

export const networkView = z.object({});
