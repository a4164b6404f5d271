// just-bash has no hooks, and departs from bash in places that lifecycle scripts rely on.
// Both are mended here, in the syntax tree, before it runs.
import { BUILTINS, functionMark, hookPath, STATE } from './hooks';
import { gapIn, withStrictNumbers } from './gaps';
import { casePattern, trimPattern, withCaretNegation } from './patterns';
import {
  definition,
  fixedText,
  group,
  literal,
  quotedVariable,
  simple,
  statement,
  subshell,
  unlessSet,
  word,
  type CommandNode,
  type CommandOf,
  type Node,
  type Redirection,
  type SimpleCommandNode,
  type StatementNode,
  type WordPart,
} from './syntax';
import type { Place } from './trace';
import { captured, LAST_STATUS, returning, substitution, tested } from './wrappers';

/** A spot in a script that a hook is told about by number. */
export interface Site {
  readonly at: Place | undefined;
  /** Where `load` and `parse` put the code to run next, and where `job` finds it. */
  readonly slot?: CommandOf<'Group'>;
  readonly defines?: CommandOf<'FunctionDef'>;
  /** How the interpreter may go wrong at this spot. */
  readonly gap?: string;
}

const WRITES = ['>', '>>', '>|', '&>', '&>>'];

export class Rewriter {
  private line = 1;
  private gap: string | undefined;
  private setsArguments = false;
  private readonly enclosing: string[] = [];

  constructor(
    private readonly sites: Site[],
    private readonly placeOf: (line: number) => Place | undefined,
    /** Whether the code is a whole file, which runs as a function's body. */
    private readonly isFile = false,
  ) {}

  rewrite<Value>(value: Value): Value {
    if (Array.isArray(value)) return value.map((item: unknown) => this.rewrite(item)) as Value;
    if (typeof value !== 'object' || value === null) return value;
    const original = value as unknown as Node;
    // Inside a substitution, lines are counted from its own start.
    const { line: ownLine = this.line } = value as { line?: number };
    const line = this.enclosing.includes('CommandSubstitution') ? this.line : ownLine;
    this.line = line;
    this.enclosing.push(original.type);
    const entries = Object.entries(value).map(([key, child]) => [
      key,
      this.rewrite<unknown>(child),
    ]);
    this.enclosing.pop();
    this.line = line;
    const node = Object.fromEntries(entries) as Node;
    if ('redirections' in node) {
      // A command without a name takes its status from the last substitution.
      const status = 'name' in node && !node.name ? literal('0') : LAST_STATUS;
      node.redirections = node.redirections.map((each) => this.checked(each, status));
    }
    return this.mend(node) as Value;
  }

  private site(details: Omit<Site, 'at'> = {}): string {
    return String(this.sites.push({ at: this.placeOf(this.line), ...details }) - 1);
  }

