"""The guards, against a real server on the loopback address."""

import http.client
import io
import json
import os
import secrets
import signal
import stat
import time
import zipfile
from urllib.parse import quote, urlsplit

import pytest

from lrc.jobs.examples import copy_example
from lrc.web.pages import ROUTES
from tests.support import snapshot, write
from tests.support.workbench import User, serving

MARKUP = "<img src=x onerror=\"document.title='ran'\">"


def ask(server, method, path, body=None, with_token=True, **headers):
    connection = http.client.HTTPConnection(urlsplit(server.origin).netloc, timeout=90)
    sent = {"accept-language": "zh-CN", "x-script": "1"}
    sent |= {"cookie": f"lrc-{connection.port}={server.token}"} if with_token else {}
    sent |= {name.replace("_", "-"): value for name, value in headers.items()}
    content = json.dumps(body) if isinstance(body, dict) else body
    connection.request(method, quote(path, safe="/?=&@%"), content, sent)
    answer = connection.getresponse()
    answer.text = answer.read().decode(errors="replace")
    connection.close()
    return answer


def finished(server, method, path, body=None):
    while (answer := ask(server, method, path, body)).status == 202:
        method, path, body = "GET", answer.getheader("x-task", path), None
    return answer


def imported(server, members, links=()):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (stat.S_IFLNK << 16) * (name in links)
            archive.writestr(entry, text)
    batch = secrets.token_hex(8)
    assert ask(server, "PUT", f"/uploads/{batch}?file=a.zip", content.getvalue()).status == 204
    return finished(server, "POST", "/import", {"files": batch})


def example(server, name, of="gb-50057"):
    (folder := server.workspace / name).mkdir(parents=True)
    copy_example(of, folder, "zh")
    return folder


def addresses(method, name="x"):
    values = {"name": name, "key": "grade-region@2017.2", "batch": "a" * 8, "id": "1", "file": "x"}
    routes = (route for route in ROUTES if method in route.methods)
    return [r.path_format.format(**values) for r in routes if not r.path.startswith("/static")]


def test_nothing_but_static_files_is_served_without_the_token(server):
    assert server.address.startswith("http://127.0.0.1:") and len(server.token) >= 32
    for method in ("GET", "POST", "PUT"):
        for path in (*addresses(method), "/nowhere", "/?token=wrong"):
            assert ask(server, method, path, with_token=False).status == 403, path
    assert ask(server, "GET", "/static/workbench.css", with_token=False).status == 200
    cookie = ask(server, "GET", f"/?token={server.token}", with_token=False).getheader("set-cookie")
    assert "HttpOnly" in cookie and "SameSite=Strict" in cookie


def test_another_host_or_origin_is_refused_before_routing(server):
    for host in ("example.invalid", "127.0.0.1.example.invalid", "localhost@example.invalid"):
        for path in ("/", "/nowhere", "/static/workbench.css"):
            assert ask(server, "GET", path, host=host).status == 403
    for origin in ("http://127.0.0.1:1", "https://example.invalid", "null"):
        assert ask(server, "POST", "/example", {"example": "site"}, origin=origin).status == 403
    assert ask(server, "POST", "/language", {}, sec_fetch_site="same-site").status == 403
    assert ask(server, "POST", "/language", {}, origin=server.origin).status == 204


def test_no_get_changes_anything_or_meets_a_defect(server):
    example(server, "读")
    before = snapshot(server.workspace)
    for path in addresses("GET", "读"):
        answer = finished(server, "GET", path)
        assert answer.status in (200, 303, 422) and "程序自身出错" not in answer.text, path
        assert "script-src 'self';" in answer.getheader("content-security-policy")
    assert snapshot(server.workspace) == before


@pytest.mark.parametrize(
    "name", ["../x.csv", "a/../../x.csv", "..\\x.csv", "/x.csv", "C:x.csv", "\\\\host\\x.csv"]
)
def test_an_uploaded_name_cannot_lead_outside(server, name):
    answer = ask(server, "PUT", f"/uploads/{'b' * 8}?file={name}", b"1")
    assert answer.status == 422 and name in answer.text and "工作区之外" in answer.text


def test_an_import_cannot_lead_outside(server):
    outside = write(server.workspace.parent / "secret.csv", "id\n1\n")
    start = "format: 1\nrules: grade-region\nsubjects: "
    for members, links, named in (
        ({"../assessment.yaml": start}, (), "../assessment.yaml"),
        ({"assessment.yaml": start + "a.csv", "a.csv": str(outside)}, ("a.csv",), "a.csv"),
        ({"assessment.yaml": start + "../../secret.csv"}, (), "../../secret.csv"),
        ({"assessment.yaml": start + "//host/a.csv"}, (), "//host/a.csv"),
    ):
        answer = imported(server, members, links)
        assert answer.status == 422 and named in answer.text and "工作区之外" in answer.text
    assert not (server.workspace / "a").exists()

    folder = example(server, "链接")
    (folder / "result").mkdir()
    (folder / "result" / "report.html").symlink_to(outside)
    for path in ("checked", "stored/result/report.html", "stored/result/../../../secret.csv"):
        assert "工作区之外" in finished(server, "GET", f"/a/链接/{path}").text


