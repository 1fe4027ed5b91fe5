// Tasks.

export const NETWORK_TASKS = {};
