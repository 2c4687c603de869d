/** `heightM` is a structure's height until the user changes it. */
export const SHAPES = {
  building: { label: 'Building', heightM: 15 },
  penthouse: { label: 'Penthouse', heightM: 3 },
  parapet: { label: 'Parapet', heightM: 1 },
  mast: { label: 'Mast', heightM: 6 },
  equipment: { label: 'Equipment', heightM: 1.5 },
  public: { label: 'Public area', heightM: 0 },
  occupational: { label: 'Occupational area', heightM: 0 },
};

export type ShapeKind = keyof typeof SHAPES;