def test_a_key_or_an_upload_past_the_limit_is_refused_at_once(server):
    path = f"/uploads/{'c' * 8}?file="
    assert "密钥" in ask(server, "PUT", path + "a.p12", b"1").text
    assert "密钥" in ask(server, "PUT", path + "a.pem", b"-----BEGIN PRIVATE KEY-----").text
    # The body is never sent.
    assert "上限" in ask(server, "PUT", path + "a.csv", content_length=str(2**40)).text
    assert not list(server.workspace.glob(".incoming/cccccccc/*"))


def test_a_stored_report_has_no_way_to_the_workbench(user, server):
    folder = example(server, "外来")
    script = """<script>
        const tried = [() => document.cookie, () => fetch("/"), () => localStorage.length];
        Promise.allSettled(tried.map(async (one) => one()))
          .then((all) => (document.title = all.map((one) => one.status).join()));
        </script>"""
    write(folder / "result/report.html", script)
    write(folder / "result/map.svg", f"<svg>{script}</svg>")
    user.page.goto(f"{server.origin}/a/外来/stored/result/report.html?show=1")
    for _ in range(600):
        user.page.title() or user.page.wait_for_timeout(50)
    assert user.page.title() == "rejected,rejected,rejected"
    picture = ask(server, "GET", "/a/外来/stored/result/map.svg?show=1")
    assert picture.getheader("content-disposition").startswith("attachment")


def test_users_text_stays_text(user, server):
    folder = example(server, "a'b&c%d#e")
    name = json.dumps(MARKUP)
    write(
        folder / "assessment.yaml",
        f"format: 1\ntitle: {name}\nrules: gb-50057\nsubjects: [{{name: {name}}}]\ntables: [a.csv]",
    )
    write(folder / "a.csv", f"name,<i>x</i>\n{MARKUP},1\n")
    user.open("/").click(folder.name)
    assert user.text("#subjects") == MARKUP
    assert MARKUP in user.click("资料").text() and not user.page.locator("main img, main i").count()
    assert user.click("报告设置").field("报告标题").input_value() == MARKUP
    assert "token" not in user.page.url


def test_the_later_of_two_tabs_is_refused_and_keeps_what_was_typed(user, server, browser):
    file = example(server, "两页") / "assessment.yaml"
    other = User(browser, server, context=user.context).open("/a/两页/settings")
    user.open("/a/两页/settings").type("审核人", "甲")
    other.type("编制人", "乙")
    assert "其他标签页" in other.text(".problem") and "乙" not in file.read_text("utf-8")
    other.page.reload()
    assert [other.rest().field(label).input_value() for label in ("审核人", "编制人")] == [
        "甲",
        "乙",
    ]
    other.click("再次保存")
    assert all(line in file.read_text("utf-8") for line in ("reviewer: 甲", "assessor: 乙"))


def test_a_signed_result_is_never_replaced_unasked(server):
    folder = example(server, "已签")

    def run(**values):
        ask(server, "POST", "/a/已签/run", values)
        while "data-task" in (page := ask(server, "GET", "/a/已签/result").text):
            time.sleep(0.2)
        return page

    run()
    assert finished(server, "POST", "/a/已签/sign", {"kind": "trial", "signer": "甲"}).status == 204
    signed = snapshot(folder / "result")
    assert "现有结果已签章" in run() and snapshot(folder / "result") == signed
    run(consent="yes")
    (kept,) = folder.glob("result-*")
    assert sorted(snapshot(kept).values()) == sorted(signed.values())
    assert snapshot(folder / "result") != signed


def test_a_run_can_be_cancelled(user, server):
    folder = example(server, "取消", "grid")
    text = (folder / "assessment.yaml").read_text("utf-8")
    write(folder / "assessment.yaml", text.replace("grid: 5 km", "grid: 100 m"))
    user.open("/a/取消/result").control("运行评估").click()
    assert "已取消" in user.click("取消").text(".problem")
    assert not (folder / "result").exists()


def test_a_killed_server_leaves_whole_files_and_no_worker(tmp_path):
    with serving(tmp_path) as server:
        folder = example(server, "a")
        before = snapshot(folder)
        upload = http.client.HTTPConnection(urlsplit(server.origin).netloc)
        address = f"/uploads/{'d' * 8}?file=a.csv&token={server.token}"
        upload.request("PUT", address, b"id\n", {"content-length": "1000"})
        while not list(tmp_path.glob(".incoming/*/*")):
            time.sleep(0.02)
        ask(server, "POST", "/a/a/run", {})
        os.kill(server.process.pid, signal.SIGKILL)
        # Its workers hold this pipe too, so it ends only when they have.
        assert server.process.stdout.read() == ""
        upload.close()
    assert snapshot(folder) == before
    assert not list(tmp_path.glob(".incoming/*/a.csv"))
