export const SWEEP_TASKS = {};
