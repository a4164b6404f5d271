import { describe, expect, test } from 'vitest';
import { file } from '../../base/entry';
import { runDynamicWizard } from './dynamic-wizard';
import { Machine, ROOT } from './machine';
import { runProgram } from './run-program';

const USER = { name: 'demo', id: 1000, groups: ['demo'], home: '/' };
const ELF = new Uint8Array([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0]);

function newMachine() {
  const machine = new Machine({ read: () => Promise.reject(new Error('The payload was read.')) });
  const ownership = { owner: 'demo', group: 'demo' };
  machine.disk.addFolder('/volume1/demo', 0o755, ownership);
  machine.disk.add('/volume1/demo/daemon', file(ELF, 0o755), ownership);
  machine.disk.add('/volume1/demo/huge', file({ blob: 'b', offset: 0, size: 1e9 }), ownership);
  return machine;
}

const sh = (text, machine = newMachine(), account = USER) =>
  runProgram(machine, account, ['sh', '-c', text], {});

describe('limits', () => {
  test.each([
    ['while :; do :; done', ['commands', 'time']],
    ['{ while true; do sleep 1; done; } 2>/dev/null; echo after', ['commands', 'time']],
    ['f() { f; }; f', ['nesting']],
    ['echo "sh /tmp/s" >/tmp/s; sh /tmp/s', ['nesting']],
    ['echo ". /tmp/s" >/tmp/s; . /tmp/s', ['nesting']],
    ['f() { f & }; f', ['nesting']],
    ['x=$(printf %999999s); while :; do echo "$x"; done', ['output']],
    ['x=ab; while :; do x=$x$x; done', ['memory']],
    ["awk 'BEGIN { while (1) {} }'; echo after", ['commands', 'time']],
    ['x=$(printf %999999s); for i in $(seq 99); do echo "$x" >/tmp/$i; done', ['disk', 'output']],
  ])('stop %s', async (text, limits) => {
    const { trace, stdout } = await sh(text);
    expect(limits).toContain(trace.stoppedBy);
    expect(stdout).not.toContain('after');
  });

  test('are not blamed for a script that chooses the same exit code', async () => {
    const { exitCode, trace } = await sh('exit 126');
    expect([exitCode, trace.stoppedBy]).toEqual([126, undefined]);
  });
});

describe('the edge', () => {
  test('the network, other languages and the host are out of reach', async () => {
    const { stdout, trace } = await sh(
      `curl http://127.0.0.1/; python3 -c 'print(1)'; js-exec -c 1; cat ${import.meta.filename}`,
    );
    expect(stdout).toBe('');
    expect(trace.notRun.map(({ program }) => program)).toEqual(['curl', 'python3', 'js-exec']);
  });

  test('a native program is recorded with its line, and answers as the author chose', async () => {
    const machine = newMachine();
    machine.standIns = new Map([['daemon', { exitCode: 5, output: 'v2' }]]);
    const { stdout, trace } = await sh('\nv=$(/volume1/demo/daemon -V); echo "$v $?"', machine);
    expect(stdout).toBe('v2 5\n');
    expect(trace.notRun).toMatchObject([
      { words: ['/volume1/demo/daemon', '-V'], at: { line: 2 } },
    ]);
  });

  test('an option that a tool lacks is a call not run, not a failure', async () => {
    const { trace } = await sh('cp --reflink=auto a b; find / -fstype btrfs');
    expect(trace.notRun.map(({ program }) => program)).toEqual(['cp', 'find']);
  });

  test.each([
    '/volume1/demo/daemon',
    'while :; do sleep 1; done',
    'while :; do sleep 60 & wait $!; done',
  ])('the job `%s &` is taken to run until it is killed', async (job) => {
    const machine = newMachine();
    await sh(`${job} & echo $! >/tmp/pid`, machine);
    const status = await sh('kill -0 "$(cat /tmp/pid)"', machine);
    expect([status.exitCode, status.trace.doubts.length > 0]).toEqual([0, true]);
    const stop = await sh('p=$(cat /tmp/pid); kill "$p"; kill -0 "$p"', machine);
    expect([stop.exitCode, machine.daemons.size]).toEqual([1, 0]);
  });

  test('a system file that is not laid out raises a doubt; a missing own file does not', async () => {
    expect((await sh('[ -f /etc/synoinfo.conf ]')).trace.doubts).toHaveLength(1);
    expect((await sh('[ -f /volume1/demo/absent ]')).trace.doubts).toEqual([]);
  });

  test.each([
    'for d in /usr/*/; do :; done',
    'echo $((1 << 40))',
    "printf '\\377'",
    "echo a | grep -P '(?<=a)'",
    'set -u; f() { echo "$x"; }; f; true',
  ])('`%s`, which the interpreter gets wrong, raises a doubt', async (text) => {
    expect((await sh(text)).trace.doubts).not.toEqual([]);
  });

  test('a huge file is copied and measured without being read', async () => {
    const { stdout } = await sh('cd /volume1/demo; cp huge copy; stat -c %s copy');
    expect(stdout).toBe('1000000000\n');
  });
});

describe('permissions', () => {
  test.each([
    'echo 1 >/var/run/demo.pid',
    'echo 1 | tee /var/log/demo.log >/dev/null',
    'mkdir /usr/demo',
    'touch /etc/demo',
    'ln -s x /usr/bin/demo',
    'rm /usr/bin/sed',
    'chown root /volume1/demo',
    'chmod 777 /etc',
    'mv /volume1/demo /volume1/moved',
    'ls /root',
  ])('refuse the package user `%s`, but not root', async (text) => {
    const refused = await sh(`${text} || exit 9`);
    expect([refused.exitCode, refused.trace.denials.length]).toEqual([9, 1]);
    expect((await sh(text, newMachine(), ROOT)).exitCode).toBe(0);
  });

  test('show in test -w and in the message', async () => {
    const { stdout, stderr } = await sh('[ -w /etc ] || [ ! -w /tmp ] || echo right; : >/etc/x');
    expect([stdout, stderr]).toEqual(['right\n', 'sh: /etc/x: Permission denied\n']);
  });
});

test('a dynamic wizard gives what it wrote', async () => {
  const script = 'echo "[\\"$SYNOPKG_DSM_LANGUAGE é\\"]" >"$SYNOPKG_TEMP_LOGFILE"';
  const ran = await runDynamicWizard(script, { SYNOPKG_DSM_LANGUAGE: 'fre' });
  expect(ran).toMatchObject({ text: '["fre é"]\n', exitCode: 0, doubts: [] });
  expect((await runDynamicWizard('f() { f; }; f', {})).stopped).toMatch(/without end/);
});
