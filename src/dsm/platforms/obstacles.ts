import type { ElfFile } from '../../elf/elf-file';
import { MACHINE } from '../../elf/header';
import { baseName } from '../../base/paths';
import { cpuLabel, cpuOfElf, type Cpu } from './cpus';
import type { Platform } from './platforms';
import { ARM_CORES, isSystemLoader, runtimeOf, type DsmSeries, type Runtime } from './runtimes';
import { comparePackageVersions as compareVersions } from '../versions';

/** What a file asks of the NAS, beyond what its own package brings along. */
export interface Needs extends Pick<
  ElfFile,
  'floatAbi' | 'armVersion' | 'fpu' | 'neon' | 'minimumKernel'
> {
  /** Undefined when no Synology model has such a CPU. */
  cpu?: Cpu;
  /** A loader that is neither glibc's nor in the package. */
  loader?: string;
  glibc?: string;
  glibcxx?: string;
  /** The kernel release that a module was built for. */
  moduleKernel?: string;
}

export type ObstacleKind = 'cpu' | 'float' | 'loader' | 'glibc' | 'glibcxx' | 'kernel' | 'module';

/** Why a file would not run somewhere. */
export interface Obstacle {
  kind: ObstacleKind;
  /** Whether it is known to fail, and not only likely. */
  isCertain: boolean;
  /** Completes "The file …". */
  need: string;
  /** What is there instead, such as `glibc 2.26`. */
  found?: string;
}

/** Linkers ask for this version to keep older loaders from misreading packed relocations. */
const GLIBC_ALIASES: Partial<Record<string, string>> = { GLIBC_ABI_DT_RELR: 'GLIBC_2.36' };

/** `bundled` holds the names of the files that its package brings along. */
export function needsOf(elf: ElfFile, bundled: ReadonlySet<string>): Needs {
  const versions = elf.versions
    .filter(({ library }) => !bundled.has(library))
    .map(({ version }) => GLIBC_ALIASES[version] ?? version);
  const highest = (prefix: string) =>
    versions
      .flatMap((version) => new RegExp(`^${prefix}_(\\d[\\d.]*)$`).exec(version)?.[1] ?? [])
      .sort(compareVersions)
      .at(-1);
  const loader = elf.loader ?? elf.libraries.find((name) => name.startsWith('libc.musl'));
  const isProvided = !loader || isSystemLoader(loader) || bundled.has(baseName(loader));
  const { floatAbi, armVersion, fpu, neon, minimumKernel } = elf;
  return {
    ...{ floatAbi, armVersion, fpu, neon, minimumKernel },
    cpu: cpuOfElf(elf),
    loader: isProvided ? undefined : loader,
    glibc: highest('GLIBC'),
    glibcxx: highest('GLIBCXX'),
    moduleKernel: elf.vermagic && /^\d+(\.\d+)*/.exec(elf.vermagic)?.[0],
  };
}

const INSTRUCTION_SETS: Record<Cpu, number> = {
  x86_64: MACHINE.x86_64,
  i686: MACHINE.i386,
  armv8: MACHINE.aarch64,
  armv7: MACHINE.arm,
  armv5: MACHINE.arm,
  ppc: MACHINE.powerPc,
};

/** The chips can run these 32-bit programs; whether DSM lets them is not known. */
const MAY_ALSO_RUN: Partial<Record<Cpu, number>> = { x86_64: MACHINE.i386, armv8: MACHINE.arm };

function cpuObstacle({ cpu }: Needs, platform: Platform): Obstacle | undefined {
  if (cpu && INSTRUCTION_SETS[cpu] === INSTRUCTION_SETS[platform.cpu]) return undefined;
  return {
    kind: 'cpu',
    isCertain: !cpu || INSTRUCTION_SETS[cpu] !== MAY_ALSO_RUN[platform.cpu],
    need: `is built for ${cpu ? cpuLabel(cpu) : 'a CPU that no Synology model has'}`,
    found: cpuLabel(platform.cpu),
  };
}

