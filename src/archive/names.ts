/** Includes kinds that cannot be opened, so that those get a message too. */
export const ARCHIVE_EXTENSION = /\.(tar(\.\w+)?|t[gx]z|tbz2?|zip)$/i;
