package org.quenda.simulator.tuned;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.quenda.simulator.Prices;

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

  /**
   * The three grades are written out, since a loop or a call between them would box the vectors.
   */
  @Override
  public void buck(ClassTables tables, float excess, Prices prices, Stems stems, int count) {
    ClassTables.Logs first = tables.grades[0];
    ClassTables.Logs second = tables.grades[1];
    ClassTables.Logs third = tables.grades[2];
    for (int j = 0; j < count; j += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, stems.logHeight, j).mul(excess);
      x.mul(0.5f)
          .add(1)
          .mul(x)
          .add(1)
          .mul(FloatVector.fromArray(FLOATS, stems.height, j))
          .mul(FloatVector.fromArray(FLOATS, tables.unitVolume, j))
          .intoArray(stems.volume, j);
    }
    float priceI = (float) prices.gradeI();
    float priceII = (float) prices.gradeII();
    float priceIII = (float) prices.gradeIII();
    FloatVector zero = FloatVector.zero(FLOATS);
    for (int j = 0; j < count; j += LANES) {
      FloatVector logHeight = FloatVector.fromArray(FLOATS, stems.logHeight, j);
      FloatVector height = FloatVector.fromArray(FLOATS, stems.height, j);

      FloatVector end =
          logHeight
              .mul(FloatVector.fromArray(FLOATS, first.endSlope, j))
              .add(FloatVector.fromArray(FLOATS, first.end, j));
      VectorMask<Float> longEnough = end.mul(height).compare(VectorOperators.GE, first.minLength);
      FloatVector start = zero.blend(end, longEnough);
      FloatVector shareI =
          zero.blend(
              logHeight
                  .mul(FloatVector.fromArray(FLOATS, first.shareSlope, j))
                  .add(FloatVector.fromArray(FLOATS, first.share, j)),
              longEnough);

      end =
          logHeight
              .mul(FloatVector.fromArray(FLOATS, second.endSlope, j))
              .add(FloatVector.fromArray(FLOATS, second.end, j));
      longEnough = end.sub(start).mul(height).compare(VectorOperators.GE, second.minLength);
      start = start.blend(end, longEnough);
      FloatVector shareII =
          shareI.blend(
              logHeight
                  .mul(FloatVector.fromArray(FLOATS, second.shareSlope, j))
                  .add(FloatVector.fromArray(FLOATS, second.share, j)),
              longEnough);

      end =
          logHeight
              .mul(FloatVector.fromArray(FLOATS, third.endSlope, j))
              .add(FloatVector.fromArray(FLOATS, third.end, j));
      longEnough = end.sub(start).mul(height).compare(VectorOperators.GE, third.minLength);
      FloatVector shareIII =
          shareII.blend(
              logHeight
                  .mul(FloatVector.fromArray(FLOATS, third.shareSlope, j))
                  .add(FloatVector.fromArray(FLOATS, third.share, j)),
              longEnough);

      shareI
          .mul(priceI)
          .add(shareII.sub(shareI).mul(priceII))
          .add(shareIII.sub(shareII).mul(priceIII))
          .mul(FloatVector.fromArray(FLOATS, stems.volume, j))
          .intoArray(stems.worth, j);
    }
  }

  @Override
  public void select(
      float[] cumulative,
      float scale,
      float[] squaredDiameters,
      Stems stems,
      SelectedTrees to,
      int count) {
    FloatVector volume = FloatVector.zero(FLOATS);
    FloatVector worth = FloatVector.zero(FLOATS);
    FloatVector squares = FloatVector.zero(FLOATS);
    for (int j = 0; j < count; j += LANES) {
      FloatVector trees =
          FloatVector.fromArray(FLOATS, cumulative, j + 1)
              .sub(FloatVector.fromArray(FLOATS, cumulative, j))
              .mul(scale);
      trees.intoArray(to.trees, j);
      volume = volume.add(trees.mul(FloatVector.fromArray(FLOATS, stems.volume, j)));
      worth = worth.add(trees.mul(FloatVector.fromArray(FLOATS, stems.worth, j)));
      squares = squares.add(trees.mul(FloatVector.fromArray(FLOATS, squaredDiameters, j)));
    }
    volume.intoArray(sums, 0);
    to.volume = Kernel.total(sums);
    worth.intoArray(sums, 0);
    to.worth = Kernel.total(sums);
    squares.intoArray(sums, 0);
    to.squaredDiameters = Kernel.total(sums);
  }
}
