/** One term of one emitter, as `src/field/source-record.ts` writes it. Every field is four bytes. */
@unmanaged
export class Source {
  x: f32;
  y: f32;
  z: f32;
  /** Nine floats a pose: the rows of the rotation into the chart's frame. */
  poses: usize;
  poseCount: i32;
  /** Equal for sources with the same position and a single, equal pose; otherwise unique. */
  mount: i32;
  /** Share of each limit for a table value of 1 at 1 m. */
  publicWeight: f32;
  occupationalWeight: f32;
  floor: f32;

  isBeam: i32;
  focal: f32;
  /** The row key is span² × keyScale − keyOffset, from 1 to keyMax. */
  keyScale: f32;
  keyOffset: f32;
  keyMax: f32;
  rowShift: i32;
  columnScale: f32;
  /** A line chart's middle column; a beam chart's 1 / core². */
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

  /** The region where this term gives the value, in the chart's frame. */
  offAxis2Below: f32;
  alongFrom: f32;
  alongTo: f32;
  range2Below: f32;
  /** W/m² per watt for a table value of 1, which puts such terms on one scale. */
  peak: f32;
  /** The term that gives the value elsewhere. Null for a term that holds everywhere. */
  elsewhere: Source | null;
}
