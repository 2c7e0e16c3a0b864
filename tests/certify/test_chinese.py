"""The usual faults of keys and timestamp services read wholly in Chinese."""

from pathlib import Path

import pytest

import lrc
from lrc.certify.keys import load_key
from lrc.certify.signing import Signer
from lrc.errors import error_text
from tests.support.certificates import PASSWORD, issue, timestamp_service

pytestmark = pytest.mark.usefixtures("here")


def in_chinese(function, *arguments):
    with pytest.raises(lrc.InputError) as error:
        function(*arguments)
    return error_text(error.value.problems, "zh")


def test_an_expired_certificate():
    day = issue(Path("旧"), "示例气象局", days=(-30, -1))[1].not_valid_after_utc.date()
    told = in_chinese(load_key, Path("旧.p12"), lambda: PASSWORD)
    assert told.startswith(f"错误：示例气象局 的证书已于 {day} 过期\n")


def test_a_timestamp_service_that_refuses(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    issue(Path("office"), "示例气象局")
    with timestamp_service(*issue(Path("clock"), "示例时间戳", role="clock")) as address:
        signer = Signer(load_key(Path("office.p12"), lambda: PASSWORD), address + "broken")
        told = in_chinese(signer.detached, b"content")
    assert told.startswith("错误：未能从时间戳服务取得时间戳：对方拒绝了请求，或返回的不是时间戳\n")
