// Bouncy Castle's CMS as a judge. Each line of standard input is a job:
//   decrypt MESSAGE NAME OUT     opens a message with NAME.key, as the holder of NAME.pem
//   FORM PLAINTEXT NAME OUT      encrypts to NAME.pem, in one of the forms that `encrypt` lists
//   store FIRST SECOND OUT       writes both names' keys to one store, as keytool would, under the password "secret"
// and gets a line on standard output: "done" or "refused".

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Security;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.*;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cms.*;
import org.bouncycastle.cms.jcajce.*;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.operator.OutputAEADEncryptor;

public class Cms {
  static X509Certificate certificate(String name) throws Exception {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509").generateCertificate(Files.newInputStream(Path.of(name + ".pem")));
  }

  static PrivateKey key(String name) throws Exception {
    Object read = new PEMParser(Files.newBufferedReader(Path.of(name + ".key"))).readObject();
    return new JcaPEMKeyConverter().getPrivateKey((PrivateKeyInfo) read);
  }

  static byte[] decrypt(byte[] message, String name) throws Exception {
    ContentInfo info = ContentInfo.getInstance(message);
    RecipientId id = new JceKeyTransRecipientId(certificate(name));
    if (info.getContentType().equals(CMSObjectIdentifiers.envelopedData)) {
      return new CMSEnvelopedData(info).getRecipientInfos().get(id)
          .getContent(new JceKeyTransEnvelopedRecipient(key(name)).setProvider("BC"));
    }
    return new CMSAuthEnvelopedData(info).getRecipientInfos().get(id)
        .getContent(new JceKeyTransAuthEnvelopedRecipient(key(name)).setProvider("BC"));
  }

  static byte[] enveloped(CMSTypedData content, String name, ASN1ObjectIdentifier cipher) throws Exception {
    var generator = new CMSEnvelopedDataGenerator();
    generator.addRecipientInfoGenerator(new JceKeyTransRecipientInfoGenerator(certificate(name)));
    return generator.generate(content, new JceCMSContentEncryptorBuilder(cipher).setProvider("BC").build()).getEncoded();
  }

  static byte[] authenticated(CMSTypedData content, String name, int nonce, int tag, String attributes)
      throws Exception {
    var generator = new CMSAuthEnvelopedDataGenerator();
    generator.addRecipientInfoGenerator(new JceKeyTransRecipientInfoGenerator(certificate(name)));
    var table = new SimpleAttributeTableGenerator(
        new AttributeTable(new Attribute(CMSAttributes.contentType, new DERSet(CMSObjectIdentifiers.data))));
    if (attributes.equals("authenticated")) generator.setAuthenticatedAttributeGenerator(table);
    if (attributes.equals("unauthenticated")) generator.setUnauthenticatedAttributeGenerator(table);
    var cipher = new AlgorithmIdentifier(CMSAlgorithm.AES256_GCM, new GCMParameters(new byte[nonce], tag));
    var encryptor = (OutputAEADEncryptor) new JceCMSContentEncryptorBuilder(cipher).setProvider("BC").build();
    return generator.generate(content, encryptor).getEncoded();
  }

  static byte[] encrypt(String form, byte[] plaintext, String name) throws Exception {
    CMSTypedData content = new CMSProcessableByteArray(plaintext);
    if (form.equals("compressed")) {
      var compressed = new CMSCompressedDataGenerator().generate(content, new ZlibCompressor());
      content = new CMSProcessableByteArray(compressed.getEncoded());
    }
    switch (form) {
      case "enveloped-gcm": return enveloped(content, name, CMSAlgorithm.AES256_GCM);
      case "enveloped-cbc": return enveloped(content, name, CMSAlgorithm.AES256_CBC);
      case "enveloped-3des": return enveloped(content, name, CMSAlgorithm.DES_EDE3_CBC);
      case "enveloped-rc2": return enveloped(content, name, CMSAlgorithm.RC2_CBC);
      case "enveloped-ccm": return enveloped(content, name, CMSAlgorithm.AES256_CCM);
      case "tag12": return authenticated(content, name, 12, 12, "");
      case "tag13": return authenticated(content, name, 12, 13, "");
      case "nonce16": return authenticated(content, name, 16, 16, "");
      default: return authenticated(content, name, 12, 16, form);
    }
  }

  static void store(String[] names, String file) throws Exception {
    KeyStore store = KeyStore.getInstance("PKCS12", "SUN");
    store.load(null, null);
    for (String name : names) {
      store.setKeyEntry(name, key(name), "secret".toCharArray(), new Certificate[] {certificate(name), certificate("ca")});
    }
    try (var out = Files.newOutputStream(Path.of(file))) {
      store.store(out, "secret".toCharArray());
    }
  }

  static void run(String[] job) throws Exception {
    if (job[0].equals("store")) {
      store(new String[] {job[1], job[2]}, job[3]);
      return;
    }
    byte[] input = Files.readAllBytes(Path.of(job[1]));
    Files.write(Path.of(job[3]), job[0].equals("decrypt") ? decrypt(input, job[2]) : encrypt(job[0], input, job[2]));
  }

  public static void main(String[] arguments) throws Exception {
    Security.addProvider(new BouncyCastleProvider());
    var jobs = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = jobs.readLine()) != null; ) {
      try {
        run(line.split(" "));
        System.out.println("done");
      } catch (CMSException failure) {
        failure.printStackTrace();
        System.out.println("refused");
      }
    }
  }
}
