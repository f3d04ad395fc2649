// .NET's EncryptedXml as a judge. Each line of standard input is a job:
//   decrypt ENVELOPE STORE OUT        writes the plaintext of the envelope's first EncryptedData
//   default XML CERTIFICATE OUT       encrypts the root element as EncryptedXml.Encrypt does by itself
//   advised XML CERTIFICATE OUT       encrypts it as our refusal of the former advises
// and gets a line on standard output: "done" or "refused".
using System;
using System.IO;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Security.Cryptography.Xml;
using System.Xml;

static class Encryption {
  static XmlDocument Load(string file) {
    var document = new XmlDocument { PreserveWhitespace = true };
    document.Load(file);
    return document;
  }

  static XmlElement First(XmlDocument document, string name) {
    return (XmlElement)document.GetElementsByTagName(name, EncryptedXml.XmlEncNamespaceUrl)[0];
  }

  static byte[] Decrypt(XmlDocument document, string store) {
    var data = new EncryptedData();
    data.LoadXml(First(document, "EncryptedData"));
    var key = new EncryptedKey();
    key.LoadXml(First(document, "EncryptedKey"));
    RSA rsa = new X509Certificate2(store, "secret").GetRSAPrivateKey();
    bool oaep = key.EncryptionMethod.KeyAlgorithm == EncryptedXml.XmlEncRSAOAEPUrl;
    Aes aes = Aes.Create();
    aes.Key = EncryptedXml.DecryptKey(key.CipherData.CipherValue, rsa, oaep);
    return new EncryptedXml(document).DecryptData(data, aes);
  }

  static EncryptedData EncryptWithOaep(XmlElement element, X509Certificate2 certificate) {
    Aes aes = Aes.Create();
    var key = new EncryptedKey {
      EncryptionMethod = new EncryptionMethod(EncryptedXml.XmlEncRSAOAEPUrl),
      CipherData = new CipherData(EncryptedXml.EncryptKey(aes.Key, certificate.GetRSAPublicKey(), useOAEP: true))
    };
    key.KeyInfo.AddClause(new KeyInfoX509Data(certificate));
    var data = new EncryptedData {
      Type = EncryptedXml.XmlEncElementUrl,
      EncryptionMethod = new EncryptionMethod(EncryptedXml.XmlEncAES256Url),
      CipherData = new CipherData(new EncryptedXml().EncryptData(element, aes, false))
    };
    data.KeyInfo.AddClause(new KeyInfoEncryptedKey(key));
    return data;
  }

  static void Run(string[] job) {
    XmlDocument document = Load(job[1]);
    if (job[0] == "decrypt") {
      File.WriteAllBytes(job[3], Decrypt(document, job[2]));
      return;
    }
    var certificate = new X509Certificate2(job[2]);
    EncryptedData data = job[0] == "default" ? new EncryptedXml().Encrypt(document.DocumentElement, certificate)
                                             : EncryptWithOaep(document.DocumentElement, certificate);
    File.WriteAllText(job[3], data.GetXml().OuterXml);
  }

  static void Main() {
    for (string line; (line = Console.ReadLine()) != null;) {
      try {
        Run(line.Split(' '));
        Console.WriteLine("done");
      } catch (CryptographicException failure) {
        Console.Error.WriteLine(failure);
        Console.WriteLine("refused");
      }
    }
  }
}
