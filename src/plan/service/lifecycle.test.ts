import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { file } from '../../base/entry';
import { blankProject } from '../../project/new-project';
import { withDocument } from '../../project/project';
import { askForPort, askForVariable } from '../../project/service/edits';
import { service } from '../../project/templates/service';
import { buildPackages } from '../../testing/packages';
import { FolderNas, IS_ROOT, SHELLS } from '../../testing/folder-nas';
import { lacks, output } from '../../testing/tools';
import { findOnPath } from '../../tooling/chromium.js';

const PASSWORD = 'a b$c\'d"e`\\';
// An account that exists, for the scripts that hand files to the package's user.
const NAME = 'nobody';

const read = (...parts) => readFileSync(join(...parts), 'utf8');
const wordsOf = (pid, what) => read(`/proc/${pid}/${what}`).split('\0');
const isAlive = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(read(`/proc/${pid}/stat`));

function serviceWith(files, settings) {
  const payload = Object.entries(files).map(([path, content]) => [
    `payload/all/${path}`,
    file(content, path.startsWith('bin/') ? 0o755 : 0o644),
  ]);
  const project = service.apply(
    blankProject({ name: NAME, now: new Date(0), files: new Map(payload) }),
  );
  return withDocument(project, (document) =>
    Object.assign(document.service, { startSeconds: 1, ...settings }),
  );
}

async function packagesByDsm(project) {
  const [dsm6, dsm7] = await buildPackages(project, '--force');
  return { 6: dsm6, 7: dsm7 };
}

