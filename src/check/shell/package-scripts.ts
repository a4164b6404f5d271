import { baseName } from '../../base/paths';
import { isRunByDsm } from '../../dsm/scripts';
import { WIZARD_MEMBERS_FOLDER } from '../../dsm/wizard/files';
import { fileBehind } from '../origins';
import { oncePer, type Subject } from '../subject';
import { readMembersIn, type TextFile } from '../texts';
import { resolverFor, type Resolver } from './flow';
import type { Script } from './script';

export type PackageScript = Script & { resolve: Resolver };

/** `sh`, for both `#!/bin/sh` and `#!/usr/bin/env sh`. */
export function interpreterOf({ text }: TextFile): string | undefined {
  const [, path = '', argument] = /^#![ \t]*(\S*)[ \t]*(\S*)/.exec(text) ?? [];
  return (baseName(path) === 'env' ? argument : baseName(path)) || undefined;
}

function isShell(file: TextFile, all: TextFile[]): boolean {
  const interpreter = interpreterOf(file);
  if (interpreter) return /^(ba|a|da)?sh$/.test(interpreter);
  if (isRunByDsm(file.path) || file.path.endsWith('.sh')) return true;
  // A file with neither #! nor an extension is shell if a script may source it.
  const isSourced = ({ text }: TextFile) =>
    /(^|\s)(\.|source) /.test(text) && text.includes(`/${baseName(file.path)}`);
  return /^scripts\/[^./]+$/.test(file.path) && all.some(isSourced);
}

/** The shell scripts that the author wrote. The designer's own need no checking, so most builds load no parser. */
export const scriptsOf = oncePer(async (subject: Subject): Promise<PackageScript[]> => {
  const { project, plan } = subject;
  const all = [
    ...(await readMembersIn(subject, 'scripts')),
    ...(await readMembersIn(subject, WIZARD_MEMBERS_FOLDER)),
  ];
  const authored = all.filter(
    (file) => isShell(file, all) && (!project || fileBehind(project, plan.target, file.path)),
  );
  if (authored.length === 0) return [];

  const { parseScript } = await import('./parse');
  const scripts = authored.map(parseScript);
  const helpers = scripts.filter((script) => !isRunByDsm(script.path));
  return scripts.map((script) => ({ ...script, resolve: resolverFor(script, helpers) }));
});
