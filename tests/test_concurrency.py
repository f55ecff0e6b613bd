import gc
import multiprocessing
import pickle
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import dask.bag
import kolag
import pytest
from distributed import Client, LocalCluster


@pytest.fixture(scope="module")
def analyzer():
    analyzer = kolag.Analyzer()
    analyzer.add_word("뷃쮸", "NNP", gloss="a name")
    return analyzer


def test_eight_threads_share_an_analyzer(analyzer):
    def work(number):
        analyzer.add_word(f"뷃{chr(0xAC00 + 28 * number)}")
        return (
            [word.readings[0].lemma for word in analyzer.tag(f"뷃{chr(0xAC00 + 28 * number)}가 {number}개를 먹었다.")],
            analyzer.generate("돕다", level="polite", tense="past"),
            analyzer.check("학교을").suggestions,
            next(analyzer.paradigm("먹다", level="blunt").forms()).lemma if number % 50 == 0 else "먹다",
        )

    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(work, range(200)))
    assert results == [
        ([f"뷃{chr(0xAC00 + 28 * n)}", f"{n}개", "먹다"], ["도왔어요"], ("학교를",), "먹다") for n in range(200)
    ]


def test_an_abandoned_generator_and_an_exception_leave_it_usable(analyzer):
    first, second = analyzer.paradigm("먹다").forms(), analyzer.paradigm("가다").forms()
    assert (next(first).lemma, next(second).lemma) == ("먹다", "가다")
    with pytest.raises(kolag.IllFormedError):
        analyzer.generate("예쁘다", sentence_type="imperative")
    del first
    gc.collect()
    assert (next(second).lemma, analyzer.analyze("뷃쮸가")[0].lemma) == ("가다", "뷃쮸")


INTERRUPTED = """
import kolag, sys, warnings
warnings.simplefilter("ignore")
analyzer = kolag.Analyzer(grammar=sys.argv[1])
try:
    print("started", flush=True)
    while True:
        {}
except KeyboardInterrupt:
    print(analyzer.analyze("부모가")[0])
"""


@pytest.mark.parametrize(
    "work",
    ['analyzer.sample(["부모"], ["님", "만", "께서"], depth=1000)', 'list(analyzer.paradigm("부모").forms(depth=200))'],
)
def test_ctrl_c_in_mid_query(edited_lee, work):
    looping = edited_lee("form: [terminal, honored], syllab: closed", "syllab: closed")
    command = [sys.executable, "-c", INTERRUPTED.format(work), looping]
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline() == "started\n"
    with pytest.raises(subprocess.TimeoutExpired):
        process.wait(0.3)
    process.send_signal(signal.SIGINT)
    assert (*process.communicate(timeout=120), process.returncode) == ("부모/NNG+가/JKS\n", "", 0)


def test_the_engine_may_start_in_a_thread_that_ends(python):
    code = (
        "import kolag, sys, threading\n"
        "thread = threading.Thread(target=kolag.tag, args=['가']); thread.start(); thread.join()\n"
        "print(kolag.attach('책', '를')); sys.exit(3)"
    )
    done = python("-c", code)
    assert (done.stdout, done.stderr, done.returncode) == ("책을\n", "", 3)


def test_a_pickle_carries_its_words_without_their_file(tmp_path):
    (tmp_path / "my.tsv").write_text("뷃쮸\tNNP\n", encoding="utf-8")
    data = pickle.dumps(kolag.Analyzer(lexicon=[tmp_path / "my.tsv"]))
    (tmp_path / "my.tsv").unlink()
    assert pickle.loads(data).check("뷃쮸가").ok


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["spawn", "fork"])
def test_workers(analyzer, method):
    with multiprocessing.get_context(method).Pool(2) as pool:
        readings = pool.map_async(analyzer.analyze, ["뷃쮸가", "걸었다"]).get(300)
    assert [(one[0].lemma, one[0].morphemes[0].gloss) for one in readings] == [("뷃쮸", "a name"), ("걷다", "walk")]


def test_one_process_has_one_bridge(analyzer):
    with pytest.raises(kolag.SetupError, match="only one"):
        kolag.Analyzer(backend={"janus": "pyswip", "pyswip": "janus"}[analyzer.backend])
    with pytest.raises(ValueError, match="unknown backend"):
        kolag.Analyzer(backend="socket")


def test_the_dask_recipe(analyzer):
    def lemmas(lines, analyzer):
        return [word.readings[0].lemma for word in analyzer.tag("\n".join(lines)) if not word.readings[0].guessed]

    lines = dask.bag.from_sequence(["뷃쮸가 걸었다."] * 40, npartitions=4)
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster),
    ):
        counts = lines.map_partitions(lemmas, analyzer).frequencies().compute()
    assert dict(counts) == {"뷃쮸": 40, "걷다": 40}
