export const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

/** 100 W EIRP at 2 GHz in every direction, 1 m above a public yard: FCC's 10 W/m² is reached at 0.892 m. */
export const yard = (changes = {}) => ({
  version: 1,
  name: 'Yard',
  antennas: [
    {
      id: 'A1',
      operator: 'Alpha',
      position: [3, 4, 1],
      transmitters: [{ frequency: '2 GHz', eirp: '100 W', pattern: { gain: '0 dBi' } }],
    },
  ],
  areas: [{ id: 'yard', outline: square(0, 0, 8), z: 0, access: 'public' }],
  ...changes,
});

export const pointSource = (id, position, eirp = '100 W', changes = {}) => ({
  id,
  operator: 'Alpha',
  position,
  transmitters: [{ frequency: '2 GHz', eirp, pattern: { gain: '0 dBi' } }],
  ...changes,
});

/** The yard with a closed hut, so that it gets the full report and not that on one radio. */
export const compound = (changes = {}) =>
  yard({
    structures: [{ id: 'hut', kind: 'equipment', outline: square(6.5, 6.5, 1), top: 2.5 }],
    ...changes,
  });

export const ACCENTED = 'Société Générale d’Émetteurs Žluťoučký Łódź Ελλάδα Москва';
export const MARKUP = '<image href="x.png"/></text> & "A" &amp;';
const UNBROKEN = 'Donaudampfschifffahrtsgesellschaft'.repeat(5);

/** Long, accented and markup-like names in every place, with all that makes a section or a column appear. */
export const awkward = (changes = {}) => ({
  version: 1,
  name: `${ACCENTED} ${UNBROKEN}`,
  info: {
    id: UNBROKEN,
    address: `12 rue de l’Église\n1204 Genève\n${ACCENTED.repeat(3)}`,
    structureType: MARKUP,
    client: ACCENTED,
    preparedBy: `${ACCENTED} ${ACCENTED}`,
    contact: UNBROKEN,
    notes: `${ACCENTED}. `.repeat(12),
  },
  antennas: [ACCENTED, MARKUP, `${UNBROKEN}-1`, `${UNBROKEN}-2`, '__proto__', 'Ærø'].map((id, i) => ({
    id,
    operator: [ACCENTED, UNBROKEN, '=1+1'][i % 3],
    model: UNBROKEN,
    position: [3 + 0.9 * i, 5 + (i % 2), 12],
    azimuthDeg: 60 * i,
    proposed: i === 1,
    assumed: i === 0 ? ['azimuthDeg'] : [],
    transmitters: [
      {
        frequency: `${900 * (1 + (i % 2))} MHz`,
        power: '60 W',
        duty: i === 2 ? 0.75 : 1,
        occupationalOnly: i === 3,
        pattern: { gain: '12 dBi' },
      },
    ],
  })),
  structures: [{ id: UNBROKEN, outline: square(0, 0, 20), top: 10 }],
  areas: [
    { id: `${ACCENTED} ${UNBROKEN}`, outline: square(0, 0, 20), z: 10, access: 'occupational' },
    { id: MARKUP, outline: square(-8, 2, 6), z: 10, access: 'public' },
  ],
  routes: [
    {
      id: `${MARKUP} ${UNBROKEN}`,
      path: [
        [2, 5, 10],
        [2, 5, 14],
      ],
      access: 'occupational',
    },
  ],
  entrances: [{ id: `${UNBROKEN}-door`, position: [18, 18, 10], locked: true }],
  signs: [{ id: `${UNBROKEN}-sign`, position: [17, 18, 10], word: UNBROKEN }],
  report: {
    texts: [{ title: UNBROKEN, text: `${MARKUP} ${UNBROKEN}` }],
    certification: { company: UNBROKEN, reviewer: ACCENTED.repeat(3) },
  },
  points: [{ id: UNBROKEN, position: [10, 12, 11.5], measured: '30 V/m' }],
  ...changes,
});
