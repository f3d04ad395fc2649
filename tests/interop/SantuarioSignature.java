import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;
import java.security.cert.CertificateFactory;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.xml.security.signature.XMLSignature;
import org.apache.xml.security.utils.Constants;
import org.w3c.dom.Element;

/**
 * Apache Santuario as a judge of an envelope's signature. The arguments are pairs of an envelope and its signer's
 * certificate. It prints "good" or "bad" for each.
 */
public final class SantuarioSignature {
  public static void main(String[] arguments) throws Exception {
    org.apache.xml.security.Init.init();
    for (int i = 0; i < arguments.length; i += 2) {
      var document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new File(arguments[i]));
      var element = (Element) document.getElementsByTagNameNS(Constants.SignatureSpecNS, "Signature").item(0);
      try (InputStream file = new FileInputStream(arguments[i + 1])) {
        var key = CertificateFactory.getInstance("X.509").generateCertificate(file).getPublicKey();
        System.out.println(new XMLSignature(element, "", true).checkSignatureValue(key) ? "good" : "bad");
      }
    }
  }
}
