import { execFile } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../tooling/chromium.js';
import { output } from './tools';

export const IS_ROOT = process.getuid?.() === 0;
const NOBODY = 65534;

export const SHELLS = { dash: ['dash'], bash: ['bash', '--posix'], busybox: ['busybox', 'sh'] };

/**
 * DSM's folders and order of scripts for one package, in a temporary folder, with a real shell.
 * Scripts never run as root, apart from those in `rootScripts`.
 */
export class FolderNas {
  root = mkdtempSync(join(tmpdir(), 'spk nas-'));
  volume = join(this.root, 'volume1');
  messageFile = join(this.root, 'message');
  installs = 0;

  constructor({ name, dsm, shell = 'dash', rootScripts = [] }) {
    Object.assign(this, { name, dsm, shell, rootScripts, path: process.env.PATH });
    this.target = join(this.volume, '@appstore', name);
    this.appData = join(this.volume, '@appdata', name);
    mkdirSync(join(this.volume, '@appstore'), { recursive: true });
    mkdirSync(join(this.root, 'upgrade'));
    if (shell === 'busybox') {
      // Its own sed, grep and the rest, too.
      this.path = join(this.root, 'applets');
      mkdirSync(this.path);
      output(findOnPath('busybox'), ['--install', '-s', this.path]);
    }
    this.giveAway(this.root);
  }

  get data() {
    return this.dsm === 7 ? this.appData : join(this.target, 'var');
  }

  get pid() {
    return Number(readFileSync(join(this.data, 'service.pid'), 'utf8'));
  }

  giveAway(path) {
    if (IS_ROOT) output('chown', ['-hR', `${NOBODY}:${NOBODY}`, path]);
  }

  /** Resolves to the exit code, the output, and the message that DSM would show. */
  script(name, { args = [], status = '', answers = {}, from = this.installed } = {}) {
    writeFileSync(this.messageFile, '');
    chmodSync(this.messageFile, 0o666);
    const env = {
      PATH: this.path,
      SYNOPKG_PKGNAME: this.name,
      SYNOPKG_PKGDEST: this.target,
      SYNOPKG_PKGDEST_VOL: this.volume,
      SYNOPKG_PKG_STATUS: status,
      SYNOPKG_DSM_VERSION_MAJOR: String(this.dsm),
      SYNOPKG_TEMP_LOGFILE: this.messageFile,
      SYNOPKG_TEMP_UPGRADE_FOLDER: join(this.root, 'upgrade'),
      ...(this.dsm === 7 && { SYNOPKG_PKGVAR: this.appData }),
      ...answers,
    };
    const user = IS_ROOT && !this.rootScripts.includes(name) && { uid: NOBODY, gid: NOBODY };
    const [shell, ...flags] = SHELLS[this.shell];
    const words = [...flags, join(from, 'scripts', name), ...args];
    return new Promise((resolve) =>
      execFile(findOnPath(shell), words, { env, cwd: '/', ...user }, (error, stdout, stderr) => {
        const message = readFileSync(this.messageFile, 'utf8');
        resolve({ code: error ? error.code : 0, stdout, stderr, message });
      }),
    );
  }

  async succeed(names, options) {
    for (const name of names) {
      const { code, stdout, stderr } = await this.script(name, options);
      if (code !== 0 || stderr) throw new Error(`${name}: exit ${code}\n${stdout}${stderr}`);
    }
  }

  control(action) {
    return this.script('start-stop-status', { args: [action] });
  }

  async status() {
    return (await this.control('status')).code;
  }

  async start() {
    for (const action of ['prestart', 'start'])
      await this.succeed(['start-stop-status'], { args: [action], status: 'START' });
  }

  async stop() {
    for (const action of ['prestop', 'stop'])
      await this.succeed(['start-stop-status'], { args: [action], status: 'STOP' });
  }

  unpack(spk) {
    const folder = join(this.root, `package-${++this.installs}`);
    mkdirSync(folder);
    output('tar', ['-xf', spk, '-C', folder]);
    return folder;
  }

  async place(from, options) {
    await this.succeed(['preinst'], { ...options, from });
    mkdirSync(this.target);
    output('tar', ['-xf', join(from, 'package.tgz'), '-C', this.target]);
    this.giveAway(this.target);
    if (this.dsm === 7 && !existsSync(this.appData)) {
      mkdirSync(this.appData, { recursive: true });
      this.giveAway(this.appData);
    }
    this.installed = from;
    await this.succeed(['postinst'], options);
  }

  async remove(options) {
    await this.succeed(['preuninst'], options);
    rmSync(this.target, { recursive: true });
    await this.succeed(['postuninst'], options);
  }

  install(spk, answers) {
    return this.place(this.unpack(spk), { status: 'INSTALL', answers });
  }

  async upgrade(spk, answers) {
    const [from, options] = [this.unpack(spk), { status: 'UPGRADE', answers }];
    await this.succeed(['preupgrade'], { ...options, from });
    await this.remove(options);
    await this.place(from, options);
    await this.succeed(['postupgrade'], options);
  }

  uninstall(answers) {
    return this.remove({ status: 'UNINSTALL', answers });
  }

  async dispose() {
    if (this.installed) await this.control('stop');
    chmodSync(this.volume, 0o755);
    rmSync(this.root, { recursive: true, force: true });
  }
}
