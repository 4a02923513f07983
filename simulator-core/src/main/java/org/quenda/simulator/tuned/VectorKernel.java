package org.quenda.simulator.tuned;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on 256-bit vector instructions, eight classes at a time. No vector passes from one
 * method to another, where the compiler might have to box it.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;

  private final float[] sums = new float[LANES];

  VectorKernel() {
    if (IntVector.SPECIES_PREFERRED.length() < LANES) {
      throw new UnsupportedOperationException(
          "This processor would emulate 256-bit vectors, slowly");
    }
  }

  @Override
  public void exp(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, from, j).mul(scale).add(offset);
      // A blend is one instruction; min and max, which must treat NaN, are several.
      x = x.blend(EXP_MIN, x.lt(EXP_MIN)).blend(EXP_MAX, x.compare(VectorOperators.GT, EXP_MAX));
      FloatVector rounded = x.mul(LOG2_E).add(ROUNDER);
      FloatVector n = rounded.sub(ROUNDER);
      FloatVector r = x.sub(n.mul(LN2_HIGH)).sub(n.mul(LN2_LOW));
      FloatVector series = r.mul(1f / 720).add(1f / 120).mul(r).add(1f / 24).mul(r).add(1f / 6);
      series = series.mul(r).add(0.5f).mul(r).add(1).mul(r).add(1);
      IntVector exponent =
          rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      series.reinterpretAsInts().add(exponent).reinterpretAsFloats().intoArray(to, j);
    }
  }

  @Override
  public void log(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, from, j).mul(scale).add(offset);
      IntVector bits = x.blend(LOG_MIN, x.lt(LOG_MIN)).reinterpretAsInts();
      IntVector n = bits.sub(ROOT_HALF_BITS).lanewise(VectorOperators.ASHR, MANTISSA_BITS);
      FloatVector m =
          bits.sub(n.lanewise(VectorOperators.LSHL, MANTISSA_BITS)).reinterpretAsFloats();
      FloatVector z = m.sub(1).div(m.add(1));
      FloatVector z2 = z.mul(z);
      FloatVector power =
          n.add(Float.floatToRawIntBits(ROUNDER)).reinterpretAsFloats().sub(ROUNDER);
      FloatVector series = z2.mul(2f / 7).add(2f / 5).mul(z2).add(2f / 3).mul(z2).add(2);
      series.mul(z).add(power.mul(LN2)).intoArray(to, j);
    }
  }

  @Override
  public float cappedSum(float[] values, float cap, int count) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, values, j);
      sum = sum.add(x.blend(cap, x.compare(VectorOperators.GT, cap)));
    }
    sum.intoArray(sums, 0);
    return Kernel.total(sums);
  }

  @Override
  public float dot(float[] a, float[] b, int count) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int j = 0; j < count; j += LANES) {
      sum = sum.add(FloatVector.fromArray(FLOATS, a, j).mul(FloatVector.fromArray(FLOATS, b, j)));
    }
    sum.intoArray(sums, 0);
    return Kernel.total(sums);
  }

  @Override
  public void line(float[] from, float scale, float offset, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector.fromArray(FLOATS, from, j).mul(scale).add(offset).intoArray(to, j);
    }
  }

  @Override
  public void volumes(float[] unit, Stems stems, float excess, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, stems.logHeight, j).mul(excess);
      FloatVector series = x.mul(0.5f).add(1).mul(x).add(1);
      series
          .mul(FloatVector.fromArray(FLOATS, stems.height, j))
          .mul(FloatVector.fromArray(FLOATS, unit, j))
          .intoArray(to, j);
    }
  }

  @Override
  public void multiply(float[] a, float[] b, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector.fromArray(FLOATS, a, j).mul(FloatVector.fromArray(FLOATS, b, j)).intoArray(to, j);
    }
  }

  @Override
  public void differences(float[] cumulative, float scale, float[] to, int count) {
    for (int j = 0; j < count; j += LANES) {
      FloatVector upper = FloatVector.fromArray(FLOATS, cumulative, j + 1);
      upper.sub(FloatVector.fromArray(FLOATS, cumulative, j)).mul(scale).intoArray(to, j);
    }
  }

  @Override
  public void buck(ClassTables.Logs logs, float price, Stems stems, int count) {
    for (int j = logs.firstClass; j < count; j += LANES) {
      FloatVector logHeight = FloatVector.fromArray(FLOATS, stems.logHeight, j);
      FloatVector start = FloatVector.fromArray(FLOATS, stems.start, j);
      FloatVector used = FloatVector.fromArray(FLOATS, stems.shareUsed, j);
      FloatVector end =
          logHeight
              .mul(FloatVector.fromArray(FLOATS, logs.endSlope, j))
              .add(FloatVector.fromArray(FLOATS, logs.end, j));
      FloatVector share =
          logHeight
              .mul(FloatVector.fromArray(FLOATS, logs.shareSlope, j))
              .add(FloatVector.fromArray(FLOATS, logs.share, j));
      VectorMask<Float> longEnough =
          end.sub(start)
              .mul(FloatVector.fromArray(FLOATS, stems.height, j))
              .compare(VectorOperators.GE, logs.minLength);
      share = used.blend(share, longEnough);
      share
          .sub(used)
          .mul(price)
          .add(FloatVector.fromArray(FLOATS, stems.worth, j))
          .intoArray(stems.worth, j);
      start.blend(end, longEnough).intoArray(stems.start, j);
      share.intoArray(stems.shareUsed, j);
    }
  }
}
