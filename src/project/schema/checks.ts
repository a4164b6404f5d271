export const checksFields = {};
