import type { Plugin } from 'vite';

const UNUSED = 'const unused = () => { throw new Error("Left out of this build."); };';

/** What just-bash imports for commands that the sandbox leaves out. */
const STUBS = new Map([
  [
    'node:zlib',
    `${UNUSED} export { unused as gunzipSync, unused as gzipSync, unused as constants };`,
  ],
  ['turndown', `${UNUSED} export default unused;`],
]);
const PREFIX = '\0shell-stub:';

/** Lets just-bash bundle for a worker, which has neither Node nor a DOM. */
export function shellStubs(): Plugin {
  return {
    name: 'shell-stubs',
    enforce: 'pre',
    resolveId: (id, importer) =>
      STUBS.has(id) && importer?.includes('just-bash') ? PREFIX + id : undefined,
    load: (id) => (id.startsWith(PREFIX) ? STUBS.get(id.slice(PREFIX.length)) : undefined),
  };
}
