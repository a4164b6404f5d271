import { expect, test } from 'vitest';
import { file } from '../../../base/entry';
import { targetId } from '../../../dsm/target';
import { blankProject } from '../../../project/new-project';
import { targetsOf } from '../../../project/targets';
import { withTargetToggled } from './switch-target';

const files = new Map(['x86_64', 'armv8'].map((cpu) => [`payload/${cpu}/a`, file('')]));
const project = blankProject({ name: 'demo', now: new Date(0), files });
const toggled = (from, ...cpus) =>
  cpus.reduce((result, cpu) => withTargetToggled(result, { cpu, dsm: 6 }), from);

test('the last target of a major takes the major with it, and comes back alone', () => {
  const off = toggled(project, 'armv8', 'x86_64');
  expect(off.document.targets.dsm6.enabled).toBe(false);
  const ids = targetsOf(toggled(off, 'armv8')).map(targetId);
  expect(ids).toEqual(['x86_64-dsm7', 'armv8-dsm6', 'armv8-dsm7']);
});

test('off and on again leaves no trace in the document', () => {
  expect(toggled(project, 'armv8', 'armv8').document).toStrictEqual(project.document);
});
