package ratchet.engine.internal.clones.genotype;

import static ratchet.engine.internal.clones.genotype.Handles.record;
import static ratchet.engine.internal.clones.genotype.WordRanges.SHORT_LIST;
import static ratchet.engine.internal.clones.genotype.WordRanges.WINDOW;

import java.util.Arrays;
import java.util.Map;
import ratchet.engine.internal.arrays.Capacity;

/**
 * The genotypes of one block of clones, as records in one array. A genotype is the loci at which it
 * differs from the {@link ReferenceGenome}: those that are either in its own ascending list or in
 * its {@link SharedLoci}, and not in both. It is named by a {@linkplain Handles handle}, whose
 * extra locus counts as part of its own list. Only a genotype without one may be given a tag or
 * sums.
 *
 * <p>The first word of a record holds the length of its list and a tag, which only a {@code
 * DescentLog} reads. The second holds the index of its shared loci. Its {@linkplain SumLayout sums}
 * follow, which whoever adds a record must write. The list comes last.
 */
public final class Genotypes {
  private static final long LOW = 0xffffffffL;

  private final SumLayout layout;
  private final int header;
  private long[] words = new long[2 * WINDOW];
  private int used;

  /** The records, with those that no genotype uses any more, and those that were last retained. */
  private int records;

  private int retained;

  private SharedTable shared = SharedTable.EMPTY;

  public Genotypes(SumLayout layout) {
    this.layout = layout;
    header = layout.header();
  }

  /**
   * Returns whether half of the records may be unused. How many some genotypes need depends on how
   * many of them borrow, so it is judged by the last time that all were in use.
   */
  public boolean isCluttered(int genotypes) {
    retained = retained == 0 ? records : retained;
    return records > Math.min(2 * genotypes, Math.max(2 * retained, genotypes / 2)) + 16;
  }

  public long bytes() {
    return 8L * words.length + shared.bytes();
  }

  /** Returns the length of a genotype's own list. */
  public int length(long handle) {
    return (int) words[record(handle)] + Handles.extras(handle);
  }

  public long locus(long handle, int index) {
    int at = record(handle) + header + index;
    long extra = Handles.extra(handle);
    if (extra < 0 || (index < (int) words[record(handle)] && words[at] < extra)) {
      return words[at];
    }
    return index == 0 ? extra : Math.max(extra, words[at - 1]);
  }

  public SharedLoci shared(long handle) {
    return shared.get((int) words[record(handle) + 1]);
  }

  public int tag(long handle) {
    return (int) (words[record(handle)] >> 32);
  }

  public void setTag(long handle, int tag) {
    words[record(handle)] = (long) tag << 32 | (words[record(handle)] & LOW);
  }

  /** Reads a set of sums, but for the load. */
  public void readSums(long handle, int set, FitnessSums sums) {
    layout.read(words, record(handle), set, sums);
  }

  public void writeSums(long handle, int set, FitnessSums sums) {
    layout.write(words, record(handle), set, sums);
  }

  /** Returns the mutations that are not deleterious, in a model that mixes effects. */
  public int harmless(long handle) {
    return layout.harmless(words, record(handle));
  }

  /** Returns whether a genotype differs from the reference at a locus. */
  public boolean differs(long handle, long locus) {
    return lists(handle, locus) ^ shares(handle, locus);
  }

  /** Returns whether a locus is in a genotype's own list. */
  public boolean lists(long handle, long locus) {
    int from = record(handle) + header;
    return locus == Handles.extra(handle)
        || WordRanges.holds(words, from, from + (int) words[record(handle)], locus);
  }

  /** Returns whether a locus is among a genotype's shared loci. */
  public boolean shares(long handle, long locus) {
    return (int) words[record(handle) + 1] != 0 && shared(handle).contains(locus);
  }

  /** Lists the loci at which a genotype differs from the reference. */
  public void differences(long handle, LocusList out) {
    differences(handle, SharedLoci.NONE, out);
  }

  /** Lists the loci at which a genotype differs from the one with only some shared loci. */
  public void differences(long handle, SharedLoci base, LocusList out) {
    out.clear();
    toggleOwn(handle, out);
    SharedLoci.toggleDifferences(shared(handle), base, out);
  }

  /** Lists the loci at which two genotypes differ. */
  public void differences(long handle, Genotypes others, long other, LocusList out) {
    out.clear();
    toggleOwn(handle, out);
    others.toggleOwn(other, out);
    SharedLoci.toggleDifferences(shared(handle), others.shared(other), out);
  }

