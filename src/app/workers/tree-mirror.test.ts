import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { file } from '../../base/entry';
import { SEEDED } from '../../testing/tools';
import { sendTree, treeMirror } from './tree-mirror';

const nodes = [file('a'), file('b')];
const trees = fc
  .array(fc.tuple(fc.constantFrom(...'abcdefgh'), fc.constantFrom(...nodes)))
  .map((pairs) => new Map(pairs));

test('a mirror ends as the last tree sent, even if the sending overlaps', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(trees, { minLength: 1 }), async (sent) => {
      const { api, tree } = treeMirror();
      await Promise.all(sent.map((files) => sendTree(api, files)));
      expect(tree()).toEqual(sent.at(-1));
    }),
    SEEDED,
  );
});

test('a large tree goes in parts, and after that only its changes', async () => {
  const { api, tree } = treeMirror();
  const receive = vi.spyOn(api, 'receiveChanges');
  const large = new Map(Array.from({ length: 4500 }, (_, index) => [`${index}`, nodes[0]]));
  await sendTree(api, large);
  const before = tree();
  await sendTree(api, new Map(large).set('7', nodes[1]));
  expect(receive.mock.calls.map(([changes]) => changes.length)).toEqual([2000, 2000, 500, 1]);
  expect([before.get('7'), tree().get('7')]).toEqual(nodes);
});
