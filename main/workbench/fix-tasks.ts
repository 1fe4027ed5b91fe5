export const FIX_TASKS = {};