  /** Returns whether two genotypes are equal. That is quickest if they are. */
  public boolean same(long handle, Genotypes others, long other, LocusList scratch) {
    int length = length(handle);
    boolean alike = length == others.length(other) && shared(handle).equals(others.shared(other));
    for (int i = 0; i < length && alike; i++) {
      alike = locus(handle, i) == others.locus(other, i);
    }
    if (!alike) {
      differences(handle, others, other, scratch);
    }
    return alike || scratch.size() == 0;
  }

  /** Returns a hash on which equal genotypes agree. */
  public long hash(long handle) {
    int from = record(handle) + header;
    return shared(handle).hash()
        ^ SharedLoci.hash(words, from, from + (int) words[record(handle)])
        ^ (SharedLoci.hash(Handles.extra(handle)) & -Handles.extras(handle));
  }

  /** Adds a genotype from its parts. */
  public int add(SharedLoci base, LocusList own) {
    int record = reserve(own.size());
    System.arraycopy(own.elements(), 0, words, record + header, own.size());
    return finish(record, own.size(), keep(base));
  }

  /** Adds a genotype again with its sums, as other shared loci and its differences from them. */
  public int addRebased(long handle, SharedLoci base, LocusList scratch) {
    differences(handle, base, scratch);
    int record = add(base, scratch);
    words[record + 1] |= words[record(handle) + 1] & ~LOW;
    System.arraycopy(words, record(handle) + 2, words, record + 2, header - 2);
    return record;
  }

  /**
   * Adds a genotype that differs from another at a set of loci, and has its tag. The set is used
   * up.
   */
  public int addChanged(Genotypes from, long handle, LocusList loci) {
    int parent = record(handle);
    if (Handles.extras(handle) > 0) {
      loci.toggle(Handles.extra(handle));
    }
    long first = from.words[parent];
    int length = (int) first;
    int record = reserve((long) length + loci.size());
    int start = parent + header;
    int at = record + header;
    if (loci.size() == 1 && !from.lists(parent, loci.get(0))) {
      WordRanges.insert(from.words, start, length, loci.get(0), words, at);
      return finish(record, first + 1, keep(from, parent));
    }
    int end =
        LocusList.exclusiveOr(
            from.words, start, start + length, loci.elements(), 0, loci.size(), words, at);
    return finish(record, (first & ~LOW) | (end - at), keep(from, parent));
  }

  /**
   * Adds many genotypes, each with the tag and the loci of a record, and one more that it does not
   * {@linkplain #lists list}. Their handles take the places of those of the records.
   */
  public void addExtended(Genotypes from, long[] handles, long[] loci, int count) {
    long listed = 0;
    for (int i = 0; i < count; i++) {
      listed += (int) from.words[record(handles[i])];
    }
    int end = reserve(listed + count * (header + 1L));
    long[] source = from.words;
    long[] out = words;
    for (int i = 0; i < count; i++) {
      int parent = record(handles[i]);
      handles[i] = end;
      end = extend(source, parent, loci[i], out, end);
    }
    used = end;
    records += count;
    if (!from.shared.equals(SharedTable.EMPTY) && !from.equals(this)) {
      keepAll(from.shared, handles, count);
    }
  }

  /**
   * Returns a sum of words of some records. Reading them early, in loops with little else, lets
   * many fetches from memory overlap. If they are a good part of all, reading all is quicker.
   */
  public long touch(long[] handles, int count) {
    long[] all = words;
    int last = header + SHORT_LIST - 1;
    long sum = 0;
    if (used < 4L * WINDOW * count) {
      for (int at = 0; at < used; at += WINDOW) {
        sum += all[at];
      }
      return sum;
    }
    for (int i = 0; i < count; i++) {
      sum += all[record(handles[i])] ^ all[record(handles[i]) + last];
    }
    for (int i = 0; i < count; i++) {
      sum += all[record(handles[i]) + header + (int) all[record(handles[i])] - 1];
    }
    return sum;
  }

  /** The same for the start of one record. */
  public long touch(long handle) {
    return words[record(handle)] ^ words[record(handle) + WINDOW - 1];
  }

  public long addCopy(Genotypes from, long handle) {
    int original = record(handle);
    int length = from.length(original);
    int record = reserve(length);
    WordRanges.copy(from.words, original, words, record, header + length);
    used = record + header + length;
    words[record + 1] = (words[record + 1] & ~LOW) | keep(from, original);
    records++;
    return Handles.withExtra(record, Handles.extra(handle));
  }

  /** Returns a handle of the same genotype that borrows no record. */
  public long withOwnRecord(long handle) {
    return Handles.extras(handle) == 0 ? handle : addChanged(this, handle, new LocusList());
  }

  /** Copies genotypes, and replaces their handles. Neighbours that share a record still do. */
  public void addBorrowed(Genotypes from, long[] handles, int count) {
    int original = -1;
    int copy = 0;
    for (int i = 0; i < count; i++) {
      if (record(handles[i]) != original) {
        original = record(handles[i]);
        copy = record(addCopy(from, original));
      }
      handles[i] = Handles.withExtra(copy, Handles.extra(handles[i]));
    }
  }

