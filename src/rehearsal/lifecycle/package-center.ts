import { parsePackageList } from '../../dsm/conf/dependencies';
import { isStoppable } from '../../dsm/info/info';
import { UNPACKED, UPGRADE_FOLDER } from './nas';
import { checkData, plantData, removeSamples } from './data-check';
import type { Occasion } from './environment';
import { checkLeftovers } from './leftovers-check';
import { refusalsOf, type Package } from './package';
import { playScript, playStatus } from './script-steps';
import type { Stage } from './stage';
import type { Finding, PackageState } from './timeline';
import { Workers } from './workers';

/** Plays the wizard, and gives the occasion its answers. Undefined cancels the action. */
export type Ask = (pack: Package, occasion: Occasion) => Promise<Occasion | undefined>;

/** The order of scripts and workers in each action, and what follows when one fails. */
export class PackageCenter {
  state: PackageState = 'absent';
  installed: Package | undefined;
  readonly workers = new Workers();
  /** Whether starting has ever done anything. A package with no daemon may always say "running". */
  private hasWork = false;

  async install(stage: Stage, pack: Package, ask: Ask): Promise<void> {
    this.workers.answers.clear();
    const occasion = this.accept(stage, pack) && (await ask(pack, { status: 'INSTALL' }));
    if (occasion) await this.putInPlace(stage, pack, occasion);
    if (this.state === 'absent') stage.nas.forget(pack);
    this.cleanUp(stage);
    if (this.state === 'stopped') await this.askStatus(stage, pack);
  }

  async upgrade(stage: Stage, old: Package, pack: Package, ask: Ask): Promise<void> {
    const wasRunning = this.state === 'running';
    const upgrade = { from: old.version, to: pack.version };
    const occasion =
      this.accept(stage, pack, old) && (await ask(pack, { status: 'UPGRADE', upgrade }));
    if (!occasion || (wasRunning && !(await this.halt(stage, old, occasion))))
      return this.cleanUp(stage);

    const data = plantData(stage, old);
    stage.nas.disk.addFolder(UPGRADE_FOLDER, 0o777, stage.nas.ownershipOf(pack));
    stage.nas.disk.takeChanges();
    const hasUpgraded =
      (await playScript(stage, pack, 'preupgrade', occasion)) &&
      (await this.takeAway(stage, old, occasion)) &&
      (await this.putInPlace(stage, pack, occasion)) &&
      (await this.orBreak(playScript(stage, pack, 'postupgrade', occasion)));
    if (hasUpgraded && wasRunning) await this.launch(stage, pack, occasion);
    this.cleanUp(stage);
    if (!hasUpgraded) return removeSamples(stage.nas);
    await this.askStatus(stage, pack);
    await checkData(stage, data);
  }

  async uninstall(stage: Stage, pack: Package, ask: Ask): Promise<void> {
    const occasion = await ask(pack, { status: 'UNINSTALL' });
    if (!occasion || (this.state === 'running' && !(await this.halt(stage, pack, occasion))))
      return;
    if (!(await this.takeAway(stage, pack, occasion))) return;
    stage.nas.forget(pack);
    [this.state, this.installed] = ['absent', undefined];
    stage.record({ kind: 'dsm', name: 'forget', title: 'Remove the package’s entry' });
    checkLeftovers(stage, pack);
  }

  async start(stage: Stage, pack: Package): Promise<void> {
    if (await this.launch(stage, pack, { status: 'START' })) await this.askStatus(stage, pack);
  }

  async stop(stage: Stage, pack: Package): Promise<void> {
    if (await this.halt(stage, pack, { status: 'STOP' })) await this.askStatus(stage, pack);
  }

  async reboot(stage: Stage, pack: Package): Promise<void> {
    const wasRunning = this.state === 'running';
    if (wasRunning) {
      await playScript(stage, pack, 'stop', { status: '' });
      this.workers.release(stage, pack, ['HALT'], false);
    }
    stage.nas.restart();
    this.state = 'stopped';
    const effects = ['Ends every process, and empties /tmp and /run.'];
    stage.record({ kind: 'dsm', name: 'restart', title: 'Restart the NAS', effects });
    if (!wasRunning || (await this.launch(stage, pack, { status: '' })))
      await this.askStatus(stage, pack);
  }

