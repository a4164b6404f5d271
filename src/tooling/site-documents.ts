import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport, type Plugin } from 'vite';
import type { manifestSchema } from './manifest-schema.ts';

interface LockedPackage {
  version?: string;
  license?: string;
  dev?: boolean;
  optional?: boolean;
}

function noticeOf(folder: string, { version, license }: LockedPackage): string {
  const name = folder.slice(folder.lastIndexOf('node_modules/') + 'node_modules/'.length);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)(\W.*)?$/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const heading = `${name} ${version} (${license ?? 'see below'})`;
  return [`${heading}\n${'-'.repeat(heading.length)}`, ...texts].join('\n\n');
}

/** The licence of every package that the app or the command depends on. */
function thirdPartyNotices(root: string): string {
  const lock = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, LockedPackage>;
  };
  const shipped = Object.entries(lock.packages).filter(
    ([path, { dev, optional }]) => path && !dev && !optional,
  );
  const preface = readFileSync(join(root, 'docs/third-party.md'), 'utf8');
  return [preface, ...shipped.map(([path, locked]) => noticeOf(join(root, path), locked))].join(
    '\n\n\n',
  );
}

/** Publishes the schema of spk.json and the third-party notices beside the page. */
export function siteDocuments(root: string): Plugin {
  return {
    name: 'site-documents',
    apply: 'build',
    async generateBundle() {
      const { module } = await runnerImport<{ manifestSchema: typeof manifestSchema }>(
        join(root, 'src/tooling/manifest-schema.ts'),
      );
      const schema = JSON.stringify(module.manifestSchema(), null, 2);
      this.emitFile({ type: 'asset', fileName: 'spk.schema.json', source: schema });
      this.emitFile({
        type: 'asset',
        fileName: 'third-party-notices.txt',
        source: thirdPartyNotices(root),
      });
    },
  };
}