function newNas({ onTestFinished }, options) {
  const nas = new FolderNas({ name: NAME, ...options });
  onTestFinished(() => nas.dispose());
  return nas;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

const unable = lacks('/proc/self/stat', 'tar', ...Object.keys(SHELLS));
const shells = Object.keys(SHELLS);

describe.skipIf(unable).concurrent('a web server as a service', () => {
  let spk;
  beforeAll(async () => {
    let project = serviceWith(
      {
        'bin/httpd': new Uint8Array(readFileSync(findOnPath('busybox'))),
        'var/index.html': 'first',
      },
      {
        args: [
          '-f',
          '-p',
          '127.0.0.1:$PORT',
          '-h',
          '$DATA_DIR',
          '-r',
          '<{{wizard_password}}> $HOME *',
        ],
        env: { PASSWORD: '', GREETING: 'it\'s "$5"' },
        port: 8123,
      },
    );
    project = withDocument(project, (document) => {
      document.desktop = { entries: [{ port: '$PORT' }] };
    });
    spk = await packagesByDsm(
      askForVariable(askForVariable(askForPort(project), 'PASSWORD'), 'GREETING'),
    );
  });

  test.for(shells.flatMap((shell) => [6, 7].map((dsm) => ({ shell, dsm }))))(
    'lives its whole life under $shell on DSM $dsm',
    async (options, context) => {
      const { expect } = context;
      const nas = newNas(context, options);
      const port = await freePort();
      const page = async () => (await fetch(`http://127.0.0.1:${port}/`)).text();
      const expectAnswersIntact = () => {
        expect(wordsOf(nas.pid, 'environ')).toEqual(
          expect.arrayContaining([
            `PASSWORD=${PASSWORD}`,
            `HOME=${nas.data}`,
            'GREETING=it\'s "$5"',
          ]),
        );
        expect(wordsOf(nas.pid, 'cmdline')).toContain(`<${PASSWORD}> $HOME *`);
        expect(Object.values(JSON.parse(read(nas.target, 'ui/config'))['.url'])[0].port).toBe(port);
        expect(read(nas.target, `${NAME}.sc`)).toContain(`dst.ports="${port}/tcp"`);
      };

      await nas.install(spk[nas.dsm], { wizard_port: port, wizard_password: PASSWORD });
      expect(await nas.status()).toBe(3);
      expect(statSync(join(nas.data, '.answers/wizard_password')).mode & 0o077).toBe(0);
      await nas.start();
      const { pid } = nas;
      expect(await nas.status()).toBe(0);
      expect(statSync(`/proc/${pid}`).uid).not.toBe(0);
      expect(await page()).toBe('first');
      expectAnswersIntact();
      await nas.start();
      expect(nas.pid).toBe(pid);
      expect(read((await nas.control('log')).stdout.trim())).toContain('starting');

      writeFileSync(join(nas.data, 'index.html'), 'edited');
      await nas.stop();
      expect(isAlive(pid)).toBe(false);
      await nas.upgrade(spk[nas.dsm], { wizard_delete_data: 'true' });
      await nas.start();
      expect(await page()).toBe('edited');
      expectAnswersIntact();

      await nas.stop();
      expect(await nas.status()).toBe(3);
      await expect(page()).rejects.toThrow();
      await nas.uninstall({ wizard_delete_data: 'false' });
      await nas.install(spk[nas.dsm]);
      expect(read(nas.data, 'index.html')).toBe('edited');
      await nas.uninstall({ wizard_delete_data: 'true' });
      expect(existsSync(nas.appData) ? readdirSync(nas.appData) : []).toEqual([]);
    },
  );

  test.for([false, true])(
    'keeps its data from DSM 6 to DSM 7 (volume closed to it: %s)',
    async (isClosed, context) => {
      const nas = newNas(context, { dsm: 6 });
      if (isClosed) chmodSync(nas.volume, 0o555);
      await nas.install(spk[6], { wizard_password: PASSWORD });
      context.expect(existsSync(nas.appData)).toBe(!isClosed);
      writeFileSync(join(nas.data, 'index.html'), 'edited');
      await nas.upgrade(spk[6]);

      chmodSync(nas.volume, 0o755);
      nas.dsm = 7;
      await nas.upgrade(spk[7]);
      context.expect(read(nas.appData, 'index.html')).toBe('edited');
      context.expect(read(nas.appData, '.answers/wizard_password')).toBe(PASSWORD);
    },
  );

  test.runIf(IS_ROOT)('can read what root prepared for it on DSM 6', async (context) => {
    const nas = newNas(context, { dsm: 6, rootScripts: ['postinst', 'postuninst'] });
    output('chown', ['0:0', nas.volume]);
    await nas.install(spk[6], { wizard_port: await freePort(), wizard_password: PASSWORD });
    await nas.start();
    context.expect(wordsOf(nas.pid, 'environ')).toContain(`PASSWORD=${PASSWORD}`);
    await nas.stop();
    await nas.uninstall({ wizard_delete_data: 'true' });
    context.expect(existsSync(nas.appData)).toBe(false);
  });
});

test.skipIf(unable)("the template's own sample runs, and stops when asked", async (context) => {
  const nas = newNas(context, { dsm: 7 });
  await nas.install((await packagesByDsm(serviceWith({})))[7]);
  await nas.start();
  await context.expect
    .poll(() => existsSync(join(nas.data, 'heartbeat')), { timeout: 20_000 })
    .toBe(true);
  await nas.stop();
  context
    .expect(read(nas.data, 'service.log'))
    .toMatch(/Hello from the background\n.*Stopping\n$/s);
});

const MOODY_PROGRAM = `#!/bin/sh
printf '%s' "$MOOD" >mood
case "$MOOD" in
  dies) echo 'no config found' >&2; exit 1 ;;
  deaf) trap '' TERM ;;
esac
sleep 600 &
echo $! >child
wait
`;

describe.skipIf(unable).concurrent('a program that misbehaves', () => {
  let spk;
  beforeAll(async () => {
    const settings = { env: { MOOD: '{{mood}}' }, defaults: { mood: 'calm' }, stopSeconds: 1 };
    spk = await packagesByDsm(serviceWith({ 'bin/moody': MOODY_PROGRAM }, settings));
  });

  async function installed(context, shell, answers) {
    const nas = newNas(context, { dsm: 7, shell });
    await nas.install(spk[7], answers);
    return nas;
  }

  test.for(shells)('fails the start when it dies at once, under %s', async (shell, context) => {
    const nas = await installed(context, shell, { mood: 'dies' });
    context
      .expect(await nas.control('start'))
      .toMatchObject({ code: 1, message: context.expect.stringContaining('no config found') });
    context.expect(await nas.status()).toBe(3);
    rmSync(join(nas.target, 'bin/moody'));
    context.expect(await nas.status()).toBe(150);
  });

  test.for(shells)(
    'is killed with its child when it ignores SIGTERM, under %s',
    async (shell, context) => {
      const nas = await installed(context, shell, { mood: 'deaf' });
      await nas.start();
      const pids = [nas.pid, Number(read(nas.data, 'child'))];
      await nas.stop();
      context.expect(pids.filter(isAlive)).toEqual([]);
      context.expect(read(nas.data, 'service.log')).toContain('killed');
    },
  );

  test.for(shells)(
    'never takes a stranger for itself after a crash, under %s',
    async (shell, context) => {
      const { expect } = context;
      const nas = await installed(context, shell);
      await nas.start();
      expect(read(nas.data, 'mood')).toBe('calm');
      process.kill(-nas.pid, 'SIGKILL');
      await expect.poll(() => nas.status(), { timeout: 20_000 }).toBe(1);

      const stranger = spawn('sleep', ['600'], { uid: statSync(nas.data).uid });
      context.onTestFinished(() => void stranger.kill());
      const recyclePid = () => {
        writeFileSync(join(nas.data, 'service.pid'), `${stranger.pid}\n`);
        nas.giveAway(nas.data);
      };
      recyclePid();
      expect(await nas.status()).toBe(1);
      await nas.stop();
      expect([isAlive(stranger.pid), await nas.status()]).toEqual([true, 3]);
      recyclePid();
      await nas.start();
      expect(nas.pid).not.toBe(stranger.pid);
    },
  );

  test.for(shells)(
    'gets an answer of several lines intact and unexecuted, under %s',
    async (shell, context) => {
      const mood = '-n $(touch run) `touch run`; é%s\\n\n\n';
      const nas = await installed(context, shell, { mood });
      await nas.start();
      context.expect(read(nas.data, 'mood')).toBe(mood);
      context.expect(existsSync(join(nas.data, 'run'))).toBe(false);
    },
  );

  test('has its log cut down', async (context) => {
    const nas = await installed(context, 'dash');
    writeFileSync(join(nas.data, 'service.log'), `${'x'.repeat(6_000_000)}end`);
    nas.giveAway(nas.data);
    await nas.status();
    context.expect(read(nas.data, 'service.log')).toBe('');
    context.expect(read(nas.data, 'service.log.1').slice(4_999_997)).toBe('end');
  });
});
