"""Adds to a signed PDF byte by byte, as a forger with a key or a timestamp could."""

import asyncio
import hashlib
import io

from pyhanko.pdf_utils import generic

_ROOM, _RANGE = 6000, b"/ByteRange [" + b" " * 40 + b"]"


def stream(data, more=b""):
    return b"<< %s /Length %d >>\nstream\n%s\nendstream" % (more, len(data), data)


def source(value):
    written = io.BytesIO()
    value.write_to_stream(written)
    return written.getvalue()


class Update:
    """Objects by number. What is `unlisted` is written after them, but is not in their table."""

    def __init__(self, revision):
        self.pdf, self.reader = revision.pdf, revision.reader
        self.objects, self.unlisted, self.entries = {}, b"", b""
        self.root = self.reader.root_ref.idnum
        self.info = self.reader.trailer.raw_get("/Info").idnum
        self.fields = {}
        if form := self.reader.root.get("/AcroForm"):
            self.form = form.idnum
            self.fields = {f.get_object()["/T"]: f.idnum for f in self.old(self.form)["/Fields"]}
        self.pages = [kid.idnum for kid in self.reader.root["/Pages"]["/Kids"]]
        self.size = self.reader.trailer["/Size"]
        self.trailer = b"/Root %d 0 R /Info %d 0 R" % (self.root, self.info)
        self.before_end = lambda _: b""

    def old(self, number):
        return self.reader.get_object(generic.Reference(number, 0, self.reader))

    def add(self, body):
        self.objects[self.size] = body
        self.size += 1
        return self.size - 1

    def text(self, number):
        return self.objects.get(number) or source(self.old(number))

    def extend(self, number, entries):
        self.objects[number] = self.text(number).removesuffix(b">>") + entries + b" >>"

    def replace(self, number, old, new):
        assert old in self.text(number), self.text(number)
        self.objects[number] = self.text(number).replace(old, new, 1)

    def face(self, content, more=b"/BBox [0 0 170 64]"):
        font = b"/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>"
        resources = b"" if b"/Resources" in more else b"/Resources << %s >>" % font
        return self.add(stream(content, b"/Type /XObject /Subtype /Form %s %s" % (more, resources)))

    def show(self, face):
        """Makes it the face of the field that is being signed."""
        text = self.text(self.field)
        if b"/AP" in text:
            self.replace(self.field, source(self.old(self.field)["/AP"]), b"<< /N %d 0 R >>" % face)
        else:
            self.extend(self.field, b"/AP << /N %d 0 R >>" % face)

    def sign_field(self, name, signer, method=b"adbe.pkcs7.detached"):
        """`signer` gives the CMS for some bytes. A field that is not there is made, invisible."""
        self.name, self.signer = name, signer
        value = b"<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /%s %s /Contents <%s> >>"
        if method == b"ETSI.RFC3161":
            value = value.replace(b"/Sig", b"/DocTimeStamp")
        signature = self.add(value % (method, _RANGE, b"0" * _ROOM))
        self.field = self.fields.get(name)
        if not self.field:
            widget = b"<< /FT /Sig /T (%s) /Type /Annot /Subtype /Widget /F 132 /Rect [0 0 0 0] >>"
            self.field = self.add(widget % name.encode())
            self.replace(self.form, b" ]", b" %d 0 R ]" % self.field)
            self.extend(self.pages[0], b"/Annots [ %d 0 R ]" % self.field)
        self.extend(self.field, b"/V %d 0 R" % signature)
        return self

    def stamp(self, clock, name="Archive"):
        def token(content):
            digest = hashlib.sha256(content).digest()
            return asyncio.run(clock.async_timestamp(digest, "sha256")).dump()

        return self.sign_field(name, token, b"ETSI.RFC3161")

    def unsigned(self):
        pdf, self.offsets, table = self.pdf + b"\n", {}, b"xref\n0 1\n0000000000 65535 f \n"
        for number, body in sorted(self.objects.items()):
            self.offsets[number] = len(pdf)
            table += b"%d 1\n%010d 00000 n \n" % (number, len(pdf))
            pdf += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        pdf += self.unlisted
        about = b"/Size %d /Prev %d %s" % (self.size, self.reader.last_startxref, self.trailer)
        end = b"startxref%s\n%d\n%%%%EOF\n" % (self.before_end(self.offsets), len(pdf))
        return pdf + table + self.entries + b"trailer\n<< %s >>\n" % about + end

    def signed(self):
        pdf = self.unsigned()
        gap = pdf.rindex(b"<" + b"0" * _ROOM)
        rest = gap + _ROOM + 2
        covered = b"/ByteRange [0 %d %d %d]" % (gap, rest, len(pdf) - rest)
        pdf = pdf.replace(_RANGE, covered.ljust(len(_RANGE)))
        signature = self.signer(pdf[:gap] + pdf[rest:]).hex().encode().ljust(_ROOM, b"0")
        return pdf[: gap + 1] + signature + pdf[rest - 1 :]
