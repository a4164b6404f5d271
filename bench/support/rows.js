export const TABLE_HEAD = [
  '| Work | Where | Measured | Beside | Ratio | Target | Met |',
  '| --- | --- | --- | --- | --- | --- | --- |',
].join('\n');

export const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
export const milliseconds = (ms) => `${Math.round(ms)} ms`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
export const kilobytes = (bytes) => `${(bytes / 1e3).toFixed(0)} KB`;

/**
 * A row is `{ work, where, value, unit?, peer?: { name, value }, limit? }`.
 * With a peer, the limit bounds the ratio of the two values; without one, the value itself.
 */
export function formatRow({ work, where, value, unit = seconds, peer, limit }) {
  const judged = peer ? value / peer.value : value;
  const cells = [
    work,
    where,
    unit(value),
    peer ? `${unit(peer.value)}, ${peer.name}` : '',
    peer ? judged.toFixed(2) : '',
    limit === undefined ? '' : `≤ ${peer ? limit : unit(limit)}`,
    limit === undefined ? '' : judged <= limit ? 'yes' : '**no**',
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

/** Browsers report only the tasks that are over 50 ms, so 0 means that there was none. */
export function longTaskRow(during, value) {
  const unit = (ms) => (ms ? milliseconds(ms) : 'none over 50 ms');
  return {
    work: `Longest main-thread task during ${during}`,
    where: 'browser',
    value,
    unit,
    limit: 50,
  };
}
