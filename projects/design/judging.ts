// The fields that say how a net is to be judged.

export const designJudging = {};
export const runJudging = {};
export const bufferJudging = {};
