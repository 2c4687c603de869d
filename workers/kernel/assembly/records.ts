// Every record that crosses between the kernel and its callers. The build reads their layout from the compiler and gives it
// to TypeScript, so a field is added or moved here alone. Lengths are in metres, from the kernel's origin unless said.

/** One term of one emitter's model. */
@unmanaged
export class Source {
  x: f32;
  y: f32;
  z: f32;
  /** Nine floats a pose: the rows of the rotation into the table's frame. */
  poses: usize;
  poseCount: i32;
  /** Equal for sources with the same position and a single, equal pose; otherwise unique. */
  mount: i32;
  /** W/m² for a table value of 1 at 1 m, and the share of each lane's limit that this uses. */
  density: f32;
  weight0: f32;
  weight1: f32;
  floor: f32;

  isBeam: i32;
  focal: f32;
  /** The row key is span² × keyScale − keyOffset, from 1 to keyMax. */
  keyScale: f32;
  keyOffset: f32;
  keyMax: f32;
  rowShift: i32;
  columnScale: f32;
  /** A line table's middle column; a beam table's 1 / core². */
  columnBase: f32;
  azimuthScale: f32;

  profile: usize;
  /** Nodes in a row. */
  profileStride: i32;
  profileTree: usize;
  profileLeaves: i32;
  azimuth: usize;
  /** 0 when the azimuth table has a single row. */
  azimuthStride: i32;
  azimuthTree: usize;
  azimuthLeaves: i32;

  /** The finest detail in the field is max(finest, lobe × distance). */
  lobe: f32;
  finest: f32;

  /** The region where this term gives the value, in the table's frame. */
  offAxis2Below: f32;
  alongFrom: f32;
  alongTo: f32;
  range2Below: f32;
  /** W/m² per watt for a table value of 1, which puts such terms on one scale. */
  peak: f32;
  /** The term that gives the value elsewhere. Null for a term that holds everywhere. */
  elsewhere: Source | null;
}

/**
 * What is known about a box. The list of what is still active in it follows the record: the addresses of sources, or,
 * where emitters have paths, each `ActiveGroup` followed by its paths.
 */
@unmanaged
export class BoxBounds {
  low0: f32;
  high0: f32;
  low1: f32;
  high1: f32;
  /** The same four for what is frozen: so even, or so weak, that smaller boxes need not ask it again. */
  frozenLow0: f32;
  frozenHigh0: f32;
  frozenLow1: f32;
  frozenHigh1: f32;
  /** The finest detail among the sources that matter here. */
  detail: f32;
  /** Of sources, or of groups. */
  count: i32;
  hasPaths: i32;
  /** The list has no images, and what they add comes from the tile's lattice: see `reflections.ts`. */
  interpolates: i32;
}

@unmanaged
export class ZoneLevel {
  lane: i32;
  /** The zone holds the points where the lane's sum is above this. */
  times: f32;
  /** How much of each lane's sum frozen sources may leave uncertain, while this zone is searched. */
  tolerance0: f32;
  tolerance1: f32;
}

/** Up to GROUP_SIZE transmitters of one antenna, which share their paths. Each vector has one part for each of them. */
@unmanaged
export class Group {
  /** 1/√λ. */
  perRootWavelength: v128;
  /** λ / (π · body height). */
  fringe: v128;
  /** The share of each lane's limit that 1 W/m² uses. */
  weight0: v128;
  weight1: v128;
  /** √(W/m²) at 1 m, which no direction exceeds. */
  peakAmplitude: v128;
  x: f32;
  y: f32;
  z: f32;
  halfWidth: f32;
  halfHeight: f32;
  longestWavelength: f32;
  /** From the antenna down to its lowest floor. */
  deepestFloor: f32;
  /** One vector for each material. */
  softness: usize;
  /** GROUP_SIZE + 1 addresses: where each transmitter's list of sources starts, and where the last one ends. */
  sourceLists: usize;
  /** The addresses of the shields that the antenna is outside. */
  shields: usize;
  shieldCount: i32;
  /** Room for as many addresses again. */
  nearShields: usize;
  /** Room for one vector for each path. */
  scratch: usize;
}

@unmanaged
export class ActiveGroup {
  group: Group;
  /** The transmitters that are not frozen, as bits. */
  members: i32;
  /** Besides the direct one. */
  pathCount: i32;
}

/** Paths by one wall come together, and the one with no floor is the first of them. */
@unmanaged
export class Path {
  wall: Mirror | null;
  floor: Mirror | null;
}

/** As in `src/propagation/paths.ts`: measured from the antenna. */
@unmanaged
export class Mirror {
  axisX: f32;
  axisY: f32;
  distance: f32;
  material: i32;
  /** The patches, and the gaps straight after them. */
  patches: usize;
  patchCount: i32;
  gapCount: i32;
  /** Around all the patches. */
  u: f32;
  halfU: f32;
  /** The shorter side of that. */
  leastSide: f32;
}

@unmanaged
export class Patch {
  u: f32;
  v: f32;
  halfU: f32;
  halfV: f32;
}

/** As in `src/propagation/shield.ts`. */
@unmanaged
export class Shield {
  base: f32;
  top: f32;
  throughWall: f32;
  throughRoof: f32;
  /** Those of its outline and of its holes. */
  sides: usize;
  sideCount: i32;
  isAround: i32;
  /** The box around the points that it can shield. */
  west: f32;
  east: f32;
  south: f32;
  north: f32;
  lowest: f32;
  highest: f32;
}

@unmanaged
export class Side {
  fromX: f32;
  fromY: f32;
  toX: f32;
  toY: f32;
}
