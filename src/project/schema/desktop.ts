export const desktopFields = {};