  private accept(stage: Stage, pack: Package, installed?: Package): boolean {
    const findings = Array.from(refusalsOf(pack, stage.nas.setup, installed), (reason): Finding => {
      return { kind: 'refused', severity: 'error', text: `DSM refuses the package. ${reason}` };
    });
    const needed = parsePackageList(pack.plan.info.get('install_dep_packages') ?? '');
    const effects = needed.map(({ name }) => `${name} is taken to be installed.`);
    if (findings.length === 0) stage.nas.unpack(pack);
    stage.record({ kind: 'dsm', name: 'unpack', title: 'Check and unpack', effects, findings });
    return findings.length === 0;
  }

  private async putInPlace(stage: Stage, pack: Package, occasion: Occasion): Promise<boolean> {
    const isUpgrade = occasion.status === 'UPGRADE';
    const replaces =
      stage.nas.dsm === 7 && pack.plan.info.get('use_deprecated_replace_mechanism') !== 'yes';
    const mayGoOn =
      (!replaces || (await playScript(stage, pack, 'prereplace', occasion))) &&
      (await this.workers.acquire(stage, pack, 'PREINST', isUpgrade)) &&
      (await playScript(stage, pack, 'preinst', occasion));
    if (!mayGoOn) {
      this.workers.release(stage, pack, ['PREUNINST'], true);
      return false;
    }
    stage.nas.place(pack);
    [this.state, this.installed] = ['stopped', pack];
    stage.record({ kind: 'dsm', name: 'place', title: 'Put the files in place' });
    await this.workers.acquire(stage, pack, 'POSTINST', isUpgrade);
    return (
      (await this.orBreak(playScript(stage, pack, 'postinst', occasion))) &&
      (!replaces || (await this.orBreak(playScript(stage, pack, 'postreplace', occasion))))
    );
  }

  /** Leaves the package broken, until it is forgotten or a new version is in place. */
  private async takeAway(stage: Stage, pack: Package, occasion: Occasion): Promise<boolean> {
    const isUpgrade = occasion.status === 'UPGRADE';
    if (!(await playScript(stage, pack, 'preuninst', occasion))) return false;
    this.workers.release(stage, pack, ['HALT', 'DISABLE', 'PREUNINST'], isUpgrade);
    stage.nas.removePayload(pack);
    this.state = 'broken';
    stage.record({
      kind: 'dsm',
      name: 'remove',
      title: isUpgrade ? 'Remove the old files' : 'Remove the files',
    });
    this.workers.release(stage, pack, ['POSTUNINST'], isUpgrade);
    await playScript(stage, pack, 'postuninst', occasion);
    return true;
  }

  private async launch(stage: Stage, pack: Package, occasion: Occasion): Promise<boolean> {
    const [isBoot, isUpgrade] = [occasion.status === '', occasion.status === 'UPGRADE'];
    const asksFirst = hasPrechecks(pack) && (!isBoot || stage.nas.dsm === 7);
    const hasStarted =
      (!asksFirst || (await playScript(stage, pack, 'prestart', occasion))) &&
      (isBoot || (await this.workers.acquire(stage, pack, 'ENABLE', isUpgrade))) &&
      (await this.workers.acquire(stage, pack, 'STARTUP', isUpgrade)) &&
      (await playScript(stage, pack, 'start', occasion));
    const last = stage.steps.at(-1);
    if (hasStarted) {
      this.state = 'running';
      this.hasWork = Boolean(last?.changes.length || last?.doubts.length);
    } else this.workers.release(stage, pack, ['HALT', 'DISABLE'], isUpgrade);
    return hasStarted;
  }

  private async halt(stage: Stage, pack: Package, occasion: Occasion): Promise<boolean> {
    const hasStopped =
      (!hasPrechecks(pack) || (await playScript(stage, pack, 'prestop', occasion))) &&
      (await playScript(stage, pack, 'stop', occasion));
    if (!hasStopped) return false;
    this.state = 'stopped';
    this.workers.release(stage, pack, ['HALT', 'DISABLE'], occasion.status === 'UPGRADE');
    return true;
  }

  private async askStatus(stage: Stage, pack: Package): Promise<void> {
    const stopped = this.hasWork && isStoppable(pack.plan.info) ? 'stopped' : 'idle';
    await playStatus(stage, pack, this.state === 'running' ? 'running' : stopped);
  }

  private async orBreak(script: Promise<boolean>): Promise<boolean> {
    const hasPassed = await script;
    if (!hasPassed) this.state = 'broken';
    return hasPassed;
  }

  private cleanUp({ nas: { disk } }: Stage): void {
    for (const folder of [UNPACKED, UPGRADE_FOLDER]) disk.remove(folder);
    disk.takeChanges();
  }
}

const hasPrechecks = ({ plan }: Package) => plan.info.get('precheckstartstop') !== 'no';
