import { forEachChild, parse, type SyntaxNode } from 'unbash';
import { baseName } from '../../base/paths';
import type { TextFile } from '../texts';
import type { Script } from './script';

/** Parses bash, of which POSIX shell is a part. A script with errors still gives what could be read. */
export function parseScript(file: TextFile): Script {
  const script: Script = {
    ...file,
    name: baseName(file.path),
    nodes: [],
    parents: new Map(),
    errors: [],
  };
  const pending: SyntaxNode[] = [parse(file.text)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // Backticks with escapes in them are parsed from a copy, whose positions mean nothing in this text.
    if (node.type === 'Script' && node.source !== undefined) continue;
    if (node.type === 'Script') script.errors.push(...(node.errors ?? []));
    script.nodes.push(node);
    const parent = node;
    forEachChild(parent, (child) => {
      script.parents.set(child, parent);
      pending.push(child);
    });
  }
  script.nodes.sort((a, b) => a.pos - b.pos || b.end - a.end);
  script.errors.sort((a, b) => a.pos - b.pos);
  return script;
}
