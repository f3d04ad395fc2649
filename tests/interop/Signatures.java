import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.crypto.dsig.spec.XPathFilter2ParameterSpec;
import javax.xml.crypto.dsig.spec.XPathType;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * The JDK's XML signatures, as an outside judge. The arguments are one command; with none, each line of standard input
 * is one, so that the JVM starts once.
 *
 * <pre>
 * sign IN OUT KEY CERT final|non-final inclusive|exclusive   KEY is PKCS#8 in PEM
 * verify FILE CERT...        one certificate for each signature; prints "FILE good" or "FILE bad"
 * bench SCHEMA CERT FOLDER   validates and verifies every file three times; prints the seconds of the last, warm pass
 * </pre>
 */
public class Signatures {
  private static final XMLSignatureFactory FACTORY = XMLSignatureFactory.getInstance("DOM");
  private static final String XADES = "http://uri.etsi.org/01903/v1.3.2#";

  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 0) {
      run(arguments);
      return;
    }
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) run(line.split(" "));
  }

  private static void run(String[] words) throws Exception {
    switch (words[0]) {
      case "sign" -> sign(words[1], words[2], words[3], words[4], words[5].equals("final"),
          words[6].equals("exclusive") ? CanonicalizationMethod.EXCLUSIVE : CanonicalizationMethod.INCLUSIVE);
      case "verify" -> {
        List<PublicKey> keys = new ArrayList<>();
        for (String file : Arrays.copyOfRange(words, 2, words.length)) keys.add(certificate(file).getPublicKey());
        System.out.println(words[1] + (verify(parser().parse(new File(words[1])), keys) ? " good" : " bad"));
      }
      case "bench" -> bench(words[1], certificate(words[2]).getPublicKey(), new File(words[3]).listFiles());
      default -> throw new IllegalArgumentException("unknown command " + words[0]);
    }
  }

  private static DocumentBuilder parser() throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setNamespaceAware(true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    return factory.newDocumentBuilder();
  }

  private static X509Certificate certificate(String file) throws Exception {
    try (InputStream input = new FileInputStream(file)) {
      return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(input);
    }
  }

  private static PrivateKey privateKey(String file, String algorithm) throws Exception {
    byte[] der = Base64.getMimeDecoder().decode(Files.readString(Path.of(file)).replaceAll("-----.*-----", ""));
    return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
  }

  private static Element envelope(Document document) {
    return (Element) document.getElementsByTagNameNS("*", "XHE").item(0);
  }

  private static void sign(String in, String out, String key, String certificateFile, boolean isFinal, String form)
      throws Exception {
    X509Certificate certificate = certificate(certificateFile);
    String algorithm = certificate.getPublicKey().getAlgorithm();
    XPathType siblings = new XPathType("/*/s:Signature", XPathType.Filter.SUBTRACT, Map.of("s", XMLSignature.XMLNS));
    Transform omit = isFinal
        ? FACTORY.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null)
        : FACTORY.newTransform(Transform.XPATH2, new XPathFilter2ParameterSpec(List.of(siblings)));
    Reference whole = FACTORY.newReference("", FACTORY.newDigestMethod(DigestMethod.SHA256, null),
        List.of(omit, FACTORY.newTransform(form, (TransformParameterSpec) null)), null, null);
    String method = algorithm.equals("RSA") ? SignatureMethod.RSA_SHA256 : SignatureMethod.ECDSA_SHA384;
    SignedInfo info = FACTORY.newSignedInfo(FACTORY.newCanonicalizationMethod(form, (C14NMethodParameterSpec) null),
        FACTORY.newSignatureMethod(method, null), List.of(whole));
    KeyInfoFactory keys = FACTORY.getKeyInfoFactory();

    Document document = parser().parse(new File(in));
    FACTORY.newXMLSignature(info, keys.newKeyInfo(List.of(keys.newX509Data(List.of(certificate)))))
        .sign(new DOMSignContext(privateKey(key, algorithm), envelope(document)));
    TransformerFactory.newInstance().newTransformer().transform(new DOMSource(document), new StreamResult(new File(out)));
  }

  private static boolean verify(Document document, List<PublicKey> keys) throws Exception {
    int count = 0;
    for (Node child = envelope(document).getFirstChild(); child != null; child = child.getNextSibling()) {
      if (!XMLSignature.XMLNS.equals(child.getNamespaceURI())) continue;
      DOMValidateContext context = new DOMValidateContext(keys.get(count++), child);
      NodeList properties = ((Element) child).getElementsByTagNameNS(XADES, "SignedProperties");
      if (properties.getLength() > 0) context.setIdAttributeNS((Element) properties.item(0), null, "Id");
      if (!FACTORY.unmarshalXMLSignature(context).validate(context)) return false;
    }
    return count == keys.size();
  }

  private static void bench(String schema, PublicKey key, File[] files) throws Exception {
    DocumentBuilder parser = parser();
    Validator validator =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI).newSchema(new File(schema)).newValidator();
    long last = 0;
    for (int pass = 0; pass < 3; ++pass) {
      long start = System.nanoTime();
      for (File file : files) {
        Document document = parser.parse(file);
        validator.validate(new DOMSource(document));
        if (!verify(document, List.of(key))) throw new IllegalStateException(file + " does not verify");
      }
      last = System.nanoTime() - start;
    }
    System.out.printf(Locale.ROOT, "%.3f%n", last / 1e9);
  }
}
