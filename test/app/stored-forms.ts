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
