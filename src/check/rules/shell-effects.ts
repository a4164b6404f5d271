import type { Command, Word } from 'unbash';
import { isRunByDsm } from '../../dsm/scripts';
import { runAs, SCRIPT_ACTIONS } from '../../dsm/conf/privilege';
import { BASE_LANGUAGE } from '../../dsm/desktop/ui-strings';
import { confFilesOf } from '../conf-files';
import { ruleGroup, type Problem } from '../rule';
import { isGuardedBy, writesIn } from '../shell/flow';
import { scriptsOf, type PackageScript } from '../shell/package-scripts';
import { ancestorsOf, inScript, nodesOf, operandsOf, programOf } from '../shell/script';
import { replacing, sourceOf, wordsOf } from '../shell/script';
import type { Subject } from '../subject';
import { uiFoldersOf } from '../ui-folders';
import { wizardFilesIn } from '../wizard-files';
import { quote } from '../wording';

const SYSTEM_PATH = /^\/(var\/(run|log|lock|lib|spool)|run|etc|usr|opt|root|lib(64)?|s?bin)(\/|$)/;
/** Parts of those that DSM gives to a package. */
const OWN_SYSTEM_PATH = /^\/(usr\/syno\/etc|usr\/local|var\/log)\/packages\//;
const ROOT_COMMANDS =
  'sudo su synouser synogroup synoshare insmod rmmod modprobe mount umount iptables useradd adduser setcap'.split(
    ' ',
  );
const ASKS_WHO_OR_WHERE = /SYNOPKG_DSM_VERSION|\bid -u|whoami|\bE?UID\b|majorversion/;
const DOWNLOADERS = /^(curl|wget|git clone|docker pull|(pip3?|npm|gem|opkg|ipkg) install)\b/;
/** What an upgrade wipes or remakes anyway. */
const DISPOSABLE =
  /^(\$SYNOPKG_(PKGDEST|PKGTMP|TEMP_\w+)\b|\/(tmp|usr|etc|run|var\/(run|lock|log|tmp|packages\/[^/]+\/(target|tmp)))\/)|\.(pid|lock|sock|log)$/;
const KEPT =
  /^(\$SYNOPKG_PKG(VAR|HOME|DEST_VOL)\b|\/volume|\/var\/(services|packages\/[^/]+\/(var|etc|home|shares)))/;

async function readFacts(subject: Subject) {
  const scripts = await scriptsOf(subject);
  const privilege = (await confFilesOf(subject)).privilege?.value;
  const actionsOf = (script: PackageScript) =>
    script.name === 'start-stop-status'
      ? ['start', 'stop']
      : isRunByDsm(script.path)
        ? [script.name]
        : Object.keys(SCRIPT_ACTIONS);
  const isUnprivileged = (script: PackageScript) =>
    subject.dsm === 7 ||
    actionsOf(script).every((action) => runAs(privilege, action) === 'package');
  const uninstallKeys = (await wizardFilesIn(subject))
    .filter(({ kind }) => kind === 'uninstall')
    .flatMap(({ keys }) => keys);
  return {
    scripts,
    unprivileged: scripts.filter(isUnprivileged),
    uninstallKeys,
    uiFolders: await uiFoldersOf(subject),
  };
}

type Facts = Awaited<ReturnType<typeof readFacts>>;

const isSystemPath = (path: string) => SYSTEM_PATH.test(path) && !OWN_SYSTEM_PATH.test(path);

/** The commands of these lifecycle scripts, and of functions that helper files name after them. */
function* commandsDuring(
  scripts: PackageScript[],
  step: RegExp,
): Generator<[PackageScript, Command]> {
  for (const script of scripts) {
    const isInStep = (command: Command) =>
      ancestorsOf(script, command).some(
        (outer) => outer.type === 'Function' && step.test(outer.name.value),
      );
    for (const command of nodesOf(script, 'Command')) {
      if (isRunByDsm(script.path) ? step.test(script.name) : isInStep(command))
        yield [script, command];
    }
  }
}

