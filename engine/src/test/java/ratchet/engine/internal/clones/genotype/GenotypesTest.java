package ratchet.engine.internal.clones.genotype;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenotypesTest {
  private final LocusList scratch = new LocusList();
  private final long[] handles = new long[600];
  private final List<TreeSet<Long>> expected = new ArrayList<>();
  private Genotypes genotypes = new Genotypes(SumLayout.LOAD_ONLY);

  /** Few loci make short lists, whose neighbours in the array hold the very loci that they lack. */
  @ParameterizedTest
  @ValueSource(ints = {3, 12, 80})
  void listsOfAnyLengthHoldTheirOwnLociAlone(int loci) {
    breed(loci);
    assertHeld(loci);
    assertEachCanOwnARecord();
    assertHeld(loci);
  }

  @Test
  void aForgottenLocusLeavesListsSharedLociAndHandlesAlike() {
    breed(12);
    genotypes.forget(new long[] {0, 5}, handles, handles.length, new HashMap<>(), scratch);
    expected.forEach(own -> own.removeAll(List.of(0L, 5L)));
    assertHeld(12);
    assertEachCanOwnARecord();
  }

  @Test
  void borrowersStillShareTheirRecordInAnotherBlock() {
    breed(80);
    long records = distinctRecords();
    assertThat(records).isLessThan(handles.length);
    Genotypes other = new Genotypes(SumLayout.LOAD_ONLY);
    scratch.setTo(new long[] {7}, 1);
    other.add(new SharedLoci(SharedLoci.NONE, new long[] {3}), scratch);
    other.absorb(genotypes, handles, 0, handles.length);
    genotypes = other;
    assertThat(distinctRecords()).isEqualTo(records);
    assertHeld(80);

    genotypes = new Genotypes(SumLayout.LOAD_ONLY);
    genotypes.addBorrowed(other, handles, handles.length);
    assertHeld(80);
  }

  @Test
  void aHandleHoldsTheHighestRecordAndExtraLocus() {
    long handle = Handles.withExtra(Integer.MAX_VALUE, Handles.EXTRA_LIMIT - 1);
    assertThat(Handles.record(handle)).isEqualTo(Integer.MAX_VALUE);
    assertThat(Handles.extra(handle)).isEqualTo(Handles.EXTRA_LIMIT - 1);
    assertThat(Handles.extras(handle)).isOne();
  }

  /** Makes each genotype from a recent one, in one of the ways that a mutant is written. */
  private void breed(int loci) {
    Random random = new Random(loci);
    handles[0] = genotypes.add(SharedLoci.NONE, scratch);
    expected.add(new TreeSet<>());
    for (int clone = 1; clone < handles.length; clone++) {
      int parent = Math.max(0, clone - 1 - random.nextInt(4));
      long locus = random.nextInt(loci);
      TreeSet<Long> own = new TreeSet<>(expected.get(parent));
      expected.add(own);
      if (!own.remove(locus)) {
        own.add(locus);
      }
      handles[clone] = mutant(parent, locus, random.nextInt(3));
      if (clone % 70 == 0 && Handles.extras(handles[clone]) == 0) {
        genotypes.share(Handles.record(handles[clone]), scratch);
      }
      if (clone % 100 == 0) {
        genotypes.retain(handles, clone + 1, scratch);
        genotypes.trim();
      }
    }
  }

  private long mutant(int parent, long locus, int way) {
    if (way == 0 || genotypes.lists(handles[parent], locus)) {
      scratch.setTo(new long[] {locus}, 1);
      return genotypes.addChanged(genotypes, handles[parent], scratch);
    }
    handles[parent] = genotypes.withOwnRecord(handles[parent]);
    if (way == 1) {
      return Handles.withExtra(Handles.record(handles[parent]), locus);
    }
    long[] one = {handles[parent]};
    genotypes.addExtended(genotypes, one, new long[] {locus}, 1);
    return one[0];
  }

  /** Two clones that owned one record would share a tag, and so a parent in a genealogy. */
  private void assertEachCanOwnARecord() {
    for (int clone = 0; clone < handles.length; clone++) {
      handles[clone] = genotypes.withOwnRecord(handles[clone]);
    }
    assertThat(distinctRecords()).isEqualTo(handles.length);
  }

  private long distinctRecords() {
    return IntStream.range(0, handles.length)
        .map(clone -> Handles.record(handles[clone]))
        .distinct()
        .count();
  }

  private void assertHeld(int loci) {
    for (int clone = 0; clone < handles.length; clone++) {
      long handle = handles[clone];
      long[] own = expected.get(clone).stream().mapToLong(locus -> locus).toArray();
      genotypes.differences(handle, scratch);
      assertThat(scratch.toArray()).isEqualTo(own);
      assertThat(genotypes.hash(handle)).isEqualTo(SharedLoci.hash(own, 0, own.length));
      for (long locus = 0; locus < loci; locus++) {
        assertThat(genotypes.differs(handle, locus)).isEqualTo(expected.get(clone).contains(locus));
      }
      genotypes.differences(handle, genotypes.shared(handle), scratch);
      assertThat(
              IntStream.range(0, genotypes.length(handle))
                  .mapToLong(index -> genotypes.locus(handle, index))
                  .toArray())
          .isEqualTo(scratch.toArray());
      for (int other = Math.max(0, clone - 20); other <= clone; other++) {
        assertThat(genotypes.same(handle, genotypes, handles[other], scratch))
            .isEqualTo(expected.get(clone).equals(expected.get(other)));
      }
    }
  }
}
