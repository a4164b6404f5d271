import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  Scope,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { messageOf } from '../../base/errors';
import { guest } from './guest';
import { codeResultSchema, failedWith, type Sandbox } from './protocol';

const TIME_LIMIT_MS = 500;
const MEMORY_LIMIT_MB = 64;
const STACK_LIMIT_BYTES = 128 * 1024;
const WASM_PAGES_PER_MB = 16;
// QuickJS asks about time every few thousand operations. Short code never counts as slow on a busy machine.
const FREE_POLLS = 5;

const HOST_GLOBAL = /\b(Ext|SYNO|window|document|Blob|fetch|setTimeout|alert|localStorage)\b/;

/** An error in what the author wrote, after which the interpreter is still sound. */
class CodeFault extends Error {}

function faultOf(thrown: unknown, subject: string): Error {
  const { name, message = '', stack = '' } = Object(thrown) as Partial<Error>;
  if (/interrupted/.test(message)) {
    return new Error(`${subject} ran for over ${TIME_LIMIT_MS} ms and was stopped.`);
  }
  // With no memory left to make an error, QuickJS throws null.
  if (thrown === null || /out of memory|string too long/.test(message)) {
    return new Error(`${subject} needed over ${MEMORY_LIMIT_MB} MB and was stopped.`);
  }
  const [, line] = /code:(\d+)/.exec(String(stack)) ?? [];
  const [, absent] = HOST_GLOBAL.exec(String(message)) ?? [];
  if (name === 'ReferenceError' && absent) {
    return new CodeFault(
      `The preview has no ${absent}${line ? ` (line ${line})` : ''}, so this code can be tried only on a NAS.`,
    );
  }
  const what = name ? `${name}: ${message}` : `it threw ${JSON.stringify(thrown)}`;
  return new CodeFault(
    `${subject} failed${line ? ` in line ${line}` : ''}. ${what}.`.slice(0, 500),
  );
}

/** One interpreter in a WebAssembly instance of its own, which is dropped whole when it is spent. */
async function startInterpreter() {
  // QuickJS's own accounting misses most allocations here, so the instance's memory is the limit.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * WASM_PAGES_PER_MB,
    maximum: MEMORY_LIMIT_MB * WASM_PAGES_PER_MB,
  });
  const module = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  const runtime = module.newRuntime({ maxStackSizeBytes: STACK_LIMIT_BYTES });
  const context: QuickJSContext = runtime.newContext();
  const runRequest = context.evalCode(`(${guest.toString()})()`, 'guest').unwrap();

  /** Evaluates `source` within the limits; with `request`, it is a function for the guest to call. */
  return (subject: string, source: string, request?: string): unknown => {
    const deadline = Date.now() + TIME_LIMIT_MS;
    let polls = 0;
    runtime.setInterruptHandler(() => ++polls > FREE_POLLS && Date.now() > deadline);
    return Scope.withScope((scope) => {
      const valueOf = (outcome: { error: QuickJSHandle } | { value: QuickJSHandle }) => {
        if ('value' in outcome) return scope.manage(outcome.value);
        throw faultOf(context.dump(scope.manage(outcome.error)), subject);
      };
      const value = valueOf(context.evalCode(source, 'code', { type: 'global' }));
      if (request === undefined) return context.dump(value) as unknown;
      const json = scope.manage(context.newString(request));
      return context.getString(
        valueOf(context.callFunction(runRequest, context.undefined, value, json)),
      );
    });
  };
}

function interpreterKeeper(subject: string) {
  let current: { session: string; interpreter: ReturnType<typeof startInterpreter> } | undefined;
  return async (session: string, source: string, request?: string) => {
    if (current?.session !== session) current = { session, interpreter: startInterpreter() };
    try {
      return (await current.interpreter)(subject, source, request);
    } catch (error) {
      if (!(error instanceof CodeFault)) current = undefined;
      // The host's stack can run out before QuickJS's does.
      throw error instanceof RangeError
        ? new Error(`${subject} failed. It nests too deeply.`)
        : error;
    }
  };
}

/** The interpreter has no host functions at all: no page, storage, timers or network. */
export function quickJsSandbox(): Sandbox {
  const evaluateCode = interpreterKeeper('The code');
  const evaluatePattern = interpreterKeeper('The pattern');
  return {
    async runCode({ code, session, ...request }) {
      try {
        const reply = await evaluateCode(
          session,
          `(function () {${code}\n})`,
          JSON.stringify(request),
        );
        const { data } = codeResultSchema.safeParse(JSON.parse(String(reply)));
        return data ?? failedWith('The code broke the preview’s own objects.');
      } catch (error) {
        return failedWith(messageOf(error));
      }
    },
    async testPattern({ source, flags, text }) {
      const [pattern, options, subject] = [source, flags, text].map((part) => JSON.stringify(part));
      try {
        const test = `new RegExp(${pattern}, ${options}).test(${subject})`;
        return { matches: (await evaluatePattern('patterns', test)) === true };
      } catch (error) {
        return { fault: messageOf(error).replace(' in line 1', '') };
      }
    },
  };
}