  private mend(node: Node): Node {
    this.gap ??= gapIn(node);
    switch (node.type) {
      case 'SimpleCommand':
        return this.command(node);
      case 'Statement':
        return this.statement(node);
      case 'FunctionDef':
        return this.definition(node);
      case 'For':
        // Left alone, `for name; do` splits the arguments at spaces.
        return { ...node, words: node.words ?? [quotedVariable('@')] };
      case 'Case': {
        const escapeLater = (part: WordPart) =>
          substitution(simple(hookPath('escape'), LAST_STATUS, word(part)));
        const items = node.items.map((item) => {
          return { ...item, patterns: item.patterns.map((each) => casePattern(each, escapeLater)) };
        });
        return { ...node, items };
      }
      case 'ArithmeticExpansion': {
        // Left alone, a command inside arithmetic sees neither variables nor functions.
        const text = node.expression.originalText ?? '';
        if (!/\$\((?!\()|`/.test(text)) return node;
        const code = word({ type: 'SingleQuoted', value: `__sum="${text}"; echo $((__sum))` });
        return substitution(this.included(simple('eval', code), 'parse'));
      }
      case 'CondBinary':
        return node.operator === '=~' ? node : { ...node, right: withCaretNegation(node.right) };
      case 'PatternRemoval':
        return { ...node, pattern: trimPattern(node.pattern) };
      case 'ParameterExpansion':
        return node.parameter === '!' ? { ...node, parameter: STATE.lastJob } : node;
      case 'CommandSubstitution': {
        // Left alone, options and functions leak out. `$(<file)` is known by its shape.
        const first = node.body.statements[0]?.pipelines[0]?.commands[0];
        if (first?.type === 'SimpleCommand' && !first.name && !first.assignments[0]) return node;
        return substitution(group(node.body.statements));
      }
      default:
        return node;
    }
  }

  /** A refused write would end the whole script, so a hook tries the path first. */
  private checked(redirection: Redirection, status: typeof LAST_STATUS): Redirection {
    const { operator, target } = redirection;
    if (!WRITES.includes(operator) || target.type !== 'Word') return redirection;
    const isStream = /^\/dev\/(null|std(out|err))$/.test(fixedText(target) ?? '');
    if (isStream || target.parts[0]?.type === 'ProcessSubstitution') return redirection;
    const check = simple(hookPath('redirect'), this.site(), status, target);
    return { ...redirection, target: word({ type: 'DoubleQuoted', parts: [substitution(check)] }) };
  }

  private command(node: SimpleCommandNode): CommandNode {
    if (!node.name) return node;
    const name = fixedText(node.name);
    const { args } = node;
    const call = (...words: Parameters<typeof simple>) => {
      return {
        ...simple(...words),
        assignments: node.assignments,
        redirections: node.redirections,
      };
    };
    const [first, ...rest] = args;
    switch (name) {
      case undefined:
        return call('__dispatch', this.site(), node.name, ...args);
      case '__direct':
        return { ...node, name: first ?? null, args: rest };
      case 'exit':
        return call('__exit', ...args);
      case 'exec':
        if (!first) return node;
        return group([
          statement(this.command({ ...node, name: first, args: rest }), simple('__exit')),
        ]);
      case 'trap':
        return call(hookPath('run'), this.site(), 'trap', quotedVariable('BASHPID'), ...args);
      case '.':
      case 'source':
      case 'eval':
        return this.included(node, name === 'eval' ? 'parse' : 'load');
      case 'read': {
        // It leaves bytes in the variables, where all else expects text.
        const decode = simple(
          hookPath('decode'),
          LAST_STATUS,
          ...args.flatMap((arg) => fixedText(arg) ?? []),
        );
        return group([statement(node, decode)]);
      }
      case '[':
      case 'test':
        return { ...node, args: withStrictNumbers(args) };
      case 'set':
        this.setsArguments ||= this.enclosing.includes('FunctionDef');
        return node;
      case 'unset': {
        if (!first || fixedText(first) !== '-f') return node;
        const marks = rest.map((each) => functionMark(fixedText(each) ?? ''));
        return group([statement(simple('unset', ...marks), node)]);
      }
      case 'declare':
      case 'typeset':
        if (!this.isFile || this.enclosing.includes('FunctionDef') || !args.some(isAssignment))
          return node;
        return { ...node, args: [literal('-g'), ...args] };
    }
    if (BUILTINS.has(name) || name.startsWith('/usr/bin/__') || name === '__exit') return node;
    // The first two words vanish when a function has this name.
    const mark = functionMark(name);
    const words = [unlessSet(mark, this.site()), literal(name), ...args];
    const routed = { ...node, name: unlessSet(mark, hookPath('run')), args: words };
    // Left alone, a command whose own input is empty reads that of the loop around it.
    if (!node.redirections.some(({ operator }) => operator === '<')) return routed;
    return group([statement({ ...routed, redirections: [] })], node.redirections);
  }

  /** Code that is read at run time must be rewritten too, so a hook puts it into a slot. */
  private included(node: SimpleCommandNode, hook: 'load' | 'parse'): CommandNode {
    const slot = group([]);
    const fill = simple(hookPath(hook), this.site({ slot }), LAST_STATUS, ...node.args);
    const steps: CommandNode[] = [fill, slot];
    if (node.assignments.length > 0) {
      steps.unshift({ ...node, name: null, args: [], redirections: [] });
    }
    return group([statement(...steps)], node.redirections);
  }

  private definition(node: CommandOf<'FunctionDef'>): CommandNode {
    let body = [statement(node.body)];
    if (this.setsArguments) {
      // Left alone, arguments that `set` adds outlive the function.
      const call = simple('__inner', quotedVariable('@'));
      body = [
        statement(
          definition('__inner', returning(body)),
          call,
          simple(hookPath('trim'), LAST_STATUS),
        ),
      ];
      this.setsArguments = false;
    }
    const defines = { ...node, body: returning(body) };
    return group([statement(defines, simple(hookPath('define'), this.site({ defines })))]);
  }

  private statement(node: StatementNode): StatementNode {
    const pipelines = node.pipelines.map((pipeline, index) => {
      // Left alone, `if`, `for` and `case` get no input from a pipe, and `cd` leaks out of one.
      if (pipeline.commands.length > 1) {
        const commands = pipeline.commands.map((command, place, all) =>
          place < all.length - 1 ? captured(command) : subshell([statement(command)]),
        );
        return { ...pipeline, commands };
      }
      const isTested = pipeline.negated || index < node.pipelines.length - 1;
      return isTested ? { ...pipeline, commands: pipeline.commands.map(tested) } : pipeline;
    });
    const mended = { ...node, pipelines, background: false };
    if (this.gap) {
      const warning = statement(
        simple(hookPath('doubt'), this.site({ gap: this.gap }), LAST_STATUS),
      );
      mended.pipelines = [...warning.pipelines, ...pipelines];
      mended.operators = [';', ...node.operators];
      this.gap = undefined;
    }
    if (!node.background) return mended;
    return statement(
      simple(hookPath('job'), this.site({ slot: group([mended]) }), quotedVariable('@')),
    );
  }
}

const isAssignment = ({ parts: [part] }: { parts: WordPart[] }) =>
  part?.type === 'Literal' && !part.value.startsWith('-');
