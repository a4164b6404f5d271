import { saveNow, useSaveState } from '../store/autosave';
import { notify } from '../store/notices';

// The first screen should not share the network with the download of everything else.
const REGISTER_AFTER_MS = 2000;

async function reloadOnceSaved(): Promise<void> {
  await saveNow();
  if (useSaveState.getState().status === 'saved') location.reload();
  else
    notify('SPK Designer has been updated. Save your project as a file, then reload.', 'warning');
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register('./sw.js');
  const offerUpdate = () => {
    const { waiting } = registration;
    if (!waiting || !workers.controller) return;
    const run = () => waiting.postMessage({ type: 'SKIP_WAITING' });
    notify('A new version of SPK Designer is ready.', 'info', undefined, {
      label: 'Save and update',
      run,
    });
  };
  offerUpdate();
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', offerUpdate),
  );

  // The old version's files are gone once a new one takes over, so every open tab must follow.
  let hadController = workers.controller !== null;
  workers.addEventListener('controllerchange', () => {
    if (hadController) void reloadOnceSaved();
    hadController = true;
  });
}

/** Does nothing where service workers are missing, as on a page served over plain HTTP. */
export function keepAvailableOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  setTimeout(() => void register().catch(console.warn), REGISTER_AFTER_MS);
}
