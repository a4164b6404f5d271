export const wizardsFields = {};
