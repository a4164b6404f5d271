import type { Command } from 'unbash';
import { ruleGroup, type Problem } from '../rule';
import { isGuardedBy, writesIn } from '../shell/flow';
import { scriptsOf, type PackageScript } from '../shell/package-scripts';
import { inScript, nodesOf, operandsOf, programOf, wordsOf } from '../shell/script';
import { findInPayload } from '../subject';

/** The payload file that a command runs, where that can be told. */
function packedProgram(script: PackageScript, command: Command) {
  const isWrapped = ['exec', 'nohup', 'setsid'].includes(programOf(command));
  const word = isWrapped ? operandsOf(command)[0] : command.name;
  const path = word && /^\$SYNOPKG_PKGDEST\/(s?bin\/[\w.+-]+)$/.exec(script.resolve(word))?.[1];
  return path ? [{ word, path }] : [];
}

const programsRunBy = (script: PackageScript) =>
  nodesOf(script, 'Command').flatMap((command) => packedProgram(script, command));

function* usesAtTheWrongTime(script: PackageScript): Iterable<Problem> {
  const { name, resolve } = script;
  for (const { word, path } of ['preinst', 'postuninst'].includes(name)
    ? programsRunBy(script)
    : []) {
    yield inScript(
      script,
      word,
      `${name} runs "${path}", but the files are not in place at that time.`,
    );
  }
  if (!['preinst', 'postinst'].includes(name)) return;

  for (const { word } of writesIn(script)) {
    const share = /^\/var\/packages\/[^/]+\/shares\/[^/]+/.exec(resolve(word))?.[0];
    if (share && !isGuardedBy(script, word, /\/shares\//, resolve)) {
      yield inScript(
        script,
        word,
        `${name} writes to "${share}", which DSM may make only at the first start.`,
      );
    }
  }
  const leftover = nodesOf(script, 'Command')
    .flatMap(wordsOf)
    .filter((word) => resolve(word).includes('$SYNOPKG_TEMP_UPGRADE_FOLDER'))
    .find((word) => !isGuardedBy(script, word, /SYNOPKG_PKG_STATUS/, resolve));
  if (leftover) {
    yield inScript(
      script,
      leftover,
      `${name} uses $SYNOPKG_TEMP_UPGRADE_FOLDER without testing SYNOPKG_PKG_STATUS. It can outlive an upgrade.`,
    );
  }
}

export const shellTimingRules = ruleGroup('Files that scripts count on', scriptsOf, [
  {
    name: 'script-missing-program',
    severity: 'warning',
    summary: "A script runs a file from the package's bin folder that is not there.",
    explanation: 'The command fails with "not found", unless an earlier step has made the file.',
    check: (scripts, subject) =>
      scripts.flatMap((script) =>
        programsRunBy(script)
          .filter(({ path }) => !findInPayload(subject, path))
          .map(({ word, path }) =>
            inScript(script, word, `${script.name} runs "${path}", which is not in the package.`),
          ),
      ),
  },
  {
    name: 'script-timing',
    severity: 'warning',
    summary:
      'A script uses the payload, a shared folder or the upgrade folder at a time when it cannot rely on it.',
    explanation:
      'The files arrive after preinst and go before postuninst, and shared folders are made at the first start. A fresh install may find what an earlier upgrade left behind.',
    check: (scripts) => scripts.flatMap((script) => [...usesAtTheWrongTime(script)]),
  },
]);