  /** Turns a record's list into shared loci, which its mutants need not copy. */
  public void share(int record, LocusList scratch) {
    scratch.clear();
    toggleOwn(record, scratch);
    words[record + 1] = (words[record + 1] & ~LOW) | keep(shared(record).extendedBy(scratch));
    words[record] &= ~LOW;
  }

  /** Drops the records that no listed genotype uses, and brings the list up to date. */
  public void retain(long[] handles, int count, LocusList scratch) {
    long[] old = scratch.setTo(words, used + WINDOW);
    SharedTable before = shared;
    clear();
    takeOver(old, before, handles, 0, count);
    retained = records;
  }

  /** Takes over the genotypes of a range of handles from others, which are left empty. */
  public void absorb(Genotypes others, long[] handles, int from, int to) {
    reserve(others.used);
    retained -= records;
    takeOver(others.words, others.shared, handles, from, to);
    retained += records;
    others.clear();
  }

  /** Copies the records of a range of handles, once each. That spoils the array they come from. */
  private void takeOver(long[] old, SharedTable before, long[] handles, int from, int to) {
    long[] out = words;
    int end = used;
    for (int i = from; i < to; i++) {
      int record = record(handles[i]);
      int length = (int) old[record];
      if (length >= 0) {
        WordRanges.copy(old, record, out, end, header + length);
        if ((int) old[record + 1] != 0) {
          out[end + 1] = (old[record + 1] & ~LOW) | keep(before.get((int) old[record + 1]));
        }
        // Those that borrow the record find its new place instead of its length.
        old[record] = ~end;
        end += header + length;
        records++;
      }
      handles[i] = Handles.withExtra(~(int) old[record], Handles.extra(handles[i]));
    }
    used = end;
  }

  /** Takes a set of loci out of every list, dropping the records that are not listed. */
  public void forget(
      long[] loci, long[] handles, int count, Map<SharedLoci, SharedLoci> done, LocusList scratch) {
    for (int i = 0; i < count; i++) {
      if (Arrays.binarySearch(loci, Handles.extra(handles[i])) >= 0) {
        handles[i] = withOwnRecord(handles[i]);
      }
      int record = record(handles[i]);
      int from = record + header;
      int end = LocusList.removeAll(words, from, from + length(record), loci);
      words[record] = (words[record] & ~LOW) | (end - from);
    }
    retain(handles, count, scratch);
    shared.forget(loci, done);
  }

  public void clear() {
    shared = SharedTable.EMPTY;
    used = 0;
    records = 0;
    retained = 0;
  }

  public void trim() {
    if (Capacity.isWasteful(words.length, used + WINDOW)) {
      words = Arrays.copyOf(words, Capacity.atLeast(used + WINDOW));
    }
  }

  private void toggleOwn(long handle, LocusList set) {
    int from = record(handle) + header;
    set.toggle(words, from, from + (int) words[record(handle)]);
    if (Handles.extras(handle) > 0) {
      set.toggle(Handles.extra(handle));
    }
  }

  /** Copies a record with one more locus and without its sums, and returns where the copy ends. */
  private int extend(long[] source, int record, long locus, long[] out, int at) {
    long first = source[record];
    out[at] = first + 1;
    out[at + 1] = (int) source[record + 1];
    WordRanges.insert(source, record + header, (int) first, locus, out, at + header);
    return at + header + (int) first + 1;
  }

  private int reserve(long length) {
    long needed = used + length + header + WINDOW;
    if (needed > words.length) {
      words = Arrays.copyOf(words, Capacity.atLeast(needed));
    }
    return used;
  }

  private int finish(int record, long first, int sharedIndex) {
    words[record] = first;
    words[record + 1] = sharedIndex;

    used = record + header + (int) first;
    records++;
    return record;
  }

  /**
   * Takes over the shared loci of some copied records, which still have indices in another list.
   */
  private void keepAll(SharedTable other, long[] handles, int count) {
    for (int i = 0; i < count; i++) {
      int at = record(handles[i]) + 1;
      words[at] = (words[at] & ~LOW) | keep(other.get((int) words[at]));
    }
  }

  private int keep(Genotypes from, int record) {
    int index = (int) from.words[record + 1];
    return index == 0 || from.equals(this) ? index : keep(from.shared.get(index));
  }

  private int keep(SharedLoci loci) {
    if (loci.depth() == 0) {
      return 0;
    }
    shared = shared.equals(SharedTable.EMPTY) ? new SharedTable() : shared;
    return shared.add(loci);
  }
}
