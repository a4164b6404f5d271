import { defineCommand, type ResolvedCommandContext as Context } from 'just-bash/browser';
import { messageOf } from '../../base/errors';
import {
  functionMark,
  hookName,
  hookPath,
  HOOKS,
  jobStatus,
  PRELUDE,
  STATE,
  type Hook,
} from './hooks';
import { limitIn, newInterpreter } from './interpreter';
import { InterpreterFiles } from './interpreter-files';

import { failed, printed, type Job, type Process, type Result } from './process';
import { PROGRAM_NAMES } from './programs';
import { Rewriter, type Site } from './rewrite';
import { SHELL_BUILTINS } from './shell-builtins';
import {
  parse,
  quotedVariable,
  script,
  simple,
  statement,
  word,
  type CommandNode,
  type StatementNode,
} from './syntax';
import { LIMITS } from './trace';
import { absolutePath, FileError } from './user-files';
import { VALUE_HOOKS } from './value-hooks';
import { asFunction } from './wrappers';

export interface Invocation {
  /** `$0`. */
  readonly name: string;
  readonly args: readonly string[];
  /** Started as `sh`, bash ends when `.` fails. */
  readonly posix: boolean;
  /** Arguments for `set`, such as `-e`. */
  readonly options?: readonly string[];
}

const prelude = parse(PRELUDE);
const exact = (value: string) => word({ type: 'SingleQuoted', value });
const withStatus = (status = '0'): Result => ({ ...printed(), exitCode: Number(status) });

/** One shell process. */
export class Shell {
  private readonly fs: InterpreterFiles;
  private readonly refusals = new Map<string, string>();
  private readonly pid: number;
  private hasEnded = false;

  constructor(
    private readonly process: Process,
    private readonly invocation: Invocation,
    private readonly sites: Site[] = [],
    private readonly functions = new Map<string, CommandNode>(),
  ) {
    this.fs = new InterpreterFiles(process.files, process.trace, 'shell');
    this.pid = process.job?.pid ?? process.machine.nextPid();
  }

  async run(text: string): Promise<Result> {
    const { name, options = [] } = this.invocation;
    const parsed = await parse(text);
    if ('error' in parsed) {
      return failed(`${name}: ${parsed.error}`, 2);
    }
    const setup = options.length > 0 ? [statement(simple('set', ...options))] : [];
    return this.play([...setup, ...this.rewriteFile(name, parsed.statements)]);
  }

  private rewriteFile(file: string, statements: StatementNode[]): StatementNode[] {
    return new Rewriter(this.sites, (line) => ({ file, line }), true).rewrite(statements);
  }

  private async play(body: StatementNode[], variables = {}): Promise<Result> {
    const { process, invocation } = this;
    const { trace, files } = process;
    const helpers = await prelude;
    if ('error' in helpers) throw new Error(helpers.error);
    const ast = script([
      ...new Rewriter(this.sites, () => undefined).rewrite(helpers.statements),
      ...Array.from(this.functions.values(), (node) => statement(node)),
      statement(asFunction('__main', invocation.name, body)),
      statement(simple('set', '--', ...invocation.args.map(exact))),
      // `eval` catches the end that `set -e` brings, so that the EXIT trap still runs.
      statement(simple('eval', exact('__main "$@"')), simple('__exit')),
    ]);
    const hooks = HOOKS.map((hook) =>
      defineCommand(hookName(hook), async (args, context) => this.hook(hook, args, context)),
    );
    // For the little code that the interpreter parses by itself, such as a substitution next to a `*`.
    const programs = PROGRAM_NAMES.map((name) =>
      defineCommand(name, (args, context) => this.runCommand([name, ...args], context)),
    );
    const bash = newInterpreter(process, this.fs, [...hooks, ...programs], [], this.pid);
    const waiting = [ast];
    bash.registerTransformPlugin({
      name: 'rewritten',
      transform() {
        const next = waiting.pop();
        if (!next) trace.doubt('A command inside (( )) or an array index is not run here.');
        return { ast: next ?? script([]) };
      },
    });
    const { umask } = files;
    const env = { ...variables, 0: invocation.name, [STATE.umask]: String(umask) };
    try {
      // A signal of its own, as Node complains when nested shells all listen to one.
      const [stdin, signal] = [process.stdin, AbortSignal.any([process.signal])];
      const result = await bash.exec(':', { env, stdin, stdinKind: 'bytes', signal });
      const wasCut = !this.hasEnded && [124, 126].includes(result.exitCode);
      if (result.exitCode === 0 && /: unbound variable$/m.test(result.stderr)) {
        trace.doubt(
          'bash may end the script at the unbound variable; here only its function ended.',
        );
      }
      if (wasCut && !signal.aborted) trace.stop(limitIn(result.stderr));
      return { stdout: result.stdout, stderr: this.tidy(result.stderr), exitCode: result.exitCode };
    } catch (error) {
      trace.doubt(`The interpreter could not go on: ${messageOf(error)}`);
      return failed('');
    } finally {
      files.umask = umask;
    }
  }

