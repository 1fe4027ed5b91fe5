// Tasks.

export const STACKUP_TASKS = {};