function* rootOwnedPaths(script: PackageScript): Iterable<Problem> {
  // A daemon writes these itself, when it is given their names.
  const isRuntimeFile = (word: Word) =>
    /(^|=)\/(var\/)?(run\/\S+\.pid|log\/\S+\.log)$/.test(script.resolve(word));
  const passed = nodesOf(script, 'Command')
    .filter((command) => !['cat', 'tail', 'grep', 'echo', '[', 'test'].includes(programOf(command)))
    .flatMap((command) => wordsOf(command).filter(isRuntimeFile));
  const seen = new Set<string>();
  for (const word of [...writesIn(script).map((write) => write.word), ...passed]) {
    const path = script.resolve(word).replace(/^-[\w-]+=/, '');
    if (
      !isSystemPath(path) ||
      seen.has(path) ||
      isGuardedBy(script, word, ASKS_WHO_OR_WHERE, script.resolve)
    )
      continue;
    seen.add(path);
    yield inScript(
      script,
      word,
      `${script.name} runs as the package user, who may not write to ${quote(path)}.`,
    );
  }
}

function erasedBy(script: PackageScript, command: Command): string | undefined {
  const [program, source] = [programOf(command), sourceOf(script, command)];
  if (program !== 'echo' && /\bdrop database\b|synoshare --del|docker volume rm/i.test(source))
    return source;
  const options = wordsOf(command)
    .map(({ value }) => value)
    .filter((value) => value.startsWith('-'));
  const isSweeping =
    program === 'find'
      ? options.includes('-delete')
      : options.some((option) => /^-\w*r|^--recursive/i.test(option));
  if (program !== 'rm' && !(program === 'find' && isSweeping)) return undefined;
  const paths = operandsOf(command)
    .slice(0, program === 'find' ? 1 : undefined)
    .map(script.resolve);
  return paths.find((path) => !DISPOSABLE.test(path) && (isSweeping || KEPT.test(path)));
}

function* deletionsOnUpgrade({ scripts, uninstallKeys }: Facts): Iterable<Problem> {
  // Only a real uninstall shows the uninstall wizard, so one of its answers is as good a test.
  const guard = new RegExp(
    ['SYNOPKG_PKG_STATUS', ...uninstallKeys.map(({ key }) => key.replace(/\W/g, '.'))].join('|'),
  );
  for (const [script, command] of commandsDuring(scripts, /(pre|post)uninst$/)) {
    const erased = erasedBy(script, command);
    if (!erased || isGuardedBy(script, command, guard, script.resolve)) continue;
    const standsAlone =
      script.parents.get(command)?.type === 'Statement' &&
      command.redirects.every(({ type }) => type !== 'HereDoc');
    const guarded = `if [ "$SYNOPKG_PKG_STATUS" = UNINSTALL ]; then ${sourceOf(script, command)}; fi`;
    const cure = standsAlone ? replacing(script, command, guarded, 'Only on uninstall') : undefined;
    yield inScript(
      script,
      command,
      `${script.name} deletes ${quote(erased)} without testing SYNOPKG_PKG_STATUS, so upgrades do too.`,
      { remedy: cure },
    );
  }
}

function* leftovers({ scripts, unprivileged }: Facts): Iterable<Problem> {
  const removed = scripts.flatMap((script) =>
    writesIn(script)
      .filter(({ by }) => ['rm', 'rmdir', 'sed', 'mv'].includes(by))
      .map(({ word }) => script.resolve(word).replace(/\/?\*?$/, '')),
  );
  for (const script of scripts.filter(
    (one) => /^(pre|post)inst$/.test(one.name) && !unprivileged.includes(one),
  )) {
    for (const { word, by } of writesIn(script)) {
      const path = script.resolve(word).replace(/\/$/, '');
      if (
        !['>', 'cp', 'ln', 'install', 'tee', 'touch'].includes(by) ||
        !isSystemPath(path) ||
        /^\/(var\/)?(run|log|lock)/.test(path)
      )
        continue;
      if (removed.some((other) => other && (other.startsWith(path) || path.startsWith(other))))
        continue;
      yield inScript(
        script,
        word,
        `${script.name} writes to ${quote(path)}, and no script undoes that.`,
      );
    }
  }
}

