import { useEffect, useMemo, useState } from 'react';
import type { Bytes } from '../../../base/bytes';
import type { FileNode, Tree } from '../../../base/entry';
import { readHeads } from '../../../base/heads';
import { isInside, parentsOf } from '../../../base/paths';
import { cpuLabel, cpuOf, type Cpu } from '../../../dsm/platforms/cpus';
import { NOARCH } from '../../../dsm/target';
import { ELF_HEADER_BYTES } from '../../../elf/header';
import { parseLayer } from '../../../project/layers';
import { splitPayloadPath } from '../../../project/payload-paths';
import { kindOf, type FileKind } from '../../../project/detect/programs';
import { PAYLOAD_FOLDER } from '../../../project/project';
import { changedPaths } from '../../../project/tree-changes';
import { blobStore } from '../../store/blobs';

export type Program = FileKind & {
  /** Why it will not run where it lies. */
  problem?: string;
};

export interface Programs {
  /** Programs and scripts by path; plain data is not listed. */
  readonly byPath: ReadonlyMap<string, Program>;
  /** The programs with a problem, and every folder above one. */
  readonly flagged: ReadonlySet<string>;
}

const BATCH_FILES = 2000;

/** The start of each program; null for a file that turned out to be data. */
const heads = new WeakMap<object, Bytes | null>();
const keyOf = (node: FileNode) => (typeof node.content === 'string' ? node : node.content);

async function readKinds(nodes: readonly FileNode[], signal: AbortSignal): Promise<void> {
  for (let start = 0; start < nodes.length && !signal.aborted; start += BATCH_FILES) {
    const batch = nodes.slice(start, start + BATCH_FILES);
    const contents = batch.map(({ content }) => content);
    // A file that cannot be read shows no CPU; building or opening it says why.
    const read = await readHeads(contents, ELF_HEADER_BYTES, blobStore).catch((): Bytes[] => []);
    batch.forEach((node, index) => {
      const head = read[index];
      heads.set(keyOf(node), head && kindOf(head, '').kind !== 'data' ? head : null);
    });
  }
}

function placementProblem(cpu: Cpu, layerCpu: string | undefined, builtCpus: readonly string[]) {
  const suits = (name: string) => name !== NOARCH && (cpuOf(name) ?? cpu) === cpu;
  const reached = layerCpu ? [layerCpu] : builtCpus;
  if (reached.length > 0 && reached.every(suits)) return undefined;
  const where = layerCpu ? `the build for ${cpuLabel(layerCpu)}` : 'the builds for every CPU';
  return `This program is for ${cpuLabel(cpu)}, but it goes into ${where}.`;
}

let surveyed: Tree = new Map();
const candidates = new Map<string, FileNode>();

/** The files not known to be data. Patched from call to call, as nearly all of a large tree is data. */
function candidatesIn(files: Tree): ReadonlyMap<string, FileNode> {
  for (const path of changedPaths(surveyed, files)) {
    const node = files.get(path);
    if (node?.type === 'file') candidates.set(path, node);
    else candidates.delete(path);
  }
  surveyed = files;
  for (const [path, node] of candidates) {
    if (heads.get(keyOf(node)) === null) candidates.delete(path);
  }
  return candidates;
}

function survey(files: Tree, layers: readonly string[]) {
  const builtCpus = layers.flatMap((layer) => parseLayer(layer)?.cpu ?? []);
  const [byPath, flagged, unread] = [
    new Map<string, Program>(),
    new Set<string>(),
    [] as FileNode[],
  ];
  candidatesIn(files).forEach((node, path) => {
    const head = heads.get(keyOf(node));
    if (head === undefined) unread.push(node);
    if (!head || !isInside(path, PAYLOAD_FOLDER)) return;
    const layerCpu = parseLayer(splitPayloadPath(path).layer)?.cpu;
    // Where the header fits any 32-bit ARM, the tree says which, as the file's name did when it was dropped.
    const program: Program = kindOf(head, cpuOf(layerCpu ?? '') ?? '');
    if (program.kind === 'program')
      program.problem = placementProblem(program.cpu, layerCpu, builtCpus);
    if (program.kind === 'foreign')
      program.problem = `This program is made for ${program.system}, so it cannot run on a NAS.`;
    byPath.set(path, program);
    if (program.problem) for (const marked of [path, ...parentsOf(path)]) flagged.add(marked);
  });
  return { byPath, flagged, unread };
}

/** What each file of the payload is, going by its first bytes, which are read in the background. */
export function usePrograms(files: Tree, layers: readonly string[]): Programs {
  const [reads, setReads] = useState(0);
  const programs = useMemo(() => ({ ...survey(files, layers), reads }), [files, layers, reads]);
  useEffect(() => {
    if (programs.unread.length === 0) return;
    const reading = new AbortController();
    void readKinds(programs.unread, reading.signal).then(() => setReads((count) => count + 1));
    return () => reading.abort();
  }, [programs]);
  return programs;
}
