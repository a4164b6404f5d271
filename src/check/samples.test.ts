import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { file } from '../base/entry';
import { decodeText } from '../base/text';
import { parseInfo } from '../dsm/info/info';
import { dsmMajorOf } from '../dsm/versions';
import { findingsFor } from '../testing/checks';
import { lacks, shared } from '../testing/tools';

/** A sample comes without the rest of its package. */
const NEEDS_OTHER_FILES = ['path-missing', 'answer-undefined'];

/** By folder: a sound package with the sample in its place. */
const PACKAGE_AROUND = {
  info(node) {
    const { info } = parseInfo(decodeText(node.content).text);
    const unset = {
      package: undefined,
      version: undefined,
      description: undefined,
      maintainer: undefined,
      os_min_ver: undefined,
      arch: undefined,
    };
    return { dsm: dsmMajorOf(info), info: { ...unset, ...Object.fromEntries(info) } };
  },
  deps: (node, name) => ({ members: { [`conf/${name}`]: node } }),
  ports: (node) => ({
    resource: { 'port-config': { 'protocol-file': 'a.sc' } },
    payload: { 'a.sc': node },
  }),
  privilege: (node) => ({ dsm: 6, privilege: node }),
  resource: (node) => ({ resource: node }),
  uiconfig: (node) => ({ info: { dsmuidir: 'ui' }, payload: { 'ui/config': node } }),
  wizard: (node, name) => ({ members: { [`WIZARD_UIFILES/${name}`]: node } }),
};

it.skipIf(lacks(shared('samples')))(
  'finds an error in no published file but the one that is known to have failed',
  async () => {
    const errors = [];
    for (const [folder, packageAround] of Object.entries(PACKAGE_AROUND)) {
      for (const name of readdirSync(shared(`samples/${folder}`))) {
        const node = file(new Uint8Array(readFileSync(shared(`samples/${folder}/${name}`))), 0o755);
        const findings = await findingsFor(packageAround(node, name.split('__').at(-1)));
        const isOwnError = ({ severity, rule }) =>
          severity === 'error' && !NEEDS_OTHER_FILES.includes(rule);
        errors.push(...findings.filter(isOwnError).map(({ rule }) => `${rule} in ${name}`));
      }
    }
    expect(errors).toEqual([expect.stringMatching(/^wizard-syntax in .*known-bad/)]);
  },
);
