package org.queuecheck.reports.internal.junit;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.queuecheck.reports.internal.Columns;
import org.queuecheck.reports.internal.Finding;
import org.queuecheck.reports.internal.Mark;
import org.queuecheck.reports.internal.Plain;
import org.queuecheck.reports.internal.Sentences;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/**
 * junit.xml: a suite for each scenario and a test for each case. A disagreement is a failure, a
 * case that could not be run is an error, and one that confirmed nothing is skipped.
 */
public final class JunitXml {
  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** The file's text. */
  public static String of(Results results) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitXml(xml).document(withInterruption(results));
      xml.close();
    } catch (XMLStreamException failure) {
      throw new IllegalStateException(failure);
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + text + "\n";
  }

  /** An interrupted run must not look like a pass, so it gains a test in error. */
  private static Results withInterruption(Results results) {
    if (results.complete()) {
      return results;
    }
    List<CaseResult> cases = new ArrayList<>(results.cases());
    cases.add(
        new CaseResult(
            "QueueCheck",
            "whole run",
            null,
            null,
            List.of(),
            Map.of(),
            List.of(),
            Sentences.INCOMPLETE,
            null));
    return new Results(results.toolVersion(), results.settings(), false, cases);
  }

  private void document(Results results) throws XMLStreamException {
    openGroup("testsuites", "QueueCheck", results);
    for (Map.Entry<String, Results> scenario : Columns.byScenario(results).entrySet()) {
      openGroup("testsuite", scenario.getKey(), scenario.getValue());
      attribute("skipped", scenario.getValue().cases().stream().filter(JunitXml::skipped).count());
      for (CaseResult result : scenario.getValue().cases()) {
        test(result, results);
      }
      close();
    }
    close();
  }

  private void openGroup(String element, String name, Results results) throws XMLStreamException {
    open(element);
    attribute("name", name);
    attribute("tests", results.cases().size());
    attribute(
        "failures",
        results.cases().stream().filter(result -> result.count(Verdict.DISAGREES) > 0).count());
    attribute("errors", results.failures().size());
  }

  private void test(CaseResult result, Results run) throws XMLStreamException {
    open("testcase");
    attribute("classname", result.scenario());
    attribute("name", result.name());
    List<String> disagreements = sentences(result, Verdict.DISAGREES);
    if (!disagreements.isEmpty()) {
      problem("failure", "DISAGREES", disagreements, run);
    }
    if (result.failure() != null) {
      problem("error", "FAILED", List.of(result.failure()), run);
    }
    if (skipped(result)) {
      open("skipped");
      attribute(
          "message",
          Mark.of(result).map(Mark::sentence).orElse("No figure could be confirmed or refuted."));
      xml.writeEndElement();
    }
    List<String> remarks =
        Stream.concat(
                sentences(result, Verdict.ERRATUM).stream().map(erratum -> "Erratum: " + erratum),
                result.warnings().stream().map(warning -> "Warning: " + warning))
            .toList();
    if (!remarks.isEmpty()) {
      open("system-out");
      lines(remarks);
      xml.writeEndElement();
    }
    close();
  }

  private void problem(String element, String type, List<String> sentences, Results run)
      throws XMLStreamException {
    open(element);
    attribute("type", type);
    attribute("message", sentences.get(0) + "; seed " + run.settings().seed());
    lines(sentences);
    lines(List.of(Sentences.settings(run)));
    xml.writeEndElement();
  }

  private static List<String> sentences(CaseResult result, Verdict verdict) {
    return Finding.in(List.of(result), verdict).stream().map(Finding::sentence).toList();
  }

  private static boolean skipped(CaseResult result) {
    return result.failure() == null
        && result.rows().stream()
            .flatMap(row -> row.verdict().stream())
            .allMatch(Verdict.INCONCLUSIVE::equals);
  }

  private void lines(List<String> lines) throws XMLStreamException {
    for (String line : lines) {
      xml.writeCharacters(Plain.line(line) + "\n");
    }
  }

  private void open(String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Plain.line(value.toString()));
  }

  private void close() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }
}
