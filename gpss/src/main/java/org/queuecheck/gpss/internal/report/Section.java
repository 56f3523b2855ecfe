package org.queuecheck.gpss.internal.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.run.Registry;
import org.queuecheck.gpss.internal.text.Sna;

/** The sections of a report that have one line for each entity, with their columns. */
enum Section {
  FACILITY(
      "FACILITY         ENTRIES  UTIL.   AVE. TIME AVAIL. OWNER PEND INTER RETRY DELAY",
      "FC:6 FR:8 FT:11 FV:2 -:8 -:4 -:4 -:5 -:6"),
  QUEUE(
      "QUEUE              MAX CONT. ENTRY ENTRY(0) AVE.CONT. AVE.TIME   AVE.(-0) RETRY",
      "QM:4 Q:4 QC:6 QZ:6 QA:9 QT:10 QX:10 -:3"),
  STORAGE(
      "STORAGE            CAP. REM. MIN. MAX.  ENTRIES AVL.  AVE.C. UTIL. RETRY DELAY",
      "-:4 R:4 -:3 SM:5 SC:8 SV:3 SA:8 SR:6 -:4 -:4"),
  TABLE(
      "TABLE              MEAN    STD.DEV.       RANGE           RETRY FREQUENCY CUM.%",
      "TB:6 TD:8 -:27"),
  USER_CHAIN(
      "USER CHAIN         SIZE RETRY  AVE.CONT   ENTRIES  MAX     AVE.TIME",
      "CH:4 -:4 CA:10 CC:9 CM:5 CT:12"),
  LOGICSWITCH("LOGICSWITCH              VALUE      RETRY", "LS:10 -:10"),
  SAVEVALUE("SAVEVALUE               RETRY       VALUE", "-:8 X:14");

  /** A column, with the SNA that it shows if there is one. */
  record Column(Optional<Sna> sna, int width) {
    boolean isCount() {
      return sna.filter(
              EnumSet.of(
                      Sna.FR, Sna.FT, Sna.QA, Sna.QT, Sna.QX, Sna.SA, Sna.SR, Sna.TB, Sna.TD,
                      Sna.CA, Sna.CT, Sna.X)
                  ::contains)
          .isEmpty();
    }

    /** The SNA over the printed number: a utilization is in thousandths. */
    double scale() {
      return sna.filter(kind -> kind == Sna.FR || kind == Sna.SR).isPresent() ? 1000 : 1;
    }

    /** The SNA, unless it is 1 for an entity that was never used, while all other figures are 0. */
    Optional<Sna> figure() {
      return sna.filter(kind -> kind != Sna.FV && kind != Sna.SV);
    }
  }

  final String heading;
  private final String layout;

  Section(String heading, String layout) {
    this.heading = heading;
    this.layout = layout;
  }

  List<Column> columns() {
    return Stream.of(layout.split(" "))
        .map(column -> column.split(":"))
        .map(parts -> new Column(Sna.named(parts[0]), Integer.parseInt(parts[1])))
        .toList();
  }

  Registry<?> registry(Machine machine) {
    return Gauge.of(
            machine,
            columns().stream().flatMap(column -> column.sna().stream()).findFirst().orElseThrow())
        .orElseThrow()
        .registry();
  }
}
