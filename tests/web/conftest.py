import pytest

from tests.support.workbench import User, serving


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("workbench") / "工作区") as started:
        yield started


@pytest.fixture
def user(browser, server):
    """One who reads Chinese. No page may raise an error in its script."""
    made = User(browser, server)
    yield made
    made.context.close()
    assert made.errors == []
