import { box, downloadFrom } from './app';

export const saveAsFile = (page) =>
  downloadFrom(page.getByRole('button', { name: 'Save as .spkproj' }).first());

export const developerBox = (page) => box(page, 'Developer');

/** Calls one method of an object store in the app's database, as another program might. */
export function inStore(page, store, method, ...args) {
  return page.evaluate(
    async ([store, method, args]) => {
      const settled = (request) =>
        new Promise((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const database = await settled(indexedDB.open('spk-designer'));
      const objects = database.transaction(store, 'readwrite').objectStore(store);
      const result = await settled(objects[method](...args));
      database.close();
      return result;
    },
    [store, method, args],
  );
}

/** Ends a tab's process, so that none of its code gets to tidy up. */
export async function kill(page) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
}
