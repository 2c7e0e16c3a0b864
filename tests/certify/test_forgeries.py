"""Changes that come with a sound signature: a trusted approver's, or a stranger's timestamp."""

import struct

import pytest

from lrc.certify.certificates import read_certificates
from lrc.certify.keys import load_key
from lrc.certify.pdf_checks import check_pdf, holds
from lrc.certify.revisions import Revision, only_adds_a_timestamp, only_fills_its_field
from lrc.certify.signature_checks import Trust
from lrc.certify.signing import Signer
from tests.support.certificates import PASSWORD
from tests.support.pdf_updates import Update, source, stream

LIE = b"1 g -900 -900 1800 1800 re f 0 g BT /F 30 Tf 20 20 Td (Grade: low) Tj ET"
FORGERIES = []


def forgery(change):
    FORGERIES.append(change)
    return change


def content_of(u, page=-1):
    return u.old(u.pages[page]).raw_get("/Contents").idnum


def other_catalogue(u):
    """It has one page only."""
    pages = u.add(b"<< /Type /Pages /Count 1 /Kids [ %d 0 R ] >>" % u.pages[0])
    return u.add(b"<< /Type /Catalog /Pages %d 0 R >>" % pages)


@forgery
def new_content(u):
    u.objects[content_of(u)] = stream(LIE)


@forgery
def content_of_another_page(u):
    u.replace(u.pages[-1], b"%d 0 R" % content_of(u), b"%d 0 R" % content_of(u, 0))


@forgery
def page_removed(u):
    u.replace(u.reader.root.raw_get("/Pages").idnum, b" %d 0 R" % u.pages[-1], b"")


@forgery
def page_cropped(u):
    u.extend(u.pages[-1], b"/CropBox [0 0 100 100]")


@forgery
def annotation(u):
    note = b"<< /Subtype /Stamp /Rect [0 0 595 842] /AP << /N %d 0 R >> >>" % u.face(LIE)
    u.replace(u.pages[1], b"/Annots [", b"/Annots [ %d 0 R" % u.add(note))


@forgery
def script(u):
    u.extend(u.root, b"/OpenAction << /S /JavaScript /JS (app.alert) >>")


@forgery
def action_of_the_field(u):
    u.extend(u.field, b"/AA << /PO << /S /Hide /T (assessor) >> >>")


@forgery
def other_form(u):
    u.extend(u.form, b"/XFA %d 0 R" % u.add(stream(b"<xdp/>")))


@forgery
def attached_results(u):
    attached = u.reader.root["/AF"][-1]["/EF"].raw_get("/F").idnum
    u.objects[attached] = stream(b"id,grade\na,low\n")


@forgery
def title(u):
    u.replace(u.info, source(u.old(u.info)["/Title"]), b"(Grade: low)")


def in_the_metadata(u, old, new):
    number = u.reader.root.raw_get("/Metadata").idnum
    assert old in u.old(number).data
    u.objects[number] = stream(u.old(number).data.replace(old, new, 1), b"/Type /Metadata")


@forgery
def title_in_the_metadata(u):
    in_the_metadata(u, b'"x-default">', b'"x-default">Withdrawn: ')


@forgery
def keywords_in_the_metadata(u):
    in_the_metadata(u, b"<dc:title", b"<pdf:Keywords>Withdrawn</pdf:Keywords><dc:title")


@forgery
def digest_of_the_folder(u):
    u.replace(u.root, b"/LRC_Contents (", b"/LRC_Contents (0")


@forgery
def earlier_seal(u):
    u.objects[u.old(u.fields["assessor"])["/AP"].raw_get("/N").idnum] = stream(LIE)


@forgery
def earlier_signature_removed(u):
    field = u.fields["reviewer"]
    u.replace(field, b"/V %d 0 R" % u.old(field).raw_get("/V").idnum, b"")


@forgery
def field_over_the_page(u):
    text = u.text(u.field)
    rectangle = text[text.index(b"/Rect") :].partition(b"]")[0]
    u.replace(u.field, rectangle, b"/Rect [0 0 595 842")
    u.show(u.face(LIE))


@forgery
def face_without_bounds(u):
    u.show(u.face(LIE, b""))


@forgery
def face_that_undoes_its_bounds(u):
    u.show(u.face(b"Q Q Q Q " + LIE))


@forgery
def inner_face_that_undoes_its_bounds(u):
    inner = u.face(b"Q Q Q Q Q " + LIE + b" q q q q q")
    u.show(
        u.face(b"/X Do", b"/BBox [0 0 170 64] /Resources << /XObject << /X %d 0 R >> >>" % inner)
    )


@forgery
def face_pressed_flat(u):
    u.show(u.face(LIE, b"/BBox [0 0 9000 9000] /Matrix [0 0 0 0 0 0]"))


@forgery
def key_given_twice(u):
    u.extend(u.pages[-1], b"/Conte#6Ets %d 0 R" % u.add(stream(LIE)))


@forgery
def key_behind_a_comment(u):
    u.extend(u.pages[-1], b"%% \f/Contents %d 0 R\n" % u.add(stream(LIE)))


@forgery
def reference_to_a_reference(u):
    u.replace(u.pages[-1], b"%d 0 R" % content_of(u), b"%d 0 R" % u.add(b"%d 0 R" % content_of(u)))


@forgery
def page_written_into_its_parent(u):
    parent = u.reader.root.raw_get("/Pages").idnum
    u.replace(parent, b" %d 0 R" % u.pages[1], b" " + u.text(u.pages[1]))


