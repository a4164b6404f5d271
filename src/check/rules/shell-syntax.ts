import type { Command, SyntaxNode } from 'unbash';
import { isRunByDsm } from '../../dsm/scripts';
import { ruleGroup, type Problem } from '../rule';
import { interpreterOf, scriptsOf } from '../shell/package-scripts';
import { inScript, replacing, sourceOf, wordsOf, type Script, type Span } from '../shell/script';
import { quote } from '../wording';

const BASH_NODES: Partial<Record<SyntaxNode['type'], string>> = {
  TestCommand: 'The test',
  ArithmeticCommand: 'The arithmetic command',
  ArithmeticFor: 'The loop',
  Select: 'The menu',
  Coproc: 'The coprocess',
  ArrayValue: 'The array',
  HereString: 'The here-string',
  ProcessSubstitution: 'The process substitution',
  BraceExpansion: 'The brace expansion',
  ExtendedGlob: 'The pattern',
  AnsiCQuoted: 'The quoting',
  LocaleString: 'The quoting',
};
const BASH_COMMANDS = 'declare typeset let shopt pushd popd mapfile readarray disown'.split(' ');
const BASH_VARIABLES = /^\$\{?(BASH_\w+|PIPESTATUS|FUNCNAME|E?UID)\b/;

interface Bashism {
  span: Span;
  kind: string;
  /** What POSIX shell has in its place. */
  portable?: string;
}

function bashismInCommand(command: Command): Bashism | undefined {
  const { name } = command;
  if (name?.value === 'source') return { span: name, kind: 'The command', portable: '.' };
  if (name && BASH_COMMANDS.includes(name.value)) return { span: name, kind: 'The command' };
  const operator = wordsOf(command).find(({ text }) => text === '==');
  return operator && ['[', 'test'].includes(name?.value ?? '')
    ? { span: operator, kind: 'The operator', portable: '=' }
    : undefined;
}

function bashismIn(script: Script, node: SyntaxNode): Bashism | undefined {
  const when = (applies: unknown, kind: string) => (applies ? { span: node, kind } : undefined);
  switch (node.type) {
    case 'Command':
      return bashismInCommand(node);
    case 'Function':
      return /^function\s/.test(sourceOf(script, node))
        ? { span: { pos: node.pos, end: node.name.end }, kind: 'The definition' }
        : undefined;
    case 'SimpleExpansion':
      return when(BASH_VARIABLES.test(node.text), 'The variable');
    case 'ParameterExpansion': {
      const isPosix = !node.operation || ['Default', 'Remove'].includes(node.operation.type);
      return when(
        !isPosix || node.index || node.prefix === '!' || BASH_VARIABLES.test(node.text),
        'The expansion',
      );
    }
    case 'Assignment':
      return when(node.append ?? node.index, 'The assignment');
    case 'Redirect':
      return when(node.operator.startsWith('&>'), 'The redirection');
    case 'Pipeline':
      return when(node.operators.includes('|&'), 'The pipe in');
    case 'CaseItem':
      return when(node.terminator?.endsWith('&'), 'The fall-through after');
    default:
      return when(BASH_NODES[node.type], BASH_NODES[node.type] ?? '');
  }
}

function* bashisms(script: Script): Iterable<Problem> {
  if (interpreterOf(script) !== 'sh' || script.errors.length > 0) return;
  const [firstLine = ''] = script.text.split('\n', 1);
  const options = /\bsh\b(.*)/.exec(firstLine)?.[1] ?? '';
  const useBash = replacing(
    script,
    { pos: 0, end: firstLine.length },
    `#!/bin/bash${options}`,
    'Run the script with bash',
  );
  for (const node of script.nodes) {
    const { span, kind, portable } = bashismIn(script, node) ?? {};
    if (!span) continue;
    const message = `${kind} ${quote(sourceOf(script, span).split('\n', 1)[0])} needs bash, and the script asks for sh.`;
    yield inScript(script, span, message, {
      remedy: portable ? replacing(script, span, portable, `Use "${portable}"`) : useBash,
    });
  }
}

/** What follows a first error is mostly its echo, so only that one is told. */
function syntaxError(script: Script): Problem[] {
  const {
    text,
    errors: [error],
    name,
  } = script;
  if (!error) return [];
  const pos = Math.min(error.pos, Math.max(0, text.trimEnd().length - 1));
  const word = /^\S*/.exec(text.slice(pos))?.[0] ?? '';
  const line = text
    .slice(text.lastIndexOf('\n', pos) + 1)
    .split('\n', 1)
    .join('')
    .trim();
  const place = error.pos > pos ? 'at its end' : `in ${quote(line)}`;
  const severity = isRunByDsm(script.path) || interpreterOf(script) ? 'error' : 'warning';
  return [
    inScript(
      script,
      { pos, end: pos + word.length },
      `${name} has a syntax error ${place}: ${error.message}.`,
      { severity },
    ),
  ];
}

export const shellSyntaxRules = ruleGroup('Shell syntax', scriptsOf, [
  {
    name: 'script-syntax',
    severity: 'error',
    summary: 'A script does not parse.',
    explanation:
      'The shell stops there with an error code, so DSM cancels the step or marks the package as broken.',
    check: (scripts) => scripts.flatMap(syntaxError),
  },
  {
    name: 'script-interpreter',
    severity: 'warning',
    summary: 'A script does not start with #!/bin/sh or #!/bin/bash.',
    explanation:
      'Without that line, whether the script runs depends on how DSM calls it. Other shells are not known to be there.',
    *check(scripts) {
      for (const script of scripts.filter(({ path }) => isRunByDsm(path))) {
        const [firstLine = ''] = script.text.split('\n', 1);
        if (/^#![ \t]*(\/usr)?\/bin\/(env +)?(ba|a)?sh\b/.test(firstLine)) continue;
        const span = { pos: 0, end: firstLine.length };
        const cure = firstLine.startsWith('#!')
          ? replacing(
              script,
              span,
              firstLine.includes('bash') ? '#!/bin/bash' : '#!/bin/sh',
              "Use DSM's shell",
            )
          : replacing(script, { pos: 0, end: 0 }, '#!/bin/sh\n', 'Add #!/bin/sh');
        yield inScript(
          script,
          span,
          `${script.name} starts with ${quote(firstLine)}, and not with #!/bin/sh.`,
          { remedy: cure },
        );
      }
    },
  },
  {
    name: 'script-bashism',
    severity: 'warning',
    summary: 'A script for #!/bin/sh uses what only bash has.',
    explanation:
      "/bin/sh is usually bash on DSM 6 and 7, but in its stricter POSIX mode, and it has been reported as BusyBox's ash. There the line fails or means something else.",
    check: (scripts) => scripts.flatMap((script) => [...bashisms(script)]),
  },
]);
