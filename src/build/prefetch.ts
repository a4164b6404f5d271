/**
 * Starts work on the items in order, as far ahead of the consumer as the budget allows.
 * The function returned gives the next result.
 */
export function prefetch<Item, Result>(
  items: readonly Item[],
  start: (item: Item) => Promise<Result>,
  weightOf: (item: Item) => number,
  budget: number,
): () => Promise<Result> {
  const running: { result: Promise<Result>; weight: number }[] = [];
  let [started, load] = [0, 0];

  function topUp(): void {
    for (let item = items[started]; item !== undefined && load < budget; item = items[++started]) {
      const task = { result: start(item), weight: weightOf(item) };
      // A failure is reported when its turn comes, or not at all if an earlier one ends the job.
      task.result.catch(() => undefined);
      running.push(task);
      load += task.weight;
    }
  }

  topUp();
  return async () => {
    const task = running.shift();
    if (!task) throw new Error('There are no more results.');
    const result = await task.result;
    load -= task.weight;
    topUp();
    return result;
  };
}
