import { expose } from 'comlink';
import { runDynamicWizard } from '../../rehearsal/shell/dynamic-wizard';

const api = { runDynamicWizard, ready: () => true };

export type WizardScriptApi = typeof api;
expose(api);