function* notifications({ scripts, uiFolders }: Facts, { dsm }: Subject): Iterable<Problem> {
  const preloaded = uiFolders
    .flatMap(({ entries }) => entries)
    .flatMap(({ settings }) => settings.preloadTexts);
  const isDefined = (key: string) =>
    uiFolders.some(({ strings }) => strings.get(BASE_LANGUAGE)?.value?.has(key));
  for (const script of dsm === 7 ? scripts : []) {
    for (const command of nodesOf(script, 'Command').filter(
      (one) => programOf(one) === 'synodsmnotify',
    )) {
      const last = wordsOf(command).at(-1);
      const text = last ? script.resolve(last) : '';
      const key = /^[^\s:]+:([\w.-]+:[\w.-]+)$/.exec(text)?.[1];
      if (!last || isGuardedBy(script, command, ASKS_WHO_OR_WHERE, script.resolve)) continue;
      if (key && !(isDefined(key) && preloaded.includes(key))) {
        yield inScript(
          script,
          last,
          `"${key}" must be both in texts/${BASE_LANGUAGE}/strings and in a menu entry's preloadTexts.`,
        );
      } else if (!key && !/^[{$]/.test(text))
        yield inScript(script, last, `DSM 7 does not show free text such as ${quote(text)}.`);
    }
  }
}

export const shellEffectRules = ruleGroup('What scripts do', readFacts, [
  {
    name: 'script-root-path',
    severity: 'warning',
    summary: 'A script that runs as the package user writes where only root may.',
    explanation:
      'It fails with "Permission denied". Keep pid files, logs and settings in $SYNOPKG_PKGVAR, and use a worker for links in /usr/local.',
    check: ({ unprivileged }) => unprivileged.flatMap((script) => [...rootOwnedPaths(script)]),
  },
  {
    name: 'script-root-command',
    severity: 'warning',
    summary: 'A script that runs as the package user calls a command that needs root.',
    explanation:
      "On DSM 7 a third party's scripts never run as root. Workers make users, shared folders and firewall entries instead.",
    check: ({ unprivileged }) =>
      unprivileged.flatMap((script) =>
        nodesOf(script, 'Command')
          .filter(
            (command) => ROOT_COMMANDS.includes(programOf(command)) && command.args.length > 0,
          )
          .filter((command) => !isGuardedBy(script, command, ASKS_WHO_OR_WHERE, script.resolve))
          .map((command) =>
            inScript(
              script,
              command,
              `${script.name} runs as the package user, and "${programOf(command)}" needs root.`,
            ),
          ),
      ),
  },
  {
    name: 'script-upgrade-deletes',
    severity: 'warning',
    summary: 'An uninstall script deletes data without asking whether this is an upgrade.',
    explanation:
      "An upgrade runs the old version's preuninst and postuninst too, so users lose their data. The next release cannot mend that, as it is this copy that runs.",
    check: deletionsOnUpgrade,
  },
  {
    name: 'script-notification',
    severity: 'warning',
    summary: 'A notification on DSM 7 is free text, or names a string that DSM cannot load.',
    explanation:
      "DSM 7's synodsmnotify takes only keys such as package:section:key, and sends nothing otherwise.",
    check: notifications,
  },
  {
    name: 'script-network',
    severity: 'warning',
    summary: 'An install script downloads something.',
    explanation:
      "The install fails on a NAS that is offline, or once the download has moved. Synology's review asks that a package install offline.",
    *check({ scripts }) {
      for (const [script, command] of commandsDuring(scripts, /(pre|post)(inst|upgrade)$/)) {
        const line = [programOf(command), ...wordsOf(command).map(script.resolve)].join(' ');
        if (!DOWNLOADERS.test(line) || /\/\/(localhost|127\.)|--no-index|--offline/.test(line))
          continue;
        yield inScript(
          script,
          command,
          `${script.name} needs the network for ${quote(sourceOf(script, command))}.`,
        );
      }
    },
  },
  {
    name: 'script-leftovers',
    severity: 'warning',
    summary: 'An install script writes to a system folder, and no script removes that.',
    explanation:
      "The file outlives the package, which Synology's review does not allow. Outside /usr/local, a DSM update may also wipe it.",
    check: leftovers,
  },
]);