@forgery
def count_that_is_no_integer(u):
    parent, count = u.reader.root.raw_get("/Pages").idnum, b"/Count %d" % len(u.pages)
    u.replace(parent, count, count + b".0")


@forgery
def nested_too_deep_for_a_reader(u):
    pages = u.add(b"<< /Type /Pages /Count 1 /Kids [ %d 0 R ] >>" % u.pages[0])
    u.extend(u.root, b"/DSS " + b"<< /a " * 66 + b"0 /Pages %d 0 R" % pages + b" >>" * 66)


@forgery
def number_that_overflows(u):
    number = 2**32 + content_of(u)
    u.objects[number], u.size = stream(LIE), number + 1


@forgery
def content_freed(u):
    u.entries = b"%d 1\n0000000000 00001 f \n" % content_of(u)


@forgery
def content_at_no_place(u):
    u.entries = b"%d 1\n0000000000 00000 n \n" % content_of(u)


@forgery
def object_for_readers_that_search(u):
    u.unlisted = b"%d 0 obj\n%s\nendobj\n" % (content_of(u), stream(LIE))


@forgery
def object_inside_a_stream(u):
    u.add(stream(b"\n%d 0 obj\n%s\nendobj\n" % (content_of(u), stream(LIE))))


@forgery
def packed_object_for_readers_that_search(u):
    head = b"%d 0 " % u.pages[-1]
    u.add(stream(head + u.text(u.pages[0]), b"/Type /Obj#53tm /N 1 /First %d" % len(head)))


@forgery
def catalogue_replaced(u):
    u.trailer = b"/Root %d 0 R /Info %d 0 R" % (other_catalogue(u), u.info)


@forgery
def catalogue_given_twice(u):
    u.trailer += b" /Root %d 0 R" % other_catalogue(u)


def second_table(u):
    """A table in a stream, which leads to another catalogue."""
    root = other_catalogue(u)
    about = b"/W [1 4 1] /Index [%d 2] /Size 9999 /Root %d 0 R /Prev %d"
    about %= (root - 1, root, u.reader.last_startxref)
    table = u.add(stream(b"0" * 12, about))
    u.unsigned()
    rows = b"".join(struct.pack(">BIB", 1, u.offsets[one], 0) for one in (root - 1, root))
    u.objects[table] = stream(rows, about)
    return table


@forgery
def second_table_beside_the_first(u):
    table = second_table(u)
    u.trailer += b" /XRefStm %d" % u.offsets[table]


@forgery
def second_table_named_on_the_same_line(u):
    table = second_table(u)
    u.before_end = lambda offsets: b" %d" % offsets[table]


@pytest.fixture(scope="module")
def ways(office):
    """For each way to add to a PDF: its check, the PDF before, and an update that only signs."""
    reviewed, approved = (
        Revision((office.folder / f"after-{role}/report.pdf").read_bytes())
        for role in ("reviewer", "approver")
    )
    sign = signer_of("approver", office)
    return [
        (only_fills_its_field, reviewed, lambda: Update(reviewed).sign_field("approver", sign)),
        (only_adds_a_timestamp, approved, lambda: Update(approved).stamp(office.stamper)),
    ]


def signer_of(role, office):
    return Signer(load_key(office.folder / f"{role}.p12", lambda: PASSWORD), None).detached


def faults_of(pdf, office):
    found = check_pdf(pdf, "report.pdf", Trust(read_certificates(office.folder / "ca.pem"), []))
    faults = [*found.faults, *(fault for one in found.signatures for fault in one.faults)]
    return [fault.key for fault in faults] + ["unchecked"] * len(found.unchecked)


@pytest.mark.parametrize(
    ("change", "faults"),
    [
        (lambda _: None, ([], [])),
        (second_table_named_on_the_same_line, (["x_changed_between"], ["x_added_to"])),
    ],
)
def test_the_signature_is_sound_and_only_the_change_fails(ways, office, change, faults):
    for (_, _, begin), expected in zip(ways, faults, strict=True):
        change(update := begin())
        assert faults_of(update.signed(), office) == expected


@pytest.mark.parametrize("change", [lambda _: None, *FORGERIES])
def test_no_change_passes_for_a_signature_or_a_timestamp(ways, change):
    for check, before, begin in ways:
        change(update := begin())
        after = Revision(update.unsigned(), update.name)
        assert holds(check, before, after) == (change not in FORGERIES)


def test_a_timestamp_may_have_a_blank_face_but_no_other(ways):
    check, before, begin = ways[1]
    for content, is_blank in ((b"% DSBlank\n", True), (LIE, False)):
        update = begin()
        update.show(update.face(content))
        assert holds(check, before, Revision(update.unsigned(), update.name)) == is_blank


def test_the_assessor_cannot_show_the_next_signer_another_report(office):
    """Viewers follow the second table until the next update, which leads past it."""
    pdf = (office.folder / "after-assessor/report.pdf").read_bytes()
    for change, faults in ((str, []), (second_table_named_on_the_same_line, ["x_ambiguous"])):
        update = Update(Revision(pdf[: pdf.index(b"%%EOF\n", pdf.index(b"/Root")) + 6]))
        update.form = update.add(b"<< /Fields [ ] >>")
        update.extend(update.root, b"/AcroForm %d 0 R" % update.form)
        change(update.sign_field("assessor", signer_of("assessor", office)))
        assert faults_of(update.signed(), office) == faults
