package org.queuecheck.gpss.internal.text;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes of system numerical attributes. */
public enum Sna {
  AC1,
  C1,
  TG1,
  Z1,
  M1,
  PR,
  XN1,
  A1,
  RN,
  P,
  MP,
  MB,
  N,
  W,
  F,
  FC,
  FI,
  FV,
  FT,
  FR,
  S,
  R,
  SA,
  SM,
  SC,
  ST,
  SR,
  SE,
  SF,
  SV,
  Q,
  QA,
  QM,
  QC,
  QZ,
  QT,
  QX,
  CH,
  CA,
  CM,
  CC,
  CT,
  TB,
  TC,
  TD,
  X,
  MX,
  LS,
  FN,
  V,
  BV,
  GN,
  GT;

  private static final Map<String, Sna> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Sna::name, sna -> sna));
  private static final Pattern NUMBERED = Pattern.compile("([A-Z]+)(\\d+)");

  public static Optional<Sna> named(String word) {
    return Optional.ofNullable(BY_NAME.get(word));
  }

  /** The class of a word such as Q12. */
  static Optional<Sna> numbered(String word) {
    Matcher parts = NUMBERED.matcher(word);
    return parts.matches() ? named(parts.group(1)).filter(Sna::namesEntity) : Optional.empty();
  }

  /** Whether it is followed by the number or the name of an entity. */
  public boolean namesEntity() {
    return compareTo(A1) > 0;
  }
}
