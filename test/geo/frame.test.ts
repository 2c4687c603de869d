import fc from 'fast-check';
import proj4 from 'proj4';
import { describe, expect, it } from 'vitest';
import { coordinatesFromXy, coordinatesOf, coordinatesText, xyFromCoordinates } from '../../src/geo/frame.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const origins = fc.record({ latitude: between(-85, 85), longitude: between(-180, 180) });
const points = fc.tuple(between(-7000, 7000), between(-7000, 7000));

describe("the site's frame", () => {
  it('agrees with a transverse Mercator about the origin to a centimetre, and comes back to a millimetre', () => {
    fc.assert(
      fc.property(origins, points, (origin, [x, y]) => {
        const place = coordinatesFromXy(origin, [x, y]);
        const [east, north] = proj4(
          `+proj=tmerc +datum=WGS84 +lat_0=${origin.latitude.toFixed(12)} +lon_0=${origin.longitude.toFixed(12)}`,
          [place.longitude, place.latitude],
        );
        expect(Math.hypot(east - x, north - y)).toBeLessThan(0.01);
        const back = xyFromCoordinates(origin, place);
        expect(Math.hypot(back[0] - x, back[1] - y)).toBeLessThan(0.001);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('crosses the date line, and keeps the far side of the globe far', () => {
    const [x, y] = xyFromCoordinates(
      { latitude: 0, longitude: 179.9995 },
      { latitude: 0, longitude: -179.9995 },
    );
    expect(x).toBeCloseTo(111.319, 2);
    expect(y).toBeCloseTo(0, 6);
    const antipode = xyFromCoordinates({ latitude: 0, longitude: 6 }, { latitude: 0, longitude: -174 });
    expect(Math.hypot(...antipode)).toBeGreaterThan(19.9e6);
  });

  it('words coordinates with their hemispheres, and gives none without an origin', () => {
    const origin = { latitude: -32.05, longitude: 115.95 };
    expect(coordinatesText(coordinatesOf({ origin }, [0, 0, 5]))).toBe('32.050000° S, 115.950000° E');
    expect(coordinatesOf({}, [0, 0])).toBeUndefined();
  });
});
