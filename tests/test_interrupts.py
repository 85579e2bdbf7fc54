import importlib
import signal
import time

import pytest

from nmrquant.interrupts import interruptible, raise_if_interrupted


def test_a_signal_during_an_import_is_raised_after_it(tmp_path, monkeypatch):
    (tmp_path / "signalling_module.py").write_text(
        "import signal\nsignal.raise_signal(signal.SIGTERM)\nLOADED = True\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    modules = []
    with pytest.raises(KeyboardInterrupt), interruptible():
        modules.append(importlib.import_module("signalling_module"))
        for _ in range(1000):
            time.sleep(0.01)
    assert modules[0].LOADED


def test_a_signal_in_a_finaliser_prints_nothing_and_still_ends_the_run(capsys):
    class Signalling:
        def __del__(self):
            signal.raise_signal(signal.SIGTERM)

    with pytest.raises(KeyboardInterrupt), interruptible():
        Signalling()
        raise_if_interrupted()
    assert not capsys.readouterr().err
