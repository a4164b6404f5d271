import type { Platform } from './platforms';
import { DSM_RELEASES } from '../versions';

/** The DSM series whose tool chains are known; they sort as text. 6.0 is taken to equal 6.1. */
export const DSM_SERIES = ['6.0', '6.1', '6.2', '7.0', '7.1', '7.2', '7.3'] as const;
export type DsmSeries = (typeof DSM_SERIES)[number];

/** What a program finds on one platform with one DSM. */
export interface Runtime {
  readonly glibc: string;
  /** The highest `GLIBCXX_` version, inferred from the compiler's release. */
  readonly glibcxx: string;
  /** A `GLIBCXX_` version that real systems were seen to lack. */
  readonly lacksGlibcxx?: string;
  readonly kernel?: string;
}

const GCC_4_9 = { glibc: '2.20', glibcxx: '3.4.20' };
const GCC_12 = { glibc: '2.36', glibcxx: '3.4.30' };

const LIBRARIES: Record<DsmSeries, Runtime> = {
  '6.0': GCC_4_9,
  '6.1': GCC_4_9,
  '6.2': GCC_4_9,
  '7.0': { glibc: '2.26', glibcxx: '3.4.24', lacksGlibcxx: '3.4.26' },
  '7.1': { glibc: '2.26', glibcxx: '3.4.25', lacksGlibcxx: '3.4.26' },
  '7.2': GCC_12,
  '7.3': GCC_12,
};

function librariesOf(platform: string, series: DsmSeries): Runtime {
  if (platform === '88f6281') return { glibc: '2.15', glibcxx: '3.4.16' };
  if (platform === 'hi3535') return { glibc: '2.19', glibcxx: '3.4.19' };
  // This platform kept DSM 6's tool chain.
  if (platform === 'comcerto2k' && series >= '7') return { ...GCC_4_9, lacksGlibcxx: '3.4.21' };
  return LIBRARIES[series];
}

// prettier-ignore
const KERNEL_ROWS: [platforms: string, dsm6?: string, dsm70?: string, dsm72?: string][] = [
  ['88f6281 qoriq', '2.6.32'],
  ['armada370 armada375 armadaxp comcerto2k evansport', '3.2.40', '3.2.101'],
  ['hi3535', '3.4.35'],
  ['x86 cedarview avoton braswell bromolow grantley alpine alpine4k armada38x monaco', '3.10.105', '3.10.108', '3.10.108'],
  ['broadwell', '3.10.105', '4.4.180', '4.4.302'],
  ['apollolake denverton broadwellnk purley geminilake v1000 kvmx64 rtd1296 armada37xx', '4.4.59', '4.4.180', '4.4.302'],
  ['broadwellntbap broadwellnkv2 r1000', undefined, '4.4.180', '4.4.302'],
  ['epyc7002 rtd1619b geminilakenk r1000nk v1000nk', undefined, '5.10.55', '5.10.55'],
];

const KERNELS = new Map(
  KERNEL_ROWS.flatMap(([names, ...kernels]) => names.split(' ').map((name) => [name, kernels])),
);

/** DSM 6's kernel is that of 6.2.4; earlier releases may have an older one. */
export function runtimeOf({ name }: Platform, series: DsmSeries): Runtime {
  const era = series < '7' ? 0 : series < '7.2' ? 1 : 2;
  return { ...librariesOf(name, series), kernel: KERNELS.get(name)?.[era] };
}

export function hasSeries({ firstDsm, lastDsm }: Platform, series: DsmSeries): boolean {
  return firstDsm <= series && series <= lastDsm;
}

/** The `os_min_ver` that lets in a whole series. */
export function firstReleaseOf(series: DsmSeries): string {
  return DSM_RELEASES.find(({ name }) => name === series)?.version ?? series;
}

/** What Synology compiles for on a 32-bit ARM platform; the chip may offer more. */
interface ArmCore {
  readonly version: number;
  readonly floatAbi: 'hard' | 'soft';
  readonly fpu?: 'VFPv3-D16' | 'VFPv3' | 'VFPv4';
}

const hardFloat = (fpu: ArmCore['fpu']): ArmCore => ({ version: 7, floatAbi: 'hard', fpu });

export const ARM_CORES: Partial<Record<string, ArmCore>> = {
  alpine: hardFloat('VFPv4'),
  alpine4k: hardFloat('VFPv4'),
  armada38x: hardFloat('VFPv3'),
  armada375: hardFloat('VFPv3'),
  monaco: hardFloat('VFPv3'),
  comcerto2k: hardFloat('VFPv3'),
  armada370: hardFloat('VFPv3-D16'),
  armadaxp: hardFloat('VFPv3-D16'),
  hi3535: { version: 7, floatAbi: 'soft' },
  '88f6281': { version: 5, floatAbi: 'soft' },
};

/** The parts of glibc and GCC's runtime, which every DSM has. Nothing lists its other libraries. */
export function isSystemLibrary(name: string): boolean {
  return /^(ld(-linux[\w-]*)?|lib(c|m|dl|rt|pthread|util|resolv|nsl|anl|gcc_s|stdc\+\+))\.so\.\d+$|^libcrypt\.so\.1$/.test(
    name,
  );
}

/** Whether this is where glibc keeps its loader. */
export function isSystemLoader(path: string): boolean {
  return /^(\/usr)?\/lib(32|64)?\/ld(-linux[\w-]*)?\.so\.\d$/.test(path);
}
