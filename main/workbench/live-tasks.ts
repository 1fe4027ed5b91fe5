export const LIVE_TASKS = {};