/** Never certain: a static program brings its own calling convention, and any program may ask the CPU first. */
function floatObstacle(needs: Needs, platform: Platform): Obstacle | undefined {
  const doubt = (need: string, found: string): Obstacle => ({
    kind: 'float',
    isCertain: false,
    need,
    found,
  });
  const { floatAbi, armVersion = 0, fpu, neon } = needs;
  if (platform.cpu === 'ppc')
    return fpu ? doubt('uses the classic PowerPC FPU', 'an SPE unit') : undefined;

  const core = ARM_CORES[platform.name];
  if (!core) return undefined;
  if (floatAbi && floatAbi !== core.floatAbi) {
    return doubt(`is built for ${floatAbi}-float ARM`, `${core.floatAbi}-float libraries`);
  }
  if (armVersion > core.version)
    return doubt(`uses ARMv${armVersion} instructions`, `ARMv${core.version}`);
  if (!fpu) return undefined;
  if (!core.fpu) return doubt(`uses ${fpu}`, 'no known floating-point unit');
  if (core.fpu === 'VFPv3-D16' && neon) return doubt('uses NEON', core.fpu);
  const lacksRegisters = core.fpu === 'VFPv3-D16' && fpu === 'VFPv3';
  const isNewer = /v4|v8/.test(fpu) && core.fpu !== 'VFPv4';
  return lacksRegisters || isNewer ? doubt(`uses ${fpu}`, core.fpu) : undefined;
}

function loaderObstacle({ loader }: Needs): Obstacle | undefined {
  if (!loader) return undefined;
  // Entware and other packages put loaders of their own in these places.
  const mayBeInstalled = /^\/(opt|var\/packages|volume\d+|usr\/local)\//.test(loader);
  const need = `needs ${loader.includes('musl') ? 'the musl C library' : 'the loader'} "${loader}"`;
  return { kind: 'loader', isCertain: !mayBeInstalled, need };
}

function* versionObstacles(needs: Needs, runtime: Runtime, series: DsmSeries): Generator<Obstacle> {
  const { glibc, glibcxx, minimumKernel, moduleKernel } = needs;
  const { kernel, lacksGlibcxx } = runtime;
  if (glibc && compareVersions(glibc, runtime.glibc) > 0) {
    yield {
      kind: 'glibc',
      isCertain: true,
      need: `needs GLIBC_${glibc}`,
      found: `glibc ${runtime.glibc}`,
    };
  }
  if (glibcxx && compareVersions(glibcxx, runtime.glibcxx) > 0) {
    const isCertain = !!lacksGlibcxx && compareVersions(glibcxx, lacksGlibcxx) >= 0;
    yield {
      kind: 'glibcxx',
      isCertain,
      need: `needs GLIBCXX_${glibcxx}`,
      found: `GLIBCXX_${runtime.glibcxx}`,
    };
  }
  if (!kernel) return;
  const found = `Linux ${kernel}`;
  if (minimumKernel && compareVersions(minimumKernel, kernel) > 0) {
    yield {
      kind: 'kernel',
      isCertain: false,
      need: `is built for Linux ${minimumKernel} or newer`,
      found,
    };
  }
  if (moduleKernel && moduleKernel !== kernel) {
    yield {
      kind: 'module',
      isCertain: series >= '6.2',
      need: `is a module for Linux ${moduleKernel}`,
      found,
    };
  }
}

/** What stands between a file and one platform with one DSM. With the wrong CPU, nothing else matters. */
export function obstaclesTo(needs: Needs, platform: Platform, series: DsmSeries): Obstacle[] {
  const wrongCpu = cpuObstacle(needs, platform);
  if (wrongCpu) return [wrongCpu];
  return [
    floatObstacle(needs, platform),
    loaderObstacle(needs),
    ...versionObstacles(needs, runtimeOf(platform, series), series),
  ].filter((obstacle) => obstacle !== undefined);
}
