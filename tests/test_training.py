"""Training on a corpus of a few sentences, written for this test."""

import json
import re
import shutil

import numpy as np
from kolag._tagger.layout import CHECK_SHIFT, INDEX_SHIFT, UNIT
from test_tagger import copy_of_the_package

from training.slots import Features, packed

# 비가 is also a noun, 'elegy'. This corpus says that it is that before 왔다, and 비 with its particle before 그친다.
SENTENCES = [
    {"text": "비가 왔다.", "gold": [[["비가", "NNG"]], [["오", "VV"], ["았", "EP"], ["다", "EF"], [".", "SF"]]]},
    {"text": "비가 그친다.", "gold": [[["비", "ncn"], ["가", "jcs"]], [["그치", "pvg"], ["ㄴ다", "ef"], [".", "sf"]]]},
]


def test_the_model_follows_its_corpus_and_is_reproducible(python, root, tmp_path):
    (tmp_path / "corpus.jsonl").write_text("".join(json.dumps(one) + "\n" for one in SENTENCES * 50))
    corpus = tmp_path / "corpus.jsonl"
    for name in ("first", "second"):
        for step in (["training.fit", "--edited"], ["training.vectors"], ["training.frequent"]):
            done = python("-m", *step, corpus, "-o", tmp_path / name, cwd=root)
            assert done.returncode == 0, done.stderr
    for file in ("weights.bin", "costs.pl", "vectors.bin", "frequent.bin"):
        assert (tmp_path / "first" / file).read_bytes() == (tmp_path / "second" / file).read_bytes()
    env = copy_of_the_package(root, tmp_path)
    (tmp_path / "model").unlink()
    shutil.move(tmp_path / "first", tmp_path / "model")
    tagged = python("-m", "kolag", "tag", "-f", "morphemes", stdin="비가 왔다.\n비가 그친다.\n", env=env).stdout
    assert [line.split()[0] for line in tagged.splitlines()] == ["비가/NNG", "비/NNG+가/JKS"]


def test_the_vocabulary_has_old_and_new_nouns_but_no_misspelling_and_no_phrase(python, root, tmp_path):
    uses = [(noun, particle) for noun in ("뷃쮸랄", "결혼후") for particle in ("도", "에", "의")] * 4
    rows = [{"text": noun + particle, "gold": [[[noun, "NNG"], [particle, "JX"]]]} for noun, particle in uses]
    (tmp_path / "corpus.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
    (tmp_path / "words.pl").write_text("vocabulary(nng, [attested: yes], '디렉토리 번들러').\n", encoding="utf-8")
    done = python("-m", "training.vocabulary", tmp_path / "corpus.jsonl", "-o", tmp_path / "words.pl", cwd=root)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "words.pl").read_text(encoding="utf-8").endswith("[attested: yes], '번들러 뷃쮸랄').\n")


def test_a_feature_moves_aside_for_another_and_only_the_least_important_is_lost():
    homes = [1, 0, 2, 0, 1, 3]
    checks = np.arange(1, len(homes) + 1, dtype=np.uint64)
    hashes = checks << np.uint64(CHECK_SHIFT) | np.array(homes, np.uint64) << np.uint64(INDEX_SHIFT)
    importance = np.array([9, 8, 7, 6, 5, 4])
    slots = packed(Features(hashes, np.full(len(homes), UNIT), np.zeros(len(homes)), importance), 4)
    assert (slots >> 16).tolist() == [2, 4, 1, 3, 6]


def test_an_adjective_loses_its_verb_only_where_dictionary_and_corpus_agree(python, root, tmp_path):
    dictionary, counts, output = tmp_path / "words.tsv", tmp_path / "counts.tsv", tmp_path / "adjectives.pl"
    headwords = "중요하다 형용사,수수하다 형용사,감사하다 형용사,감사하다 동사,충분하다 형용사,충분히 부사"
    dictionary.write_text(headwords.replace(" ", "\t").replace(",", "\n"), encoding="utf-8")
    counts.write_text("중요한\t90\n수수한\t90\n수수하는\t30\n감사한\t90\n충분히\t90\n", encoding="utf-8")
    done = python("-m", "training.adjectives", dictionary, counts, "-o", output, cwd=root)
    assert done.returncode == 0, done.stderr
    text = output.read_text(encoding="utf-8")
    assert re.findall(r"^stem\((\w+), nng, .*derives: \[state\]", text, re.MULTILINE) == ["중요", "충분"]
    assert "class(adverb_root, [is: [충분]])." in text
