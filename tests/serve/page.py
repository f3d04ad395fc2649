"""The page as a person uses it: page.py PLAIN_URL TRUSTING_URL, in a folder that page_test.cpp has filled.

With XHE_SCREENSHOTS set to a folder, it keeps a picture of each result there. docs/service.png is `rejected`.
"""

import base64
import os
import sys
import time
import unittest
from pathlib import Path

from browser import PATIENCE, Browser

PLAIN, TRUSTING = sys.argv[1:3]


class Page(unittest.TestCase):
    tab: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.tab = Browser()
        cls.addClassCleanup(cls.tab.close)

    def setUp(self) -> None:
        self.tab.emulate(1280, "light")
        self.tab.open(PLAIN)
        self.tab.events.clear()

    def tearDown(self) -> None:
        self.assertEqual(self.tab.reported("Runtime.exceptionThrown"), [])
        for sent in self.tab.reported("Network.requestWillBeSent"):
            self.assertTrue(sent["request"]["url"].startswith((PLAIN, TRUSTING)), sent["request"]["url"])
            self.assertNotIn("unwrap", sent["request"]["url"])

    def verdict(self, name: str) -> str:
        self.tab.wait_for(f"document.querySelector('.banner:not(.plain)')?.innerText.includes({name!r})")
        self.picture(Path(name).stem)
        return self.tab.text(".banner")

    def picture(self, name: str) -> None:
        if folder := os.environ.get("XHE_SCREENSHOTS"):
            self.tab.call("Input.dispatchMouseEvent", type="mouseMoved", x=0, y=0)
            size = self.tab.call("Page.getLayoutMetrics")["cssContentSize"]
            clip = {**size, "height": min(size["height"], 1400), "scale": 1}
            shot = self.tab.call("Page.captureScreenshot", clip=clip, captureBeyondViewport=True)
            Path(folder, f"{name}.png").write_bytes(base64.b64decode(shot["data"]))

    def dropped(self, name: str) -> str:
        self.tab.drop(name)
        return self.verdict(name)

    def assert_shows(self, selector: str, *parts: str) -> None:
        text = self.tab.text(selector)
        for part in parts:
            self.assertIn(part, text)

    def give_token(self, token: str) -> None:
        self.tab.wait_for("document.activeElement.id === 'token'")
        self.tab.call("Input.insertText", text=token)
        self.tab.press("Enter")

    def test_it_shows_who_sends_what_to_whom(self) -> None:
        self.picture("start")
        self.assertIn("This envelope is valid", self.dropped("three-payloads.xml"))
        self.assert_shows("#result", "GLN::5790000435951", "GLN::7300010000001", "note.txt", "text/plain", "not signed")

    def test_a_finding_stands_beside_its_line_in_any_encoding(self) -> None:
        text = Path("fail-model.xml").read_text()
        Path("utf-16.xml").write_text(text.replace("UTF-8", "UTF-16"), encoding="utf-16", newline="\r\n")
        for name in ("fail-model.xml", "utf-16.xml"):
            self.assertIn("not valid", self.dropped(name))
            self.assert_shows(".message", "CreationTime")
            self.assertEqual(self.tab.text(".bad .at .number, .bad mark"), "9\n<xhb:CreationTime>")

    def test_it_says_what_it_did_not_check(self) -> None:
        self.assertIn("not checked: the signatures, what is encrypted", self.dropped("encrypted.xml"))
        self.assert_shows("#result", "1 signature", "--trust", "CN=alice")

    def test_it_asks_for_the_token_then_verifies_and_never_decrypts(self) -> None:
        self.tab.open(TRUSTING)
        self.assertIn("token is needed", self.dropped("encrypted.xml"))
        self.give_token("wrong")
        self.tab.wait_for("document.body.innerText.includes('That is not the token')")
        self.give_token(Path("token").read_text().strip())
        self.tab.wait_for("document.body.innerText.includes('CN=sender')")
        self.assertIn("not checked: what is encrypted", self.verdict("encrypted.xml"))
        self.assertNotIn("confidential", self.tab.text("body"))
        self.assertIn("not valid", self.dropped("rejected.xml"))
        self.assert_shows("#result", "SIG-DIGEST", "not good")

    def test_it_shows_the_reasons_of_a_response(self) -> None:
        self.assertIn("rejected", self.dropped("response.xml"))
        self.assert_shows("#result", "BV", "This invoice was received before", "invoice-1")

    def test_it_fits_a_narrow_dark_screen(self) -> None:
        self.tab.emulate(390, "dark")
        self.dropped("fail-clauses.xml")
        self.assertEqual(self.tab.value("document.documentElement.scrollWidth"), 390)

    def test_markup_in_a_document_is_shown_as_text(self) -> None:
        markup = "<img src=x onerror=document.title=1>"
        text = Path("three-payloads.xml").read_text().replace("note.txt", markup.replace("<", "&lt;") + "\u202e")
        Path("markup.xml").write_text(text)
        Path("<b>.xml").write_text(f"<script>document.title=1</script>{markup}")
        self.dropped("markup.xml")
        self.assert_shows("#result", markup + "\\u202e")
        self.dropped("<b>.xml")
        self.assert_shows(".source", "<script>")
        self.assertEqual(self.tab.value("document.querySelectorAll('main img, main b, main script').length"), 0)
        self.assertRaisesRegex(RuntimeError, "TrustedHTML", self.tab.value, "document.body.innerHTML = '<b>'")

    def test_it_works_by_keyboard_and_draws_only_a_little_of_a_30_mb_line(self) -> None:
        start, end = Path("three-payloads.xml").read_text().replace("\n", " ").split("</xha:Payloads>")
        payload = ("<xha:Payload><xhb:InstanceEncryptionIndicator>maybe</xhb:InstanceEncryptionIndicator>"
                   "<xha:PayloadContent>a</xha:PayloadContent></xha:Payload>")
        start = start.replace("AAECA/z9/v8=", "AAAA" * 7_500_000).replace("gate 4", "\U0001F69A" * 9)
        Path("long.xml").write_text(f"{start}{payload * 120}</xha:Payloads>{end}")
        self.tab.call("Page.setInterceptFileChooserDialog", enabled=True)
        self.tab.press("Tab")
        self.tab.press("Tab")
        self.tab.press(" ")
        deadline = time.monotonic() + PATIENCE
        while not self.tab.reported("Page.fileChooserOpened") and time.monotonic() < deadline:
            self.tab.value("new Promise((done) => setTimeout(done, 50))")
        chooser = self.tab.reported("Page.fileChooserOpened")[0]["backendNodeId"]
        self.tab.call("DOM.setFileInputFiles", files=[os.path.abspath("long.xml")], backendNodeId=chooser)
        self.assertIn("120 errors", self.verdict("long.xml"))
        self.assertEqual(self.tab.text("mark").split("\n"), ["<xhb:InstanceEncryptionIndicator>"] * 50)
        self.assertLess(len(self.tab.text("body")), 50_000)
        self.tab.press("Tab")
        self.tab.press("Enter")
        self.assertEqual(self.tab.value("document.querySelectorAll('mark').length"), 100)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:], failfast=True)
