"""The widgets' tests again, under the ipywidgets that Colab has."""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
COLAB = "7.7.1"
TESTS = ("test_widgets.py", "test_motion_kit.py", "test_question_kit.py")
UNDER_COLAB = f"""import sys, ipywidgets, pytest
assert ipywidgets.__version__ == "{COLAB}"
sys.exit(pytest.main(["-q", "-p", "no:cacheprovider", "-k", "not plays_drags_and_folds", *sys.argv[1:]]))"""


def test_the_widgets_work_with_ipywidgets_7(tmp_path):
    install = ("-m", "pip", "install", "--quiet", "--no-deps", "--no-compile", "--target", tmp_path)
    subprocess.run([sys.executable, *install, f"ipywidgets=={COLAB}", "ipython_genutils==0.2.0"], check=True)
    path = os.pathsep.join([str(tmp_path), str(HERE.parents[1])])
    arguments = [sys.executable, "-c", UNDER_COLAB, *(HERE / name for name in TESTS)]
    done = subprocess.run(arguments, env={**os.environ, "PYTHONPATH": path}, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-2000:]
