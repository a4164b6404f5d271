import { expose } from 'comlink';
import { quickJsSandbox } from '../../rehearsal/wizard/quickjs-sandbox';

const api = { ...quickJsSandbox(), ready: () => true };

export type WizardApi = typeof api;
expose(api);
