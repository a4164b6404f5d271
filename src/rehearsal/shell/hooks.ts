/** Commands that rewritten scripts call to reach the sandbox. `rewrite.ts` says where each goes. */
export const HOOKS = [
  'run',
  'define',
  'load',
  'parse',
  'redirect',
  'job',
  'status',
  'escape',
  'decode',
  'trim',
  'doubt',
  'end',
] as const;
export type Hook = (typeof HOOKS)[number];

export const hookName = (hook: Hook) => `__${hook}`;
/** A full path works whatever the script does to PATH. */
export const hookPath = (hook: Hook) => `/usr/bin/${hookName(hook)}`;
export const isHook = (name: string) => HOOKS.some((hook) => hookName(hook) === name);

/** State that the interpreter lacks is kept in variables, which a subshell restores for us. */
export const STATE = {
  lastJob: '__last_job',
  status: '__status',
  umask: '__umask',
  exitTrap: '__exit_trap',
  trapOwner: '__trap_owner',
} as const;

/** Set, and empty, while a function of this name exists. */
export const functionMark = (name: string) => `__function_${name.replace(/\W/g, '_')}`;

/** Holds a background job's exit code for `wait`. */
export const jobStatus = (pid: number | string) => `__job_${pid}`;

/** Builtins that the interpreter runs itself. */
export const BUILTINS = new Set(
  (
    ': [ break builtin cd compgen continue declare dirs exit export false getopts hash let local ' +
    'mapfile popd pushd read readarray readonly return set shift shopt test true type typeset unset'
  ).split(' '),
);

/** A descriptor that stays with standard output, whatever `exec` redirects. */
export const FIRST_STDOUT = 63;

/** Shell functions that rewritten scripts call. */
export const PRELUDE = `
exec ${FIRST_STDOUT}>&1
__exit() {
  local __code=$?
  [ $# -eq 0 ] || __code=$1
  if [ "\${${STATE.trapOwner}-}" = "$BASHPID" ]; then
    ${STATE.trapOwner}=
    ${hookPath('status')} "$__code" && :
    eval "$${STATE.exitTrap}"
  fi
  ${hookPath('end')} "$BASHPID"
  builtin exit "$__code"
}
__dispatch() {
  local __site=$1 __name=\${2-}
  [ $# -gt 1 ] || return 0
  shift 2
  case $__name in
    . | source) . "$@" ;;
    eval) eval "$@" ;;
    exit) __exit "$@" ;;
    *)
      if declare -F "$__name" >/dev/null || [[ " ${[...BUILTINS].join(' ')} " == *" $__name "* ]]; then
        __direct "$__name" "$@"
      else
        ${hookPath('run')} "$__site" "$__name" "$@"
      fi
      ;;
  esac
}
`;
