import { expect, test } from 'vitest';
import { WorkerPool } from './worker-pool';

function echoPool(cores) {
  const workers = [];
  const pool = new WorkerPool(cores, (events) => {
    const worker = {
      events,
      isStopped: false,
      send: (bytes) =>
        setTimeout(() => events.onPiece({ deflated: bytes, crc: bytes[0], spent: bytes.buffer })),
      stop: () => (worker.isStopped = true),
    };
    workers.push(worker);
    return worker;
  });
  return { pool, workers };
}

test('each piece gets its own answer, from no more workers than cores', async () => {
  const { pool, workers } = echoPool(3);
  const numbers = Array.from({ length: 50 }, (_, index) => index);
  const pieces = await Promise.all(numbers.map((number) => pool.compress(Uint8Array.of(number))));
  expect(pieces.map(({ crc }) => crc)).toEqual(numbers);
  expect(workers).toHaveLength(3);
});

test('a death fails all pending pieces, and new workers take the next', async () => {
  const { pool, workers } = echoPool(2);
  const pending = Array.from({ length: 20 }, () => pool.compress(Uint8Array.of(1)));
  workers[1].events.onDeath('out of memory');
  for (const { reason } of await Promise.allSettled(pending)) {
    expect(reason.message).toContain('stopped (out of memory)');
  }
  expect(workers.every(({ isStopped }) => isStopped)).toBe(true);
  expect((await pool.compress(Uint8Array.of(9))).crc).toBe(9);
});
