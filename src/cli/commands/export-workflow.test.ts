import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveNewKey } from '../../testing/signed-build';
import { cli, CLI, lacks, output, scratchFolder } from '../../testing/tools';

/** The script of a step, without YAML's indentation. */
function scriptOf(workflow, step) {
  const [, block] = new RegExp(`name: ${step}\\n.*?run: \\|\\n((?: {10}[^\\n]*\\n)+)`, 's').exec(
    workflow,
  );
  return block.replace(/^ {10}/gm, '');
}

test.skipIf(lacks('bash'))('its steps build, sign and upload the version of the tag', async () => {
  const [root, tools] = [scratchFolder(), scratchFolder()];
  cli(['init', join(root, "my app's package"), '--name', 'demo']);
  const workflow = cli(['export-workflow', "my app's package"]).stdout;
  const tool = (name, body) =>
    writeFileSync(join(tools, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  tool('spk-designer', `exec "${process.execPath}" "${CLI}" "$@"`);
  tool('gh', 'echo "$@"; [ "$2" != view ]');

  const { privateKey, publicKey } = await saveNewKey();
  const runStep = (step, key = '') => {
    const env = {
      PATH: `${tools}:${process.env.PATH}`,
      XDG_CACHE_HOME: root,
      RUNNER_TEMP: root,
      GITHUB_REF_NAME: 'v2.5-7',
      SPK_SIGNING_KEY: key,
    };
    return output('bash', ['-eo', 'pipefail', '-c', scriptOf(workflow, step)], { cwd: root, env });
  };
  const dsm6 = join(root, 'packages/demo-2.5-7-noarch-dsm6.spk');
  runStep('Build');
  expect(cli(['verify', dsm6]).stdout).toContain('Unsigned');
  runStep('Build', readFileSync(privateKey, 'utf8'));
  expect(cli(['verify', dsm6, '--key', publicKey]).status).toBe(0);
  expect(runStep('Release')).toMatch(
    /release create v2.5-7.*\nrelease upload v2.5-7 .*SHA256SUMS.asc.*dsm7.spk/,
  );
});
