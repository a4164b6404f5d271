import { createLogger, type UserConfig } from 'vite';

const EXPECTED_WARNINGS = [
  // libdeflate's loader has a branch for Node, which a browser never takes.
  /externalized for browser compatibility.*libdeflate/,
  /new URL\('\.', import\.meta\.url\)/,
  // The large chunks are sandboxes and editors that load on demand; a benchmark watches the first load.
  /chunks are larger than/,
  // A worker that draws icons has pako at once, though others load it on demand.
  /INEFFECTIVE_DYNAMIC_IMPORT.*pako/,
  /PLUGIN_TIMINGS/,
];

/** `npm start` builds, and should show a newcomer only what matters. */
export function quietBuild(): UserConfig {
  const logger = createLogger('warn');
  const isNews = (message: string) => !EXPECTED_WARNINGS.some((known) => known.test(message));
  return {
    logLevel: 'warn',
    customLogger: {
      ...logger,
      warn: (message, options) => isNews(message) && logger.warn(message, options),
      warnOnce: (message, options) => isNews(message) && logger.warnOnce(message, options),
    },
  };
}
