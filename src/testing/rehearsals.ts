import { BlobStore } from '../base/blob-store';
import { file, sortedEntries } from '../base/entry';
import { REQUIRED_SCRIPTS } from '../dsm/scripts';
import { Rehearsal } from '../rehearsal/lifecycle/rehearsal';
import { usualSetup } from '../rehearsal/lifecycle/setup';
import { closingReport, WHOLE_LIFE } from '../rehearsal/lifecycle/timeline';
import { quickJsSandbox } from '../rehearsal/wizard/quickjs-sandbox';

const entriesOf = (files) =>
  sortedEntries(
    new Map(
      Object.entries(files)
        .filter(([, value]) => value !== null)
        .map(([path, value]) => {
          const isJson = typeof value === 'object' && !(value instanceof Uint8Array);
          return [path, value.type ? value : file(isJson ? JSON.stringify(value) : value, 0o755)];
        }),
    ),
  );

/** A plan like that of anyone's package. Scripts are given without their first line; objects become JSON. */
export function planWith({ dsm = 7, info = {}, scripts = {}, members = {}, payload = {} } = {}) {
  const bodies = { ...Object.fromEntries(REQUIRED_SCRIPTS.map((name) => [name, ''])), ...scripts };
  const texts = Object.entries(bodies).map(([name, body]) => [
    `scripts/${name}`,
    body === null ? null : `#!/bin/sh\n${body}\n`,
  ]);
  const os_min_ver = dsm === 7 ? '7.0-40000' : '6.1-15047';
  const privilege = dsm === 7 ? { defaults: { 'run-as': 'package' } } : null;
  return {
    target: { dsm, cpu: 'noarch' },
    fileName: 'demo.spk',
    time: 0,
    info: new Map(
      Object.entries({ package: 'demo', version: '1.0-1', arch: 'noarch', os_min_ver, ...info }),
    ),
    members: entriesOf({ 'conf/privilege': privilege, ...Object.fromEntries(texts), ...members }),
    payload: entriesOf(payload),
  };
}

/** A wizard of one page, with one field of this type for each key and default. */
export function wizardWith(type, defaults) {
  const subitems = Object.entries(defaults).map(([key, defaultValue]) => ({
    key,
    desc: key,
    defaultValue,
  }));
  return [{ step_title: 'Settings', items: [{ type, subitems }] }];
}

export async function rehearse(
  plan,
  { actions = WHOLE_LIFE, given, setup, standIns = {}, ...cast } = {},
) {
  const rehearsal = new Rehearsal({
    plan,
    setup: { ...usualSetup(plan), ...setup },
    standIns: new Map(Object.entries(standIns)),
    reader: new BlobStore(),
    sandbox: quickJsSandbox(),
    ...cast,
  });
  await rehearsal.playAll(actions.map((name) => ({ name, given })));
  const { timeline, nas } = rehearsal;
  const steps = timeline.flatMap((action) => action.steps);
  const failed = steps.filter(({ outcome }) => outcome === 'failed');
  return {
    timeline,
    nas,
    steps,
    failed,
    findings: closingReport(timeline),
    state: timeline.at(-1).state,
  };
}
