import { WORKERS } from '../dsm/workers';
import { describeNeeds, describeReach, describeTimings } from '../dsm/workers/describe';

const code = (value) => `\`${value}\``;
const table = (...rows) =>
  rows
    .toSpliced(
      1,
      0,
      rows[0].map(() => '-'),
    )
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

function valueOf(shape) {
  switch (shape.kind) {
    case 'path':
      return `${shape.installed ? 'absolute' : 'payload'} ${shape.of === 'any' ? 'path' : shape.of}`;
    case 'choice':
      return shape.choices
        .map(({ value, label }) => code(value) + (typeof value === 'number' ? ` ${label}` : ''))
        .join(', ');
    case 'list':
      return `list of ${shape.single ? 'one ' : ''}${valueOf(shape.item)}`;
    default:
      return { group: 'object', map: 'texts by name' }[shape.kind] ?? shape.kind;
  }
}

function* rowsOf(shape, prefix, provider) {
  if (shape.kind === 'list') yield* rowsOf(shape.item, `${prefix}[]`, provider);
  for (const field of shape.fields ?? []) {
    const path = prefix ? `${prefix}.${field.key}` : field.key;
    const { fallback } = field.shape;
    const notes = [
      field.label,
      field.when && `For ${field.when.is.map(code).join(', ')}`,
      field.required && 'Required',
      fallback !== undefined && `Default ${code(fallback)}`,
      field.since && `From DSM ${field.since}`,
      field.providerSince && `From ${provider.name} ${field.providerSince}`,
    ];
    yield [code(path), valueOf(field.shape), notes.filter(Boolean).join('. ')];
    yield* rowsOf(field.shape, path, provider);
  }
}

function sectionOf(worker) {
  const rows = [...rowsOf(worker.shape, '', worker.provider)];
  return [
    `### ${worker.id}`,
    [worker.summary, worker.caution, describeTimings(worker)].filter(Boolean).join(' '),
    rows.length > 0 ? table(['Key', 'Value', 'Meaning'], ...rows) : 'Its settings are `{}`.',
  ].join('\n\n');
}

/** The reference part of docs/workers.md. */
export function workerReference() {
  const overview = WORKERS.map((worker) => [
    `[${worker.id}](#${worker.id})`,
    worker.title,
    describeReach(worker),
    describeNeeds(worker),
  ]);
  return [
    table(['Worker', 'In the app', 'Reaches', 'Needs at least'], ...overview),
    ...WORKERS.map(sectionOf),
  ].join('\n\n');
}
