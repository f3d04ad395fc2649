import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.xml.security.signature.XMLSignature;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Apache Santuario as a judge of a receipt's signature. Takes CERT FILE..., and prints "good" or "bad" for each. */
public final class ReceiptSignature {
  public static void main(String[] arguments) throws Exception {
    org.apache.xml.security.Init.init();
    X509Certificate signer;
    try (InputStream input = new FileInputStream(arguments[0])) {
      signer = (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(input);
    }
    for (int i = 1; i < arguments.length; i++) {
      Document document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new File(arguments[i]));
      Element signature =
          (Element) document.getElementsByTagNameNS("http://www.w3.org/2000/09/xmldsig#", "Signature").item(0);
      System.out.println(new XMLSignature(signature, "").checkSignatureValue(signer) ? "good" : "bad");
    }
  }
}
