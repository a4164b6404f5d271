import { printed, type Program } from '../process';
import { cp, install, ln, mv } from './copying';
import { mkdir, pwd, readlink, realpath, rm, rmdir, touch } from './folders';
import { processSearch, which } from './lookup';
import { chgrp, chmod, chown, id, stat, whoami } from './ownership';
import { env, flock, kill, launcher, sleep, uname } from './processes';
import { TOOLS } from './tools';

/** Programs that need owners, links or processes, which the interpreter's own know nothing of. */
export const PROGRAMS = new Map<string, Program>(
  Object.entries({
    ...{ cp, install, ln, mv, mkdir, pwd, readlink, realpath, rm, rmdir, touch },
    ...{ chgrp, chmod, chown, id, stat, whoami, env, flock, kill, sleep, uname, which },
    pidof: processSearch('pidof'),
    pgrep: processSearch('pgrep'),
    pkill: processSearch('pkill'),
    killall: processSearch('killall'),
    nice: launcher('n:'),
    nohup: launcher(''),
    setsid: launcher('w'),
    timeout: launcher('k:s:', 1),
    sync: () => printed(),
  }),
);

export const SHELLS = ['sh', 'bash', 'ash'];

/** All that the virtual /usr/bin holds. */
export const PROGRAM_NAMES = [...SHELLS, ...PROGRAMS.keys(), ...TOOLS];
