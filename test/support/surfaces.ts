import { siteFromFile } from '../../src/site/resolve.ts';
import { ANTENNAS, siteWith } from './antennas.ts';
import { seeded } from './sites.ts';

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export const turned = (outline, deg, [x0, y0] = [0, 0]) => {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((deg * Math.PI) / 180));
  return outline.map(([x, y]) => [x0 + x * cos - y * sin, y0 + x * sin + y * cos]);
};

const L_SHAPE = [
  [-14, -9],
  [13, -9],
  [13, 11],
  [-2, 11],
  [-2, 3],
  [-14, 3],
];

/** One of the test antennas 2.5 m over an L-shaped roof with a light well, among structures of every material, turned at random. */
export function clutteredRoof(name: keyof typeof ANTENNAS, model, seed) {
  const random = seeded(seed);
  const deg = 360 * random();
  const materials = ['metal', 'brick', 'glass', 'wood', 'concrete'];
  const clutter = materials.map((material, n) => ({
    id: material,
    kind: 'equipment',
    outline: turned(
      turned(rectangle(-1 - 2 * random(), -0.3, 1, 0.3 + random()), 180 * random(), [3 + 4 * random(), 0]),
      72 * n,
    ),
    base: 12,
    top: 13 + 4 * random(),
    material,
  }));
  const structures = [
    {
      id: 'host',
      outline: turned(L_SHAPE, deg),
      holes: [turned(rectangle(7, -6, 10, -2), deg)],
      top: 12,
      wallLoss: '6 dB',
      roofLoss: '15 dB',
    },
    { id: 'next door', outline: turned(rectangle(18, -12, 30, 9), deg + 17), top: 22, wallLoss: '10 dB' },
    {
      id: 'wedge',
      outline: turned(
        [
          [-30, 0],
          [-18, -8],
          [-20, 14],
        ],
        deg,
      ),
      top: 8,
      material: 'metal',
    },
    ...clutter,
  ];
  const file = siteWith(name, model, { position: [0.4, -0.3, 14.5] });
  return siteFromFile({ ...file, reflection: 'surfaces', structures });
}
