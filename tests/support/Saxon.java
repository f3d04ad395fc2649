import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.*;

/**
 * Saxon as a judge; see saxon.h. A form feed ends each record of standard input and output. "stylesheet SCHEMA" prints
 * the XSLT that a Schematron file becomes.
 */
public class Saxon {
  static final String ISO = "/usr/lib/python3/dist-packages/lxml/isoschematron/resources/xsl/iso-schematron-xslt1/";
  static final Processor processor = new Processor(false);
  static final PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
  static final List<XsltExecutable> stages = new ArrayList<>();

  static XdmNode transform(XsltExecutable stylesheet, Source source) throws SaxonApiException {
    XsltTransformer transformer = stylesheet.load();
    XdmDestination result = new XdmDestination();
    transformer.setSource(source);
    transformer.setDestination(result);
    transformer.transform();
    return result.getXdmNode();
  }

  static Source text(String xml, File base) {
    return new StreamSource(new java.io.StringReader(xml), base.toURI().toString());
  }

  static String serialize(XdmNode node) throws SaxonApiException {
    return processor.newSerializer().serializeNodeToString(node);
  }

  /** The ISO stylesheets take only the binding xslt, so the schema loses its own, and the result gains version 2.0. */
  static String stylesheet(File schema) throws SaxonApiException {
    if (stages.isEmpty()) {
      for (String name : List.of("iso_dsdl_include", "iso_abstract_expand", "iso_svrl_for_xslt1")) {
        stages.add(processor.newXsltCompiler().compile(new StreamSource(new File(ISO + name + ".xsl"))));
      }
    }
    XdmNode included = transform(stages.get(0), new StreamSource(schema));
    String expanded = serialize(transform(stages.get(1), included.asSource()));
    String binding = "queryBinding=\"xslt2\"";
    String xslt = serialize(transform(stages.get(2), text(expanded.replace(binding, ""), schema)));
    if (!expanded.contains(binding)) return xslt;
    return xslt.replaceFirst("(<\\w+:stylesheet[^>]*\\sversion=)\"1.0\"", "$1\"2.0\"");
  }

  static void schematron(String[] records) throws SaxonApiException {
    XPathExecutable failures = processor.newXPathCompiler().compile(
        "for $f in //(*:failed-assert | *:successful-report) return string-join("
        + "(($f/@id, 'SCH')[1], normalize-space($f/*:text), string($f/@flag), '\n'), '\t')");
    XsltExecutable rules = null;
    for (String record : records) {
      if (record.startsWith("schema ")) {
        File schema = new File(record.substring("schema ".length()));
        rules = processor.newXsltCompiler().compile(text(stylesheet(schema), schema));
        continue;
      }
      try {
        XPathSelector selector = failures.load();
        selector.setContextItem(transform(rules, new StreamSource(new File(record))));
        for (XdmItem line : selector) out.print(line.getStringValue());
      } catch (SaxonApiException failure) {
        out.print("error " + failure.getMessage());
      }
      out.print('\f');
    }
  }

  static void values(String[] records) throws SaxonApiException {
    // The optimiser of Saxon 9.9 mishandles empty paths: it gives `(/r/none)/(/r/many)` the value of `/r/many`.
    processor.setConfigurationProperty(Feature.OPTIMIZATION_LEVEL, "0");
    XPathCompiler compiler = processor.newXPathCompiler();
    XdmItem root = compiler.evaluateSingle("*", processor.newDocumentBuilder().build(new File(records[0])));
    for (int i = 1; i < records.length; i++) {
      try {
        List<String> items = new ArrayList<>();
        for (XdmItem item : compiler.evaluate(records[i], root)) items.add(item.getStringValue());
        out.print(String.join(" ", items));
      } catch (SaxonApiException | SaxonApiUncheckedException failure) {
        out.print("error");
      }
      out.print('\f');
    }
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("stylesheet")) {
      out.print(stylesheet(new File(arguments[1])));
    } else {
      String[] records = new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\f");
      if (arguments[0].equals("values")) values(records);
      else schematron(records);
    }
    out.flush();
  }
}