  /** Puts the true reason into a refused redirection, and takes the hooks out of `set -x`. */
  private tidy(stderr: string): string {
    return stderr
      .replace(/^bash: (.*): cannot open redirect target$/gm, (line, path: string) => {
        const reason = this.refusals.get(path);
        return reason ? `${this.invocation.name}: ${path}: ${reason}` : line;
      })
      .replace(/^(\++ )\/usr\/bin\/__run \d+ /gm, '$1')
      .replace(/^\++ (\S*|\w+ |\[ \S+ = )__.*\n/gm, '');
  }

  private hook(hook: Hook, [first, ...args]: string[], context: Context): Result | Promise<Result> {
    const onValues = VALUE_HOOKS[hook];
    if (onValues) return { ...withStatus(first), stdout: onValues(args, context.env) ?? '' };
    if (hook === 'end') {
      this.hasEnded ||= first === String(this.pid);
      return printed();
    }
    const site = this.sites[Number(first)];
    if (!site) return failed(`${hookName(hook)}: command not found`, 127);
    const { trace, files } = this.process;
    trace.at = site.at ?? trace.at;
    files.umask = Number(context.env.get(STATE.umask));
    switch (hook) {
      case 'run':
        return this.runCommand(args, context);
      case 'redirect':
        return this.redirect(args, context);
      case 'job':
        return this.startJob(site, args, context);
      case 'define':
        if (site.defines) {
          this.functions.set(site.defines.name, site.defines);
          context.env.set(functionMark(site.defines.name), '');
        }
        return printed();
      case 'load':
      case 'parse':
        return this.include(hook, site, args, context);
      default:
        if (site.gap) trace.doubt(site.gap);
        return withStatus(args[0]);
    }
  }

  private child(context: Context): Process {
    const exported = Object.entries(context.exportedEnv ?? {});
    const env = Object.fromEntries(exported.filter(([name]) => !name.startsWith('__')));
    return { ...this.process, cwd: context.cwd, env, stdin: context.stdin as unknown as string };
  }

  private async runCommand(words: string[], context: Context): Promise<Result> {
    const [name = '', ...args] = words;
    const process = this.child(context);
    const builtin = SHELL_BUILTINS.get(name);
    const result = await (builtin
      ? builtin(args, process, context)
      : process.spawn(words, process));
    // Most programs never read their input, and a `while read` around them needs the rest.
    return { ...result, internalStdinConsumed: 0 };
  }

  private redirect([status, ...targets]: string[], { cwd }: Context): Result {
    const [target] = targets;
    const stdout = targets.join(' ') || '""';
    const path = absolutePath(cwd, stdout);
    try {
      if (targets.length !== 1 || !target) throw new FileError('ENOENT', path);
      this.process.trace.redirected.add(this.process.files.checkWrite(path).path);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fs.refusal = new FileError(error.code, path);
      this.refusals.set(stdout, targets.length === 1 ? error.reason : 'ambiguous redirect');
    }
    return { ...withStatus(status), stdout };
  }

  private async include(
    hook: 'load' | 'parse',
    { slot, at }: Site,
    [status, ...args]: string[],
    context: Context,
  ): Promise<Result> {
    if (!slot) return printed();
    const [file = '', ...fileArgs] = args;
    const refuse = (message: string, code: string) => {
      const isFatal = this.invocation.posix && (hook === 'parse' || code === '1');
      const ending = isFatal ? '__exit' : hookPath('status');
      slot.body = [statement(simple(ending, code))];
      return failed(message);
    };
    let text = args.join(' ');
    try {
      if (hook === 'load') text = await this.fs.readFile(absolutePath(context.cwd, file));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return refuse(`${this.invocation.name}: ${file}: ${error.reason}`, '1');
    }
    const parsed = await parse(text);
    if ('error' in parsed) {
      const message = `${hook === 'load' ? file : 'eval'}: ${parsed.error}`;

      return refuse(message, '2');
    }
    if (hook === 'parse') slot.body = new Rewriter(this.sites, () => at).rewrite(parsed.statements);
    else {
      const body = this.rewriteFile(file, parsed.statements);
      const words = fileArgs.length > 0 ? fileArgs.map(exact) : [quotedVariable('@')];
      const call = simple('__source', ...words);
      slot.body = [statement(asFunction('__source', file, body), call)];
    }
    return withStatus(status);
  }

  private async startJob({ slot }: Site, args: string[], context: Context): Promise<Result> {
    const { machine, trace, files, signal, depth } = this.process;
    if (depth >= LIMITS.nesting) trace.stop('nesting');
    const parked = new AbortController();
    const job: Job = {
      pid: machine.nextPid(),
      sleptSeconds: 0,
      park(command) {
        machine.startDaemon({ pid: job.pid, user: files.account.name, command });
        parked.abort();
      },
    };
    const variables = Object.fromEntries(
      Array.from(context.env.keys(), (name) => [name, context.env.get(name)] as const).filter(
        ([name]) => /^[a-z_]/i.test(name) && name !== STATE.trapOwner,
      ),
    );
    const process = {
      ...this.child(context),
      stdin: '',
      job,
      depth: depth + 1,
      signal: AbortSignal.any([signal, parked.signal]),
    };
    const invocation = { ...this.invocation, args };
    const shell = new Shell(process, invocation, this.sites, new Map(this.functions));
    const { at } = trace;
    const result = await shell.play(slot?.body ?? [], variables);
    trace.at = at;
    trace.chiefDoubt('A background job cannot run beside the script here, so it was played first.');
    context.env.set(STATE.lastJob, String(job.pid));
    context.env.set(jobStatus(job.pid), String(parked.signal.aborted ? 0 : result.exitCode));
    return {
      stdout: result.stdout,
      stderr: parked.signal.aborted ? '' : result.stderr,
      exitCode: 0,
    };
  }
}
