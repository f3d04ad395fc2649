import java.io.BufferedReader;
import java.io.File;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Key;
import java.security.KeyFactory;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.crypto.KeyGenerator;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.xml.security.encryption.EncryptedData;
import org.apache.xml.security.encryption.EncryptedKey;
import org.apache.xml.security.encryption.XMLCipher;
import org.apache.xml.security.encryption.XMLEncryptionException;
import org.apache.xml.security.keys.KeyInfo;
import org.apache.xml.security.keys.content.X509Data;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Apache Santuario as a judge of XML Encryption. A JVM is slow to start, so this takes many jobs, one on each line of
 * standard input, as words of the form name=value. It prints "done" or "no key" for each.
 */
public final class Encryption {
  private static final String XENC = "http://www.w3.org/2001/04/xmlenc#";

  public static void main(String[] arguments) throws Exception {
    org.apache.xml.security.Init.init();
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      Map<String, String> job = new HashMap<>();
      for (String word : line.trim().split(" +")) {
        job.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
      }
      System.out.println(job.containsKey("decrypt") ? decrypt(job) : encrypt(job));
    }
  }

  /** Writes the plaintext of the first payload, after trying the key on each EncryptedKey. */
  private static String decrypt(Map<String, String> job) throws Exception {
    Document document = builder().parse(new File(job.get("decrypt")));
    Element data = (Element) document.getElementsByTagNameNS(XENC, "EncryptedData").item(0);
    XMLCipher cipher = XMLCipher.getInstance();
    cipher.init(XMLCipher.DECRYPT_MODE, null);
    String algorithm = cipher.loadEncryptedData(document, data).getEncryptionMethod().getAlgorithm();
    NodeList keys = data.getElementsByTagNameNS(XENC, "EncryptedKey");
    for (int i = 0; i < keys.getLength(); i++) {
      XMLCipher unwrapper = XMLCipher.getInstance();
      unwrapper.init(XMLCipher.UNWRAP_MODE, privateKey(job.get("as")));
      Key key;
      try {
        key = unwrapper.decryptKey(unwrapper.loadEncryptedKey(document, (Element) keys.item(i)), algorithm);
      } catch (XMLEncryptionException anotherRecipients) {
        continue;
      }
      cipher.init(XMLCipher.DECRYPT_MODE, key);
      Files.write(Path.of(job.get("out")), cipher.decryptToByteArray(data));
      return "done";
    }
    return "no key";
  }

  /** Writes an EncryptedData for alice, bob and carol. */
  private static String encrypt(Map<String, String> job) throws Exception {
    Document document = builder().newDocument();
    KeyGenerator generator = KeyGenerator.getInstance("AES");
    generator.init(Integer.parseInt(job.get("cipher").replaceAll(".*#aes(\\d+).*", "$1")));
    Key key = generator.generateKey();
    XMLCipher cipher = XMLCipher.getInstance(job.get("cipher"));
    cipher.init(XMLCipher.ENCRYPT_MODE, key);
    KeyInfo info = new KeyInfo(document);
    for (String name : Arrays.asList("alice", "bob", "carol")) {
      info.add(wrap(document, key, name, job));
    }
    cipher.getEncryptedData().setKeyInfo(info);
    try (InputStream plaintext = Files.newInputStream(Path.of(job.get("encrypt")))) {
      EncryptedData data = cipher.encryptData(document, job.get("type"), plaintext);
      document.appendChild(cipher.martial(document, data));
    }
    var transformer = TransformerFactory.newInstance().newTransformer();
    transformer.setOutputProperty("omit-xml-declaration", "yes");
    transformer.transform(new DOMSource(document), new StreamResult(new File(job.get("out"))));
    return "done";
  }

  private static EncryptedKey wrap(Document document, Key key, String name, Map<String, String> job) throws Exception {
    X509Certificate certificate;
    try (InputStream file = Files.newInputStream(Path.of(name + ".pem"))) {
      certificate = (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(file);
    }
    XMLCipher wrapper = XMLCipher.getInstance(job.get("transport"), null, job.get("digest"));
    wrapper.init(XMLCipher.WRAP_MODE, certificate.getPublicKey());
    byte[] label = job.containsKey("label") ? job.get("label").getBytes(StandardCharsets.UTF_8) : null;
    EncryptedKey wrapped = wrapper.encryptKey(document, key, job.get("mask"), label);

    String naming = job.getOrDefault("naming", "nothing");
    if (naming.equals("nothing")) {
      return wrapped;
    }
    X509Data x509 = new X509Data(document);
    if (naming.equals("certificate")) {
      x509.addCertificate(certificate);
    } else if (naming.equals("serial")) {
      x509.addIssuerSerial(certificate.getIssuerX500Principal().getName(), certificate.getSerialNumber());
    } else {
      x509.addSKI(certificate);
    }
    KeyInfo info = new KeyInfo(document);
    info.add(x509);
    wrapped.setKeyInfo(info);
    return wrapped;
  }

  private static Key privateKey(String name) throws Exception {
    String base64 = Files.readString(Path.of(name + ".key")).replaceAll("-----.*-----", "");
    return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
  }

  private static DocumentBuilder builder() throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
  }
}
