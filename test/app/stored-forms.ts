// Users hold links and records in these forms. Add samples of new versions; never change these.

export const STORED_SITE = {
  version: 1,
  name: 'Zoë’s mast',
  antennas: [{ id: 'A1', position: [0, 0, '20 ft'], transmitters: [{ frequency: '900 MHz', eirp: '10 W' }] }],
  files: {},
};

/** Packed with Python's zlib. */
export const STORED_LINK =
  '#site=1.eJwdzDEKAjEQheGrhFenSOzczs7GWnDZIugEAu7smowLGgJewzN4DG_iSRy2_Xnfq1golzQxOm_BYSR0OE3fz-_1LmYMRWARWIg5FHR9RbroYuc1z1NJstLeWWexcSYKBgvJgcuYRPR6NTHT7U58fijdOmcO-6d6SnnW4J05og1NYUxXUlFb-wNEODGq';

/** The object store "sites" of the IndexedDB database "isofield". */
export const STORED_RECORDS = {
  'summary/k3x': { version: 1, id: 'k3x', stamp: '9fq', name: 'Zoë’s mast', antennas: 1, savedAtMs: 1.79e12 },
  'site/k3x': STORED_SITE,
};

/** With every key that a lesson of the first release could have. */
export const STORED_LESSON = {
  version: 1,
  title: 'Our repeater',
  site: {
    version: 1,
    antennas: [
      {
        id: 'R',
        position: [0, 0, 3],
        transmitters: [{ frequency: '146 MHz', power: '50 W', pattern: { gain: '6 dBi' } }],
      },
    ],
  },
  values: {
    reach: { measure: 'reach', label: 'Safe distance', antenna: 'R', model: 'far-field' },
    dot: { measure: 'density', point: [2, 0, 3] },
    worker: { measure: 'percent', tier: 'occupational', feet: [1, 0, 0] },
  },
  steps: [
    {
      title: 'How close?',
      text: 'Stay {reach} away.',
      view: 'plan',
      camera: { target: [0, 0, 3], azimuthDeg: 10, downDeg: 90, span: 8 },
      zones: false,
      heatMap: false,
      slice: { kind: 'upright', through: [0, 0, 3], azimuthDeg: 90 },
      feet: [1, 0, 0],
      walk: { headingDeg: 90, tier: 'occupational', viewpoint: 'above', pace: 10 },
      set: [{ antenna: 'R', property: 'power', value: 20 }],
      controls: [{ label: 'Power', antenna: 'R', property: 'power', from: 5, to: 50, step: 5 }],
      show: ['dot'],
      try: {
        text: 'Turn it down.',
        until: [{ value: 'worker', atLeast: 0, atMost: 5 }],
        done: 'Now {worker}.',
      },
      question: { text: 'Why?', choices: [{ text: 'Less power', why: 'It is {dot}.', correct: true }] },
    },
    { title: 'A point', text: 'Here it is {dot}.', point: [2, 0, 3] },
  ],
};
