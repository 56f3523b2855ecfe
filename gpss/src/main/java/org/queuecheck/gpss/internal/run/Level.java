package org.queuecheck.gpss.internal.run;

/** A content, with its entries, its extremes and its integral over time since the last reset. */
final class Level {
  long content;
  long entries;
  long most;
  long least;
  private double area;
  private double since;

  void add(double now, long amount) {
    area += (double) content * (now - since);
    since = now;
    content += amount;
    if (amount > 0) {
      entries += amount;
      most = Math.max(most, content);
    } else {
      least = Math.min(least, content);
    }
  }

  double area(double now) {
    return area + (double) content * (now - since);
  }

  /** The area over a count or a time, or 0 if that is 0. */
  double areaPer(double now, double divisor) {
    return divisor > 0 ? area(now) / divisor : 0;
  }

  /** Starts the statistics again from the present content, or from none. */
  void reset(double now, boolean emptied) {
    content = emptied ? 0 : content;
    entries = content;
    most = content;
    least = content;
    area = 0;
    since = now;
  }
}
