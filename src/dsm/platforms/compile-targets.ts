import type { Cpu } from './cpus';

/** Commands that make a static program, which needs no particular C library. */
interface CompileTarget {
  /** Absent where Go has no port. */
  readonly go?: string;
  readonly rust: string;
  readonly c: string;
  readonly caution?: string;
}

const go = (settings: string) => `CGO_ENABLED=0 GOOS=linux ${settings} go build`;
const rust = (target: string) => `cargo build --release --target ${target}`;

export const COMPILE_TARGETS: Record<Cpu, CompileTarget> = {
  x86_64: {
    go: go('GOARCH=amd64'),
    rust: rust('x86_64-unknown-linux-musl'),
    c: 'x86_64-linux-gnu-gcc -static',
  },
  armv8: {
    go: go('GOARCH=arm64'),
    rust: rust('aarch64-unknown-linux-musl'),
    c: 'aarch64-linux-gnu-gcc -static',
  },
  armv7: {
    go: go('GOARCH=arm GOARM=7'),
    rust: rust('armv7-unknown-linux-musleabihf'),
    c: 'arm-linux-gnueabihf-gcc -static -march=armv7-a -mfpu=vfpv3-d16',
    caution: 'Leave NEON off: the Armada 370 and XP models lack it.',
  },
  i686: {
    go: go('GOARCH=386'),
    rust: rust('i686-unknown-linux-musl'),
    c: 'i686-linux-gnu-gcc -static',
  },
  armv5: {
    go: go('GOARCH=arm GOARM=5'),
    rust: rust('armv5te-unknown-linux-musleabi'),
    c: 'arm-linux-gnueabi-gcc -static -march=armv5te',
    caution:
      'Most of these models have Linux 2.6.32, which current Go, Rust and glibc no longer support. Put "armv5" in the name of a Go program, as its header does not tell.',
  },
  ppc: {
    rust: rust('powerpc-unknown-linux-gnuspe'),
    c: 'powerpc-e500v2-linux-gnuspe-gcc -static',
    caution: "Go has no 32-bit PowerPC port. Rust and C both need Synology's tool chain for qoriq.",
  },
};

export function compileCommands(cpu: Cpu): [language: string, command: string][] {
  const target = COMPILE_TARGETS[cpu];
  const commands = Object.entries({ Go: target.go, Rust: target.rust, C: target.c });
  return commands.filter((entry): entry is [string, string] => entry[1] !== undefined);
}
