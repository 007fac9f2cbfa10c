import pytest

from edi_adapter.cli import main


@pytest.fixture
def run(capsysbinary, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(*words, **files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content)
        status = main(words)
        out, err = capsysbinary.readouterr()
        return status, out.decode("latin-1" if words[0] == "encode" else "utf-8"), err.decode()

    return call
