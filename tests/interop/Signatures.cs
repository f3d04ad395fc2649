// .NET's SignedXml as a judge. Each group of three arguments is one job:
//   verify FILE CERTIFICATE    prints "FILE good" or "FILE bad", for the last signature
//   sign FILE STYLE            writes FILE.STYLE, signed with sender.p12, whose password is "secret"
using System;
using System.Security.Cryptography.X509Certificates;
using System.Security.Cryptography.Xml;
using System.Text;
using System.Xml;

static class Signatures {
  static XmlDocument Load(string file) {
    var document = new XmlDocument { PreserveWhitespace = true };
    document.Load(file);
    return document;
  }

  static void Verify(string file, string certificate) {
    var document = Load(file);
    var signature = new SignedXml(document);
    signature.LoadXml((XmlElement)document.DocumentElement.LastChild);
    bool good = signature.CheckSignature(new X509Certificate2(certificate), true);
    Console.WriteLine(file + (good ? " good" : " bad"));
  }

  static void Sign(string file, string style) {
    var document = Load(file);
    var identity = new X509Certificate2("sender.p12", "secret", X509KeyStorageFlags.Exportable);
    var signature = new SignedXml(document) { SigningKey = identity.GetRSAPrivateKey() };
    var reference = new Reference("");
    reference.AddTransform(new XmlDsigEnvelopedSignatureTransform());
    bool weak = style == "sha1";
    reference.DigestMethod = weak ? SignedXml.XmlDsigSHA1Url : SignedXml.XmlDsigSHA256Url;
    signature.SignedInfo.SignatureMethod = weak ? SignedXml.XmlDsigRSASHA1Url : SignedXml.XmlDsigRSASHA256Url;
    if (style == "exclusive") {
      reference.AddTransform(new XmlDsigExcC14NTransform("xha xhb"));
      signature.SignedInfo.CanonicalizationMethod = SignedXml.XmlDsigExcC14NTransformUrl;
      ((XmlDsigExcC14NTransform)signature.SignedInfo.CanonicalizationMethodObject).InclusiveNamespacesPrefixList = "xha xhb";
    }
    signature.AddReference(reference);
    signature.KeyInfo = new KeyInfo();
    signature.KeyInfo.AddClause(style == "bare" ? (KeyInfoClause) new RSAKeyValue(identity.GetRSAPublicKey())
                                                : new KeyInfoX509Data(identity));
    signature.ComputeSignature();
    document.DocumentElement.AppendChild(document.ImportNode(signature.GetXml(), true));
    var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineHandling = NewLineHandling.Entitize };
    using (var writer = XmlWriter.Create(file + "." + style, settings)) document.Save(writer);
  }

  static void Main(string[] jobs) {
    for (int i = 0; i < jobs.Length; i += 3) {
      if (jobs[i] == "verify") Verify(jobs[i + 1], jobs[i + 2]);
      else Sign(jobs[i + 1], jobs[i + 2]);
    }
  }
}
