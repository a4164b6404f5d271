export const serviceFields = {};
