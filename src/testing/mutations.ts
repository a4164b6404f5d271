import fc from 'fast-check';

/** A sound file with a few bytes replaced, dropped or repeated, and perhaps its end cut off. */
export function mutationsOf(sound) {
  const original = [...Buffer.from(sound)];
  const place = fc.nat(original.length - 1);
  const inserted = fc.array(
    fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('"[]{}=\n\\7'))),
    { maxLength: 4 },
  );
  const edit = fc.tuple(place, inserted, fc.option(fc.nat(6), { freq: 2 }));
  return fc
    .tuple(fc.array(edit, { maxLength: 4 }), fc.option(place, { freq: 2 }))
    .map(([edits, end]) => {
      const bytes = [...original];
      for (const [at, added, removed] of edits) bytes.splice(at, removed ?? added.length, ...added);
      return Uint8Array.from(bytes.slice(0, end ?? undefined));
    });
}
